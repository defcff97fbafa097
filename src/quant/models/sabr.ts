import { CORRELATION, NON_NEGATIVE, POSITIVE, UNIT_INTERVAL } from '../validation.ts'
import type { Model, Params, PowerVariance } from './model.ts'
import { lognormalDiffusion } from './processes/diffusions.ts'
import { canLoseForward, lognormalVariance } from './processes/lognormal-variance.ts'
import { stochasticVol } from './processes/stochastic-vol.ts'
import { asPercent, brief } from './readouts.ts'

/** z/x(z) with x = ln[(√(1 − 2ρz + z²) + z − ρ)/(1 − ρ)], free of 0/0 at the money and at ρ = 1. */
function zOverX(z: number, rho: number): number {
  if (z === 0) return 1
  const root = Math.sqrt((z - rho) ** 2 + (1 - rho * rho))
  // At ρ = ±1 the ratio tends to 0 once z passes ρ.
  if (root === 0) return 0
  const ratio = z > rho ? (root + z - rho) / (1 - rho) : (1 + rho) / (root - z + rho)
  return z / (Math.abs(z) < 0.5 ? Math.log1p((z * (ratio + 1)) / (root + 1)) : Math.log(ratio))
}

/** a² is lognormal with drift ν² and vol 2ν. */
const squaredVol = ({ sigma, nu, rho }: Params<'sigma' | 'nu' | 'rho'>): PowerVariance => ({
  v0: sigma * sigma,
  pull: 0,
  kappa: -nu * nu,
  xi: 2 * nu,
  rho,
  power: 1,
})

export const sabr: Model<'sigma' | 'beta' | 'nu' | 'rho'> = {
  id: 'sabr',
  name: 'SABR',
  family: 'Stochastic volatility',
  credit: 'Hagan, Kumar, Lesniewski and Woodward, 2002',
  summary: 'Random vol with no mean reversion: the usual way to quote one expiry.',
  equation: [
    String.raw`dF = a\,F^\beta\,dW,\quad da = \nu\,a\,dZ`,
    String.raw`a_0 = \sigma F_0^{1-\beta},\quad dW\,dZ = \rho\,dt`,
  ],
  parameters: {
    sigma: {
      symbol: 'σ',
      label: 'Vol today',
      meaning: 'Close to the at-the-money vol. Lifts the whole smile.',
      domain: POSITIVE,
      slider: { min: 0.02, max: 1, scale: 'log' },
      default: 0.195,
      readout: asPercent,
    },
    beta: {
      symbol: 'β',
      label: 'Elasticity',
      meaning: '1 is lognormal and 0 is normal. Lower adds skew.',
      domain: UNIT_INTERVAL,
      slider: { min: 0, max: 1 },
      default: 0.7,
    },
    nu: {
      symbol: 'ν',
      label: 'Vol of vol',
      meaning: 'Bends the smile: both wings rise.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 2 },
      default: 0.7,
    },
    rho: {
      symbol: 'ρ',
      label: 'Correlation',
      meaning: 'Tilts the smile. Below zero, vol rises as the forward falls.',
      domain: CORRELATION,
      slider: { min: -0.99, max: 0.99 },
      default: -0.2,
    },
  },
  presets: [
    { name: 'Mild skew', params: { sigma: 0.195, beta: 0.7, nu: 0.7, rho: -0.2 } },
    { name: 'Equity index', params: { sigma: 0.2, beta: 1, nu: 0.9, rho: -0.7 } },
    { name: 'Interest rates', params: { sigma: 0.25, beta: 0.5, nu: 0.4, rho: -0.2 } },
    { name: 'Currency smile', params: { sigma: 0.1, beta: 1, nu: 0.9, rho: 0 } },
  ],

  conditions({ nu }, expiry) {
    const size = nu * nu * expiry
    return size <= 1
      ? [{ status: 'holds', text: `Hagan's formula needs a small ν²T; here it is ${brief(size)}.` }]
      : [
          {
            status: 'caution',
            text: `Hagan's formula needs a small ν²T; at ${brief(size)} it can be far from the model.`,
          },
        ]
  },

  // Equation (2.17) of the paper, with the forward as the unit, so that a₀ = σ and FK = e^k.
  haganVol({ sigma, beta, nu, rho }, expiry, k) {
    const levelVol = sigma * Math.exp((-(1 - beta) * k) / 2)
    const spread = ((1 - beta) * k) ** 2
    const backbone = levelVol / (1 + spread / 24 + spread ** 2 / 1920)
    const drift =
      ((1 - beta) * levelVol) ** 2 / 24 +
      (rho * beta * nu * levelVol) / 4 +
      ((2 - 3 * rho * rho) * nu * nu) / 24
    return backbone * zOverX((-nu * k) / levelVol, rho) * (1 + drift * expiry)
  },

  powerVariance: (params) => (params.beta === 1 ? squaredVol(params) : undefined),

  diffusion: (params, expiry) => lognormalDiffusion(squaredVol(params), expiry, params.beta - 1),

  responded: (params, move) => ({ ...params, sigma: params.sigma + params.rho * params.nu * move }),

  moved(params, level, elapsed, { rate, dividend }) {
    const forward = level * Math.exp((dividend - rate) * elapsed)
    return { params: { ...params, sigma: params.sigma * forward ** (params.beta - 1) } }
  },

  // The level is that of the forward, which has no drift.
  simulation: ({ sigma, beta, nu, rho }) => ({
    ...stochasticVol(lognormalVariance(sigma * sigma, 0, -nu * nu, 2 * nu), rho, {
      gamma: beta - 1,
      carry: 0,
    }),
    canLoseForward: beta === 1 && canLoseForward(nu, rho),
  }),
}
