import {
  intrinsicValue,
  logMoneyness,
  type Market,
  OPTION_TYPES,
  type OptionType,
  prepaidForward,
  requireMarket,
} from '../market.ts'
import { impliedDeviation } from '../math/black.ts'
import { ANY_NUMBER, POSITIVE, requireChoice, requireNumber, requireObject } from '../validation.ts'

export interface ImpliedVolRequest {
  price: number
  type: OptionType
  strike: number
  expiry: number
  market: Market
}

/**
 * The Black–Scholes vol that gives a European option this price. Null where none does: at or below
 * the discounted intrinsic value, and at or above the value of what the option delivers.
 */
export function impliedVol(request: ImpliedVolRequest): number | null {
  requireObject('The request', request)
  const { market, expiry } = request
  requireMarket(market, expiry)
  const type = requireChoice('type', request.type ?? 'call', OPTION_TYPES)
  const strike = requireNumber('strike', request.strike, POSITIVE)
  const price = requireNumber('price', request.price, ANY_NUMBER) / prepaidForward(market, expiry)

  const k = logMoneyness(market, expiry, strike)
  const intrinsic = intrinsicValue(type, k)
  const ceiling = type === 'call' ? 1 : Math.exp(k)
  // Within rounding of a bound, a vol would be read from noise.
  const rounding = 4 * Number.EPSILON * ceiling
  if (price >= ceiling - rounding || (intrinsic > 0 && price <= intrinsic + rounding)) return null

  const deviation = impliedDeviation(k, price - intrinsic)
  return deviation === null ? null : deviation / Math.sqrt(expiry)
}
