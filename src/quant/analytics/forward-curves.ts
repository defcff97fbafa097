// Today's curve of forward variance, from the variance swaps of a model or of quotes.
import { InputError } from '../input-error.ts'
import { intervalOf } from '../math/spline.ts'
import { mean } from '../math/statistics.ts'
import type { ForwardCurve } from '../models/model.ts'
import { FINE_DATES } from '../models/surfaces/source.ts'
import { memory } from '../remember.ts'
import type { Slice } from '../slice.ts'
import type { Chosen } from './choice.ts'
import { requireValid } from './smile.ts'
import { keyOfModel, quotedSource, validDates } from './sources.ts'
import { realisedOnPaths, realisedVariance, stripOnSource } from './variance-swap.ts'

const PATH_BLOCKS = 16
const curves = memory<ForwardCurve>(6)

/** Of the difference that gives the curve at one date, in years. */
const INSTANT = 1e-4

/** `totalTo` is the variance swap's total to a date. Every block of paths asks for the same dates. */
function curveOf(key: string, totalTo: (date: number) => number): ForwardCurve {
  const known = new Map([[0, 0]])
  const total = (date: number): number =>
    known.get(date) ?? known.set(date, totalTo(date)).get(date)!
  const over = (from: number, to: number): number =>
    to > from ? Math.max(total(to) - total(from), 0) / (to - from) : over(from, from + INSTANT)
  return { key, over }
}

/** Straight between the dates, and on after the last. */
function through(dates: number[], totalAt: (index: number) => number): (date: number) => number {
  const times = [0, ...dates]
  return (date) => {
    const i = intervalOf(times, date)
    const [before, after] = [i === 0 ? 0 : totalAt(i - 1), totalAt(i)]
    return before + ((after - before) * (date - times[i])) / (times[i + 1] - times[i])
  }
}

/** An expiry whose swap is worth no more than an earlier one's would need a negative forward variance. */
export function quotedCurveOfVariance(slices: Slice[]): ForwardCurve {
  const source = quotedSource(slices)
  return curves(source.key, () => {
    const kept: [expiry: number, total: number][] = []
    for (const expiry of source.expiries) {
      const total = stripOnSource(source, expiry)
      if (total < Infinity && total > (kept.at(-1)?.[1] ?? 0)) kept.push([expiry, total])
    }
    if (kept.length === 0)
      throw new InputError("The quotes' wings are too steep for a variance swap to have a value.")
    const passed = source.expiries.find((expiry) => !kept.some(([date]) => date === expiry))
    const curve = curveOf(
      source.key,
      through(
        kept.map(([expiry]) => expiry),
        (index) => kept[index][1],
      ),
    )
    const caveat = (expiry: number): string | undefined =>
      passed !== undefined && expiry >= passed
        ? `the curve leaves out ${source.expiries.length - kept.length} of the quoted expiries, whose variance swaps would be an arbitrage`
        : undefined
    return { ...curve, caveat }
  })
}

function sampledTotals(chosen: Chosen, dates: number[]): (index: number) => number {
  let totals: number[] = []
  return (index) => {
    if (index >= totals.length) {
      const horizon = [2, 6, Infinity].find((years) => years >= dates[index])!
      const near = dates.filter((date) => date <= horizon)
      const rows = Array.from({ length: PATH_BLOCKS }, (_, block) =>
        realisedOnPaths(chosen, block, near),
      )
      totals = near.map((_, i) => totals[i] ?? mean(rows.map((row) => row[i])))
    }
    return totals[index]
  }
}

export function modelCurveOfVariance(chosen: Chosen): ForwardCurve {
  const key = keyOfModel(chosen)
  return curves(key, () => {
    const dates = validDates(chosen, FINE_DATES)
    const exact = (date: number): number => (
      requireValid(chosen, date),
      realisedVariance(chosen, date)!
    )
    const totalTo =
      exact(dates[0]) === undefined
        ? through(dates, sampledTotals(chosen, dates))
        : chosen.model.recursion
          ? through(dates, (index) => exact(dates[index]))
          : exact
    return curveOf(key, (date) => {
      const total = totalTo(date)
      if (total < Infinity) return total
      throw new InputError(
        `${chosen.model.name} has no forward variance to take, as its spot can reach zero.`,
      )
    })
  })
}
