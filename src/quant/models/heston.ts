import { InputError } from '../input-error.ts'
import { ANY_NUMBER } from '../validation.ts'
import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  VARIANCE_TODAY,
  VOL_OF_VARIANCE,
} from './common-parameters.ts'
import type { Model, RiskPremium } from './model.ts'
import { varianceOffers } from './processes/diffusions.ts'
import { squareRootForwardVariance } from './processes/square-root-law.ts'
import { type SquareRootName, squareRootTransform } from './processes/square-root.ts'
import { squareRootVariance } from './processes/square-root-steps.ts'
import { brief } from './readouts.ts'

// The drift of v loses λ√v × ξ√v, so a premium that is paid to hold variance has λ < 0. The terms
// in γ are those of a power-utility investor (Lewis, 2000, chapter 7).
const riskPremium: RiskPremium<SquareRootName> = {
  equation: [
    String.raw`\kappa^* = \sqrt{\kappa^2 - \gamma(1-\gamma)\xi^2} + (1-\gamma)\rho\xi + \lambda\xi`,
    String.raw`\theta^* = \kappa\theta/\kappa^*`,
  ],
  parameters: {
    lambda: {
      symbol: 'λ',
      label: 'Price of vol risk',
      meaning: 'Takes λξv off the drift of v. Below zero, options cost more.',
      domain: ANY_NUMBER,
      slider: { min: -2, max: 2 },
      default: -0.5,
    },
    gamma: {
      symbol: 'γ',
      label: 'Risk aversion',
      meaning: "Lewis's γ: 1 is risk-neutral, and lower is more averse.",
      domain: { max: 1 },
      slider: { min: -2, max: 1 },
      default: 1,
    },
  },
  toRiskNeutral(params, { lambda, gamma }) {
    const { kappa, theta, xi, rho } = params
    const square = kappa * kappa - gamma * (1 - gamma) * xi * xi
    if (square < 0)
      throw new InputError('This risk aversion needs κ² ≥ γ(1 − γ)ξ². Raise κ or lower ξ.')
    const neutral = Math.sqrt(square) + ((1 - gamma) * rho + lambda) * xi
    if (neutral === kappa) return params
    if (neutral <= 0) {
      throw new InputError(
        `The risk-neutral κ* is ${brief(neutral)}, and must be above 0. Raise κ or λ.`,
      )
    }
    return { ...params, kappa: neutral, theta: (kappa * theta) / neutral }
  },
}

/** Of "The Volatility Problem" (Javaheri, 2015), which draws them at six months with no rates. */
const FIGURES = { v0: 0.01, kappa: 2, theta: 0.01 }

export const heston: Model<SquareRootName> = {
  id: 'heston',
  name: 'Heston',
  family: 'Stochastic volatility',
  credit: 'Heston, 1993',
  summary: 'Random variance that reverts to a mean: a skew that lasts to long expiries.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \kappa(\theta - v)\,dt + \xi\sqrt v\,dZ`,
  ],
  parameters: {
    v0: VARIANCE_TODAY,
    kappa: MEAN_REVERSION,
    theta: LONG_RUN_VARIANCE,
    xi: VOL_OF_VARIANCE,
    rho: SPOT_CORRELATION,
  },
  presets: [
    { name: 'Equity index', params: { v0: 0.04, kappa: 1.5, theta: 0.06, xi: 0.5, rho: -0.7 } },
    { name: 'Currency smile', params: { v0: 0.01, kappa: 1.5, theta: 0.012, xi: 0.3, rho: 0 } },
    { name: 'Crisis', params: { v0: 0.25, kappa: 3, theta: 0.06, xi: 1.2, rho: -0.8 } },
    {
      name: 'S&P 500, March 2004',
      params: { v0: 0.03446, kappa: 3.074, theta: 0.03202, xi: 0.8125, rho: -0.6328 },
    },
    { name: 'Volatility Problem, Figure 1.1', params: { ...FIGURES, xi: 0.1, rho: -0.5 } },
    { name: 'Volatility Problem, Figure 1.2', params: { ...FIGURES, xi: 0.1, rho: 0 } },
    { name: 'Volatility Problem, Figure 1.3', params: { ...FIGURES, xi: 0.2, rho: 0 } },
  ],

  conditions({ kappa, theta, xi }) {
    const [pull, push] = [2 * kappa * theta, xi * xi]
    const sides = (relation: string): string =>
      `2κθ = ${brief(pull)} ${relation} ξ² = ${brief(push)}`
    // Equality in decimals must not fail by a rounding error.
    return pull >= push * (1 - 1e-14)
      ? [{ status: 'holds', text: `Feller condition holds: ${sides('≥')}.` }]
      : [
          {
            status: 'caution',
            text: `Feller condition fails: ${sides('<')}. Variance can touch zero; prices stay valid.`,
          },
        ]
  },

  riskPremium,
  transform: squareRootTransform,
  forwardVariance: squareRootForwardVariance,
  responded: (params, move) => ({ ...params, v0: params.v0 + params.rho * params.xi * move }),
  ...varianceOffers<SquareRootName>(({ theta, ...rest }) => ({
    ...rest,
    pull: rest.kappa * theta,
    power: 0.5,
  })),

  simulation: (params, _market, scheme) => squareRootVariance(params, scheme),
}
