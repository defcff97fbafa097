// Paths to look at. All models step on one grid, and their spots share one Brownian motion.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import type { Labelled } from '../quant/analytics/labels.ts'
import { requireValid } from '../quant/analytics/smile.ts'
import { forwardPrice } from '../quant/market.ts'
import { settle, startPaths } from '../quant/methods/monte-carlo/block.ts'
import { simulationOf } from '../quant/methods/monte-carlo/engine.ts'
import { blockShocks } from '../quant/methods/monte-carlo/shocks.ts'
import { tradingDays } from '../quant/models/garch-family.ts'
import {
  BLOCK,
  type Paths,
  perPath,
  type Shocks,
  type Simulation,
} from '../quant/models/simulation.ts'

const QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95]
const SHOWN_PATHS = 3
const FEWEST_STEPS = 120
const MOST_DATES = 260
const MOST_FAN_DATES = 44

export interface PathsRequest extends StudyInput {
  expiry: number
}

export interface Fan {
  /** A row for each shown path, along `times`. */
  samples: (number | null)[][]
  /** A row for each of `QUANTILES`, along `fanTimes`. */
  quantiles: (number | null)[][]
}

export interface SamplePaths extends Labelled {
  /** How many paths the quantiles rest on. */
  paths: number
  times: number[]
  fanTimes: number[]
  spot: Fan
  variance?: Fan
  clock?: Fan
  /** Where a shown path has just jumped. */
  jumps: { time: number; spot: number }[]
}

/**
 * Shocks in which ρ × driver + √(1 − ρ²) × independent is the same for every ρ. `advance` moves on by
 * `steps` steps of the common grid.
 */
function commonShocks(
  seed: number,
  block: number,
  rho: number,
): Shocks & { advance(steps: number): void } {
  const source = blockShocks(seed, block)
  const [driver, independent] = [perPath(), perPath()]
  const rest = Math.sqrt(1 - rho * rho)
  return {
    ...source,
    driver: () => driver,
    independent: () => independent,
    advance(steps) {
      driver.fill(0)
      independent.fill(0)
      const weight = 1 / Math.sqrt(steps)
      for (let step = 0; step < steps; step++) {
        const [spot, other] = [source.driver(), source.independent()]
        for (let i = 0; i < BLOCK; i++) {
          driver[i] += weight * (rho * spot[i] + rest * other[i])
          independent[i] += weight * (rest * spot[i] - rho * other[i])
        }
      }
    },
  }
}

const finite = (value: number): number | null => (Number.isFinite(value) ? value : null)

function createFan(blocks: Paths[], valueOf: (paths: Paths, path: number, time: number) => number) {
  const rows = (count: number): (number | null)[][] => Array.from({ length: count }, () => [])
  const fan: Fan = { samples: rows(SHOWN_PATHS), quantiles: rows(QUANTILES.length) }
  const all = new Float64Array(blocks.length * BLOCK)
  function record(time: number, hasQuantiles: boolean): void {
    fan.samples.forEach((row, path) => row.push(finite(valueOf(blocks[0], path, time))))
    if (!hasQuantiles) return
    blocks.forEach((paths, block) => {
      for (let i = 0; i < BLOCK; i++) all[block * BLOCK + i] = valueOf(paths, i, time)
    })
    all.sort()
    // Sorting puts what is no number last, and with any of that no quantile is known.
    const isKnown = !Number.isNaN(all[all.length - 1])
    fan.quantiles.forEach((row, i) =>
      row.push(isKnown ? finite(all[Math.floor(QUANTILES[i] * all.length)]) : null),
    )
  }
  return { fan, record }
}

function gridOf({ stepsPerYear }: Simulation, expiry: number): { steps: number; stride: number } {
  const days = Math.max(tradingDays(expiry), 1)
  const perDay = Math.ceil(FEWEST_STEPS / days)
  return stepsPerYear === 'trading days'
    ? { steps: days, stride: perDay }
    : { steps: days * perDay, stride: 1 }
}

export function samplePaths({ choice, market, expiry }: PathsRequest): SamplePaths {
  const chosen = resolveChoice({ ...choice, method: undefined }, market)
  requireValid(chosen, expiry)
  const simulation = simulationOf(chosen)
  const { steps, stride } = gridOf(simulation, expiry)
  const blocks = Array.from({ length: steps > 1000 ? 1 : 2 }, () => startPaths(simulation))
  const shocks = blocks.map((_, block) =>
    commonShocks(choice.seed ?? 1, block, simulation.correlation),
  )

  const spot = createFan(
    blocks,
    ({ x }, path, time) => forwardPrice(market, time) * Math.exp(x[path]),
  )
  const variance = simulation.variance && createFan(blocks, simulation.variance)
  const clock = simulation.hasClock
    ? createFan(blocks, (paths, path) => paths.clock[path])
    : undefined
  const result: SamplePaths = {
    paths: blocks.length * BLOCK,
    times: [],
    fanTimes: [],
    spot: spot.fan,
    variance: variance?.fan,
    clock: clock?.fan,
    jumps: [],
  }

  const dateEvery = Math.ceil(steps / MOST_DATES)
  const fanEvery = dateEvery * Math.ceil(steps / dateEvery / MOST_FAN_DATES)
  const jumpsSeen = new Float64Array(SHOWN_PATHS)
  for (let step = 0; step <= steps; step++) {
    const time = (expiry * step) / steps
    if (step % dateEvery === 0 || step === steps) {
      // A fan opens fastest at the start.
      const hasQuantiles = step % fanEvery === 0 || step === steps || step <= 2 * dateEvery
      result.times.push(time)
      if (hasQuantiles) result.fanTimes.push(time)
      for (const each of [spot, variance, clock]) each?.record(time, hasQuantiles)
      jumpsSeen.forEach((seen, path) => {
        const now = spot.fan.samples[path].at(-1)
        if (blocks[0].jumps[path] > seen && typeof now === 'number')
          result.jumps.push({ time, spot: now })
        jumpsSeen[path] = blocks[0].jumps[path]
      })
    }
    if (step === steps) break
    blocks.forEach((paths, block) => {
      shocks[block].advance(stride)
      simulation.step(paths, shocks[block], expiry / steps, time)
      if (!simulation.isPathDependent) settle(paths, shocks[block])
    })
  }
  return result
}
