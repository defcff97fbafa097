// A position in calls, puts and the stock.
import type { Reading } from '../analytics/smile.ts'
import {
  intrinsicValue,
  logMoneyness,
  type Market,
  type OptionType,
  prepaidForward,
} from '../market.ts'
import { blackPrice } from '../math/black.ts'

export const LEG_TYPES = ['call', 'put', 'stock'] as const

/** It is sold if its amount is below zero. The stock has no use for a strike or an expiry. */
export interface Leg {
  type: (typeof LEG_TYPES)[number]
  strike: number
  amount: number
  expiry: number
}

export type OptionLeg = Leg & { type: OptionType }

export const optionsIn = (legs: Leg[]): OptionLeg[] =>
  legs.filter((leg): leg is OptionLeg => leg.type !== 'stock')

const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b)
export const expiriesIn = (legs: Leg[]): number[] =>
  distinct(optionsIn(legs).map(({ expiry }) => expiry))
export const strikesIn = (legs: Leg[]): number[] =>
  distinct(optionsIn(legs).map(({ strike }) => strike))

export const payoffOf = (legs: Leg[], spot: number): number =>
  legs.reduce(
    (sum, { type, strike, amount }) =>
      sum +
      amount *
        (type === 'stock' ? spot : Math.max(type === 'call' ? spot - strike : strike - spot, 0)),
    0,
  )

/** The options that outlive a date, with the time that they have left, and the legs that are settled by then. */
export function splitAt(legs: Leg[], date: number): { alive: OptionLeg[]; settled: Leg[] } {
  const isAlive = (leg: Leg): boolean => leg.type !== 'stock' && leg.expiry > date
  return {
    alive: optionsIn(legs.filter(isAlive)).map((leg) => ({ ...leg, expiry: leg.expiry - date })),
    settled: legs.filter((leg) => !isAlive(leg)),
  }
}

export function flatValue(legs: Leg[], market: Market, vol: number): number {
  const { alive, settled } = splitAt(legs, 0)
  return alive.reduce(
    (sum, { type, strike, amount, expiry }) => {
      const k = logMoneyness(market, expiry, strike)
      const price = blackPrice(k, vol * Math.sqrt(expiry)) + intrinsicValue(type, k)
      return sum + amount * prepaidForward(market, expiry) * price
    },
    payoffOf(settled, market.spot),
  )
}

/** Simulated readings share their paths, so the error is the most that theirs can add up to. */
export function sumOf(terms: [weight: number, reading: Reading][], constant = 0): Reading {
  const lost = terms.find(([, { value }]) => value === null)
  if (lost) return lost[1]
  const error = terms.reduce(
    (sum, [weight, { standardError = 0 }]) => sum + Math.abs(weight) * standardError,
    0,
  )
  return {
    value: terms.reduce((sum, [weight, { value }]) => sum + weight * value!, constant),
    standardError: error || undefined,
    warning: terms.find(([, { warning }]) => warning)?.[1].warning,
  }
}

export interface BreakEvens {
  spots: number[]
  /** Whether there is a profit below the first of them. It comes and goes at each. */
  startsInProfit: boolean
}

/** Of a profit that is straight between these rising spots, and beyond the last if it `goesOn`. */
export function breakEvensOf(spots: number[], profits: number[], goesOn: boolean): BreakEvens {
  const tiny = 1e-12 * Math.max(...profits.map(Math.abs))
  const isUp = profits.map((profit) => profit > tiny)
  const rootAfter = (i: number): number =>
    spots[i] + (profits[i] * (spots[i + 1] - spots[i])) / (profits[i] - profits[i + 1])
  const last = spots.length - 1
  const roots = [...Array(last).keys()].filter((i) => isUp[i] !== isUp[i + 1]).map(rootAfter)
  const rise = profits[last] - profits[last - 1]
  const turnsLater = goesOn && (isUp[last] ? rise < -tiny : rise > tiny)
  const all = turnsLater ? [...roots, rootAfter(last - 1)] : roots
  const atZero = all.filter((spot) => spot <= 0).length
  return { spots: all.slice(atZero), startsInProfit: isUp[0] !== (atZero % 2 === 1) }
}
