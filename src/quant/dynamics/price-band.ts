import { InputError } from '../input-error.ts'
import { forwardPrice, type Market } from '../market.ts'
import { blackCall } from '../math/black.ts'
import { superReplication } from '../methods/pde/barenblatt.ts'
import type { Params } from '../models/model.ts'
import { invalidity } from '../models/parameters.ts'
import { uncertainVol } from '../models/uncertain-vol.ts'

export interface BandRequest {
  params: Params
  market: Market
  expiry: number
  /** Calls that are bought, or sold if the amount is below zero. */
  legs: { strike: number; amount: number }[]
  spots: number[]
}

/** `atLow` and `atHigh` are Black–Scholes's at the band's ends. */
export type PriceBand = Record<'upper' | 'lower' | 'atLow' | 'atHigh', number[]>

export function priceBand({ params, market, expiry, legs, spots }: BandRequest): PriceBand {
  const reason = invalidity(uncertainVol, params, expiry)
  if (reason) throw new InputError(reason)
  const { sigmaMin, sigmaMax } = params
  const unit = legs[legs.length >> 1].strike
  const priced = (valueAt: (forward: number) => number): number[] =>
    spots.map(
      (spot) =>
        Math.exp(-market.rate * expiry) *
        unit *
        valueAt(forwardPrice({ ...market, spot }, expiry) / unit),
    )
  const blackAt =
    (vol: number) =>
    (forward: number): number =>
      legs.reduce(
        (sum, { strike, amount }) =>
          sum +
          amount * forward * blackCall(Math.log(strike / unit / forward), vol * Math.sqrt(expiry)),
        0,
      )
  const payoff = (level: number): number =>
    legs.reduce((sum, { strike, amount }) => sum + amount * Math.max(level - strike / unit, 0), 0)
  const [upper, lower] = [1, -1].map((side) => {
    const cover = superReplication((level) => side * payoff(level), sigmaMin, sigmaMax, expiry)
    return priced((forward) => side * cover(forward))
  })
  return { upper, lower, atLow: priced(blackAt(sigmaMin)), atHigh: priced(blackAt(sigmaMax)) }
}
