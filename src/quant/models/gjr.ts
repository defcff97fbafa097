import { ANY_NUMBER } from '../validation.ts'
import {
  alphaParameter,
  betaParameter,
  dailySimulation,
  FIRST_VARIANCE,
  garchConditions,
  omegaParameter,
  proportionalLimit,
  proportionalRecursion,
  RETURN_EQUATION,
} from './garch-family.ts'
import type { Model } from './model.ts'

type Name = 'omega' | 'alpha' | 'gamma' | 'beta' | 'h0'

const INDEX = { omega: 3.2e-6, alpha: 0.02, gamma: 0.16, beta: 0.88, h0: 1.6e-4 }

export const gjr: Model<Name> = {
  id: 'gjr',
  name: 'GJR',
  family: 'GARCH',
  credit: 'Glosten, Jagannathan and Runkle, 1993',
  summary: 'GARCH with a threshold: a fall has a weight of its own.',
  equation: [
    RETURN_EQUATION,
    String.raw`h' = \omega + \beta h + (\alpha + \gamma\,[z < 0])\,h z^2`,
  ],
  parameters: {
    omega: omegaParameter(INDEX.omega),
    alpha: alphaParameter(INDEX.alpha, { min: 0, max: 0.3 }),
    gamma: {
      symbol: 'γ',
      label: 'Extra for a fall',
      meaning: 'Added to the reaction on a day when the price falls.',
      domain: ANY_NUMBER,
      slider: { min: 0, max: 0.4 },
      default: INDEX.gamma,
    },
    beta: betaParameter(INDEX.beta),
    h0: FIRST_VARIANCE,
  },
  presets: [
    { name: 'Equity index', params: INDEX },
    { name: 'Only falls count', params: { ...INDEX, alpha: 0, gamma: 0.24, beta: 0.86 } },
  ],
  conditions: (params, expiry) =>
    params.alpha + params.gamma < 0
      ? [
          {
            status: 'invalid',
            text: 'A fall would make variance negative: alpha + gamma must not be below 0.',
          },
        ]
      : garchConditions(proportionalRecursion(params), 'α + γ/2 + β', expiry),
  levelParameter: 'h0',
  recursion: proportionalRecursion,
  // The search's gamma is α + γ, the weight of a fall, which has a bound of its own.
  estimation: {
    starts: [
      { omega: 0.03, alpha: 0.08, gamma: 0.08, beta: 0.89 },
      { omega: 0.03, alpha: 0.02, gamma: 0.16, beta: 0.88 },
      { omega: 0.4, alpha: 0.25, gamma: 0.25, beta: 0.35 },
    ],
    floors: { gamma: 0 },
    inUnit: (found, unit) => ({
      ...found,
      omega: found.omega * unit ** 2,
      gamma: found.gamma - found.alpha,
    }),
  },
  simulation: (params) => dailySimulation(proportionalRecursion(params)),
  diffusionLimit(params, scaling) {
    const { alpha, gamma } = params
    return proportionalLimit<Name>(params, proportionalRecursion(params), scaling, {
      weights: ['alpha', 'gamma'],
      variance: 2 * alpha * (alpha + gamma) + 1.25 * gamma * gamma,
      covariance: -gamma * Math.sqrt(2 / Math.PI),
    })
  },
}
