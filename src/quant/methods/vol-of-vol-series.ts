// Lewis's (2000) expansion in ξ, to second order, for dv = (ω − κv)dt + ξv^φ dZ. With Black's price
// C(x, w) in the log forward and the total variance, it is
//   C + ξJ₁ C_xw + ξ²(J₃ C_ww + J₄ C_xxw + ½J₁² C_xxww).
import { blackPrice, blackVega } from '../math/black.ts'
import { integrate, panelIntegral } from '../math/quadrature.ts'
import type { PowerVariance } from '../models/model.ts'
import { decayIntegral } from '../models/processes/brownian.ts'
import { meanVariance, totalVariance } from '../models/processes/diffusions.ts'
import { fromVol } from './closed-form.ts'
import { type Method, missing } from './method.ts'

const OUT_OF_RANGE = 'the series is outside its range, since its last term is not small'

/** Along the mean path Y(t), with ψ(t) the effect of v at t on the total variance. */
function coefficients(process: PowerVariance, T: number): Record<'J1' | 'J3' | 'J4', number> {
  const { kappa, rho, power } = process
  const Y = (t: number, exponent: number): number => meanVariance(process, t) ** exponent
  const psi = (t: number): number => decayIntegral(kappa, T - t)
  const overLife = (f: (t: number) => number): number => integrate(f, [0, T], 1e-10)
  const memory = kappa > 0 ? 1 / kappa : Infinity
  const later = (t: number): number => {
    const f = (u: number): number => Math.exp(-kappa * (u - t)) * Y(u, power - 0.5) * psi(u)
    const [near, far] = [6, 30].map((spans) => Math.min(t + spans * memory, T))
    return panelIntegral(f, t, near) + (far > near ? panelIntegral(f, near, far) : 0)
  }
  return {
    J1: rho * overLife((t) => Y(t, power + 0.5) * psi(t)),
    J3: overLife((t) => Y(t, 2 * power) * psi(t) ** 2) / 2,
    J4: rho * rho * (power + 0.5) * overLife((t) => Y(t, power + 0.5) * later(t)),
  }
}

export const volOfVolSeries: Method = {
  id: 'vol-of-vol-series',
  name: 'Vol-of-vol series',
  approximation: "Lewis's series",
  supports: (model, params) => model.powerVariance?.(params) !== undefined,

  prepare({ model, params, expansion = 'price' }, expiry) {
    const process = model.powerVariance!(params)!
    const { xi } = process
    const w = totalVariance(process, expiry)
    if (w === 0) return (k) => fromVol(k, 0, expiry)
    const { J1, J3, J4 } = coefficients(process, expiry)
    // The variance of the total variance, against its square.
    const isWild = (2 * xi * xi * J3) / (w * w) > 0.5

    return (k) => {
      // Each R is a derivative of C over C_w.
      const R11 = 1 / 2 + k / w
      const R20 = (k * k) / (2 * w * w) - 1 / (2 * w) - 1 / 8
      const R12 = R11 * R11 - 1 / w
      const R22 = R20 * R12 - (2 * k * R11 - 1) / (w * w)
      const first = xi * J1 * R11
      const second = xi * xi * (J3 * R20 + J4 * R12 + (J1 * J1 * R22) / 2)

      if (expansion === 'vol') {
        const last = second - (first * first * R20) / 2
        const variance = w + first + last
        if (variance <= 0) return missing('the series gives a negative variance')
        const estimate = fromVol(k, Math.sqrt(variance / expiry), expiry)
        return isWild || Math.abs(last) > 0.2 * w
          ? { ...estimate, warning: OUT_OF_RANGE }
          : estimate
      }
      const slope = blackVega(k, Math.sqrt(w)) / (2 * Math.sqrt(w))
      const price = blackPrice(k, Math.sqrt(w)) + slope * (first + second)
      if (price < 0)
        return { price, error: 0, warning: 'the series gives a price below its lower bound' }
      const estimate = { price, error: 1e-12 * price }
      return isWild || Math.abs(second) > 0.2 * w
        ? { ...estimate, warning: OUT_OF_RANGE }
        : estimate
    }
  },
}
