import {
  alphaParameter,
  betaParameter,
  byPowers,
  dailySimulation,
  FIRST_VARIANCE,
  garchConditions,
  leverageParameter,
  omegaParameter,
  proportionalLimit,
  proportionalRecursion,
  RETURN_EQUATION,
} from './garch-family.ts'
import type { Model } from './model.ts'

type Name = 'omega' | 'alpha' | 'beta' | 'c' | 'h0'

export const ngarch: Model<Name> = {
  id: 'ngarch',
  name: 'NGARCH',
  family: 'GARCH',
  credit: 'Engle and Ng, 1993',
  summary: 'GARCH with leverage: bad news moves volatility more than good news.',
  equation: [RETURN_EQUATION, String.raw`h' = \omega + \beta h + \alpha h\,(z - c)^2`],
  parameters: {
    omega: omegaParameter(3.2e-6),
    alpha: alphaParameter(0.08, { min: 0, max: 0.4 }),
    beta: betaParameter(0.82),
    c: leverageParameter(1, 2),
    h0: FIRST_VARIANCE,
  },
  presets: [
    { name: 'Equity index', params: { omega: 3.2e-6, alpha: 0.08, beta: 0.82, c: 1, h0: 1.6e-4 } },
    { name: 'Commodity', params: { omega: 6e-6, alpha: 0.08, beta: 0.88, c: -0.5, h0: 3e-4 } },
  ],
  conditions: (params, expiry) =>
    garchConditions(proportionalRecursion(params), 'β + α(1 + c²)', expiry),
  levelParameter: 'h0',
  recursion: proportionalRecursion,
  estimation: {
    starts: [
      { omega: 0.03, alpha: 0.08, beta: 0.89, c: 0 },
      { omega: 0.03, alpha: 0.08, beta: 0.81, c: 1 },
      { omega: 0.4, alpha: 0.25, beta: 0.35, c: 0 },
    ],
    inUnit: byPowers({ omega: 2 }),
  },
  simulation: (params) => dailySimulation(proportionalRecursion(params)),

  diffusionLimit(params, scaling) {
    const { alpha, c } = params
    return proportionalLimit<Name>(params, proportionalRecursion(params), scaling, {
      weights: ['alpha'],
      variance: alpha * alpha * (2 + 4 * c * c),
      covariance: -2 * alpha * c,
    })
  },

  // Duan's (1995) change of measure shifts the shock, so the price of risk joins the leverage.
  riskPremium: {
    equation: [String.raw`c^* = c + \lambda`],
    parameters: {
      lambda: {
        symbol: 'λ',
        label: 'Price of risk',
        meaning: "A day's excess return over its vol. Adds to the leverage.",
        domain: {},
        slider: { min: -0.3, max: 0.3 },
        default: 0.04,
      },
    },
    toRiskNeutral: (params, { lambda }) => ({ ...params, c: params.c + lambda }),
  },
}
