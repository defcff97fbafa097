// Compensated jumps, to be added to a diffusion that is independent of them.
import { add, expm1, quadratic, scale } from '../../math/complex.ts'
import { poissonQuantile } from '../../math/variates.ts'
import type { Params, Transform } from '../model.ts'
import { BLOCK, type Simulation, type Step } from '../simulation.ts'

export type JumpName = 'lambda' | 'jumpMean' | 'jumpVol'

/** The law of the sum of two independent log returns. */
export const independentSum = (diffusion: Transform, jumps: Transform): Transform => ({
  cumulant: (w) => add(diffusion.cumulant(w), jumps.cumulant(w)),
  hasMoment: (c) => diffusion.hasMoment(c) && jumps.hasMoment(c),
  revivals: jumps.revivals,
})

export const withJumps = (diffusion: Simulation, jumps: Step): Simulation => ({
  ...diffusion,
  step(paths, shocks, dt, time) {
    diffusion.step(paths, shocks, dt, time)
    jumps(paths, shocks, dt, time)
  },
})

/** The Poisson quantiles for a step, kept while the steps stay the same length. */
export function jumpCounter(rate: number): (dt: number) => (u: number) => number {
  let last = { dt: 0, quantile: poissonQuantile(0) }
  return (dt) => {
    if (dt !== last.dt) last = { dt, quantile: poissonQuantile(rate * dt) }
    return last.quantile
  }
}

export function normalJumpTransform(params: Params<JumpName>, expiry: number): Transform {
  const { lambda, jumpMean, jumpVol } = params
  const jumps = lambda * expiry
  if (jumps === 0) return { cumulant: (w) => scale(w, 0), hasMoment: () => true }
  const halfVariance = (jumpVol * jumpVol) / 2
  const drift = -jumps * Math.expm1(jumpMean + halfVariance)
  return {
    cumulant: (w) =>
      add(scale(w, drift), scale(expm1(quadratic(w, 0, jumpMean, halfVariance)), jumps)),
    hasMoment: () => true,
    revivals(w) {
      const exponent = quadratic(w, 0, jumpMean, halfVariance)
      const amplitude = jumps * Math.exp(exponent.re)
      const frequency = Math.abs(jumpMean + 2 * halfVariance * w.re)
      return {
        headroom: amplitude * (1 - Math.cos(exponent.im)),
        peakWidth: 1 / (frequency * Math.sqrt(amplitude)),
      }
    },
  }
}

/** Only the count is drawn: the spread of the sizes stays pending. A mean of −∞ is a default. */
export function normalJumps({ lambda, jumpMean, jumpVol }: Params<JumpName>): Step {
  const counter = jumpCounter(lambda)
  const logFactor = jumpMean + (jumpVol * jumpVol) / 2
  return ({ x, pending, jumps }, shocks, dt) => {
    const u = shocks.uniforms('jumps')
    const countAt = counter(dt)
    const compensator = lambda * dt * Math.expm1(logFactor)
    for (let i = 0; i < BLOCK; i++) {
      const count = countAt(u[i])
      if (count > 0 && x[i] > -Infinity) {
        x[i] += count * logFactor
        pending[i] += count * jumpVol * jumpVol
        jumps[i] += count
      }
      x[i] -= compensator
    }
  }
}

/** What the jumps add to a year's sum of squared log returns. */
export const jumpVariance = ({ lambda, jumpMean, jumpVol }: Params<JumpName>): number =>
  lambda * (jumpMean ** 2 + jumpVol ** 2)
