import { panelIntegral } from '../math/quadrature.ts'
import { DIFFUSION_VOL, startingAt } from './common-parameters.ts'
import type { Model } from './model.ts'
import { decayIntegral } from './processes/brownian.ts'
import { stochasticVol, type VolProcess } from './processes/stochastic-vol.ts'

/** e^(−42) is below rounding. */
const NEGLIGIBLE_EXPONENT = 42

/**
 * The out-of-the-money option for dY = Y^β dW over the time τ, as a real integral (Antonov, Konikov
 * and Spector, 2013). The usual noncentral chi-square series needs ever more terms as β nears 1, and
 * is a difference that cancels in the wings. With b = 1 − β, ν = 1/2b, A = e^(bk)/b²τ, B = cosh bk:
 *   π e^(−k/2) price = ∫₀^π sin νθ sin θ e^(−A(B − cos θ))/(B − cos θ) dθ
 *                    + sin νπ ∫₀^∞ e^(−νx) sinh x e^(−A(B + cosh x))/(B + cosh x) dx.
 */
function absorbedPrice(k: number, b: number, tau: number): number {
  const nu = 1 / (2 * b)
  const A = Math.exp(b * k) / (b * b * tau)
  const gap = 2 * Math.sinh((b * k) / 2) ** 2
  const factor = Math.exp(k / 2 - Math.expm1(b * k) ** 2 / (2 * b * b * tau)) / Math.PI
  if (factor === 0) return 0

  const round = (theta: number): number => {
    const rise = 2 * Math.sin(theta / 2) ** 2
    return (Math.sin(nu * theta) * Math.sin(theta) * Math.exp(-A * rise)) / (gap + rise)
  }
  const end = 2 * Math.asin(Math.sqrt(Math.min(NEGLIGIBLE_EXPONENT / (2 * A), 1)))
  const widest = Math.min(end / 3, 8 / nu)
  let sum = 0
  // Panels widen away from the poles at θ = ±i·bk.
  let width = k === 0 ? widest : Math.max(Math.abs(b * k), 1e-15 * end)
  for (let from = 0; from < end; width = 3 * from) {
    const to = Math.min(from + Math.min(width, widest), end)
    sum += panelIntegral(round, from, to)
    from = to
  }

  const along = (x: number): number =>
    (Math.exp(-nu * x - A * (1 + Math.cosh(x))) * Math.sinh(x)) / (gap + 1 + Math.cosh(x))
  const stride = Math.min(1.5, 8 / nu, 3 / Math.sqrt(A))
  for (let x = 0; nu * x + A * (1 + Math.cosh(x)) < NEGLIGIBLE_EXPONENT && x < 700; x += stride) {
    sum += Math.sin(nu * Math.PI) * panelIntegral(along, x, x + stride)
  }
  return factor * sum
}

const fixedVol = (sigma: number): VolProcess => ({
  start: 0,
  stepsPerYear: 0,
  variance: () => sigma * sigma,
  advance: (_state, _z, dt, { integral }) => void integral.fill(sigma * sigma * dt),
})

export const cev: Model<'sigma' | 'beta'> = {
  id: 'cev',
  name: 'CEV',
  family: 'Leverage',
  credit: 'Cox, 1975',
  summary: 'Vol is a power of the spot, so it rises as the spot falls: a skew with no bend.',
  equation: [
    String.raw`dS = (r-q)S\,dt + \sigma S_0^{1-\beta} S^\beta\,dW`,
    String.raw`S \text{ stays at } 0 \text{ once it gets there}`,
  ],
  parameters: {
    sigma: startingAt(0.2, DIFFUSION_VOL, {
      label: 'Vol today',
      meaning: "The vol at today's spot. Lifts the whole smile.",
    }),
    beta: {
      symbol: 'β',
      label: 'Elasticity',
      meaning: '1 is lognormal and 0 is normal. Lower adds skew.',
      domain: { max: 1 },
      slider: { min: -3, max: 1 },
      default: -0.5,
    },
  },
  presets: [
    { name: 'Equity skew', params: { sigma: 0.2, beta: -0.5 } },
    { name: 'Square root', params: { sigma: 0.2, beta: 0.5 } },
    { name: 'Normal', params: { sigma: 0.2, beta: 0 } },
  ],

  // S/F has no drift, and runs on the time τ = σ² ∫ e^(−2b(r − q)t) dt.
  closedForm({ sigma, beta }, expiry, { rate, dividend }) {
    if (beta === 1 || sigma === 0) return { vol: () => sigma }
    const tau = sigma * sigma * decayIntegral(2 * (1 - beta) * (rate - dividend), expiry)
    return { price: (k) => absorbedPrice(k, 1 - beta, tau) }
  },

  levelVol: ({ sigma, beta }, _market, level) => sigma * level ** (beta - 1),

  diffusion: ({ sigma, beta }, expiry, { rate, dividend }) => ({
    gamma: beta - 1,
    carry: rate - dividend,
    deviation: sigma * Math.sqrt(expiry),
    vol: sigma,
  }),

  moved: ({ sigma, beta }, level) => ({ params: { sigma: sigma * level ** (beta - 1), beta } }),

  simulation: ({ sigma, beta }, { rate, dividend }) =>
    stochasticVol(fixedVol(sigma), 0, { gamma: beta - 1, carry: rate - dividend }),
}
