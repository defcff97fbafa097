import { ANY_NUMBER } from '../validation.ts'
import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { totalVariance } from './processes/diffusions.ts'
import { quadraticExponential } from './processes/square-root-steps.ts'
import { BLOCK, perPath } from './simulation.ts'

type Name = 'v0' | 'kappa' | 'theta' | 'xi1' | 'gamma1' | 'xi2' | 'gamma2'

const EXPONENT = { domain: { min: 0, max: 2 }, slider: { min: 0.5, max: 1.5 } }
const INDEX = { v0: 0.04, kappa: 2, theta: 0.05, xi1: -1, gamma1: 0.9, xi2: 1.4, gamma2: 1 }
const LEAST_VARIANCE = 1e-12

/** The variance of v's relative shocks at its usual level, times how far they are from a square root's. */
function strayOf({ v0, theta, xi1, gamma1, xi2, gamma2 }: Params<Name>): number {
  const strayAt = (v: number): number =>
    [
      [xi1, gamma1],
      [xi2, gamma2],
    ].reduce((sum, [xi, gamma]) => sum + Math.abs(2 * gamma - 1) * (xi * v ** (gamma - 1)) ** 2, 0)
  return Math.max(...[v0, theta].map((v) => strayAt(Math.max(v, (v0 + theta) / 4, LEAST_VARIANCE))))
}

export const jones: Model<Name> = {
  id: 'jones',
  name: 'Jones',
  family: 'Stochastic volatility',
  credit: 'Jones, 2003',
  summary:
    'Two shocks to variance, each with its own power: correlation and vol of vol change with the level.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dB = 0`,
    String.raw`dv = \kappa(\theta - v)\,dt + \xi_1v^{\gamma_1}dW + \xi_2v^{\gamma_2}dB`,
  ],
  parameters: {
    v0: VARIANCE_TODAY,
    kappa: startingAt(INDEX.kappa, MEAN_REVERSION),
    theta: startingAt(INDEX.theta, LONG_RUN_VARIANCE),
    xi1: {
      symbol: 'ξ₁',
      label: 'Shared shock',
      meaning: "The variance's share of the spot's shock. Below zero, the smile tilts down.",
      domain: ANY_NUMBER,
      slider: { min: -2, max: 1 },
      default: INDEX.xi1,
    },
    gamma1: {
      symbol: 'γ₁',
      label: 'Shared power',
      meaning: 'Above γ₂, correlation grows stronger as vol rises.',
      ...EXPONENT,
      default: INDEX.gamma1,
    },
    xi2: startingAt(INDEX.xi2, VOL_OF_VARIANCE, { symbol: 'ξ₂', label: 'Own shock' }),
    gamma2: {
      symbol: 'γ₂',
      label: 'Own power',
      meaning: "½ is Heston's. Higher, and variance is wildest when it is high.",
      ...EXPONENT,
      default: INDEX.gamma2,
    },
  },
  presets: [
    { name: 'Equity index', params: INDEX },
    {
      name: "Heston's",
      params: {
        v0: 0.04,
        kappa: 1.5,
        theta: 0.06,
        xi1: -0.35,
        gamma1: 0.5,
        xi2: 0.357,
        gamma2: 0.5,
      },
    },
    { name: 'Wild when high', params: { ...INDEX, xi1: -2, gamma1: 1.2, xi2: 2, gamma2: 1.15 } },
  ],
  conditions: ({ xi1, gamma1 }) =>
    xi1 > 0 && gamma1 > 0.5
      ? [
          {
            status: 'caution',
            text: 'With ξ₁ > 0 and γ₁ > ½ this model can lose part of its forward, so put–call parity can fail.',
          },
        ]
      : [],
  // With a power above 1, v's shocks can take from its mean, and only paths tell how much.
  realisedVariance: ({ v0, kappa, theta, gamma1, gamma2 }, expiry) =>
    Math.max(gamma1, gamma2) <= 1
      ? totalVariance({ v0, pull: kappa * theta, kappa }, expiry)
      : undefined,
  // Each step is Heston's, with the ξ and ρ that give these shocks at the path's own variance.
  simulation(params) {
    const { v0, kappa, xi1, gamma1, xi2, gamma2 } = params
    const local = { xi: perPath(), rho: perPath() }
    function localise(i: number, v: number): void {
      const logV = Math.log(Math.max(v, LEAST_VARIANCE))
      const shared = xi1 * Math.exp((gamma1 - 0.5) * logV)
      const own = xi2 * Math.exp((gamma2 - 0.5) * logV)
      local.xi[i] = Math.sqrt(shared * shared + own * own)
      local.rho[i] = local.xi[i] > 0 ? shared / local.xi[i] : 0
    }
    localise(0, v0)
    const step = quadraticExponential({ ...params, xi: 0, rho: 0 }, local)
    const stray = strayOf(params)
    return {
      start: v0,
      stepsPerYear: Math.max(32, 6 * kappa, Math.min(24 * stray, 500)),
      correlation: local.rho[0],
      canLoseForward: xi1 > 0 && gamma1 > 0.5,
      variance: ({ state }, path) => state[path],
      doubt: ({ expiry, steps }) =>
        (stray * expiry) / steps > 0.1
          ? 'the variance moves too far within a step, which biases the paths'
          : undefined,
      step(paths, shocks, dt, time) {
        const pulled = -Math.expm1((-kappa * dt) / 2)
        for (let i = 0; i < BLOCK; i++)
          localise(i, paths.state[i] + pulled * (params.theta - paths.state[i]))
        step(paths, shocks, dt, time)
      },
    }
  },
}
