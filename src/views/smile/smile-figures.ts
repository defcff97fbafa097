import type { LineFigure, Shade } from '../../figure/figure.ts'
import type { SmileCurves, SmileRequest } from '../../jobs/curves.ts'
import { MOMENT_REACH, type Moments } from '../../quant/analytics/moments.ts'
import type { StrikeAxis } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import { marketCaption, SEPARATOR } from '../captions.ts'
import { type CardAnswer, cardCurves } from '../card-curves.ts'
import { shadedStretches, valuesOf } from '../readings.ts'
import { spanning, STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'

type Answers = CardAnswer<SmileRequest, SmileCurves>[]

/** The depth of a log density, as a share of its peak. */
const FAINTEST_DENSITY = 1e-6

const OUTCOME_TITLES = {
  strike: 'Price at expiry (currency)',
  moneyness: 'Price at expiry over forward (ratio)',
  'log-moneyness': 'Log return ln(S/F)',
}

export function forwardGuide(axis: StrikeAxis, forward: number): LineFigure['guides'] {
  if (axis === 'delta') return []
  const value = { strike: forward, moneyness: 1, 'log-moneyness': 0 }[axis]
  return [{ axis: 'x', value, label: 'forward' }]
}

/** What the curves were computed for, which lags the scene while a slider moves. */
export function settingOf(
  answers: { input: Pick<Scene, 'market' | 'expiry'> }[],
  scene: Scene,
): { forward: number; words: string; caption: string } {
  const { market, expiry } = answers[0]?.input ?? scene
  const forward = forwardPrice(market, expiry)
  const words = `expiry ${asDuration(expiry)}${SEPARATOR}forward ${formatNumber(forward, 5)}`
  const caption = `${marketCaption(market)}${SEPARATOR}T = ${formatNumber(expiry)}`
  return { forward, words, caption }
}

const negativeDensities = (answers: Answers): Shade[] =>
  answers.flatMap(({ card, input, output }) => {
    const isNegative = output?.densities.map(({ value }) => value !== null && value < 0) ?? []
    const stretches = shadedStretches(input.densityGrid.values, isNegative)
    return stretches.length > 0
      ? { name: `${card.name}: negative density`, pen: card.slot, stretches }
      : []
  })

export function smileFigure(answers: Answers, scene: Scene): LineFigure {
  const setting = settingOf(answers, scene)
  const grid = answers[0]?.input.volGrid
  const curves = cardCurves(answers, ({ vols }, { volGrid }) => ({
    x: volGrid.values,
    readings: vols,
    factor: 100,
  }))
  answers.forEach(({ output }, i) => {
    const series = curves.series[i]
    if (output?.lowerVols)
      series.band = { name: 'band', low: valuesOf(output.lowerVols, 100), high: series.y }
  })
  const isSplit = scene.smile.layout === 'side-by-side'
  return {
    kind: 'lines',
    title: 'Implied volatility smile',
    subtitle: setting.words,
    x: grid ? spanning(grid) : STRIKE_AXIS[scene.smile.axis],
    y: VOL_AXIS,
    guides: grid && forwardGuide(grid.axis, setting.forward),
    shades: grid?.axis === 'delta' ? [] : negativeDensities(answers),
    ...curves,
    caption: [setting.caption, ...curves.caption],
    ...(isSplit && {
      series: curves.series.map((series, panel) => ({ ...series, panel })),
      panels: curves.series.map((series) => series.name),
      showsContext: true,
    }),
  }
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

export function densityFigure(answers: Answers, scene: Scene): LineFigure {
  const setting = settingOf(answers, scene)
  const grid = answers[0]?.input.densityGrid
  const curves = cardCurves(answers, ({ densities, moments, isSimulated }, { densityGrid }) => ({
    x: densityGrid.values,
    readings: densities,
    detail: `${describeMoments(moments)}${isSimulated ? ', simulated' : ''}`,
  }))

  const anchor = answers.find(({ output }) => output?.lognormal)
  const lognormal = anchor?.output?.lognormal
  if (lognormal) {
    curves.series.push({
      name: 'Lognormal',
      detail: `skewness 0, kurtosis 3, vol ${asPercent(lognormal.vol)}`,
      pen: 'reference',
      x: anchor.input.densityGrid.values,
      y: lognormal.densities,
    })
    curves.caption.push(
      `The lognormal has the at-the-money vol of ${anchor.card.name}. ` +
        'Skewness and kurtosis are those of the log return.',
    )
  }

  const log = scene.smile.densityScale === 'log'
  const faintest = FAINTEST_DENSITY * Math.max(0, ...(lognormal?.densities ?? []))
  return {
    kind: 'lines',
    title: 'Implied density',
    subtitle: `expiry ${asDuration(answers[0]?.input.expiry ?? scene.expiry)}`,
    x: { ...(grid && spanning(grid)), title: OUTCOME_TITLES[grid?.axis ?? 'strike'] },
    y: {
      title: 'Density (per unit)',
      log,
      includesZero: true,
      limits: log ? [faintest, Infinity] : undefined,
    },
    shades: negativeDensities(answers),
    ...curves,
    caption: [setting.caption, ...curves.caption],
  }
}

/** σ(S) beside the implied vol, for the models that have one. */
export function levelFigure(all: Answers, scene: Scene): LineFigure {
  const answers = all.filter(({ output }) => !output || output.levelVols)
  const setting = settingOf(answers, scene)
  const curves = cardCurves(answers, ({ levelVols = [] }, { densityGrid }) => ({
    x: densityGrid.values,
    readings: levelVols,
    factor: 100,
    detail: 'σ(S) today',
  }))
  const implied = answers.map(({ card, input, output }) => ({
    name: `${card.name} implied vol`,
    pen: card.slot,
    mark: 'hairline' as const,
    x: output ? input.volGrid.values : [],
    y: valuesOf(output?.vols ?? [], 100),
  }))
  return {
    kind: 'lines',
    title: 'Volatility against the spot, σ(S)',
    subtitle: setting.words,
    x: { title: 'Spot or strike (currency)' },
    y: { ...VOL_AXIS, title: 'Volatility (%)' },
    guides: [{ axis: 'x', value: (answers[0]?.input ?? scene).market.spot, label: 'spot' }],
    ...curves,
    series: [...curves.series, ...implied],
    caption: [setting.caption, ...curves.caption],
  }
}
