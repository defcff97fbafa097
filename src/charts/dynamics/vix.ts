import type { Ask } from '../../jobs/ask.ts'
import { priceSpan } from '../../quant/analytics/strike-axis.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import type { Card } from '../../scene/card-schema.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { expiryWords } from '../common/captions.ts'
import { askCards, cardLines, exampleCard, exampleOf } from '../common/cards.ts'
import { ABOVE_ZERO, gridAcross, gridOver } from '../common/grids.ts'
import { candidates, TENOR } from './worlds.ts'

const BERGOMI = exampleOf('bergomi')

const DATES = linearGrid(0, 1, 13)
const MONEYNESS = linearGrid(0.7, 2, 27).map((value) => Number(value.toFixed(2)))

const cardsOf = (scene: Scene): Card[] => [
  exampleCard(scene, BERGOMI),
  ...candidates(scene, (model) => model.forwardVariance),
]

const vixOf = (scene: Scene, ask: Ask, { dates = DATES, moneyness = MONEYNESS }) =>
  askCards(ask, scene, 'vixCurves', { dates, expiry: TENOR.of(scene), moneyness }, cardsOf(scene))

export const vixSmile: Chart = {
  id: 'vix-smile',
  title: 'VIX smile',
  summary: 'The implied vol of options on the VIX.',
  reads: ['cards', TENOR, BERGOMI],
  figure(scene, ask, viewport) {
    const x = viewport.x ? gridAcross(viewport.x, 40, ABOVE_ZERO) : MONEYNESS
    return cardLines(
      {
        subtitle: expiryWords(TENOR.of(scene)),
        x: { title: 'Strike over the VIX future' },
        y: { ...VOL_AXIS, title: 'Implied volatility of the VIX (%)' },
      },
      vixOf(scene, ask, { moneyness: x }),
      ({ vols }) => ({ x, readings: vols, factor: 100 }),
    )
  },
}

export const vixFutures: Chart = {
  id: 'vix-futures',
  title: 'VIX futures',
  summary: 'The expected VIX at each date.',
  reads: ['cards', BERGOMI],
  figure(scene, ask, viewport) {
    const x = viewport.x ? gridAcross(viewport.x, 24, [-1e-12, Infinity]) : DATES
    return cardLines(
      { x: { title: 'Expiry (years)' }, y: { title: 'Future (vol points)', leastSpan: 4 } },
      vixOf(scene, ask, { dates: x }),
      ({ futures }) => ({ x, readings: futures, factor: 100 }),
    )
  },
}

export const indexSmile: Chart = {
  id: 'index-smile',
  title: 'Index smile',
  summary: "The index's own smile, in the models whose VIX is shown.",
  reads: ['market', 'cards', 'simulation', TENOR, BERGOMI],
  figure(scene, ask, viewport) {
    const spans = viewport.scenes.map((each) =>
      priceSpan('moneyness', 1, 0.36 * Math.sqrt(TENOR.of(each))),
    )
    const x = gridOver(viewport.x, spans, 24, ABOVE_ZERO)
    const request = {
      expiries: [TENOR.of(scene)],
      volGrid: { axis: 'moneyness' as const, values: x },
    }
    return cardLines(
      { subtitle: expiryWords(TENOR.of(scene)), x: STRIKE_AXIS.moneyness, y: VOL_AXIS },
      askCards(ask, scene, 'volSurface', request, cardsOf(scene)),
      ({ vols }) => ({ x, readings: vols[0], factor: 100 }),
    )
  },
}
