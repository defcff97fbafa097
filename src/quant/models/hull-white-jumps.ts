import { NON_NEGATIVE } from '../validation.ts'
import { JUMP_RATE, startingAt, VARIANCE_TODAY } from './common-parameters.ts'
import { hullWhite, type HullWhiteName } from './hull-white.ts'
import type { Model, Params } from './model.ts'
import { constantVol } from './processes/brownian.ts'
import { totalVariance } from './processes/diffusions.ts'
import { normalJumps, withJumps } from './processes/jumps.ts'
import { asPercent } from './readouts.ts'

const DIFFUSION = { v0: 0.035, mu: 0, xi: 1.2, rho: -0.5 }

type Name = HullWhiteName | 'lambda' | 'jumpSize' | 'extraVol'

/** The total variance between the jumps, and so much for each of them. */
const withJumpsCounted = (params: Params<Name>, expiry: number, each: number): number =>
  totalVariance(hullWhite.powerVariance!(params)!, expiry) +
  (params.extraVol ** 2 + (params.lambda && params.lambda * each)) * expiry

export const hullWhiteJumps: Model<Name> = {
  id: 'hull-white-jumps',
  name: 'Hull–White with jumps',
  family: 'Jumps',
  credit: 'Oh, 2008',
  summary: 'Lognormal variance, jumps of one size, and a second Brownian motion.',
  equation: [
    String.raw`dS/S = (r-q-\lambda j)\,dt + \sqrt v\,dW + \epsilon\,dB + j\,dN`,
    String.raw`dv = \mu v\,dt + \xi v\,dZ,\quad dW\,dZ = \rho\,dt`,
  ],
  parameters: {
    ...hullWhite.parameters,
    v0: startingAt(DIFFUSION.v0, VARIANCE_TODAY),
    lambda: JUMP_RATE,
    jumpSize: {
      symbol: 'j',
      label: 'Jump size',
      meaning: 'Each jump multiplies the spot by 1 + j.',
      domain: { min: -1 },
      slider: { min: -0.5, max: 0.5 },
      default: -0.15,
      readout: asPercent,
    },
    extraVol: {
      symbol: 'ε',
      label: 'Extra vol',
      meaning: 'A constant vol on top. Lifts and flattens the smile.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 0.5 },
      default: 0,
      readout: asPercent,
    },
  },
  presets: [
    { name: 'Equity index', params: { ...DIFFUSION, lambda: 0.4, jumpSize: -0.15, extraVol: 0 } },
    { name: 'Rare crash', params: { ...DIFFUSION, lambda: 0.1, jumpSize: -0.4, extraVol: 0.1 } },
  ],
  conditions: hullWhite.conditions,

  realisedVariance: (params, expiry) =>
    withJumpsCounted(params, expiry, Math.log1p(params.jumpSize) ** 2),
  logContract: (params, expiry) =>
    withJumpsCounted(params, expiry, 2 * (params.jumpSize - Math.log1p(params.jumpSize))),
  simulation(params, market, scheme) {
    const { lambda, jumpSize, extraVol } = params
    const diffusion = withJumps(
      hullWhite.simulation!(params, market, scheme),
      constantVol(extraVol).step,
    )
    return withJumps(diffusion, normalJumps({ lambda, jumpMean: Math.log1p(jumpSize), jumpVol: 0 }))
  },
}
