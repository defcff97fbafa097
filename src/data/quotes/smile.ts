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
}

/** A vol this many times its neighbours' is a stale quote, not a smile. */
const SPIKE = 3

function pointOf(quote: Quote, expiry: number, { forward, discount }: Terms): Point | undefined {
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
  return { strike, vol: mid, bidVol: volOf(bid), askVol: volOf(ask), isFromPremium: true }
}

function isSpike(point: Point, index: number, points: Point[]): boolean {
  if (!point.isFromPremium || points.length < 5) return false
  const start = Math.min(Math.max(index - 2, 0), points.length - 5)
  const around = points.slice(start, start + 5).filter((other) => other !== point)
  return point.vol > SPIKE * (median(around.map(({ vol }) => vol)) ?? Infinity)
}

export function toSlice(series: Series, terms: Terms, reading: Reading): Slice | undefined {
  const { expiry, quotes, faulty } = series
  const isInTheMoney = ({ type, strike }: Quote): boolean =>
    type === (strike < terms.forward ? 'call' : 'put')
  const worthless = new Set(
    faulty.filter((quote) => quote.ask && !isInTheMoney(quote)).map(({ strike }) => strike),
  )
  const all: Point[] = []
  for (const sides of runsOf(quotes, ({ strike }) => strike)) {
    const quote = sides.find((side) => !isInTheMoney(side)) ?? sides[0]
    const point = pointOf(quote, expiry, terms)
    if (!point) {
      drop(reading, 'price outside the no-arbitrage bounds, so it has no vol')
    } else if (point.isFromPremium && point.bidVol === null && worthless.has(quote.strike)) {
      drop(reading, 'in the money, with less time value than spread')
    } else {
      all.push(point)
    }
  }
  const points = all.filter((point, index) => !isSpike(point, index, all))
  drop(reading, `stale, with a vol over ${SPIKE} times its neighbours'`, all.length - points.length)
  if (points.length === 0) return undefined

  const hasSpreads = points.some(({ bidVol, askVol }) => (bidVol ?? askVol) !== null)
  return {
    expiry,
    ...terms,
    strikes: points.map(({ strike }) => strike),
    impliedVols: points.map(({ vol }) => vol),
    ...(hasSpreads && {
      bidVols: points.map(({ bidVol }) => bidVol),
      askVols: points.map(({ askVol }) => askVol),
    }),
  }
}
