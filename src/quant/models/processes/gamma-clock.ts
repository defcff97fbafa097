// Variance Gamma, θG + σW(G), running on the calendar or on another clock.
import { type Complex, log1pRatio, multiply, quadratic, scale } from '../../math/complex.ts'
import { gammaVariate } from '../../math/variates.ts'
import type { Params } from '../model.ts'
import { BLOCK, type Paths, perPath, type Shocks, type Step } from '../simulation.ts'

export type GammaName = 'sigma' | 'nu' | 'theta'

/** ln E[e^(ψG)] for a gamma G of mean 1 and this variance: −ln(1 − νψ)/ν, which is ψ at ν = 0. */
export const gammaExponent = (psi: Complex, variance: number): Complex =>
  multiply(psi, log1pRatio(scale(psi, -variance)))

/** ln E[e^(wX)] per unit of time, before any drift. */
export const varianceGammaExponent = (
  { sigma, nu, theta }: Params<GammaName>,
  w: Complex,
): Complex => gammaExponent(quadratic(w, 0, theta, (sigma * sigma) / 2), nu)

/** 1 − θνc − σ²νc²/2, which is positive exactly where that exponent is finite. */
export const momentMargin = ({ sigma, nu, theta }: Params<GammaName>, c: number): number =>
  1 - nu * c * (theta + (sigma * sigma * c) / 2)

/** Replaces each mean by an exact gamma draw that has it, and `variance` times it as its variance. */
export function drawGammas(means: Float64Array, variance: number, shocks: Shocks): void {
  const z = shocks.normals('gamma')
  const [accept, shrink] = [shocks.uniforms('gamma accept'), shocks.uniforms('gamma shrink')]
  if (variance === 0) return
  for (let i = 0; i < BLOCK; i++) {
    means[i] = variance * gammaVariate(means[i] / variance, z[i], accept[i], shrink[i])
  }
}

/** Runs θt + σW(t) for each path's `ticks`, and takes away the growth that keeps the forward. */
export function runOnClock(
  { x, pending, clock }: Paths,
  ticks: Float64Array,
  { sigma, theta }: Params<'sigma' | 'theta'>,
  growth: number,
): void {
  for (let i = 0; i < BLOCK; i++) {
    x[i] += (theta + (sigma * sigma) / 2) * ticks[i] - growth
    pending[i] += sigma * sigma * ticks[i]
    clock[i] += ticks[i]
  }
}

/**
 * The step of Variance Gamma over the time that `elapse` gives each path. `logMean` is ln E[e^X] up
 * to a date, before the scaling that makes the forward exact.
 */
export function varianceGammaStep(
  params: Params<GammaName>,
  logMean: (time: number) => number,
  elapse: (ticks: Float64Array, paths: Paths, shocks: Shocks, dt: number) => void,
): Step {
  const ticks = perPath()
  return (paths, shocks, dt, time) => {
    elapse(ticks, paths, shocks, dt)
    drawGammas(ticks, params.nu, shocks)
    runOnClock(paths, ticks, params, logMean(time + dt) - logMean(time))
  }
}

/** The sum of Variance Gamma's squared jumps, for each year on its clock. */
export const varianceRate = ({ sigma, nu, theta }: Params<GammaName>): number =>
  sigma ** 2 + nu * theta ** 2
