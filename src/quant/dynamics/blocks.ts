// Averages over whole paths. Each block of paths gives a row of means, and the spread between the rows
// gives the standard error of any function of them, by the jackknife.
import type { Chosen, ModelChoice } from '../analytics/choice.ts'
import type { Series } from '../analytics/series.ts'
import { type Reading, requireValid } from '../analytics/smile.ts'
import { impliedDeviation } from '../math/black.ts'
import { deviation } from '../math/statistics.ts'
import { legsTo, settle, startPaths } from '../methods/monte-carlo/block.ts'
import { DEFAULT_PATHS, simulationOf } from '../methods/monte-carlo/engine.ts'
import { blockShocks } from '../methods/monte-carlo/shocks.ts'
import { BLOCK, type Paths, type Shocks, type Simulation } from '../models/simulation.ts'

export interface Moment {
  paths: Paths
  simulation: Simulation
  shocks: Shocks
  time: number
  dt: number
  /** The index of the date that this step ends on, if any. */
  date?: number
}

/** `visit` sees the block after each step, when x is ln(S/F) itself. */
export function walk(
  chosen: Chosen,
  block: number,
  dates: number[],
  visit: (moment: Moment) => void,
  fewestSteps = 48,
): void {
  requireValid(chosen, dates.at(-1)!)
  const own = simulationOf(chosen)
  const simulation = {
    ...own,
    stepsPerYear: own.stepsPerYear || 1,
    fewestSteps: Math.max(own.fewestSteps ?? 0, fewestSteps),
  }
  const [paths, shocks] = [startPaths(simulation), blockShocks(chosen.seed ?? 1, block)]
  const steps = chosen.steps ?? legsTo(simulation, dates.slice(-1))[0].count
  legsTo(simulation, dates, steps).forEach(({ from, dt, count }, index) => {
    if (count === 0) visit({ paths, simulation, shocks, time: from, dt: 0, date: index })
    for (let step = 1; step <= count; step++) {
      simulation.step(paths, shocks, dt, from + (step - 1) * dt)
      if (!simulation.isPathDependent) settle(paths, shocks)
      visit({
        paths,
        simulation,
        shocks,
        time: from + step * dt,
        dt,
        date: step === count ? index : undefined,
      })
    }
  })
}

export function blockMean(valueOf: (path: number) => number): number {
  let sum = 0
  for (let path = 0; path < BLOCK; path++) sum += valueOf(path)
  return sum / BLOCK
}

export interface Averages {
  approximation: string
  isSimulated: true
  means: number[]
  /** A function of the means, which is no number where too few paths say anything. */
  estimate(valueOf: (means: number[]) => number | null): Reading
}

const BLOCKS_PER_PART = 8
const MOST_PARTS = 64
const GROUPS = 32

function averagesOf(rows: number[][]): Averages {
  const meansOf = (some: number[][]): number[] =>
    rows[0].map((_, i) => some.reduce((sum, row) => sum + row[i], 0) / some.length)
  const groups = [...Array(GROUPS).keys()].slice(0, rows.length)
  const [means, ...leftOut] = [
    rows,
    ...groups.map((group) => rows.filter((_, i) => i % GROUPS !== group)),
  ].map(meansOf)
  return {
    approximation: `${(rows.length * BLOCK).toLocaleString('en')} paths`,
    isSimulated: true,
    means,
    estimate(valueOf) {
      const [value, ...others] = [means, ...leftOut].map((each) => valueOf(each) ?? NaN)
      const standardError = deviation(others) * Math.sqrt(others.length - 1)
      return Number.isFinite(value + standardError)
        ? { value, standardError }
        : { value: null, warning: 'too few paths end there' }
    },
  }
}

/** Streams `rowsOf` over the paths that the request asks for, up to 262,144. */
export function overBlocks<Input extends { choice: Pick<ModelChoice, 'paths'> }, Output>(
  rowsOf: (input: Input) => (block: number) => number[],
  read: (input: Input, averages: Averages) => Output,
): Series<Input, number[][], Output & Pick<Averages, 'approximation' | 'isSimulated'>> {
  return {
    count: ({ choice: { paths = DEFAULT_PATHS } }) =>
      Math.min(Math.ceil(paths / BLOCK / BLOCKS_PER_PART), MOST_PARTS),
    part(input, index) {
      const rowOf = rowsOf(input)
      return Array.from({ length: BLOCKS_PER_PART }, (_, i) => rowOf(BLOCKS_PER_PART * index + i))
    },
    gather(input, parts) {
      const averages = averagesOf(parts.flat())
      return { approximation: averages.approximation, isSimulated: true, ...read(input, averages) }
    },
  }
}

/** The implied vol of an out-of-the-money price per forward, if that stands clear of its noise. */
export function volEstimate(
  { estimate }: Averages,
  k: number,
  expiry: number,
  priceOf: (means: number[]) => number,
): Reading {
  const { value, standardError = 0 } = estimate(priceOf)
  const isClear = value !== null && value > 3 * standardError
  return estimate((means) =>
    isClear ? (impliedDeviation(k, priceOf(means)) ?? NaN) / Math.sqrt(expiry) : null,
  )
}
