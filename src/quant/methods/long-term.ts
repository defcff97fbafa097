// Lewis's (2000) formula for long expiries, from the saddle point c of the transform's growth rate.
// It converges slowly, and is kept as published. What is useful is its limit, σ∞² = −8 × that rate.
import { upperBound } from '../math/black.ts'
import { solveRising } from '../math/solvers.ts'
import type { PowerVariance } from '../models/model.ts'
import { asPercent } from '../models/readouts.ts'
import { type Method, missing } from './method.ts'

/** For a large T, ln E[e^(cX)] tends to g(c) × (ωT + v₀), and g″ = 1/d at the saddle. */
function saddleOf({ kappa, xi, rho }: PowerVariance): { c: number; g: number; d: number } | null {
  const at = (c: number) => {
    const b = kappa - rho * xi * c
    const d = Math.sqrt(b * b + xi * xi * c * (1 - c))
    return { c, d, g: (c * (c - 1)) / (b + d) }
  }
  const c = solveRising(
    (x) => (x > 0 && x < 1 ? x - 0.5 + rho * xi * at(x).g : null),
    0.5,
    0.1,
    1e-14,
  )
  return c === null ? null : at(c)
}

export const longTerm: Method = {
  id: 'long-term',
  name: 'Long-term limit',
  approximation: 'long-term formula',
  needs: 'kappa and theta above 0',

  supports(model, params) {
    const process = model.powerVariance?.(params)
    return process?.power === 0.5 && process.pull > 0
  },

  prepare({ model, params }, expiry) {
    const process = model.powerVariance!(params)!
    const { v0, pull, kappa, xi } = process
    const saddle = saddleOf(process)
    if (!saddle) return () => missing('the transform has no saddle point between its poles')
    const { c, g, d } = saddle
    // The deterministic formula keeps a constant that the stochastic one drops.
    const today = xi === 0 ? v0 - pull / kappa : v0
    const height = Math.exp(g * (pull * expiry + today)) / (c * (1 - c))
    const size = height / Math.sqrt((2 * Math.PI * pull * expiry) / d)
    const warning = `the expiry is too short for the long-term formula; its limit is a vol of ${asPercent(Math.sqrt(-8 * pull * g))}`
    // The first term left out is about 1/(−g ωT) of the last one kept.
    const isInRange = -g * pull * expiry > 10
    return (k) => ({
      price: upperBound(k) - size * Math.exp(k * (1 - c)),
      error: 1e-15,
      ...(!isInRange && { warning }),
    })
  },
}
