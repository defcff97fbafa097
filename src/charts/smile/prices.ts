import type { Axis, LineFigure } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import { OPTION_TYPES } from '../../quant/market.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, slider } from '../../scene/settings.ts'
import { type Chart, type Viewport, when } from '../chart.ts'
import { PRICE_VALUES } from '../common/axes.ts'
import { joined, TYPE_NAMES } from '../common/captions.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { acrossStrikes, PRICE_AXIS, strikesOf, WIDTH } from './strikes.ts'

const BENCHMARK = choice(
  'smile.benchmark',
  'Black–Scholes at',
  { own: 'At-the-money vol', fixed: 'One vol for all' },
  { role: 'quantity' },
)

const BENCHMARK_VOL = slider('smile.benchmarkVol', {
  symbol: 'σ',
  label: 'Black–Scholes vol',
  meaning: 'The vol of the price that is taken off.',
  domain: { min: 0, max: 100 },
  slider: { min: 0.02, max: 1, scale: 'log' },
  default: 0.2,
  readout: asPercent,
})

const isFixed = (scene: Scene): boolean => BENCHMARK.of(scene) === 'fixed'

function priceLines(
  scene: Scene,
  ask: Ask,
  viewport: Viewport,
  curve: 'call' | 'put' | 'excess',
  y: Axis,
): LineFigure {
  const grid = strikesOf(scene, ask, viewport)
  const benchmarkVol = isFixed(scene) ? BENCHMARK_VOL.of(scene) : undefined
  return cardLines(
    { ...acrossStrikes(scene, grid), y },
    askCards(ask, scene, 'priceCurves', { expiry: scene.expiry, grid, benchmarkVol }),
    (output) => ({ x: grid.values, readings: output[curve] }),
  )
}

export const priceGap: Chart = {
  id: 'price-gap',
  title: 'Difference from Black–Scholes',
  summary: "What each model's call costs above the Black–Scholes call.",
  reads: ['market', 'expiry', 'cards', BENCHMARK, when(isFixed, BENCHMARK_VOL), PRICE_AXIS, WIDTH],
  figure(scene, ask, viewport) {
    const figure = priceLines(scene, ask, viewport, 'excess', {
      title: 'Call less Black–Scholes call',
      includesZero: true,
      leastSpan: 1e-4 * scene.market.spot,
    })
    const benchmark = isFixed(scene)
      ? `a vol of ${asPercent(BENCHMARK_VOL.of(scene))}`
      : "each model's at-the-money vol"
    return { ...figure, subtitle: joined(`at ${benchmark}`, figure.subtitle) }
  },
}

export const [callPrices, putPrices] = OPTION_TYPES.map((type): Chart => ({
  id: `${type}-prices`,
  title: `${TYPE_NAMES[type]} prices`,
  summary: `The price of a European ${type} at each strike.`,
  reads: ['market', 'expiry', 'cards', PRICE_AXIS, WIDTH],
  figure: (scene, ask, viewport) => priceLines(scene, ask, viewport, type, PRICE_VALUES),
}))
