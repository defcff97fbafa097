import { ANY_NUMBER, NON_NEGATIVE } from '../validation.ts'
import { bates } from './bates.ts'
import { startingAt } from './common-parameters.ts'
import { heston } from './heston.ts'
import type { Model } from './model.ts'
import { totalVariance } from './processes/diffusions.ts'
import { independentSum } from './processes/jumps.ts'
import { squareRootVariance } from './processes/square-root-steps.ts'
import { squareRootTransform } from './processes/square-root.ts'
import {
  jointJumps,
  jointJumpTransform,
  jumpingForwardVariance,
  type SvjjName,
} from './processes/variance-jumps.ts'

const INDEX = {
  ...{ v0: 0.03, kappa: 3, theta: 0.03, xi: 0.3, rho: -0.7 },
  ...{ lambda: 0.6, jumpMean: -0.05, jumpVol: 0.06, varianceJump: 0.06, jumpLink: -0.4 },
}

export const svjj: Model<SvjjName> = {
  id: 'svjj',
  name: 'Jumps in variance',
  family: 'Jumps',
  credit: 'Duffie, Pan and Singleton, 2000',
  summary: 'Bates, with variance leaping as the spot falls (SVJJ): a VIX smile that rises.',
  equation: [
    bates.equation[0],
    String.raw`dv = \kappa(\theta - v)\,dt + \xi\sqrt v\,dZ + V\,dN,\quad dW\,dZ = \rho\,dt`,
    String.raw`V \sim \text{exponential, mean } m,\quad J \sim \mathcal N(\mu + \ell V,\delta^2)`,
  ],
  parameters: {
    ...(Object.fromEntries(
      Object.entries(bates.parameters).map(([name, parameter]) => [
        name,
        startingAt(INDEX[name as SvjjName], parameter),
      ]),
    ) as typeof bates.parameters),
    varianceJump: {
      symbol: 'm',
      label: 'Variance jump',
      meaning: 'What a jump adds to the variance, on average. Tilts the VIX smile up.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 0.3 },
      default: INDEX.varianceJump,
    },
    jumpLink: {
      symbol: 'ℓ',
      label: 'Jump link',
      meaning: 'Below zero, the larger the jump in variance, the further the spot falls.',
      domain: ANY_NUMBER,
      slider: { min: -2, max: 1 },
      default: INDEX.jumpLink,
    },
  },
  presets: [
    { name: 'Equity index', params: INDEX },
    { name: 'Rare panic', params: { ...INDEX, lambda: 0.15, varianceJump: 0.2, jumpLink: -1 } },
    { name: 'Variance alone jumps', params: { ...INDEX, jumpMean: 0, jumpVol: 0.02, jumpLink: 0 } },
  ],
  conditions: (params, expiry) =>
    params.varianceJump * params.jumpLink < 1
      ? heston.conditions!(params, expiry)
      : [
          {
            status: 'invalid',
            text: 'No forward exists: varianceJump × jumpLink must be below 1.',
          },
        ],
  contains: { model: 'bates', at: { varianceJump: 0, jumpLink: 0 } },
  transform: (params, expiry) =>
    independentSum(squareRootTransform(params, expiry), jointJumpTransform(params, expiry)),
  realisedVariance({ v0, kappa, theta, lambda, varianceJump, ...jumps }, expiry) {
    const pull = kappa * theta + lambda * varianceJump
    const linked = jumps.jumpLink * varianceJump
    const square = (jumps.jumpMean + linked) ** 2 + linked ** 2 + jumps.jumpVol ** 2
    return totalVariance({ v0, pull, kappa }, expiry) + lambda * square * expiry
  },
  forwardVariance: jumpingForwardVariance,
  simulation(params, _market, scheme) {
    const [diffusion, jumps] = [squareRootVariance(params, scheme), jointJumps(params)]
    return {
      ...diffusion,
      // Half of a step's jumps come before it, so that on average they act on half of it.
      step(paths, shocks, dt, time) {
        jumps(paths, shocks, dt / 2, time)
        diffusion.step(paths, shocks, dt, time)
        jumps(paths, shocks, dt / 2, time)
      },
    }
  },
}
