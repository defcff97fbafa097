import { InputError } from './input-error.ts'
import { ANY_NUMBER, POSITIVE, requireNumber, requireObject } from './validation.ts'

/** Rates are continuously compounded decimals. */
export interface Market {
  spot: number
  rate: number
  dividend: number
}

/** For what depends on no market, such as a smile in ln(K/F). */
export const FLAT_MARKET: Market = { spot: 1, rate: 0, dividend: 0 }

export type OptionType = 'call' | 'put'

export const OPTION_TYPES: readonly OptionType[] = ['call', 'put']

export const EXERCISES = ['european', 'american'] as const

export type Exercise = (typeof EXERCISES)[number]

export function forwardPrice({ spot, rate, dividend }: Market, expiry: number): number {
  return spot * Math.exp((rate - dividend) * expiry)
}

/** Today's value of the share delivered at expiry: the unit in which methods state prices. */
export function prepaidForward({ spot, dividend }: Market, expiry: number): number {
  return spot * Math.exp(-dividend * expiry)
}

/** k = ln(K/F), keeping its digits when the strike is close to the spot. */
export function logMoneyness(market: Market, expiry: number, strike: number): number {
  const { spot, rate, dividend } = market
  const distance = (strike - spot) / spot
  const logRatio = Math.abs(distance) < 0.5 ? Math.log1p(distance) : Math.log(strike / spot)
  return logRatio - (rate - dividend) * expiry
}

/** What an option is worth above the out-of-the-money one at its strike, per prepaid forward. */
export function intrinsicValue(type: OptionType, k: number): number {
  return Math.max(type === 'call' ? -Math.expm1(k) : Math.expm1(k), 0)
}

export function requireMarket(market: Market, expiry: number): void {
  requireObject('market', market, 'an object with spot, rate and dividend')
  requireNumber('market.spot', market.spot, POSITIVE)
  requireNumber('market.rate', market.rate, ANY_NUMBER)
  requireNumber('market.dividend', market.dividend, ANY_NUMBER)
  requireNumber('expiry', expiry, POSITIVE)
  const amounts = [forwardPrice(market, expiry), prepaidForward(market, expiry)]
  if (!amounts.every((amount) => amount > 0 && amount < Infinity)) {
    throw new InputError(
      'market.rate, market.dividend and expiry must give a finite forward above 0. ' +
        'Rates are decimals and expiry is in years.',
    )
  }
}
