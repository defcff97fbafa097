import {
  JUMP_RATE,
  JUMP_SPREAD,
  LONG_RUN_VARIANCE,
  MEAN_JUMP,
  startingAt,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import { heston } from './heston.ts'
import type { Model } from './model.ts'
import { totalVariance } from './processes/diffusions.ts'
import {
  independentSum,
  type JumpName,
  jumpVariance,
  normalJumps,
  normalJumpTransform,
  withJumps,
} from './processes/jumps.ts'
import { squareRootVariance } from './processes/square-root-steps.ts'
import { type SquareRootName, squareRootTransform } from './processes/square-root.ts'

const INDEX = { v0: 0.03, kappa: 1.5, theta: 0.04, xi: 0.3, rho: -0.7 }

export const bates: Model<SquareRootName | JumpName> = {
  id: 'bates',
  name: 'Bates',
  family: 'Jumps',
  credit: 'Bates, 1996',
  summary: 'Heston with jumps: jumps make the short skew, and random variance the long one.',
  equation: [
    String.raw`dS/S = (r-q-\lambda\bar\jmath)\,dt + \sqrt v\,dW + (e^J-1)\,dN`,
    heston.equation[1],
    String.raw`dW\,dZ = \rho\,dt,\quad J \sim \mathcal N(\mu,\delta^2)`,
  ],
  parameters: {
    ...heston.parameters,
    v0: startingAt(INDEX.v0, VARIANCE_TODAY),
    theta: startingAt(INDEX.theta, LONG_RUN_VARIANCE),
    xi: startingAt(INDEX.xi, VOL_OF_VARIANCE),
    lambda: startingAt(0.25, JUMP_RATE),
    jumpMean: MEAN_JUMP,
    jumpVol: startingAt(0.15, JUMP_SPREAD, { slider: { min: 0.02, max: 0.6 } }),
  },
  presets: [
    { name: 'Equity index', params: { ...INDEX, lambda: 0.25, jumpMean: -0.15, jumpVol: 0.15 } },
    { name: 'Rare crash', params: { ...INDEX, lambda: 0.05, jumpMean: -0.45, jumpVol: 0.1 } },
  ],
  conditions: heston.conditions,

  transform: (params, expiry) =>
    independentSum(squareRootTransform(params, expiry), normalJumpTransform(params, expiry)),

  realisedVariance: (params, expiry) =>
    totalVariance(heston.powerVariance!(params)!, expiry) + jumpVariance(params) * expiry,
  contains: { model: 'heston', at: { lambda: 0 } },
  simulation: (params, _market, scheme) =>
    withJumps(squareRootVariance(params, scheme), normalJumps(params)),
}
