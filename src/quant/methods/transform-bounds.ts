// What the Fourier methods need to know of a law before they start.
import { complex } from '../math/complex.ts'
import type { Transform } from '../models/model.ts'
import type { Estimate } from './method.ts'

/** The deviation of the normal law with the same E[√S]. */
export const spreadOf = (transform: Transform): number =>
  Math.sqrt(Math.max(-8 * transform.cumulant(complex(0.5)).re, 1e-16))

/** A bound on ∫|φ|/u² from u onwards, along the line Re w = c, in units of e^logScale. */
export function tailBound(transform: Transform, c: number, u: number, logScale = 0): number {
  const w = complex(c, u)
  return Math.exp(transform.cumulant(w).re + (transform.revivals?.(w).headroom ?? 0) - logScale) / u
}

const FARTHEST_MOMENT = 1e4

/** The last c on one side for which E[e^(cX)] is finite; infinite if there is none. */
export function stripEnd(transform: Transform, side: 1 | -1): number {
  if (transform.hasMoment(side * FARTHEST_MOMENT)) return side * Infinity
  let [inside, outside] = [side > 0 ? 1 : 0, side * FARTHEST_MOMENT]
  for (let halvings = 0; halvings < 40; halvings++) {
    const middle = (inside + outside) / 2
    if (transform.hasMoment(middle)) inside = middle
    else outside = middle
  }
  return inside
}

/** A price from a sum that was cut short, which may leave a worthless option just below zero. */
export function truncated(price: number, bias: number): Estimate {
  const estimate = { price: price < 0 && price > -bias ? 0 : price, error: 1e-14, bias }
  const warning =
    'the sum has not converged, and the price may be off by more than 1e-6 of the spot'
  return bias > 1e-6 ? { ...estimate, warning, isOfPriceAlone: true } : estimate
}
