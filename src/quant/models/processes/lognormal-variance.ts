import type { Condition } from '../model.ts'
import { BLOCK, type Simulation } from '../simulation.ts'
import { decayIntegral } from './brownian.ts'
import { stochasticVol, type VolProcess } from './stochastic-vol.ts'

/** dv = (pull − κv)dt + ξv dZ, by Strang's splitting: half the drift, the exact noise, the rest. */
export const lognormalVariance = (
  v0: number,
  pull: number,
  kappa: number,
  xi: number,
): VolProcess => ({
  start: v0,
  stepsPerYear: Math.max(32, 8 * Math.abs(kappa), 12 * xi * xi),
  variance: (v) => v,
  advance(state, z, dt, { vol, bend, integral }) {
    const [decay, pulled] = [Math.exp((-kappa * dt) / 2), pull * decayIntegral(kappa, dt / 2)]
    const noise = xi * Math.sqrt(dt)
    const volDrift = Math.exp((-noise * noise) / 16)
    for (let i = 0; i < BLOCK; i++) {
      const before = state[i] * decay + pulled
      const after = before * Math.exp(noise * (z[i] - noise / 2))
      vol[i] = Math.sqrt(before) * volDrift
      bend[i] = (xi / 4) * vol[i]
      integral[i] = ((before + after) * dt) / 2
      state[i] = after * decay + pulled
    }
  },
})

/** Vol then rises with the spot fast enough to make it a strict local martingale (Sin, 1998). */
export const canLoseForward = (xi: number, rho: number): boolean => xi > 0 && rho > 0

export function forwardCondition(xi: number, rho: number): Condition[] {
  const text = 'With ρ > 0 this model can lose part of its forward, so put–call parity can fail.'
  return canLoseForward(xi, rho) ? [{ status: 'caution', text }] : []
}

export const lognormalModel = (
  v0: number,
  pull: number,
  kappa: number,
  xi: number,
  rho: number,
): Simulation => ({
  ...stochasticVol(lognormalVariance(v0, pull, kappa, xi), rho),
  canLoseForward: canLoseForward(xi, rho),
})
