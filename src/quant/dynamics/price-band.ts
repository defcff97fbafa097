// What a position is worth if vol may be anything in a band.
import type { Greek } from '../analytics/greeks.ts'
import { InputError } from '../input-error.ts'
import { forwardPrice, type Market } from '../market.ts'
import type { Curve } from '../math/spline.ts'
import { superReplication } from '../methods/pde/barenblatt.ts'
import type { Params } from '../models/model.ts'
import { invalidity } from '../models/parameters.ts'
import { uncertainVol } from '../models/uncertain-vol.ts'
import { expiriesIn, flatValue, type Leg, payoffOf, splitAt, strikesIn } from './position.ts'

export type VolBand = [low: number, high: number]

/** Against today's spot: the seller's price with a `side` of 1, and the buyer's with −1. */
export function bandValue([low, high]: VolBand, market: Market, legs: Leg[], side: 1 | -1): Curve {
  const { alive, settled } = splitAt(legs, 0)
  if (alive.length === 0) return (spot) => payoffOf(settled, spot)
  const [expiries, strikes] = [expiriesIn(alive), strikesIn(alive)]
  const [last, unit] = [expiries.at(-1)!, strikes[strikes.length >> 1]]
  // The equation is in the forward to the last expiry, and in money of that date.
  const payments = expiries.map((date) => {
    const due = alive.filter(({ expiry }) => expiry === date)
    const [growth, interest] = [
      forwardPrice({ ...market, spot: 1 }, last - date),
      Math.exp(market.rate * (last - date)),
    ]
    return {
      date,
      payoff: (level: number) => (side * interest * payoffOf(due, (unit * level) / growth)) / unit,
    }
  })
  const spread = Math.max(...strikes.map((strike) => Math.abs(Math.log(strike / unit))))
  const cover = superReplication(payments, low, high, spread)
  return (spot) =>
    payoffOf(settled, spot) +
    side *
      Math.exp(-market.rate * last) *
      unit *
      cover(forwardPrice({ ...market, spot }, last) / unit)
}

export interface BandRequest {
  params: Params
  market: Market
  legs: Leg[]
  spots: number[]
}

/** `atLow` and `atHigh` are Black–Scholes's at the band's ends. */
export type PriceBand = Record<'upper' | 'lower' | 'atLow' | 'atHigh', number[]>

export function priceBand({ params, market, legs, spots }: BandRequest): PriceBand {
  const reason = invalidity(uncertainVol, params, 1)
  if (reason) throw new InputError(reason)
  const band = uncertainVol.volBand!(params)
  const [upper, lower] = ([1, -1] as const).map((side) =>
    spots.map(bandValue(band, market, legs, side)),
  )
  const [atLow, atHigh] = band.map((vol) =>
    spots.map((spot) => flatValue(legs, { ...market, spot }, vol)),
  )
  return { upper, lower, atLow, atHigh }
}

/** Of the seller's price. Vega raises the top of the band by a point. */
export function bandGreeks(
  [low, high]: VolBand,
  market: Market,
  legs: Leg[],
): Record<Greek, number> {
  const [{ spot }, [first = 1]] = [market, expiriesIn(legs)]
  const [move, wait, nudge] = [
    0.04 * spot * Math.min(Math.max(high * Math.sqrt(first), 1e-3), 1),
    first / 100,
    1e-3,
  ]
  const valueOf = (top: number, elapsed: number): Curve =>
    bandValue(
      [low, top],
      market,
      legs.map((leg) => ({ ...leg, expiry: leg.expiry - elapsed })),
      1,
    )
  const [down, now, up] = [spot - move, spot, spot + move].map(valueOf(high, 0))
  return {
    delta: (up - down) / (2 * move),
    gamma: (up - 2 * now + down) / move ** 2,
    vega: (valueOf(high + nudge, 0)(spot) - now) / (100 * nudge),
    theta: (valueOf(high, wait)(spot) - valueOf(high, -wait)(spot)) / (730 * wait),
  }
}
