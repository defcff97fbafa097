import {
  alphaParameter,
  betaParameter,
  FIRST_VARIANCE,
  leverageParameter,
  omegaParameter,
  RETURN_EQUATION,
  stationarity,
} from './garch-family.ts'
import type { Model, Params, Recursion } from './model.ts'

type Name = 'omega' | 'alpha' | 'beta' | 'c' | 'h0'

const recursion = ({ omega, alpha, beta, c, h0 }: Params<Name>): Recursion => ({
  firstVariance: h0,
  next: (h, z) => omega + beta * h + alpha * (z - c * Math.sqrt(h)) ** 2,
  intercept: omega + alpha,
  persistence: beta + alpha * c * c,
})

export const hestonNandi: Model<Name> = {
  id: 'heston-nandi',
  name: 'Heston–Nandi',
  credit: 'Heston and Nandi, 2000',
  summary: "The GARCH whose limit is Heston's model.",
  equation: [RETURN_EQUATION, String.raw`h' = \omega + \beta h + \alpha\,(z - c\sqrt h)^2`],
  parameters: {
    omega: omegaParameter(2e-7),
    alpha: alphaParameter(4.6e-6, { min: 1e-7, max: 3e-5, scale: 'log' }),
    beta: betaParameter(0.82),
    c: leverageParameter(180, 400),
    h0: FIRST_VARIANCE,
  },
  presets: [
    {
      name: 'Equity index',
      params: { omega: 2e-7, alpha: 4.6e-6, beta: 0.82, c: 180, h0: 1.6e-4 },
    },
    { name: 'No leverage', params: { omega: 1e-6, alpha: 1.5e-5, beta: 0.9, c: 0, h0: 1.6e-4 } },
  ],
  conditions: (params) => stationarity(recursion(params), 'β + αc²'),
  recursion,
}
