import {
  type Exercise,
  logMoneyness,
  type Market,
  type OptionType,
  prepaidForward,
} from '../market.ts'
import { chooseAmericanMethod } from '../methods/index.ts'
import type { Method } from '../methods/method.ts'
import { type ModelChoice, resolveChoice } from './choice.ts'
import { checked, optionValue, type Reading, requireValid } from './smile.ts'
import { smilesNow } from './smiles-now.ts'

export interface Options {
  type: OptionType
  exercise: Exercise
  expiry: number
  strikes: readonly number[]
}

const NO_VOL: Reading = {
  value: null,
  warning: 'an American price has no Black–Scholes implied vol',
}

/** Prices in currency with their implied vols, all on this thread. */
export function valueOptions(
  choice: ModelChoice,
  market: Market,
  { type, exercise, expiry, strikes }: Options,
): { method: Method; rows: { price: Reading; vol: Reading }[] } {
  const nodes = strikes.map((strike) => logMoneyness(market, expiry, strike))
  if (exercise === 'european') {
    const [smile] = smilesNow(Object.assign(resolveChoice(choice, market), { type }), [
      { expiry, nodes },
    ])
    const rows = nodes.map((k) => {
      const estimate = smile.priceAt(k)
      return {
        price: optionValue(smile, type, k, estimate),
        vol: checked(smile, k, smile.volOf(k, estimate)),
      }
    })
    return { method: smile.method, rows }
  }

  const chosen = resolveChoice(choice, market, chooseAmericanMethod)
  requireValid(chosen, expiry)
  const pricer = chosen.method.american!(chosen, expiry, type)
  const rows = nodes.map((k) => {
    const { price, warning } = pricer(k)
    const value = price === null ? NaN : price * prepaidForward(market, expiry)
    const reading = Number.isFinite(value)
      ? { value, warning }
      : { value: null, warning: warning ?? 'the calculation overflows' }
    return { price: reading, vol: NO_VOL }
  })
  return { method: chosen.method, rows }
}
