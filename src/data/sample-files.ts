// The synthetic sample files and the market that they all describe, for tests.
import { readFileSync } from 'node:fs'
import { expect } from 'vitest'
import type { OptionType } from '../quant/market.ts'
import { blackPrice } from '../quant/math/black.ts'
import type { DataFile, Quotes } from './types.ts'

interface Truth {
  market: {
    strikes: number[]
    expiries: {
      date: string
      days: number
      T: number
      forward: number
      discount: number
      trueVols: number[]
      calls: number[]
      puts: number[]
    }[]
  }
  files: Record<string, { expiries?: string[]; states: Record<string, unknown> }>
  prices: { date: string; open: number; high: number; low: number; close: number }[]
}

export const sample = (path: string): DataFile => ({
  name: path.slice(path.indexOf('/') + 1),
  bytes: readFileSync(new URL(`samples/${encodeURI(path)}`, import.meta.url)),
})

export const textOf = ({ bytes }: DataFile): string => new TextDecoder().decode(bytes)

export const textFile = (text: string | string[], name = 'table.csv'): DataFile => ({
  name,
  bytes: new TextEncoder().encode([text].flat().join('\n')),
})

export const truth: Truth = JSON.parse(textOf(sample('expected.json')))

/** For a chain with one side alone. */
export const expectSide = (only: OptionType, quotes: Quotes): void =>
  expectMarket(quotes, undefined, undefined, only)

export const MARKET = { spot: 5000, rate: 0.04, dividend: 0.015 }

/** Every option of the market, with a spread of 2% around its exact price. */
export const OPTIONS = truth.market.expiries.flatMap((terms) =>
  truth.market.strikes.map((strike, index) => {
    const spread = (price: number): string[] => [0.99, 1.01].map((by) => (by * price).toFixed(6))
    const [call, put] = [terms.calls[index], terms.puts[index]].map(spread)
    return { ...terms, strike, vol: terms.trueVols[index], call, put }
  }),
)

/** The vols must give back the true prices to within `slack`, as rounding to a tick allows. */
export function expectMarket(
  { slices }: Quotes,
  slack = 1e-4,
  dates?: string[],
  only?: OptionType,
): void {
  const expiries = truth.market.expiries.filter(({ date }) => dates?.includes(date) ?? true)
  expect(slices.map(({ expiry }) => expiry)).toEqual(expiries.map(({ T }) => expect.closeTo(T, 12)))
  slices.forEach(({ forward, strikes, impliedVols }, index) => {
    const { T, trueVols, forward: trueForward } = expiries[index]
    expect(Math.abs(forward - trueForward)).toBeLessThan(Math.max(slack, 0.005))
    expect(strikes).toEqual(truth.market.strikes.filter((strike) => strikes.includes(strike)))
    truth.market.strikes.forEach((strike, at) => {
      const k = Math.log(strike / trueForward)
      const deviation = trueVols[at] * Math.sqrt(T)
      const found = impliedVols[strikes.indexOf(strike)] * Math.sqrt(T)
      const price = (total: number): number => trueForward * blackPrice(k, total)
      // Only an option worth a tick or two may be missing, or one whose spread hides its time value.
      const side = only === 'put' ? -1 : 1
      const spread = only ? 0.02 * Math.max(side * (trueForward - strike), 0) : 0
      if (Number.isNaN(found)) expect(price(deviation)).toBeLessThan(Math.max(4 * slack, spread))
      else expect(Math.abs(price(found) - price(deviation))).toBeLessThan(slack)
    })
  })
}
