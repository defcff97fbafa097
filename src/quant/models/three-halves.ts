import {
  add,
  type Complex,
  divide,
  multiply,
  quadratic,
  scale,
  shift,
  sqrt,
  squaredModulus,
  subtract,
} from '../math/complex.ts'
import { logScaledKummer } from '../math/kummer.ts'
import { POSITIVE } from '../validation.ts'
import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { decayIntegral, normalTransform } from './processes/brownian.ts'
import { stochasticVol, type VolProcess } from './processes/stochastic-vol.ts'
import { brief } from './readouts.ts'
import { BLOCK } from './simulation.ts'

type Name = 'v0' | 'kappa' | 'theta' | 'xi' | 'rho'

/** Below this value of ξ√(∫v), the noise moves no price by 1e-10 of the spot. */
const NEGLIGIBLE_NOISE = 1e-10

/** h = ξ²/2 + κ − ρξw, and the square h² − ξ²(w² − w), expanded since it cancels at ρ = ±1. */
function coefficients({ kappa, xi, rho }: Params<Name>, w: Complex): [Complex, Complex] {
  const level = (xi * xi) / 2 + kappa
  const square = quadratic(w, level * level, xi * (xi - 2 * level * rho), xi * xi * (rho * rho - 1))
  return [shift(scale(w, -rho * xi), level), square]
}

/** Carr and Sun (2007): Γ(c − a)/Γ(c) z^a M(a, c, −z), a = (root − h)/ξ², c = 1 + 2 root/ξ². */
function cumulant(params: Params<Name>, logZ: number, w: Complex): Complex {
  const [h, square] = coefficients(params, w)
  const root = sqrt(square)
  const [sum, difference] = [add(root, h), subtract(root, h)]
  const a =
    squaredModulus(sum) > squaredModulus(difference)
      ? divide(multiply(w, shift(scale(w, -1), 1)), sum)
      : scale(difference, params.xi ** -2)
  return logScaledKummer(a, shift(scale(root, 2 / params.xi ** 2), 1), logZ)
}

/** 1/√v has constant noise −ξ/2, and a drift under which 1/v is linear. The two take turns. */
const reciprocalVariance = ({ v0, kappa, theta, xi }: Params<Name>): VolProcess => ({
  start: v0,
  stepsPerYear: Math.max(48, (12 * kappa + 30 * xi * xi) * Math.max(v0, theta)),
  variance: (v) => v,
  advance(state, z, dt, { vol, bend, integral }) {
    const decay = Math.exp((-kappa * theta * dt) / 2)
    const pulled = (kappa + 0.75 * xi * xi) * decayIntegral(kappa * theta, dt / 2)
    const noise = (xi * Math.sqrt(dt)) / 2
    for (let i = 0; i < BLOCK; i++) {
      const middle = decay / state[i] + pulled
      const shocked = Math.sqrt(middle) - noise * z[i]
      const next = 1 / (decay * shocked * shocked + pulled)
      vol[i] = (1 + (noise * noise) / (2 * middle)) / Math.sqrt(middle)
      bend[i] = xi / (4 * middle)
      integral[i] = ((state[i] + next) * dt) / 2
      state[i] = next
    }
  },
})

export const threeHalves: Model<Name> = {
  id: 'three-halves',
  name: '3/2',
  family: 'Stochastic volatility',
  credit: 'Heston, 1997; Platen, 1997',
  summary: 'High variance is wilder and reverts faster, so spikes are tall and brief.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \kappa v(\theta - v)\,dt + \xi v^{3/2}\,dZ`,
  ],
  parameters: {
    v0: { ...VARIANCE_TODAY, domain: POSITIVE },
    kappa: startingAt(25, MEAN_REVERSION, {
      meaning: 'Variance returns to θ at the speed κv.',
      slider: { min: 2, max: 200, scale: 'log' },
    }),
    theta: startingAt(0.07, LONG_RUN_VARIANCE, { label: 'Target variance' }),
    xi: startingAt(7, VOL_OF_VARIANCE, { slider: { min: 0, max: 20 } }),
    rho: SPOT_CORRELATION,
  },
  presets: [
    { name: 'Equity index', params: { v0: 0.04, kappa: 25, theta: 0.07, xi: 7, rho: -0.7 } },
    { name: 'Sharp spikes', params: { v0: 0.04, kappa: 60, theta: 0.1, xi: 15, rho: -0.4 } },
  ],

  conditions({ kappa, xi, rho }) {
    const margin = kappa - rho * xi + (xi * xi) / 2
    const text = `No forward exists: κ − ρξ + ξ²/2 = ${brief(margin)} is below 0. Raise kappa or lower rho.`
    return margin < 0 ? [{ status: 'invalid', text }] : []
  },

  transform(params, expiry) {
    const { v0, kappa, theta, xi } = params
    // reach = v₀(e^(κθT) − 1)/κθ, which overflows at long expiries where its logarithm does not.
    const logReach = kappa * theta * expiry + Math.log(v0 * decayIntegral(kappa * theta, expiry))
    const logGrowth =
      logReach < 50 ? Math.log1p(kappa * Math.exp(logReach)) : logReach + Math.log(kappa)
    const total = kappa === 0 ? v0 * expiry : logGrowth / kappa
    if (xi * Math.sqrt(total) < NEGLIGIBLE_NOISE) return normalTransform(total)
    const logZ = Math.log(2 / (xi * xi)) - logReach
    return {
      cumulant: (w) => cumulant(params, logZ, w),
      hasMoment(c) {
        const [h, square] = coefficients(params, { re: c, im: 0 })
        return square.re > 0 && xi * xi + h.re + Math.sqrt(square.re) > 0
      },
      roundings: 20 * (1 + Math.min(Math.exp(logZ / 2), 1 / (kappa * total))),
    }
  },

  simulation: (params) => stochasticVol(reciprocalVariance(params), params.rho),
}
