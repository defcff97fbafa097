import { ANY_NUMBER } from '../validation.ts'
import {
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model } from './model.ts'
import { varianceOffers } from './processes/diffusions.ts'
import { forwardCondition, lognormalModel } from './processes/lognormal-variance.ts'

export type HullWhiteName = 'v0' | 'mu' | 'xi' | 'rho'

export const hullWhite: Model<HullWhiteName> = {
  id: 'hull-white',
  name: 'Hull–White',
  family: 'Stochastic volatility',
  credit: 'Hull and White, 1987',
  summary: 'The first stochastic vol model: variance is lognormal, like a share price.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \mu v\,dt + \xi v\,dZ`,
  ],
  parameters: {
    v0: startingAt(0.045, VARIANCE_TODAY),
    mu: {
      symbol: 'μ',
      label: 'Variance drift',
      meaning: 'Above zero, long expiries have more vol.',
      domain: ANY_NUMBER,
      slider: { min: -1, max: 0.5 },
      default: 0,
    },
    xi: startingAt(1.2, VOL_OF_VARIANCE),
    rho: startingAt(-0.5, SPOT_CORRELATION),
  },
  presets: [
    { name: 'Equity skew', params: { v0: 0.045, mu: 0, xi: 1.2, rho: -0.5 } },
    { name: 'Uncorrelated', params: { v0: 0.04, mu: 0, xi: 1, rho: 0 } },
  ],
  conditions: ({ xi, rho }) => forwardCondition(xi, rho),
  ...varianceOffers<HullWhiteName>(({ mu, ...rest }) => ({
    ...rest,
    pull: 0,
    kappa: -mu,
    power: 1,
  })),

  simulation: ({ v0, mu, xi, rho }) => lognormalModel(v0, 0, -mu, xi, rho),
}
