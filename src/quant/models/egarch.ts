import { normalCdf } from '../math/normal.ts'
import { panelIntegral } from '../math/quadrature.ts'
import { ANY_NUMBER } from '../validation.ts'
import {
  alphaParameter,
  betaParameter,
  dailySimulation,
  FIRST_VARIANCE,
  garchConditions,
  limitDrift,
  RETURN_EQUATION,
} from './garch-family.ts'
import type { Model, Params, Recursion } from './model.ts'
import { TRADING_DAYS } from './readouts.ts'

type Name = 'omega' | 'alpha' | 'gamma' | 'beta' | 'h0'

const MEAN_SIZE = Math.sqrt(2 / Math.PI)
/** Past this many days, the shocks' shares of the long-run level are summed as an integral. */
const SUMMED_DAYS = 200

/** ln E[e^(s × shock)], for a normal z. */
function logMeanOf({ alpha, gamma }: Params<Name>, s: number): number {
  const side = (slope: number): number => Math.exp((slope * slope) / 2) * normalCdf(slope)
  return Math.log(side(s * (alpha + gamma)) + side(s * (alpha - gamma))) - s * alpha * MEAN_SIZE
}

function recursion(params: Params<Name>): Recursion {
  const { omega, alpha, gamma, beta, h0 } = params
  return {
    firstVariance: h0,
    next: (h, z) =>
      Math.exp(omega + beta * Math.log(h) + alpha * (Math.abs(z) - MEAN_SIZE) + gamma * z),
    persistence: beta,
    // A shock of j days ago counts β^j times, and the shocks are independent.
    forecast(variance, days) {
      let [centre, spread] = [Math.log(variance), 0]
      return Array.from({ length: days }, (_, day) => {
        const expected = Math.exp(centre + spread)
        centre = omega + beta * centre
        spread += logMeanOf(params, beta ** day)
        return expected
      })
    },
    longRun() {
      let spread = 0
      for (let day = 0; day < SUMMED_DAYS; day++) spread += logMeanOf(params, beta ** day)
      const last = beta ** SUMMED_DAYS
      if (last > 1e-6)
        spread +=
          logMeanOf(params, last) / 2 -
          panelIntegral((s) => logMeanOf(params, s) / s, 0, last) / Math.log(beta)
      return Math.exp(omega / (1 - beta) + spread)
    },
  }
}

const INDEX = { omega: -0.225, alpha: 0.14, gamma: -0.12, beta: 0.975, h0: 1.6e-4 }

export const egarch: Model<Name> = {
  id: 'egarch',
  name: 'EGARCH',
  family: 'GARCH',
  credit: 'Nelson, 1991',
  summary: "A recursion for the variance's logarithm, so that no weight needs a sign.",
  equation: [
    RETURN_EQUATION,
    String.raw`\ln h' = \omega + \beta\ln h + \alpha\big(|z| - \sqrt{2/\pi}\big) + \gamma z`,
  ],
  parameters: {
    omega: {
      symbol: 'ω',
      label: 'Base',
      meaning: "Added to each day's log variance, whose long-run level is ω/(1 − β).",
      domain: ANY_NUMBER,
      slider: { min: -0.5, max: -0.15 },
      default: INDEX.omega,
    },
    alpha: { ...alphaParameter(INDEX.alpha, { min: 0, max: 0.4 }), domain: ANY_NUMBER },
    gamma: {
      symbol: 'γ',
      label: 'Leverage',
      meaning: 'Below zero, a fall raises variance more than a rise.',
      domain: ANY_NUMBER,
      slider: { min: -0.3, max: 0.3 },
      default: INDEX.gamma,
    },
    beta: {
      ...betaParameter(INDEX.beta),
      meaning:
        "The share of today's log variance that carries over. With ω, it sets the level too.",
      slider: { min: 0.95, max: 0.985 },
    },
    h0: FIRST_VARIANCE,
  },
  presets: [
    { name: 'Equity index', params: INDEX },
    { name: 'No leverage', params: { ...INDEX, omega: -0.355, alpha: 0.25, gamma: 0, beta: 0.96 } },
  ],
  conditions: (params, expiry) => garchConditions(recursion(params), 'β', expiry),
  levelParameter: 'h0',
  recursion,
  estimation: {
    starts: [
      { omega: 0, alpha: 0.15, gamma: 0, beta: 0.97 },
      { omega: 0, alpha: 0.3, gamma: 0, beta: 0.6 },
    ],
    inUnit: (found, unit) => ({
      ...found,
      omega: found.omega + 2 * (1 - found.beta) * Math.log(unit),
    }),
  },
  simulation: (params) => dailySimulation(recursion(params)),
  // The log variance tends to an Ornstein–Uhlenbeck process (Nelson, 1990), which no listed model has.
  diffusionLimit(params, scaling) {
    const { omega, alpha, gamma, beta, h0 } = params
    const { kappa } = limitDrift(recursion(params))
    const level = omega / (1 - beta)
    const spread =
      scaling === 'nelson' ? Math.sqrt(alpha ** 2 * (1 - MEAN_SIZE ** 2) + gamma ** 2) : 0
    return {
      model: 'custom',
      name: 'lognormal variance',
      formulas: { f: 'exp(v/2)', b: 'kappa*(log(theta)-v)', a: 'xi' },
      params: {
        v0: Math.log(TRADING_DAYS * h0),
        kappa,
        theta: TRADING_DAYS * Math.exp(level),
        xi: spread * Math.sqrt(TRADING_DAYS),
        rho: spread && gamma / spread,
      },
      law: `d ln v = κ ln(θ/v)dt${spread ? ' + ξ dZ' : ''}`,
      refine(steps) {
        const shrink = scaling === 'nelson' ? Math.sqrt(steps) : steps
        const fading = Math.min((1 - beta) / steps, 1)
        return {
          ...{ omega: fading * (level - Math.log(steps)), beta: 1 - fading },
          ...{ alpha: alpha / shrink, gamma: gamma / shrink, h0: h0 / steps },
        }
      },
    }
  },
}
