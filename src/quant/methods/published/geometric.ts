// Dell'Era's (2010) geometrical approximation, for Heston and for SABR at β = 1. It prices the payoff
// of S·e^(−ε) in place of S, so it breaks put–call parity. Every form is A N(d + s) − B e^k N(d).
import { normalCdf } from '../../math/normal.ts'
import type { PowerVariance } from '../../models/model.ts'
import { totalVariance } from '../../models/processes/diffusions.ts'
import { brief } from '../../models/readouts.ts'
import type { Method } from '../method.ts'
import { bothSides } from './both-sides.ts'

const LARGEST_SHIFT = 0.02

/** d = (m − ε − k)/s. */
type Terms = Record<'epsilon' | 'm' | 's' | 'A' | 'B', number>

const isSabr = ({ power, pull, kappa, xi }: PowerVariance): boolean =>
  power === 1 && pull === 0 && Math.abs(kappa + (xi * xi) / 4) <= 1e-14 * xi * xi

function hestonTerms(process: PowerVariance, T: number, isCorrected: boolean): Terms {
  const { v0, pull, kappa, xi, rho } = process
  const epsilon = (rho * v0) / xi
  const total = isCorrected ? totalVariance(process, T) : v0 * T
  const s = Math.sqrt((1 - rho * rho) * total)
  // The published sign of b misses Black–Scholes at ρ = 0.
  const b = (isCorrected ? -1 : 1) * (1 / 2 - (kappa * rho) / xi)
  const m = b * total - (pull * rho * T) / xi
  const shrink = isCorrected ? Math.exp(-epsilon) : 1 - epsilon
  return { epsilon, m, s, A: shrink * Math.exp(m + (s * s) / 2), B: 1 }
}

function sabrTerms({ v0, xi, rho }: PowerVariance, T: number, isCorrected: boolean): Terms {
  const epsilon = (2 * rho * Math.sqrt(v0)) / xi
  const [total, rest] = [v0 * T, 1 - rho * rho]
  const s = Math.sqrt(rest * total)
  if (isCorrected)
    return { epsilon, m: -total / 2, s, A: Math.exp((s * s - total) / 2 - epsilon), B: 1 }
  const growth = total / (2 * rest)
  return {
    epsilon,
    m: -total,
    s,
    A: (1 - epsilon) * Math.exp(rho ** 4 * growth),
    B: Math.exp(growth),
  }
}

const geometricMethod = (isCorrected: boolean): Pick<Method, 'needs' | 'supports' | 'prepare'> => ({
  needs: 'a vol of vol (xi or nu) above 0, rho strictly between -1 and 1, and in SABR beta = 1',

  supports(model, params) {
    const process = model.powerVariance?.(params)
    if (!process || process.xi === 0 || Math.abs(process.rho) === 1) return false
    return process.power === 0.5 || isSabr(process)
  },

  prepare({ model, params, type }, expiry) {
    const process = model.powerVariance!(params)!
    const { epsilon, m, s, A, B } = (process.power === 1 ? sabrTerms : hestonTerms)(
      process,
      expiry,
      isCorrected,
    )
    const warning =
      Math.abs(epsilon) > LARGEST_SHIFT
        ? `the geometric formula is outside its range: ε = ${brief(epsilon)}, and it needs |ε| ≤ ${LARGEST_SHIFT}`
        : undefined
    return (k) => {
      const d = (m - epsilon - k) / s
      const value = (side: number): number =>
        side * (A * normalCdf(side * (d + s)) - B * Math.exp(k) * normalCdf(side * d))
      return bothSides(k, value(1), value(-1), type, warning)
    }
  },
})

export const geometric: Method = {
  id: 'geometric',
  name: 'Geometric, as published',
  approximation: "Dell'Era's geometric formula, as published",
  ...geometricMethod(false),
}

export const geometricCorrected: Method = {
  id: 'geometric-corrected',
  name: 'Geometric, corrected',
  approximation: "Dell'Era's geometric formula, corrected",
  ...geometricMethod(true),
}
