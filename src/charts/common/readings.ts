import type { Range, Series } from '../../figure/figure.ts'
import type { Reading } from '../../quant/analytics/smile.ts'

/** Half the width of a 95% interval, in standard errors. */
export const CONFIDENCE = 1.96

export const valuesOf = (readings: Reading[], factor = 1, errors = 0): (number | null)[] =>
  readings.map(({ value, standardError = 0 }) =>
    value === null ? null : factor * (value + errors * standardError),
  )

/** The values in an axis's unit, with their error band if they were simulated. */
export function plotted(readings: Reading[], factor = 1): Pick<Series, 'y' | 'band' | 'doubts'> {
  const y = valuesOf(readings, factor)
  const isDoubtful = (i: number): boolean => y[i] !== null && Boolean(readings[i].warning)
  const curve = y.some((_, i) => isDoubtful(i))
    ? { y, doubts: [...y.keys()].filter(isDoubtful) }
    : { y }
  if (readings.every(({ standardError }) => standardError === undefined)) return curve
  const [low, high] = [-CONFIDENCE, CONFIDENCE].map((errors) => valuesOf(readings, factor, errors))
  return { ...curve, band: { name: '95% band', low, high } }
}

/** The first and last index of each run of true values. */
export function runsOf(flags: boolean[]): Range[] {
  if (!flags.includes(true)) return []
  const starts = [...flags.keys()].filter((i) => flags[i] && !flags[i - 1])
  return starts.map((start) => [start, [...flags, false].indexOf(false, start) - 1])
}

/** Each run reaches half way to the points beside it. */
export const shadedStretches = (x: number[], flags: boolean[]): Range[] =>
  runsOf(flags).map(([first, last]) => [
    (x[first] + (x[first - 1] ?? x[first])) / 2,
    (x[last] + (x[last + 1] ?? x[last])) / 2,
  ])
