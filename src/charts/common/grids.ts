// Where curves are computed: across the user's frame, or else as far as the models reach.
import { type Range, unionOf } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { DeviationRequest } from '../../jobs/typical-deviation.ts'
import { type PriceAxis, priceSpan, type StrikeGrid } from '../../quant/analytics/strike-axis.ts'
import { InputError } from '../../quant/input-error.ts'
import { forwardPrice, type Market } from '../../quant/market.ts'
import { geometricGrid, linearGrid, roundGrid } from '../../quant/math/grid.ts'
import { tradingDays } from '../../quant/models/garch-family.ts'
import { findModel } from '../../quant/models/index.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { choiceOf, visibleCards } from '../../scene/changes.ts'
import { EXPIRY } from '../../scene/market.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Viewport } from '../chart.ts'

const ANYWHERE: Range = [-Infinity, Infinity]
export const ABOVE_ZERO: Range = [0, Infinity]

/** The most that a grid is refined to serve a narrow curve on a wide axis. */
const MOST_REFINING = 4

/** The part of a frame that lies strictly between these limits. */
function clipped([low, high]: Range, [floor, ceiling]: Range): Range {
  const margin = 1e-3 * (Math.min(high, ceiling) - Math.max(low, floor))
  if (!(margin > 0))
    throw new InputError("The chart has no values in its axis's range. Reset the range.")
  return [low > floor ? low : floor + margin, high < ceiling ? high : ceiling - margin]
}

/** At least `count` evenly spaced values from end to end, and round ones where the ends allow. */
export function gridAcross(frame: Range, count: number, within = ANYWHERE): number[] {
  const [low, high] = clipped(frame, within)
  const round = roundGrid(low, high, count)
  if (round[0] === low && round.at(-1) === high) return round
  const inner = linearGrid(low, high, count + 1).slice(1, -1)
  return [low, ...inner.map((value) => Number(value.toPrecision(13))), high]
}

/** One grid for curves that would each choose their own span. */
export function gridOver(
  frame: Range | undefined,
  spans: Range[],
  count: number,
  within?: Range,
): number[] {
  const [low, high] = frame ?? unionOf(spans)
  const narrowest = Math.min(...spans.map(([from, to]) => to - from))
  const fine = Math.round(count * Math.min(Math.max((high - low) / narrowest, 1), MOST_REFINING))
  return frame ? gridAcross(frame, fine, within) : roundGrid(low, high, fine)
}

export const endsOf = (values: number[]): Range => [values[0], values.at(-1)!]

/** The models whose spread an axis should suit. */
export const spreadOf = (
  scene: Scene,
  cards = visibleCards(scene),
  expiry = scene.expiry,
): DeviationRequest => ({
  choices: cards.map((card) => choiceOf(card, scene)),
  market: scene.market,
  expiry,
})

interface Reach {
  spread?(scene: Scene): DeviationRequest
  /** In a sweep, suit its middle value rather than the widest, whose wings the others hardly reach. */
  isMiddling?: boolean
  /** From the models' at-the-money deviation. */
  span(deviation: number, spread: DeviationRequest, scene: Scene): Range
}

/** What the axis should cover in each scene. */
export function spansOf(
  { scenes }: Viewport,
  ask: Ask,
  { spread = spreadOf, span, isMiddling }: Reach,
): Range[] {
  const requests = scenes.map((scene) => spread(scene))
  // If that fails, the curves will fail too and say why, on whatever axis.
  const deviations = ask.first('typicalDeviation', requests).map(({ output = 1 }) => output)
  const middle = deviations.toSorted((a, b) => a - b)[deviations.length >> 1]
  return deviations.map((own, i) => span(isMiddling ? middle : own, requests[i], scenes[i]))
}

interface Prices<Axis> extends Pick<Reach, 'spread' | 'isMiddling'> {
  axis?: Axis
  count: number
  /** Either side of the centre, in at-the-money deviations, and at most in ln(K/F). */
  deviations: number
  most?: number
  /** Left out for the forward. */
  centre?(scene: Scene, market: Market): number
}

/** The values of a sweep get the same list, which is then written into a request's key only once. */
const priceGrids = new WeakMap<Viewport, Map<string, number[]>>()

/** Strikes, or prices of the spot. */
export function priceGrid<Axis extends PriceAxis = 'strike'>(
  viewport: Viewport,
  ask: Ask,
  { axis = 'strike' as Axis, count, deviations, most = 8, centre, ...reach }: Prices<Axis>,
): StrikeGrid<Axis> {
  const spans = spansOf(viewport, ask, {
    ...reach,
    span: (deviation, { market, expiry }, scene) =>
      priceSpan(
        axis,
        centre?.(scene, market) ?? forwardPrice(market, expiry),
        Math.min(deviations * deviation, most),
      ),
  })
  const known = priceGrids.get(viewport) ?? new Map<string, number[]>()
  const key = JSON.stringify([axis, count, spans])
  const values =
    known.get(key) ??
    gridOver(viewport.x, spans, count, axis === 'log-moneyness' ? ANYWHERE : ABOVE_ZERO)
  priceGrids.set(viewport, known.set(key, values))
  return { axis, values }
}

export function deltaGrid({ x }: Viewport, edge: number, count: number): StrikeGrid {
  const usual = linearGrid(edge, 1 - edge, count).map((delta) => Number(delta.toFixed(10)))
  return { axis: 'delta', values: x ? gridAcross(x, count, [0, 1]) : usual }
}

/** Whole trading days, or the rounding in a daily model would show as a saw. */
const inWholeDays = (expiries: number[]): number[] =>
  [...new Set(expiries.map(tradingDays))].map((days) => days / TRADING_DAYS)

/** For a log axis. The usual ones are whole trading days, and a frame's too if a model is daily. */
export function expiryGrid({ x, scenes }: Viewport, usual: Range, count: number): number[] {
  if (!x || x[0] <= 0) return inWholeDays(geometricGrid(...usual, count))
  const [low, high] = clipped(x, [0, EXPIRY.domain.max! + 1])
  if (!visibleCards(scenes[0]).some(({ model }) => findModel(model).recursion))
    return geometricGrid(low, high, 2 * count)
  const halfDay = 0.499 / TRADING_DAYS
  return inWholeDays(geometricGrid(Math.max(low - halfDay, halfDay), high + halfDay, 2 * count))
}
