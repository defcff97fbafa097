// Dell'Era's (2010) formula for driftless variance, by images in the plane. It is kept as published:
// it drops the paths whose variance is absorbed at zero, and its diffusion is twice the model's.
import { normalCdf } from '../../math/normal.ts'
import { integrate } from '../../math/quadrature.ts'
import { asPercent } from '../../models/readouts.ts'
import type { Method } from '../method.ts'
import { bothSides } from './both-sides.ts'

/** P(X < a, Y < b) at the correlation ρ, by Sheppard's integral. */
function bivariateCdf(a: number, b: number, rho: number): number {
  const f = (angle: number): number =>
    Math.exp(-(a * a + b * b - 2 * a * b * Math.sin(angle)) / (2 * Math.cos(angle) ** 2))
  return normalCdf(a) * normalCdf(b) + integrate(f, [0, Math.asin(rho)], 1e-13) / (2 * Math.PI)
}

export const bivariateNormal: Method = {
  id: 'bivariate-normal',
  name: 'Bivariate normal',
  approximation: "Dell'Era's bivariate formula, as published",
  needs: 'no mean reversion, xi above 0 and rho strictly between -1 and 1',

  supports(model, params) {
    const process = model.powerVariance?.(params)
    return (
      process?.power === 0.5 && process.kappa === 0 && process.xi > 0 && Math.abs(process.rho) < 1
    )
  },

  prepare({ model, params, type }, expiry) {
    const { v0, xi, rho } = model.powerVariance!(params)!
    const total = v0 * expiry
    const [s, height] = [Math.sqrt(2 * total), v0 / xi]
    const mirror = 2 * rho * height
    const growth = Math.exp(total / (2 * (1 - rho * rho)))
    const absorbed = asPercent(Math.exp((-2 * v0) / (xi * xi * expiry)))
    const warning = `this formula is not the model's price: it drops the paths whose variance reaches zero (${absorbed} of them), and doubles the diffusion`
    return (k) => {
      const value = (side: number): number => {
        const N = (a: number, b: number): number => bivariateCdf(a / s, (side * b) / s, side * rho)
        const image = N(2 * rho * total - height, total - k - mirror)
        const share = N(2 * rho * total + height, total - k) - (image && Math.exp(-mirror) * image)
        const cash = N(height, -total - k) - N(-height, -total - k - mirror)
        return side * growth * (share - Math.exp(k) * cash)
      }
      return bothSides(k, value(1), value(-1), type, warning)
    }
  },
}
