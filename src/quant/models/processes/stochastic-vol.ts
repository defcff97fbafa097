// A spot with dS/S = (S/S₀)^γ f(v) dW, for any v that can say what it did over a step.
import { gammaVariate } from '../../math/variates.ts'
import { BLOCK, type Paths, perPath, type Shocks, type Simulation } from '../simulation.ts'
import { decayIntegral } from './brownian.ts'

/** One step of the vol, for each path. To second order, ∫f dZ = vol √dt z + bend dt (z² − 1). */
export interface VolMove {
  vol: Float64Array
  /** Half of f′(v) a(v), where dv = b dt + a dZ. */
  bend: Float64Array
  /** ∫f² dt. */
  integral: Float64Array
}

export interface VolProcess {
  start: number
  stepsPerYear: number
  stepCost?: number
  advance(state: Float64Array, z: Float64Array, dt: number, move: VolMove): void
  variance(state: number): number
}

/** The vol's power of the level, and the drift r − q that makes the level differ from S/F. */
export interface Elasticity {
  gamma: number
  carry: number
}

/** The level's effect is only first order in the step. */
const ELASTIC_STEPS_PER_YEAR = 100
/** Closer to lognormal than this, the exact step would lose more to rounding than it gains. */
const LEAST_ELASTICITY = 1e-6

/**
 * az + b(z² − 1) less its compensator, to second order. As a ratio of two normal densities its
 * exponential has a mean of exactly 1, whatever a and b are.
 */
export function martingaleMove(a: number, b: number, z: number): number {
  const shifted = Math.exp(-b) * z - a
  return (z * z - shifted * shifted) / 2 - b
}

function lognormalSpot(
  { x, pending }: Paths,
  z: Float64Array,
  move: VolMove,
  rho: number,
  dt: number,
): void {
  const [linear, curved, rest] = [rho * Math.sqrt(dt), rho * dt, 1 - rho * rho]
  for (let i = 0; i < BLOCK; i++) {
    x[i] += martingaleMove(linear * move.vol[i], curved * move.bend[i], z[i])
    pending[i] += rest * move.integral[i]
  }
}

/**
 * The part that Z explains, then the rest. For γ < 0 the rest is an exact draw of the CEV law with
 * its absorption at zero (Kang, 2014; for SABR, Choi, Hu and Kwok, 2024). With G gamma of shape
 * 1/(2|γ|), y = S^(2|γ|)/(γ² × variance) is absorbed if y ≤ 2G, and else becomes (√(y − 2G) + W)² + N².
 */
function elasticSpot(
  { x }: Paths,
  z: Float64Array,
  move: VolMove,
  shocks: Shocks,
  { rho, gamma, dt, drifted }: Record<'rho' | 'gamma' | 'dt' | 'drifted', number>,
): void {
  const [w, radial, normals] = [
    shocks.independent(),
    shocks.normals('radial'),
    shocks.normals('gamma'),
  ]
  const [accept, shrink] = [shocks.uniforms('gamma accept'), shocks.uniforms('gamma shrink')]
  const linear = rho * Math.sqrt(dt)
  for (let i = 0; i < BLOCK; i++) {
    if (x[i] === -Infinity) continue
    if (rho !== 0) {
      const level = drifted * Math.exp(gamma * x[i])
      const a = linear * move.vol[i] * level
      x[i] += martingaleMove(a, rho * dt * move.bend[i] * level + (gamma * a * a) / 2, z[i])
    }
    const variance =
      (1 - rho * rho) * move.integral[i] * drifted * drifted * Math.exp(2 * gamma * x[i])
    if (gamma > -LEAST_ELASTICITY) {
      x[i] += Math.sqrt(variance) * w[i] - variance / 2
    } else {
      const inverse = gamma * gamma * variance
      const left = 1 - 2 * inverse * gammaVariate(-0.5 / gamma, normals[i], accept[i], shrink[i])
      const along = Math.sqrt(left) + Math.sqrt(inverse) * w[i]
      x[i] -= Math.log(along * along + inverse * radial[i] * radial[i]) / (2 * gamma)
    }
    // The level's factor overflows only on the way to zero.
    if (!(x[i] < Infinity) && Number.isFinite(move.integral[i])) x[i] = -Infinity
  }
}

export function stochasticVol(
  process: VolProcess,
  rho: number,
  { gamma, carry }: Elasticity = { gamma: 0, carry: 0 },
): Simulation {
  const move: VolMove = { vol: perPath(), bend: perPath(), integral: perPath() }
  const isExactInLevel = gamma === 0 || (gamma < 0 && process.stepsPerYear === 0)
  return {
    start: process.start,
    stepsPerYear: Math.max(process.stepsPerYear, isExactInLevel ? 0 : ELASTIC_STEPS_PER_YEAR),
    stepCost: process.stepCost,
    correlation: rho,
    isPathDependent: gamma !== 0,
    variance({ x, state }, path, time) {
      if (x[path] === -Infinity) return 0
      return process.variance(state[path]) * Math.exp(2 * gamma * (x[path] + carry * time))
    },
    step(paths, shocks, dt, time) {
      const z = shocks.driver()
      process.advance(paths.state, z, dt, move)
      if (gamma === 0) return lognormalSpot(paths, z, move, rho, dt)
      // The root mean square over the step of what the drift adds to (S/S₀)^γ.
      const growth = 2 * gamma * carry
      const drifted = Math.sqrt((Math.exp(growth * time) * decayIntegral(-growth, dt)) / dt)
      elasticSpot(paths, z, move, shocks, { rho, gamma, dt, drifted })
    },
  }
}
