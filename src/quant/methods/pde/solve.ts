import type { Market, OptionType } from '../../market.ts'
import { linearGrid } from '../../math/grid.ts'
import { cubicSpline } from '../../math/spline.ts'
import type { Diffusion } from '../../models/model.ts'
import { decayIntegral } from '../../models/processes/brownian.ts'
import { buildGrid, type Grid, type Layout } from './grid.ts'
import { createStepper } from './stepper.ts'

export interface Contract {
  type: OptionType
  expiry: number
  /** For an American option: what makes early exercise worth while. */
  market?: Market
}

export interface Solution {
  grid: Grid
  /** Undiscounted and per unit of strike. NaN outside the factor's grid. */
  valueAt(y: number, state: number): number
}

/** The first steps are halved and implicit, so that the payoff's kink does not ring (Rannacher, 1984). */
const DAMPED_STEPS = 2

/**
 * Where the carry outruns the vol, the exercise boundary would sweep across a grid of forwards. If it
 * carries the spot away from exercise, the value lies in a thin layer at the strike, and the grid
 * follows that. If it carries it towards exercise, the boundary is far off, near rK/q.
 */
function layoutOf({ deviation }: Diffusion, { type, expiry, market }: Contract): Layout {
  if (!market) return {}
  const { rate, dividend } = market
  const travel = Math.abs(rate - dividend) * expiry
  if (rate > dividend === (type === 'put')) {
    const width = Math.min(deviation, (2 * deviation ** 2) / travel)
    return travel > deviation / 2 ? { pace: rate - dividend, width } : {}
  }
  const isExercised = rate * dividend > 0
  return {
    width: Math.max(deviation, travel / 1000),
    further: isExercised
      ? Math.max(travel + Math.abs(Math.log(rate / dividend)) - 8 * deviation, 0)
      : 0,
  }
}

function gridFor(diffusion: Diffusion, contract: Contract, steps: number): Grid {
  // Space is refined along with time, up to what memory and patience allow.
  const [halfWidth, rows] = diffusion.factor
    ? [Math.min(Math.round(1.5 * steps), 300), Math.min(Math.max(steps, 5), 160)]
    : [Math.min(2 * steps, 4000), 0]
  return buildGrid(diffusion, Math.max(halfWidth, 6), rows, layoutOf(diffusion, contract))
}

/** `visit` sees the values and the exercise value after each step of an American option. */
export function solvePde(
  diffusion: Diffusion,
  { type, expiry, market }: Contract,
  steps: number,
  grid = gridFor(diffusion, { type, expiry, market }, steps),
  visit?: (timeLeft: number, values: Float64Array, payoffs: number[]) => void,
): Solution {
  const { y, states, pace } = grid
  const side = type === 'call' ? 1 : -1
  const payoffsAt = (timeLeft: number): number[] => {
    const { rate = 0, dividend = 0 } = market ?? {}
    const [share, cash] = [Math.exp((dividend + pace) * timeLeft), Math.exp(rate * timeLeft)]
    return y.map((level) => Math.max(side * (level * share - cash), 0))
  }
  const values = new Float64Array(y.length * states.length)
  const atExpiry = payoffsAt(0)
  states.forEach((_, row) => values.set(atExpiry, row * y.length))
  const logs = y.map(Math.log)
  const stepper = createStepper(grid)
  const premiums = market && new Float64Array(values.length)

  // Where the level drifts the vol does too. On a grid at rest, that only changes the pace of time.
  const { gamma, carry } = diffusion
  const growth = pace ? 0 : 2 * gamma * carry
  function advance(from: number, to: number, isDamped: boolean): void {
    const dt = Math.exp(growth * (expiry - to)) * decayIntegral(-growth, to - from)
    const variance = diffusion.local?.(from, to)
    const lag = (pace * (from + to)) / 2
    const lift = pace ? Math.exp(gamma * (lag + carry * (expiry - (from + to) / 2))) : 1
    if (variance || lift !== 1)
      stepper.scale((node) => lift * lift * (variance?.(logs[node] + lag) ?? 1), lift)
    stepper.step(values, dt, isDamped, premiums)
    if (!premiums) return
    // Ikonen and Toivanen's (2004) splitting: the premium is the rate that holds u up to the payoff.
    const payoffs = payoffsAt(to)
    for (let n = 0; n < values.length;) {
      for (let i = 0; i < y.length; i++, n++) {
        const held = values[n] - dt * premiums[n]
        values[n] = Math.max(held, payoffs[i])
        premiums[n] = (values[n] - held) / dt
      }
    }
    visit?.(to, values, payoffs)
  }

  // An exercise boundary moves as the root of the time left, and a local vol changes fastest at
  // first, so their steps start small.
  const timeAt = (step: number): number =>
    expiry * (step / steps) ** (market || diffusion.local ? 2 : 1)
  for (let step = 0; step < steps; step++) {
    if (step >= DAMPED_STEPS) advance(timeAt(step), timeAt(step + 1), false)
    else for (const half of [0, 0.5]) advance(timeAt(step + half), timeAt(step + half + 0.5), true)
  }

  const rows = states.map((_, row) =>
    cubicSpline(y, values.subarray(row * y.length, (row + 1) * y.length)),
  )
  /** So far from the strike that the vol has no bearing. */
  const certainValue = (level: number): number =>
    Math.max(
      0,
      ...linearGrid(0, market ? expiry : 0, market ? 201 : 1).map(
        (left) =>
          side *
          (level * Math.exp((market?.dividend ?? 0) * left) - Math.exp((market?.rate ?? 0) * left)),
      ),
    )
  function valueAt(forward: number, state: number): number {
    const level = forward * Math.exp(-pace * expiry)
    if (level >= y[y.length - 1] || (market && level < y[1] && gamma === 0))
      return certainValue(forward)
    if (rows.length === 1) return rows[0](level)
    if (state < states[0] || state > states[states.length - 1]) return NaN
    return cubicSpline(
      states,
      rows.map((row) => row(level)),
    )(state)
  }
  return { grid, valueAt }
}
