// The Black–Scholes–Barenblatt equation (Avellaneda, Levy and Parás, 1995): the seller's worst vol is
// the highest where the claim is convex, and the lowest where it is concave.
import { cubicSpline, type Curve } from '../../math/spline.ts'
import { buildGrid } from './grid.ts'
import { createStepper } from './stepper.ts'

const HALF_WIDTH = 240
const MOST_ROUNDS = 8

/** Implicit steps, which are monotone and so find the right solution of a nonlinear equation. */
function solve(payoff: Curve, low: number, high: number, expiry: number, steps: number): Curve {
  const grid = buildGrid(
    { gamma: 0, carry: 0, vol: 1, deviation: high * Math.sqrt(expiry) },
    HALF_WIDTH,
    0,
  )
  const { lower, middle, upper } = grid.curvature
  const stepper = createStepper(grid)
  const isConvex = (u: Float64Array, i: number): boolean =>
    lower[i] * u[i - 1] + middle[i] * u[i] + upper[i] * u[i + 1] >= 0
  let values = Float64Array.from(grid.y, payoff)
  for (let step = 0; step < steps; step++) {
    let next = values
    // The vol depends on the answer, so each step is repeated until the two agree (Howard's method).
    for (let round = 0, change = 1; round < MOST_ROUNDS && change > 1e-10; round++) {
      const guess = next
      stepper.scale((i) => (isConvex(guess, i) ? high : low) ** 2)
      next = values.slice()
      stepper.step(next, (expiry * (2 * step + 1)) / steps ** 2, true)
      change = next.reduce((most, value, i) => Math.max(most, Math.abs(value - guess[i])), 0)
    }
    values = next
  }
  return cubicSpline(grid.y, values)
}

/** The least capital that covers the payoff at any vol in the band, against the forward. Undiscounted. */
export function superReplication(payoff: Curve, low: number, high: number, expiry: number): Curve {
  const [fine, coarse] = [80, 40].map((steps) => solve(payoff, low, high, expiry, steps))
  return (forward) => 2 * fine(forward) - coarse(forward)
}
