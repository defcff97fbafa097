// A sold call, hedged with the share alone in a simulated world. Amounts are in units of the forward.
import { type Chosen, resolveChoice, type StudyInput } from '../analytics/choice.ts'
import { intrinsicValue, logMoneyness, prepaidForward } from '../market.ts'
import { impliedDeviation } from '../math/black.ts'
import { linearGrid } from '../math/grid.ts'
import { normalCdf } from '../math/normal.ts'
import { buildLine } from '../methods/fourier.ts'
import { totalVariance } from '../models/processes/diffusions.ts'
import { BLOCK, perPath } from '../models/simulation.ts'
import { memory } from '../remember.ts'
import { blockMean, overBlocks, walk } from './blocks.ts'
import { atVariance, REBALANCINGS } from './world.ts'

const HEDGES = ['black', 'model', 'minimal'] as const

export interface HedgingRequest extends StudyInput {
  expiry: number
  strike: number
  /** The histogram's, in currency, evenly spaced. */
  bins: number[]
}

const DATES = 64
/** A table's columns are in deviations of the strike from the forward, and its rows in vol. */
const COLUMNS = linearGrid(-4, 4, 33).map((t) => (6 * Math.sinh(t * 0.6)) / Math.sinh(2.4))
const ROWS = 8

const deviationOf = ({ model, params }: Chosen, v0: number, left: number): number =>
  Math.sqrt(totalVariance({ ...model.powerVariance!(params)!, v0 }, left) + 1e-10)

function callAt(world: Chosen, v0: number, left: number): (k: number) => number {
  const { price } = buildLine(world.model.transform!(atVariance(world, v0).params, left), 0.5)
  return (k) => price(k) + intrinsicValue('call', k)
}

/**
 * Black–Scholes's delta at the implied vol; the model's ∂C/∂S; and that plus what the share can hedge of
 * the vega, (ρξ/S) ∂C/∂v, which leaves the least local risk (Föllmer and Sondermann, 1986).
 */
function deltasAt(world: Chosen, v0: number, left: number): number[][] {
  const { rho, xi } = world.model.powerVariance!(world.params)!
  const deviation = deviationOf(world, v0, left)
  const [step, bump] = [1e-3 * deviation, (1e-3 * deviation * deviation) / left]
  const [call, bumped] = [v0, v0 + bump].map((v) => callAt(world, v, left))
  return COLUMNS.map((z) => {
    const k = z * deviation
    const [low, high] = [call(k - step), call(k + step)]
    const price = call(k)
    const own = price - (high - low) / (2 * step)
    const s = impliedDeviation(k, price - intrinsicValue('call', k))
    return [
      s ? normalCdf(s / 2 - k / s) : Number(k < 0),
      own,
      own + (rho * xi * (bumped(k) - price)) / bump,
    ]
  })
}

const tables = memory<number[][][][]>(2)

export const hedgingErrors = overBlocks(
  ({ choice, market, expiry, strike, bins }: HedgingRequest) => {
    const chosen = resolveChoice({ ...choice, steps: undefined }, market)
    const world = atVariance(chosen, chosen.params.v0)
    const process = world.model.powerVariance!(world.params)!
    const spacing =
      Math.sqrt(Math.max(process.v0, totalVariance(process, expiry) / expiry, 1e-8)) / 2.5
    const dates = linearGrid(0, expiry, DATES + 1)
    const table = tables(JSON.stringify([world.model.id, world.params, expiry]), () =>
      dates
        .slice(0, -1)
        .map((date) =>
          Array.from({ length: ROWS }, (_, row) =>
            deltasAt(world, (row * spacing) ** 2, expiry - date),
          ),
        ),
    )
    const k = logMoneyness(market, expiry, strike)
    const [premium, unit] = [callAt(world, process.v0, expiry)(k), prepaidForward(market, expiry)]
    const [deltas, forwards] = [HEDGES.map(perPath), perPath()]

    function lookUp(date: number, path: number, x: number, variance: number): void {
      const z = (k - x) / deviationOf(world, variance, expiry - dates[date])
      const across = Math.min(
        Math.max(16 + (4 * Math.asinh((z * Math.sinh(2.4)) / 6)) / 0.6, 0),
        32 - 1e-9,
      )
      const down = Math.min(Math.sqrt(variance) / spacing, ROWS - 1 - 1e-9)
      const [column, row] = [across | 0, down | 0]
      const along = (cells: number[][], hedge: number): number =>
        cells[column][hedge] + (across - column) * (cells[column + 1][hedge] - cells[column][hedge])
      for (let hedge = 0; hedge < HEDGES.length; hedge++) {
        const low = along(table[date][row], hedge)
        deltas[hedge][path] = low + (down - row) * (along(table[date][row + 1], hedge) - low)
      }
    }

    return (block) => {
      const books = HEDGES.flatMap((_, hedge) =>
        REBALANCINGS.map((count) => ({
          hedge,
          count,
          held: perPath(),
          gains: perPath().fill(premium),
        })),
      )
      function trade(date: number, x: Float64Array, varianceOf: (path: number) => number): void {
        for (let i = 0; i < BLOCK && date < DATES; i++) lookUp(date, i, x[i], varianceOf(i))
        const moves = x.map((log, i) => Math.exp(log) - forwards[i])
        for (const { hedge, count, held, gains } of books) {
          for (let i = 0; i < BLOCK; i++) gains[i] += held[i] * moves[i]
          if (date % (DATES / count) === 0) held.set(deltas[hedge])
        }
        forwards.set(x.map(Math.exp))
      }
      trade(0, perPath(), () => process.v0)
      walk(world, block, dates.slice(1), ({ paths, simulation, time, date }) => {
        if (date !== undefined)
          trade(date + 1, paths.x, (i) => simulation.variance!(paths, i, time))
      })
      return books.flatMap(({ gains }) => {
        const results = gains.map(
          (gain, i) => unit * (gain - Math.max(forwards[i] - Math.exp(k), 0)),
        )
        const width = bins[1] - bins[0]
        const counts = bins.map(() => 0)
        for (const result of results) {
          const bin = Math.round((result - bins[0]) / width)
          if (bin >= 0 && bin < bins.length) counts[bin] += 1 / (BLOCK * width)
        }
        return [blockMean((i) => results[i]), blockMean((i) => results[i] ** 2), ...counts]
      })
    }
  },
  ({ bins }, { means, estimate }) => ({
    /** By hedge, and then by how often it is rebalanced. */
    results: HEDGES.map((_, hedge) =>
      REBALANCINGS.map((_, count) => {
        const at = (hedge * REBALANCINGS.length + count) * (bins.length + 2)
        return {
          mean: estimate((each) => each[at]),
          deviation: estimate((each) => Math.sqrt(each[at + 1] - each[at] ** 2)),
          densities: means.slice(at + 2, at + 2 + bins.length),
        }
      }),
    ),
  }),
)
