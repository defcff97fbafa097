// The PDE's whole solution, and where an American option is exercised.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { requireValid } from '../quant/analytics/smile.ts'
import { InputError } from '../quant/input-error.ts'
import { forwardPrice, logMoneyness } from '../quant/market.ts'
import { linearGrid } from '../quant/math/grid.ts'
import { buildGrid } from '../quant/methods/pde/grid.ts'
import { seenFrom, stateFor } from '../quant/methods/pde/method.ts'
import { type Solution, solvePde } from '../quant/methods/pde/solve.ts'
import type { Factor } from '../quant/models/model.ts'
import type { Option } from './method-trials.ts'

export interface PdeRequest extends StudyInput {
  option: Option
  spots: number[]
  /** For a model with two factors, if not those about today's. */
  variances?: number[]
}

export interface PdePicture {
  /** Today's, for a model with two factors. */
  variances?: number[]
  /** A row for each variance. */
  european: (number | null)[][]
  american: (number | null)[][]
  /** Rising, in years from today. */
  times: number[]
  /** The spot past which the holder exercises; null where she never does. */
  boundaries: { vol?: number; spots: (number | null)[] }[]
}

function stateWithVol({ nodeAt, vol }: Factor, wanted: number): number {
  let [low, high] = [0, 1]
  for (let halvings = 0; halvings < 40; halvings++) {
    const middle = (low + high) / 2
    if (vol(nodeAt(middle)) < wanted) low = middle
    else high = middle
  }
  return low === 0 || high === 1 ? NaN : nodeAt(low)
}

/** By smooth pasting, the root of the value over the payoff is linear beyond the boundary. */
function boundaryOf(
  y: number[],
  values: Float64Array,
  payoffs: number[],
  side: 1 | -1,
): number | null {
  const isExercised = (i: number): boolean =>
    i > 2 && i < y.length - 3 && payoffs[i] > 0 && values[i] <= payoffs[i]
  const nodes = [...y.keys()]
  const edge = side > 0 ? nodes.find(isExercised) : nodes.findLast(isExercised)
  if (edge === undefined) return null
  const [near, far] = [edge - 2 * side, edge - 3 * side]
  const [a, b] = [near, far].map((i) => Math.sqrt(values[i] - payoffs[i]))
  if (!(payoffs[far] > 0 && b > a)) return (y[edge] + y[edge - side]) / 2
  const root = y[near] - (a * (y[far] - y[near])) / (b - a)
  return side * (root - y[edge + side]) < 0 && side * (root - y[edge - side]) > 0 ? root : y[edge]
}

export function pdePicture(request: PdeRequest): PdePicture {
  const { choice, market, option, spots } = request
  const { type, expiry, strike } = option
  const chosen = resolveChoice({ ...choice, method: undefined }, market)
  if (!chosen.model.diffusion) {
    throw new InputError(
      'This model has no PDE here. Choose a diffusion, such as Heston, SABR or CEV.',
    )
  }
  requireValid(chosen, expiry)
  const k = logMoneyness(market, expiry, strike)
  const whole = chosen.model.diffusion(chosen.params, expiry, market)
  const { factor } = whole
  const diffusion = factor ? whole : seenFrom(whole, k, expiry)
  const steps = factor ? 64 : 200
  // A boundary shows every node of the spot, so there are more of those than a price needs.
  const grid = buildGrid(diffusion, factor ? 300 : 800, factor ? 32 : 0)
  const width = grid.y.length

  const today = Math.abs(factor?.vol(factor.start) ?? 0) || whole.deviation / Math.sqrt(expiry)
  const stateAt = (vol: number): number => stateFor(whole, k, stateWithVol(factor!, vol))
  const nearestRow = (state: number): number => grid.states.findIndex((each) => each >= state)
  const rows = factor
    ? [...new Set([0.5, 1, 1.5].map((share) => nearestRow(stateAt(share * today))))].filter(
        (row) => row >= 0,
      )
    : [0]
  const times: number[] = []
  const boundaries = rows.map((row) => ({
    vol: factor && factor.vol(grid.states[row]) * Math.exp(-whole.gamma * k),
    spots: [] as (number | null)[],
  }))
  const american = solvePde(
    diffusion,
    { type, expiry, market },
    steps,
    grid,
    (left, values, payoffs) => {
      times.unshift(Math.max(expiry - left, 0))
      rows.forEach((row, i) => {
        const y = boundaryOf(
          grid.y,
          values.subarray(row * width),
          payoffs,
          type === 'call' ? 1 : -1,
        )
        boundaries[i].spots.unshift(y && (y * strike * market.spot) / forwardPrice(market, left))
      })
    },
  )

  const variances =
    factor && (request.variances ?? linearGrid(1 / 6, 3, 18).map((share) => share * today * today))
  const table = ({ valueAt }: Solution): (number | null)[][] =>
    (variances?.map((variance) => stateAt(Math.sqrt(variance))) ?? [0]).map((state) =>
      spots.map((spot) => {
        const y = forwardPrice({ ...market, spot }, expiry) / strike
        const value = strike * Math.exp(-market.rate * expiry) * valueAt(y, state)
        return Number.isFinite(value) ? value : null
      }),
    )
  const european = solvePde(diffusion, { type, expiry }, steps, grid)
  return { variances, european: table(european), american: table(american), times, boundaries }
}
