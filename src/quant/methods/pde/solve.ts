import type { Market, OptionType } from '../../market.ts'
import { cubicSpline } from '../../math/spline.ts'
import type { Diffusion } from '../../models/model.ts'
import { decayIntegral } from '../../models/processes/brownian.ts'
import { buildGrid, type Grid } from './grid.ts'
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

function gridFor(diffusion: Diffusion, steps: number): Grid {
  // Space is refined along with time, up to what memory and patience allow.
  if (!diffusion.factor) return buildGrid(diffusion, Math.min(Math.max(2 * steps, 6), 4000), 0)
  return buildGrid(
    diffusion,
    Math.min(Math.max(Math.round(1.5 * steps), 6), 300),
    Math.min(Math.max(steps, 5), 160),
  )
}

/** `visit` sees the values and the exercise value after each step of an American option. */
export function solvePde(
  diffusion: Diffusion,
  { type, expiry, market }: Contract,
  steps: number,
  grid = gridFor(diffusion, steps),
  visit?: (timeLeft: number, values: Float64Array, payoffs: number[]) => void,
): Solution {
  const { y, states } = grid
  const side = type === 'call' ? 1 : -1
  const payoffsAt = (timeLeft: number): number[] => {
    const { rate = 0, dividend = 0 } = market ?? {}
    const [share, cash] = [Math.exp(dividend * timeLeft), Math.exp(rate * timeLeft)]
    return y.map((level) => Math.max(side * (level * share - cash), 0))
  }
  const values = new Float64Array(y.length * states.length)
  const atExpiry = payoffsAt(0)
  states.forEach((_, row) => values.set(atExpiry, row * y.length))
  const logs = y.map(Math.log)
  const stepper = createStepper(grid)
  const premiums = market && new Float64Array(values.length)

  // Where the level drifts the vol does too, which only changes the pace of time.
  const growth = 2 * diffusion.gamma * diffusion.carry
  function advance(from: number, to: number, isDamped: boolean): void {
    const dt = Math.exp(growth * (expiry - to)) * decayIntegral(-growth, to - from)
    const variance = diffusion.local?.(from, to)
    if (variance) stepper.scale((node) => variance(logs[node]))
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
  function valueAt(level: number, state: number): number {
    if (level >= y[y.length - 1]) return Math.max(side * (level - 1), 0)
    if (rows.length === 1) return rows[0](level)
    if (state < states[0] || state > states[states.length - 1]) return NaN
    return cubicSpline(
      states,
      rows.map((row) => row(level)),
    )(state)
  }
  return { grid, valueAt }
}
