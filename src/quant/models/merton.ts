import { blackCall } from '../math/black.ts'
import { poissonMean } from '../math/poisson.ts'
import { DIFFUSION_VOL, JUMP_RATE, JUMP_SPREAD, MEAN_JUMP } from './common-parameters.ts'
import type { Model } from './model.ts'
import { constantVol, normalTransform } from './processes/brownian.ts'
import {
  independentSum,
  type JumpName,
  jumpVariance,
  normalJumps,
  normalJumpTransform,
  withJumps,
} from './processes/jumps.ts'

export const merton: Model<'sigma' | JumpName> = {
  id: 'merton',
  name: 'Merton',
  family: 'Jumps',
  credit: 'Merton, 1976',
  summary: 'Sudden jumps: a steep smile at short expiries that fades at long ones.',
  equation: [
    String.raw`dS/S = (r-q-\lambda\bar\jmath)\,dt + \sigma\,dW + (e^J-1)\,dN`,
    String.raw`J \sim \mathcal N(\mu,\delta^2),\quad \bar\jmath = \mathrm E[e^J-1]`,
  ],
  parameters: {
    sigma: DIFFUSION_VOL,
    lambda: JUMP_RATE,
    jumpMean: MEAN_JUMP,
    jumpVol: JUMP_SPREAD,
  },
  presets: [
    { name: 'Equity index', params: { sigma: 0.15, lambda: 0.4, jumpMean: -0.15, jumpVol: 0.2 } },
    { name: 'Rare crash', params: { sigma: 0.15, lambda: 0.1, jumpMean: -0.45, jumpVol: 0.15 } },
    { name: 'News both ways', params: { sigma: 0.12, lambda: 1, jumpMean: -0.02, jumpVol: 0.18 } },
    { name: 'Takeover hope', params: { sigma: 0.16, lambda: 0.25, jumpMean: 0.25, jumpVol: 0.1 } },
  ],

  // With so little smoothing the law is nearly a lattice, and its transform does not die away.
  preferredMethod: ({ sigma, jumpVol }) =>
    sigma < 0.02 && jumpVol < 0.02 ? 'closed-form' : undefined,

  // Given n jumps the price is Black's, on a shifted forward and with more variance.
  closedForm({ sigma, lambda, jumpMean, jumpVol }, expiry) {
    const jumps = lambda * expiry
    const logJumpFactor = jumpMean + jumpVol ** 2 / 2
    const compensator = jumps * Math.expm1(logJumpFactor)
    // A call is valued in shares and a put in strikes, so that every term lies between 0 and 1.
    const bounded = (k: number, n: number): number => {
      const distance = Math.sign(k || 1) * (k + compensator - n * logJumpFactor)
      const deviation = Math.sqrt(sigma ** 2 * expiry + n * jumpVol ** 2)
      return blackCall(distance, deviation)
    }
    return {
      price: (k) =>
        k >= 0
          ? poissonMean(jumps * Math.exp(logJumpFactor), (n) => bounded(k, n))
          : Math.exp(k) * poissonMean(jumps, (n) => bounded(k, n)),
    }
  },

  transform: (params, expiry) =>
    independentSum(
      normalTransform(params.sigma ** 2 * expiry),
      normalJumpTransform(params, expiry),
    ),

  realisedVariance: (params, expiry) => (params.sigma ** 2 + jumpVariance(params)) * expiry,
  simulation: (params) => withJumps(constantVol(params.sigma), normalJumps(params)),
}
