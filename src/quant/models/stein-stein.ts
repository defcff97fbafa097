import {
  add,
  type Complex,
  complex,
  divide,
  exp,
  expm1Ratio,
  multiply,
  scale,
  shift,
  squaredModulus,
  subtract,
} from '../math/complex.ts'
import { ANY_NUMBER } from '../validation.ts'
import {
  DIFFUSION_VOL,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  startingAt,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { stretched } from './processes/diffusions.ts'
import { decayIntegral } from './processes/brownian.ts'
import { explosionTime, smallRoot, solveRiccati, spotRiccati } from './processes/square-root.ts'
import { stochasticVol, type VolProcess } from './processes/stochastic-vol.ts'
import { BLOCK } from './simulation.ts'

type Name = 'sigma0' | 'kappa' | 'theta' | 'xi' | 'rho'

/** [T cosh dT − (sinh dT)/d + b(T (sinh dT)/d − 2(cosh dT − 1)/d²)] / d², as a series in dT. */
function nearZeroRoot(b: Complex, d: Complex, T: number): Complex {
  const square = scale(multiply(d, d), T * T)
  let [sum, power] = [complex(0), complex(T ** 3 / 6)]
  for (let n = 1; n <= 10; n++) {
    sum = add(sum, multiply(scale(power, 2 * n), shift(scale(b, T / (2 * n + 2)), 1)))
    power = scale(multiply(power, square), 1 / ((2 * n + 2) * (2 * n + 3)))
  }
  return sum
}

/**
 * At θ = 0, σ² is a square-root variance with 2κ, 2ξ and pull ξ². The long-run vol adds
 *   κθ s σ₀ E₁²/2D + (κθ)² s [T − (E₂ + bE₁²)/D]/2d²,
 * with Eₙ = (1 − e^(−ndT))/nd and D = 1 + (b − d)E₂.
 */
function cumulant({ sigma0, kappa, theta, xi, rho }: Params<Name>, T: number, w: Complex): Complex {
  const centred = solveRiccati(spotRiccati(w, 2 * kappa, 2 * xi, rho), sigma0 ** 2, xi * xi, T)
  const pull = kappa * theta
  if (pull === 0) return centred
  const riccati = spotRiccati(w, kappa, xi, rho)
  const { s, b, d } = riccati
  const [E1, E2] = [1, 2].map((n) => scale(expm1Ratio(scale(d, -n * T)), T))
  const D = shift(multiply(smallRoot(riccati).m, E2), 1)
  const square = multiply(E1, E1)
  const constant =
    squaredModulus(d) * T * T < 1
      ? divide(multiply(nearZeroRoot(b, d, T), exp(scale(d, -T))), D)
      : divide(subtract(complex(T), divide(add(E2, multiply(b, square)), D)), multiply(d, d))
  const added = add(scale(divide(square, D), sigma0), scale(constant, pull))
  return add(centred, scale(multiply(s, added), pull / 2))
}

/** The Ornstein–Uhlenbeck vol, stepped exactly. */
const meanRevertingVol = ({ sigma0, kappa, theta, xi }: Params<Name>): VolProcess => ({
  start: sigma0,
  stepsPerYear: Math.max(48, 12 * kappa),
  variance: (sigma) => sigma * sigma,
  advance(state, z, dt, { vol, bend, integral }) {
    const half = Math.exp((-kappa * dt) / 2)
    const noise = xi * Math.sqrt(decayIntegral(2 * kappa, dt))
    bend.fill(xi / 2)
    for (let i = 0; i < BLOCK; i++) {
      const next = theta + (state[i] - theta) * half * half + noise * z[i]
      vol[i] = theta + (state[i] - theta) * half
      integral[i] = ((state[i] * state[i] + next * next) * dt) / 2
      state[i] = next
    }
  },
})

const SIGNED_VOL = { ...DIFFUSION_VOL, domain: ANY_NUMBER }

export const steinStein: Model<Name> = {
  id: 'stein-stein',
  name: 'Stein–Stein',
  family: 'Stochastic volatility',
  credit: 'Stein and Stein, 1991; Schöbel and Zhu, 1999',
  summary: 'The vol itself, not the variance, is normal and reverts to a mean.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sigma\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`d\sigma = \kappa(\theta - \sigma)\,dt + \xi\,dZ`,
  ],
  parameters: {
    sigma0: startingAt(0.19, SIGNED_VOL, {
      symbol: 'σ₀',
      label: 'Vol today',
      meaning: 'Sets the level of the smile at short expiries.',
    }),
    kappa: startingAt(2, MEAN_REVERSION, {
      meaning: 'How fast vol returns to θ. Flattens long smiles.',
    }),
    theta: startingAt(0.19, SIGNED_VOL, {
      symbol: 'θ',
      label: 'Long-run vol',
      meaning: 'Sets the level of the smile at long expiries.',
      slider: { min: 0, max: 0.8 },
    }),
    xi: startingAt(0.2, VOL_OF_VARIANCE, { label: 'Vol of vol', slider: { min: 0, max: 0.8 } }),
    rho: startingAt(-0.6, SPOT_CORRELATION),
  },
  presets: [
    { name: 'Equity index', params: { sigma0: 0.19, kappa: 2, theta: 0.19, xi: 0.2, rho: -0.6 } },
    { name: 'Uncorrelated', params: { sigma0: 0.2, kappa: 4, theta: 0.2, xi: 0.3, rho: 0 } },
  ],

  transform: (params, expiry) => ({
    cumulant: (w) => cumulant(params, expiry, w),
    hasMoment(c) {
      const { kappa, xi, rho } = params
      return expiry < explosionTime(c * (c - 1), 2 * (kappa - rho * xi * c), 2 * xi)
    },
  }),

  diffusion({ sigma0, kappa, theta, xi, rho }, expiry) {
    const spread = xi * Math.sqrt(decayIntegral(2 * kappa, expiry))
    const end = theta + (sigma0 - theta) * Math.exp(-kappa * expiry)
    const typical = Math.hypot((Math.abs(sigma0) + Math.abs(end)) / 2, spread, 1e-5)
    const margin = 5 * spread + typical / 4
    const [low, high] = [Math.min(sigma0, end) - margin, Math.max(sigma0, end) + margin]
    const factor = {
      start: sigma0,
      rho,
      vol: (sigma: number) => sigma,
      drift: (sigma: number) => kappa * (theta - sigma),
      noise: () => xi,
      nodeAt: stretched(low, high, sigma0, (high - low) / 6),
    }
    return { gamma: 0, carry: 0, deviation: typical * Math.sqrt(expiry), factor }
  },

  simulation: (params) => stochasticVol(meanRevertingVol(params), params.rho),
}
