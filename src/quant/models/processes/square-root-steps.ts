// Steps of dv = κ(θ − v)dt + ξ√v dZ, with the part of the spot's move that Z explains.
import { tabulatedCdf } from '../../math/normal-table.ts'
import type { Params } from '../model.ts'
import { BLOCK, type Scheme, type Simulation, type Step } from '../simulation.ts'
import { decayIntegral } from './brownian.ts'
import type { SquareRootName } from './square-root.ts'

/** The ratio of variance to squared mean at which Andersen switches laws. */
const SWITCH = 1.5

/** −ln(1 − u). Most steps have a tiny u, where the series is exact to rounding and much faster. */
function negativeLog(u: number): number {
  if (!(Math.abs(u) < 0.015)) return -Math.log(1 - u)
  const square = u * u
  return (
    u + square * (1 / 2 + u / 3 + square * (1 / 4 + u / 5 + square * (1 / 6 + u / 7 + square / 8)))
  )
}

/**
 * Andersen's (2008) quadratic-exponential scheme, with his martingale correction. It is written in
 * the surprise v′ − m over ξ, so it holds at ξ = 0 too. With ∫v = c(v + v′) + θ(dt − 2c),
 *   ∫√v dZ = (1 + κc)(v′ − m)/ξ,   c = tanh(κ dt/2)/κ.
 * With `local`, each path has a ξ and a ρ of its own.
 */
export function quadraticExponential(
  params: Params<SquareRootName>,
  local?: Record<'xi' | 'rho', Float64Array>,
): Step {
  const { kappa, theta } = params
  return ({ x, pending, state }, shocks, dt) => {
    const normals = shocks.driver()
    const decay = Math.exp(-kappa * dt)
    const E = decayIntegral(kappa, dt)
    const c = E / (1 + decay)
    const [pulled, level] = [theta * kappa * E, theta * Math.max(dt - 2 * c, 0)]
    const carried = (1 + kappa * c) ** 2

    for (let i = 0; i < BLOCK; i++) {
      const xi = local ? local.xi[i] : params.xi
      const rho = local ? local.rho[i] : params.rho
      const rhoSquared = rho * rho
      const loading = rho * (1 + kappa * c) - (rhoSquared * c * xi) / 2
      const v = state[i]
      const z = normals[i]
      const mean = v * decay + pulled
      if (mean < 1e-150) continue
      // The variance of v′ over ξ².
      const spread = E * (v * decay + pulled / 2)
      const overMean = 1 / mean
      const psi = xi * xi * spread * overMean * overMean
      let next: number
      let move: number
      // ln E[e^move], where that exists.
      let correction: number
      if (psi <= SWITCH) {
        // v′ = m·share + ξ(2·slope·z + ξ·bend·z²), which is a square.
        const share = Math.sqrt(1 - psi / 2)
        const half = spread / (2 + 2 * share)
        const slope = Math.sqrt(half * share)
        const bend = xi * half * overMean
        const surprise = z * (2 * slope + bend * z)
        next = Math.abs(mean * share + xi * surprise)
        move = loading * surprise
        const linear = 2 * loading * slope
        const curved = 2 * loading * bend
        correction = ((linear * linear) / (1 - curved) + negativeLog(curved)) / 2
      } else {
        const positive = 2 / (psi + 1)
        const tail = Math.max(tabulatedCdf(-z), 1e-17)
        const size = mean / positive
        next = tail >= positive ? 0 : size * Math.log(positive / tail)
        move = (loading * next) / xi
        const curved = (loading * size) / xi
        correction = curved < 1 ? Math.log(1 - positive + positive / (1 - curved)) : NaN
      }
      const expected = c * (v + mean) + level
      x[i] += Number.isFinite(correction)
        ? move - correction
        : (loading * (next - mean)) / xi - (rhoSquared * expected) / 2
      // What v′ does not reveal of ∫√v dZ is left to be drawn with the independent part.
      const unrevealed = Math.max(expected - carried * spread, 0)
      pending[i] += (1 - rhoSquared) * (c * (v + next) + level) + rhoSquared * unrevealed
      state[i] = next
    }
  }
}

/** Euler's scheme with full truncation (Lord, Koekkoek and van Dijk, 2010). */
function euler({ kappa, theta, xi, rho }: Params<SquareRootName>): Step {
  return ({ x, pending, state }, shocks, dt) => {
    const z = shocks.driver()
    for (let i = 0; i < BLOCK; i++) {
      const variance = Math.max(state[i], 0) * dt
      const shock = Math.sqrt(variance) * z[i]
      x[i] += rho * shock - (rho * rho * variance) / 2
      pending[i] += (1 - rho * rho) * variance
      state[i] += kappa * (theta * dt - variance) + xi * shock
    }
  }
}

export const squareRootVariance = (params: Params<SquareRootName>, scheme: Scheme): Simulation => ({
  step: scheme === 'euler' ? euler(params) : quadraticExponential(params),
  start: params.v0,
  stepsPerYear: Math.max(32, 6 * params.kappa),
  correlation: params.rho,
  hasSchemes: true,
  variance: ({ state }, path) => Math.max(state[path], 0),
})
