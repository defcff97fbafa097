// Variance that is known in advance.
import { quadratic } from '../../math/complex.ts'
import type { Transform } from '../model.ts'
import { BLOCK, type Simulation } from '../simulation.ts'

/** (1 − e^(−κt))/κ, which is t at κ = 0. */
export const decayIntegral = (kappa: number, time: number): number =>
  kappa * time === 0 ? time : -Math.expm1(-kappa * time) / kappa

export function normalTransform(totalVariance: number): Transform {
  const half = totalVariance / 2
  return { cumulant: (w) => quadratic(w, 0, -half, half), hasMoment: () => true }
}

/** `totalVariance` is the integral of `variance` from today. */
export const knownVariance = (
  variance: (time: number) => number,
  totalVariance: (time: number) => number,
): Simulation => ({
  stepsPerYear: 0,
  correlation: 0,
  variance: (_paths, _path, time) => variance(time),
  step({ pending }, _shocks, dt, time) {
    const added = totalVariance(time + dt) - totalVariance(time)
    for (let i = 0; i < BLOCK; i++) pending[i] += added
  },
})

export const constantVol = (sigma: number): Simulation =>
  knownVariance(
    () => sigma * sigma,
    (time) => sigma * sigma * time,
  )
