// The quotes of one expiry to a slice of vols.
import { intrinsicValue } from '../../quant/market.ts'
import { impliedDeviation } from '../../quant/math/black.ts'
import type { Slice } from '../../quant/slice.ts'
import { median, runsOf } from '../lists.ts'
import { drop, type Reading } from '../reading.ts'
import type { Terms } from './forwards.ts'
import type { Quote } from './quote.ts'
import type { Series } from './series.ts'

interface Point {
  strike: number
  vol: number
  bidVol: number | null
  askVol: number | null
  isFromPremium: boolean
  /** Of a premium, per forward: its time value, and how far that may be off. */
  timeValue?: number
  doubt?: number
  isInTheMoney?: boolean
  isLoose?: boolean
}

/** A vol this many times its neighbours' is a stale quote, not a smile. */
const SPIKE = 3
/** A vol is not determined if its doubt could take it below this share of itself. */
const LEAST_SHARE = 0.5

function pointOf(
  quote: Quote,
  expiry: number,
  { forward, discount, doubts }: Terms,
): Point | undefined {
  const { strike, price, vol, bid, ask, type = 'call' } = quote
  if (vol !== undefined) {
    return { strike, vol, bidVol: bid ?? null, askVol: ask ?? null, isFromPremium: false }
  }
  const k = Math.log(strike / forward)
  const unit = quote.inCoins ? 1 : forward * discount
  const intrinsic = intrinsicValue(type, k)
  const volOf = (premium: number | undefined): number | null => {
    const timeValue = (premium ?? 0) / unit - intrinsic
    // Within rounding of the intrinsic value, a vol would be read from noise.
    const deviation = timeValue > 1e-12 * intrinsic ? impliedDeviation(k, timeValue) : null
    const implied = (deviation ?? 0) / Math.sqrt(expiry)
    return implied > 0 && implied < Infinity ? implied : null
  }
  const mid = volOf(price)
  if (mid === null) return undefined
  // In the money, the forward and the discount are part of what is taken off the price.
  const doubt =
    (ask && bid ? (ask - bid) / 2 / unit : 0) +
    (intrinsic > 0 ? doubts.forward + doubts.discount * intrinsic : 0)
  const lowest = intrinsic > 0 ? volOf(price! - doubt * unit) : mid
  return {
    ...{ strike, vol: mid, bidVol: volOf(bid), askVol: volOf(ask), isFromPremium: true },
    ...{
      timeValue: price! / unit - intrinsic,
      doubt,
      isInTheMoney: intrinsic > 0,
      isLoose: !lowest || lowest < LEAST_SHARE * mid,
    },
  }
}

/**
 * Away from the money time value can only fall, and a put's even as a share of its strike. An option in
 * the money that has more than one nearer in was last priced at another spot.
 */
function staleAmong(points: Point[], forward: number): Set<Point> {
  const stale = new Set<Point>()
  for (const wing of [
    points.filter(({ strike }) => strike < forward).reverse(),
    points.filter(({ strike }) => strike >= forward),
  ]) {
    let most = Infinity
    for (const point of wing) {
      const { strike, timeValue, doubt = 0, isInTheMoney } = point
      if (timeValue === undefined) continue
      const scale = Math.min(strike / forward, 1)
      if (isInTheMoney && (timeValue - doubt) / scale > 1.25 * most) stale.add(point)
      else most = (timeValue + doubt) / scale
    }
  }
  return stale
}

function isSpike(point: Point, index: number, points: Point[]): boolean {
  if (!point.isFromPremium || points.length < 5) return false
  const start = Math.min(Math.max(index - 2, 0), points.length - 5)
  const around = points.slice(start, start + 5).filter((other) => other !== point)
  return point.vol > SPIKE * (median(around.map(({ vol }) => vol)) ?? Infinity)
}

export function toSlice(series: Series, terms: Terms, reading: Reading): Slice | undefined {
  const { expiry, quotes } = series
  const isInTheMoney = ({ type, strike }: Quote): boolean =>
    type === (strike < terms.forward ? 'call' : 'put')
  const all: Point[] = []
  for (const sides of runsOf(quotes, ({ strike }) => strike)) {
    const quote = sides.find((side) => !isInTheMoney(side)) ?? sides[0]
    const point = pointOf(quote, expiry, terms)
    if (!point) {
      drop(reading, 'price outside the no-arbitrage bounds, so it has no vol')
    } else if (point.isLoose) {
      drop(
        reading,
        'in the money, with less time value than its spread and the doubt in the forward',
      )
    } else {
      all.push(point)
    }
  }
  const stale = staleAmong(all, terms.forward)
  drop(reading, 'stale, with more time value than options nearer the money', stale.size)
  const fresh = all.filter((point) => !stale.has(point))
  const points = fresh.filter((point, index) => !isSpike(point, index, fresh))
  drop(
    reading,
    `stale, with a vol over ${SPIKE} times its neighbours'`,
    fresh.length - points.length,
  )
  if (points.length === 0) return undefined

  const hasSpreads = points.some(({ bidVol, askVol }) => (bidVol ?? askVol) !== null)
  return {
    expiry,
    forward: terms.forward,
    discount: terms.discount,
    strikes: points.map(({ strike }) => strike),
    impliedVols: points.map(({ vol }) => vol),
    ...(hasSpreads && {
      bidVols: points.map(({ bidVol }) => bidVol),
      askVols: points.map(({ askVol }) => askVol),
    }),
  }
}
