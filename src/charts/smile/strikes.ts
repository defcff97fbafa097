// The axis of strikes that this view's charts share.
import type { Shade } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { SmileCurves } from '../../jobs/curves.ts'
import type { PriceAxis, StrikeGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, without } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Viewport } from '../chart.ts'
import { AXIS_NAMES, STRIKE_AXIS } from '../common/axes.ts'
import { expiryWords, joined, marketCaption } from '../common/captions.ts'
import type { CardAnswer } from '../common/cards.ts'
import type { Description } from '../common/figures.ts'
import { deltaGrid, endsOf, priceGrid } from '../common/grids.ts'
import { shadedStretches } from '../common/readings.ts'

export const AXIS = choice('smile.axis', 'X axis', AXIS_NAMES, { role: 'axes' })
export const PRICE_AXIS = without(AXIS, 'delta')

export const WIDTH = choice(
  'smile.width',
  'Range',
  { narrow: 'Narrow', normal: 'Normal', wide: 'Wide' },
  { role: 'axes', default: 'normal', isRetired: true },
)

const WIDTHS = {
  narrow: { deviations: 1.5, leastDelta: 0.1 },
  normal: { deviations: 3.2, leastDelta: 0.02 },
  wide: { deviations: 6, leastDelta: 0.002 },
}

export const strikesOf = (
  scene: Scene,
  ask: Ask,
  viewport: Viewport,
  { count = 90, axis = PRICE_AXIS.of(scene), isMiddling = false } = {},
): StrikeGrid<PriceAxis> =>
  priceGrid(viewport, ask, { axis, count, isMiddling, ...WIDTHS[WIDTH.of(scene)] })

export const deltasOf = (scene: Scene, viewport: Viewport): StrikeGrid =>
  deltaGrid(viewport, WIDTHS[WIDTH.of(scene)].leastDelta, 49)

export const expiryCaption = ({ market, expiry }: Scene): string[] => [
  joined(marketCaption(market), `T = ${formatNumber(expiry)}`),
]

export function acrossStrikes(scene: Scene, { axis, values }: StrikeGrid): Omit<Description, 'y'> {
  const forward = forwardPrice(scene.market, scene.expiry)
  const value = { strike: forward, moneyness: 1, 'log-moneyness': 0, delta: undefined }[axis]
  return {
    subtitle: joined(expiryWords(scene.expiry), `forward ${formatNumber(forward, 5)}`),
    caption: expiryCaption(scene),
    x: { ...STRIKE_AXIS[axis], range: endsOf(values) },
    guides: value === undefined ? [] : [{ axis: 'x', value, label: 'forward' }],
  }
}

export const negativeDensities = (answers: CardAnswer<SmileCurves>[], x: number[]): Shade[] =>
  answers.flatMap(({ card, output }) => {
    const isNegative = output?.densities.map(({ value }) => value !== null && value < 0) ?? []
    const stretches = shadedStretches(x, isNegative)
    return stretches.length > 0
      ? { name: `${card.name}: negative density`, pen: penOf(card), stretches }
      : []
  })
