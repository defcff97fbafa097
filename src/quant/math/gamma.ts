import gammaln from '@stdlib/math-base-special-gammaln'
import { POSITIVE, requireNumber } from '../validation.ts'

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  return gammaln(requireNumber('x', x, POSITIVE))
}

/** Γ(x) on the whole line, by Euler's reflection left of zero; null at the poles. */
export function gamma(x: number): number | null {
  if (x > 0) return Math.exp(gammaln(x))
  if (Number.isInteger(x)) return null
  return Math.PI / (Math.sin(Math.PI * x) * Math.exp(gammaln(1 - x)))
}

/** The density at x > 0 of the gamma law with this shape and scale. */
export function gammaDensity(shape: number, scale: number, x: number): number {
  return Math.exp(shape * Math.log(x / scale) - x / scale - gammaln(shape)) / x
}
