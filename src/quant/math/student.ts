// Student's t law with ν > 2 degrees of freedom, scaled to a variance of 1.
import { logGamma } from './gamma.ts'
import { normalQuantile } from './normal.ts'
import { integrate } from './quadrature.ts'
import { solveRising } from './solvers.ts'

/** The log of its density at zero. */
export const logStudentPeak = (nu: number): number =>
  logGamma((nu + 1) / 2) - logGamma(nu / 2) - Math.log(Math.PI * (nu - 2)) / 2

/** With z = −√(ν − 2) cot a, the angle a has a density in proportion to sin^(ν − 1) a. */
export function studentQuantile(nu: number, p: number): number {
  if (p > 0.5) return -studentQuantile(nu, 1 - p)
  const root = Math.sqrt(nu - 2)
  const below = (z: number): number =>
    root *
    Math.exp(logStudentPeak(nu)) *
    integrate((a) => Math.sin(a) ** (nu - 1), [0, Math.atan2(root, -z)], 1e-11)
  return solveRising((z) => Math.log(below(z) / p), normalQuantile(p), 0.5, 1e-10)!
}
