import type { ModelChoice } from '../../quant/analytics/choice.ts'
import { FLAT_MARKET } from '../../quant/market.ts'
import { varianceGamma } from '../../quant/models/variance-gamma.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, example } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { DENSITY_AXIS, SCALE_NAMES } from '../common/axes.ts'
import { expiryWords, joined, modelCaption } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { priceGrid } from '../common/grids.ts'

const MODEL = example('functions.varianceGamma', varianceGamma)
const SCALE = choice('functions.densityScale', 'Scale', SCALE_NAMES, { role: 'axes' })

const POINTS_PER_DOT = 4

const CURVES = [
  { key: 'bessel', name: 'Bessel formula', pen: 0, mark: 'line' },
  { key: 'transform', name: 'From the transform', pen: 1, mark: 'points' },
  { key: 'normal', name: 'Normal, same vol', pen: 'reference', mark: 'line' },
] as const

const choiceIn = (scene: Scene): ModelChoice => ({
  model: varianceGamma.id,
  params: MODEL.of(scene),
})

export const varianceGammaChart: Chart = {
  id: 'variance-gamma-density',
  title: 'Variance Gamma density',
  summary: 'One density in two independent ways: by Bessel K, and from option prices.',
  reads: ['expiry', MODEL, SCALE],
  figure(scene, ask, viewport) {
    const [{ expiry }, params, log] = [scene, MODEL.of(scene), SCALE.of(scene) === 'log']
    const { values: points } = priceGrid(viewport, ask, {
      ...{ axis: 'log-moneyness', count: 240, deviations: 5, most: Infinity },
      spread: (each) => ({ choices: [choiceIn(each)], market: FLAT_MARKET, expiry: each.expiry }),
    })
    const { output, problem } = ask('varianceGammaDensities', { params, expiry, points })
    const peak = 'With T ≤ ν/2 the peak is infinitely high. The curve shows its nearest points.'
    return lines(
      {
        subtitle: expiryWords(expiry),
        x: { title: 'Log return ln(S/F)' },
        y: { ...DENSITY_AXIS, log, limits: [log ? 1e-6 : 0, Number.MAX_VALUE] },
        caption: [
          joined(modelCaption(varianceGamma.name, choiceIn(scene)), `T = ${formatNumber(expiry)}`),
        ],
        notes: [problem, output && expiry <= params.nu / 2 && peak],
      },
      output &&
        CURVES.map(({ key, ...style }) => {
          const isShown = (_: unknown, i: number): boolean =>
            style.mark === 'line' || i % POINTS_PER_DOT === 0
          return { ...style, x: points.filter(isShown), readings: output[key].filter(isShown) }
        }),
    )
  },
}
