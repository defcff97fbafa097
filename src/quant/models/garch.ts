import {
  alphaParameter,
  betaParameter,
  byPowers,
  dailySimulation,
  FIRST_VARIANCE,
  garchConditions,
  omegaParameter,
  proportionalLimit,
  proportionalRecursion,
  RETURN_EQUATION,
} from './garch-family.ts'
import type { Model } from './model.ts'

type Name = 'omega' | 'alpha' | 'beta' | 'h0'

export const garch: Model<Name> = {
  id: 'garch',
  name: 'GARCH(1,1)',
  family: 'GARCH',
  credit: 'Bollerslev, 1986',
  summary: 'Large moves follow large moves, whichever their sign.',
  equation: [RETURN_EQUATION, String.raw`h' = \omega + \beta h + \alpha h z^2`],
  parameters: {
    omega: omegaParameter(3.2e-6),
    alpha: alphaParameter(0.12, { min: 0, max: 0.4 }),
    beta: betaParameter(0.86),
    h0: FIRST_VARIANCE,
  },
  presets: [
    { name: 'Equity index', params: { omega: 3.2e-6, alpha: 0.12, beta: 0.86, h0: 1.6e-4 } },
    { name: 'Short memory', params: { omega: 4e-5, alpha: 0.3, beta: 0.45, h0: 1.6e-4 } },
    { name: 'After a crash', params: { omega: 1.6e-6, alpha: 0.06, beta: 0.93, h0: 2.5e-3 } },
  ],
  conditions: (params, expiry) => garchConditions(proportionalRecursion(params), 'α + β', expiry),
  levelParameter: 'h0',
  recursion: proportionalRecursion,
  estimation: {
    starts: [
      { omega: 0.03, alpha: 0.08, beta: 0.89 },
      { omega: 0.4, alpha: 0.25, beta: 0.35 },
      { omega: 0.005, alpha: 0.02, beta: 0.975 },
    ],
    inUnit: byPowers({ omega: 2 }),
  },
  simulation: (params) => dailySimulation(proportionalRecursion(params)),
  diffusionLimit: (params, scaling) =>
    proportionalLimit<Name>(params, proportionalRecursion(params), scaling, {
      weights: ['alpha'],
      variance: 2 * params.alpha ** 2,
      covariance: 0,
    }),
}
