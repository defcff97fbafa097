import { MOMENT_REACH, type Moments } from '../../quant/analytics/moments.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { choice } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { DENSITY_AXIS, OUTCOME_AXIS, SCALE_NAMES } from '../common/axes.ts'
import { expiryWords } from '../common/captions.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { endsOf } from '../common/grids.ts'
import {
  AXIS,
  deltasOf,
  expiryCaption,
  negativeDensities,
  PRICE_AXIS,
  strikesOf,
  WIDTH,
} from './strikes.ts'

const SCALE = choice('smile.densityScale', 'Density scale', SCALE_NAMES, { role: 'axes' })

/** The depth of a log density, as a share of its peak. */
const FAINTEST = 1e-6

const OUTCOME_TITLES = {
  strike: OUTCOME_AXIS.title,
  moneyness: 'Price at expiry over forward',
  'log-moneyness': 'Log return ln(S/F)',
}

function describeMoments(moments: Moments | null): string {
  if (!moments) return 'no skewness or kurtosis to measure'
  const [skewness, kurtosis] = [moments.skewness, moments.kurtosis].map((value) =>
    value
      .toFixed(Math.abs(value) < 100 ? 2 : 0)
      .replace(/^-(?=0\.00)/, '')
      .replace('-', '−'),
  )
  const reach = moments.coverage === undefined ? '' : ` within ±${MOMENT_REACH} s.d.`
  return `skewness ${skewness}, kurtosis ${kurtosis}${reach}`
}

export const density: Chart = {
  id: 'density',
  title: 'Implied density',
  summary: 'Where the spot may end, as the option prices imply.',
  reads: ['market', 'expiry', 'cards', PRICE_AXIS, WIDTH, SCALE],
  figure(scene, ask, viewport) {
    const [{ expiry }, grid] = [scene, strikesOf(scene, ask, viewport)]
    const x = grid.values
    // The smile's own request, so that one job serves both.
    const volGrid = AXIS.of(scene) === 'delta' ? deltasOf(scene, { scenes: [] }) : grid
    const answers = askCards(ask, scene, 'smileCurves', { expiry, volGrid, densityGrid: grid })
    const anchor = answers.find(({ output }) => output?.lognormal)
    const lognormal = anchor?.output?.lognormal
    const log = SCALE.of(scene) === 'log'
    const faintest = FAINTEST * Math.max(0, ...(lognormal?.densities ?? []))
    return cardLines(
      {
        subtitle: expiryWords(expiry),
        caption: [...expiryCaption(scene), 'Skewness and kurtosis are those of the log return.'],
        x: { title: OUTCOME_TITLES[grid.axis], range: endsOf(x) },
        y: { ...DENSITY_AXIS, log, limits: log ? [faintest, Number.MAX_VALUE] : undefined },
        shades: negativeDensities(answers, x),
      },
      answers,
      ({ densities, moments, isSimulated }) => ({
        x,
        readings: densities,
        detail: `${describeMoments(moments)}${isSimulated ? ', simulated' : ''}`,
      }),
      lognormal
        ? [
            {
              name: 'Lognormal',
              detail: `skewness 0, kurtosis 3, vol ${asPercent(lognormal.vol)}`,
              remark: `The lognormal has the at-the-money vol of ${anchor.card.name}.`,
              pen: 'reference',
              x,
              y: lognormal.densities,
            },
          ]
        : [],
    )
  },
}
