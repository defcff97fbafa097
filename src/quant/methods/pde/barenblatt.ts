// The Black–Scholes–Barenblatt equation (Avellaneda, Levy and Parás, 1995): the seller's worst vol is
// the highest where the claim is convex, and the lowest where it is concave.
import { cubicSpline, type Curve } from '../../math/spline.ts'
import { buildGrid } from './grid.ts'
import { createStepper } from './stepper.ts'

const HALF_WIDTH = 240
const MOST_ROUNDS = 8

export interface Payment {
  date: number
  payoff: Curve
}

/** Implicit steps, which are monotone and so find the right solution of a nonlinear equation. */
function solve(
  payments: Payment[],
  low: number,
  high: number,
  spread: number,
  steps: number,
): Curve {
  const deviation = high * Math.sqrt(payments.at(-1)!.date)
  const grid = buildGrid({ gamma: 0, carry: 0, vol: 1, deviation }, HALF_WIDTH, 0, {
    further: spread,
    width: Math.max(deviation, spread),
  })
  const { lower, middle, upper } = grid.curvature
  const stepper = createStepper(grid)
  const isConvex = (u: Float64Array, i: number): boolean =>
    lower[i] * u[i - 1] + middle[i] * u[i] + upper[i] * u[i + 1] >= 0
  function stepBack(values: Float64Array, dt: number): Float64Array {
    let next = values
    // The vol depends on the answer, so each step is repeated until the two agree (Howard's method).
    for (let round = 0, change = 1; round < MOST_ROUNDS && change > 1e-10; round++) {
      const guess = next
      stepper.scale((i) => (isConvex(guess, i) ? high : low) ** 2)
      next = values.slice()
      stepper.step(next, dt, true)
      change = next.reduce((most, value, i) => Math.max(most, Math.abs(value - guess[i])), 0)
    }
    return next
  }

  const today = payments.reduceRight<Float64Array>((later, { date, payoff }, index) => {
    const span = date - (payments[index - 1]?.date ?? 0)
    let values: Float64Array = later.map((value, i) => value + payoff(grid.y[i]))
    for (let step = 0; step < steps; step++)
      values = stepBack(values, (span * (2 * step + 1)) / steps ** 2)
    return values
  }, new Float64Array(grid.y.length))
  return cubicSpline(grid.y, today)
}

/**
 * The least capital that covers the payments at any vol in the band, against the forward. Undiscounted.
 * Their dates rise, and their kinks lie within `spread` of 1, in logarithms.
 */
export function superReplication(
  payments: Payment[],
  low: number,
  high: number,
  spread: number,
): Curve {
  const [fine, coarse] = [80, 40].map((steps) => solve(payments, low, high, spread, steps))
  return (forward) => 2 * fine(forward) - coarse(forward)
}
