// Oh's (2008) idea: Black's price at the variance of the last day, averaged over its exact law, with
// no correlation. Mixing is its exact counterpart, which averages the variance over the whole life.
import { blackPrice } from '../../math/black.ts'
import { add, type Complex, divide, quadratic, scale, shift } from '../../math/complex.ts'
import { normalDensity } from '../../math/normal.ts'
import { integrate } from '../../math/quadrature.ts'
import type { PowerVariance } from '../../models/model.ts'
import { decayIntegral } from '../../models/processes/brownian.ts'
import { meanVariance } from '../../models/processes/diffusions.ts'
import { gammaExponent } from '../../models/processes/gamma-clock.ts'
import { fourierPricer } from '../fourier.ts'
import type { Method, Pricer } from '../method.ts'

const IGNORES_RHO = 'the terminal-variance formula ignores the correlation'

/** The noncentral chi-square law has a transform, and so has the normal law mixed over it. */
function chiSquareMixture({ v0, pull, kappa, xi }: PowerVariance, T: number): Pricer {
  const E = decayIntegral(kappa, T)
  const unit = (xi * xi * E) / 2
  const exponent = (w: Complex): Complex => quadratic(w, 0, -T / 2, T / 2)
  return fourierPricer({
    cumulant(w) {
      const q = exponent(w)
      const remembered = divide(scale(q, v0 * Math.exp(-kappa * T)), shift(scale(q, -unit), 1))
      return add(remembered, scale(gammaExponent(q, unit), pull * E))
    },
    hasMoment: (c) => unit * T * c * (c - 1) < 2,
  })
}

function lognormalMixture(process: PowerVariance, T: number): Pricer {
  const spread = process.xi * Math.sqrt(T)
  const median = T * meanVariance(process, T) * Math.exp((-spread * spread) / 2)
  return (k) => {
    const f = (z: number): number =>
      normalDensity(z) * blackPrice(k, Math.sqrt(median * Math.exp(spread * z)))
    const price = integrate(f, [-9, -3, 0, 3, 6, 12], 1e-12)
    return { price, error: 1e-12 * price + 1e-30 }
  }
}

export const terminalVariance: Method = {
  id: 'terminal-variance',
  name: 'Terminal variance',
  approximation: "Oh's terminal-variance formula",

  supports(model, params) {
    const process = model.powerVariance?.(params)
    return process !== undefined && (process.power === 0.5 || process.pull === 0)
  },

  prepare({ model, params }, expiry) {
    const process = model.powerVariance!(params)!
    const pricer = (process.power === 0.5 ? chiSquareMixture : lognormalMixture)(process, expiry)
    return process.rho * process.xi === 0 ? pricer : (k) => ({ warning: IGNORES_RHO, ...pricer(k) })
  },
}
