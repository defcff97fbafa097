import {
  add,
  type Complex,
  divide,
  expm1Ratio,
  log1pRatio,
  multiply,
  quadratic,
  scale,
  shift,
  sqrt,
  squaredModulus,
  subtract,
} from '../math/complex.ts'
import { CORRELATION, NON_NEGATIVE } from '../validation.ts'
import type { Model, Params } from './model.ts'
import { asVol, brief } from './readouts.ts'

type Name = 'v0' | 'kappa' | 'theta' | 'xi' | 'rho'

/**
 * The form of Albrecher et al. (2007), which crosses no branch cut, rearranged so that nothing
 * cancels as ξ or κ go to 0 or ρ to ±1. With s = w² − w, b = κ − ρξw and d² = b² − ξ²s:
 *   cumulant = v₀ sE/(2 + mE) + κθ (m/ξ²) [T − E ln(1 + mE/2)/(mE/2)],
 *   m = b − d = ξ²s/(b + d),   E = (1 − e^(−dT))/d.
 */
function cumulant({ v0, kappa, theta, xi, rho }: Params<Name>, T: number, w: Complex): Complex {
  const s = multiply(w, shift(w, -1))
  const b = shift(scale(w, -rho * xi), kappa)
  const d = sqrt(
    quadratic(w, kappa * kappa, xi * (xi - 2 * kappa * rho), xi * xi * (rho * rho - 1)),
  )
  const sum = add(b, d)
  const difference = subtract(b, d)
  const differenceCancels = squaredModulus(sum) > squaredModulus(difference)
  const m = differenceCancels ? scale(divide(s, sum), xi * xi) : difference
  const E = scale(expm1Ratio(scale(d, -T)), T)
  const mE = multiply(m, E)

  const fromToday = scale(divide(multiply(s, E), shift(mE, 2)), v0)
  if (kappa * theta === 0) return fromToday
  const mOverXiSquared = differenceCancels ? divide(s, sum) : scale(m, 1 / (xi * xi))
  const bracket = shift(multiply(E, log1pRatio(scale(mE, 0.5))), -T)
  return add(fromToday, scale(multiply(mOverXiSquared, bracket), -kappa * theta))
}

/** The expiry at which E[e^(cX)] becomes infinite (Andersen and Piterbarg, 2007). */
function explosionTime({ kappa, xi, rho }: Params<Name>, c: number): number {
  if (c >= 0 && c <= 1) return Infinity
  const b = kappa - rho * xi * c
  const discriminant = b * b - xi * xi * c * (c - 1)
  const root = Math.sqrt(Math.abs(discriminant))
  if (discriminant < 0) return (2 * Math.atan2(root, -b)) / root
  if (b >= 0) return Infinity
  return root === 0 ? -2 / b : (2 * Math.atanh(-root / b)) / root
}

export const heston: Model<Name> = {
  id: 'heston',
  name: 'Heston',
  credit: 'Heston, 1993',
  summary: 'Random variance that reverts to a mean: a skew that lasts to long expiries.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`dv = \kappa(\theta - v)\,dt + \xi\sqrt v\,dZ`,
  ],
  parameters: {
    v0: {
      symbol: 'v₀',
      label: 'Variance today',
      meaning: 'Sets the level of the smile at short expiries.',
      domain: NON_NEGATIVE,
      slider: { min: 0.0025, max: 1, scale: 'log' },
      default: 0.04,
      readout: asVol,
    },
    kappa: {
      symbol: 'κ',
      label: 'Mean reversion',
      meaning: 'How fast variance returns to θ. Flattens long smiles.',
      domain: NON_NEGATIVE,
      slider: { min: 0.05, max: 20, scale: 'log' },
      default: 1.5,
    },
    theta: {
      symbol: 'θ',
      label: 'Long-run variance',
      meaning: 'Sets the level of the smile at long expiries.',
      domain: NON_NEGATIVE,
      slider: { min: 0.0025, max: 1, scale: 'log' },
      default: 0.06,
      readout: asVol,
    },
    xi: {
      symbol: 'ξ',
      label: 'Vol of variance',
      meaning: 'Bends the smile: both tails grow fatter.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 2 },
      default: 0.5,
    },
    rho: {
      symbol: 'ρ',
      label: 'Correlation',
      meaning: 'Tilts the smile. Below zero, vol rises as the spot falls.',
      domain: CORRELATION,
      slider: { min: -1, max: 1 },
      default: -0.7,
    },
  },
  presets: [
    { name: 'Equity index', params: { v0: 0.04, kappa: 1.5, theta: 0.06, xi: 0.5, rho: -0.7 } },
    { name: 'Currency smile', params: { v0: 0.01, kappa: 1.5, theta: 0.012, xi: 0.3, rho: 0 } },
    { name: 'Crisis', params: { v0: 0.25, kappa: 3, theta: 0.06, xi: 1.2, rho: -0.8 } },
    {
      name: 'S&P 500, March 2004',
      params: { v0: 0.03446, kappa: 3.074, theta: 0.03202, xi: 0.8125, rho: -0.6328 },
    },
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

  transform: (params, expiry) => ({
    cumulant: (w) => cumulant(params, expiry, w),
    hasMoment: (c) => expiry < explosionTime(params, c),
  }),
}
