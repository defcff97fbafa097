import {
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model } from './model.ts'
import { varianceOffers } from './processes/diffusions.ts'
import { squareRootTransform } from './processes/square-root.ts'
import { squareRootVariance } from './processes/square-root-steps.ts'

const NO_DRIFT = { kappa: 0, theta: 0 }

export const driftlessVariance: Model<'v0' | 'xi' | 'rho'> = {
  id: 'driftless-variance',
  name: 'Driftless variance',
  family: 'Stochastic volatility',
  credit: "Dell'Era, 2010",
  summary: 'Heston with no mean reversion: variance that reaches zero stays there.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \xi\sqrt v\,dZ`,
  ],
  parameters: {
    v0: startingAt(0.045, VARIANCE_TODAY, { meaning: 'Sets the level of the smile.' }),
    xi: startingAt(0.2, VOL_OF_VARIANCE, { slider: { min: 0, max: 1 } }),
    rho: startingAt(-0.6, SPOT_CORRELATION),
  },
  presets: [
    { name: 'Equity skew', params: { v0: 0.045, xi: 0.2, rho: -0.6 } },
    { name: 'Symmetric smile', params: { v0: 0.045, xi: 0.35, rho: 0 } },
  ],
  transform: (params, expiry) => squareRootTransform({ ...params, ...NO_DRIFT }, expiry),
  ...varianceOffers<'v0' | 'xi' | 'rho'>((params) => ({
    ...params,
    pull: 0,
    kappa: 0,
    power: 0.5,
  })),

  simulation: (params, _market, scheme) => squareRootVariance({ ...params, ...NO_DRIFT }, scheme),
}
