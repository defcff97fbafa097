import { blackCall, blackPrice } from '../math/black.ts'
import { quadratic } from '../math/complex.ts'
import { DIFFUSION_VOL, JUMP_RATE, startingAt } from './common-parameters.ts'
import type { Model } from './model.ts'
import { constantVol } from './processes/brownian.ts'
import { normalJumps, withJumps } from './processes/jumps.ts'
import { asVol, brief } from './readouts.ts'

export const jumpToDefault: Model<'sigma' | 'lambda'> = {
  id: 'jump-to-default',
  name: 'Jump to default',
  family: 'Jumps',
  credit: 'Merton, 1976',
  summary: 'The share can fall to zero: a credit spread becomes a steep left wing.',
  equation: [String.raw`dS/S = (r-q+\lambda)\,dt + \sigma\,dW - dN`],
  parameters: {
    sigma: startingAt(0.18, DIFFUSION_VOL, { meaning: 'The volatility while the firm survives.' }),
    lambda: startingAt(0.015, JUMP_RATE, {
      label: 'Default rate',
      meaning: 'The credit spread. Lifts the left wing.',
      slider: { min: 0, max: 0.2 },
      readout: (rate) => `${brief(1e4 * rate)} bp`,
    }),
  },
  presets: [
    { name: 'Investment grade', params: { sigma: 0.18, lambda: 0.015 } },
    { name: 'High yield', params: { sigma: 0.35, lambda: 0.08 } },
  ],

  // Var(S) = F²(e^((σ² + λ)T) − 1), which is Black–Scholes's at the variance σ² + λ.
  readout: ({ sigma, lambda }) =>
    `The credit spread adds to the variance of the price: σ² + λ = ${brief(sigma ** 2 + lambda)}, or ${asVol(sigma ** 2 + lambda)}.`,
  preferredMethod: () => 'closed-form',

  // A survivor is lognormal around a forward that is e^(λT) higher. In default a put pays its strike.
  closedForm({ sigma, lambda }, expiry) {
    const [hazard, deviation] = [lambda * expiry, sigma * Math.sqrt(expiry)]
    return {
      price: (k) =>
        k >= 0
          ? blackCall(k - hazard, deviation)
          : blackPrice(k - hazard, deviation) - Math.exp(k) * Math.expm1(-hazard),
    }
  },

  transform({ sigma, lambda }, expiry) {
    const [hazard, half] = [lambda * expiry, (sigma * sigma * expiry) / 2]
    return {
      cumulant: (w) => quadratic(w, -hazard, hazard - half, half),
      hasMoment: (c) => c > 0 || lambda === 0,
    }
  },

  realisedVariance: ({ sigma, lambda }, expiry) => (lambda > 0 ? Infinity : sigma ** 2 * expiry),
  simulation: ({ sigma, lambda }) =>
    withJumps(constantVol(sigma), normalJumps({ lambda, jumpMean: -Infinity, jumpVol: 0 })),
}
