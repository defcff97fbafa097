import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model } from './model.ts'
import { varianceOffers } from './processes/diffusions.ts'
import { forwardCondition, lognormalModel } from './processes/lognormal-variance.ts'

type Name = 'v0' | 'kappa' | 'theta' | 'xi' | 'rho'

export const garchDiffusion: Model<Name> = {
  id: 'garch-diffusion',
  name: 'GARCH diffusion',
  family: 'Stochastic volatility',
  credit: 'Nelson, 1990',
  summary: 'What GARCH becomes as its step shrinks: variance with a fat right tail.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \kappa(\theta - v)\,dt + \xi v\,dZ`,
  ],
  parameters: {
    v0: VARIANCE_TODAY,
    kappa: startingAt(3, MEAN_REVERSION),
    theta: startingAt(0.05, LONG_RUN_VARIANCE),
    xi: startingAt(2, VOL_OF_VARIANCE, { slider: { min: 0, max: 4 } }),
    rho: SPOT_CORRELATION,
  },
  presets: [
    { name: 'Equity index', params: { v0: 0.04, kappa: 3, theta: 0.05, xi: 2, rho: -0.7 } },
    { name: 'Plain GARCH', params: { v0: 0.04, kappa: 5, theta: 0.04, xi: 2.7, rho: 0 } },
  ],
  conditions: ({ xi, rho }) => forwardCondition(xi, rho),
  ...varianceOffers<Name>(({ theta, ...rest }) => ({
    ...rest,
    pull: rest.kappa * theta,
    power: 1,
  })),

  simulation: ({ v0, kappa, theta, xi, rho }) => lognormalModel(v0, kappa * theta, kappa, xi, rho),
}
