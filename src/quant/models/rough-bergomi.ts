// The hybrid scheme (Bennedsen, Lunde and Pakkanen, 2017): the last step's share of Y is drawn exactly,
// and the past is weighted by the kernel's mean over each step. With the kernel as a sum of
// exponentials (Rømer, 2022), that past is a few numbers and a step costs the same however late it is.
import { logGamma } from '../math/gamma.ts'
import { NON_NEGATIVE } from '../validation.ts'
import { SPOT_CORRELATION, startingAt, VARIANCE_TODAY } from './common-parameters.ts'
import type { Model } from './model.ts'
import { decayIntegral } from './processes/brownian.ts'
import { canLoseForward, forwardCondition } from './processes/lognormal-variance.ts'
import { BLOCK, perPath } from './simulation.ts'

const SPACING = 1.15
const SLOWEST = 0.02
const RATES = Array.from({ length: 21 }, (_, j) => SLOWEST * Math.exp(SPACING * j))
/** A term that falls by this many e-folds within a step is left out. */
const FORGOTTEN = 12
const PAIRS = BLOCK / 2

/** t^(−α) = 1 + ∫(e^(−xt) − e^(−x)) x^α d(ln x)/Γ(α), by the trapezoid rule. The slowest terms are lumped. */
export function kernelTerms(hurst: number): { rate: number; weight: number }[] {
  const alpha = 0.5 - hurst
  const scale = SPACING * alpha * Math.exp(-logGamma(1 + alpha))
  const [first, second] = [1, 2].map(
    (power) => SLOWEST ** (alpha + power) / Math.expm1(SPACING * (alpha + power)),
  )
  const terms = [
    { rate: second / first, weight: (scale * first * first) / second },
    ...RATES.map((rate) => ({ rate, weight: scale * rate ** alpha })),
  ]
  return [
    {
      rate: 0,
      weight: terms.reduce((rest, { rate, weight }) => rest - weight * Math.exp(-rate), 1),
    },
    ...terms,
  ]
}

/** Moves one term on by a step, and adds what is left of it to `past`. */
function carry(
  factor: Float64Array,
  past: Float64Array,
  z: Float64Array,
  weight: number,
  decay: number,
  gain: number,
): void {
  // A loop this short spends a third of its time on its own checks, unless it takes two at once.
  for (let i = 0; i < PAIRS; i += 2) {
    const one = decay * factor[i]
    const other = decay * factor[i + 1]
    past[i] += weight * one
    past[i + 1] += weight * other
    factor[i] = one + gain * z[i]
    factor[i + 1] = other + gain * z[i + 1]
  }
}

export const roughBergomi: Model<'v0' | 'hurst' | 'eta' | 'rho'> = {
  id: 'rough-bergomi',
  name: 'Rough Bergomi',
  family: 'Stochastic volatility',
  credit: 'Bayer, Friz and Gatheral, 2016',
  summary:
    'Vol that is rougher than Brownian motion: a skew that keeps steepening as expiry nears.',
  equation: [
    String.raw`dS/S = (r-q)\,dt + \sqrt v\,dW,\quad dW\,dZ = \rho\,dt`,
    String.raw`v = v_0 \exp(\eta Y - \tfrac12\eta^2t^{2H})`,
    String.raw`Y = \sqrt{2H}\textstyle\int_0^t (t-s)^{H-1/2}\,dZ`,
  ],
  parameters: {
    v0: startingAt(0.055, VARIANCE_TODAY, {
      label: 'Forward variance',
      meaning: 'Sets the level of the smile at every expiry.',
    }),
    hurst: {
      symbol: 'H',
      label: 'Hurst exponent',
      meaning: '½ is Brownian. The skew falls with expiry as T^(H − ½).',
      domain: { min: 0, max: 1, excludesMin: true, excludesMax: true },
      slider: { min: 0.02, max: 0.5 },
      default: 0.07,
    },
    eta: {
      symbol: 'η',
      label: 'Vol of variance',
      meaning: 'Bends the smile and steepens the skew.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 3 },
      default: 1.9,
    },
    rho: startingAt(-0.9, SPOT_CORRELATION),
  },
  presets: [
    { name: 'Equity index', params: { v0: 0.055, hurst: 0.07, eta: 1.9, rho: -0.9 } },
    { name: 'Not rough', params: { v0: 0.05, hurst: 0.5, eta: 1.2, rho: -0.7 } },
  ],
  conditions: ({ eta, rho }) => forwardCondition(eta, rho),

  realisedVariance: ({ v0 }, expiry) => v0 * expiry,
  simulation({ v0, hurst, eta, rho }) {
    const terms = kernelTerms(hurst)
    const past = perPath()
    return {
      start: v0,
      stepsPerYear: 100,
      fewestSteps: 300,
      factorCount: terms.length,
      correlation: rho,
      canLoseForward: canLoseForward(eta, rho),
      variance: ({ state }, path) => state[path],
      // A step holds one draw of a variance that moves within it, and misses the skew that it makes
      // there. The factors were measured against finer steps.
      doubt({ expiry, steps, vol }) {
        const noise = Math.expm1(eta * eta * (expiry / steps) ** (2 * hurst)) / steps
        const bias =
          (vol * noise) / 10 + 0.4 * Math.abs(vol - Math.sqrt(v0)) * steps ** -(hurst + 0.5)
        return bias > 0.003
          ? 'the variance is too rough for the steps, which biases the paths'
          : undefined
      },
      step({ x, pending, state, factors }, shocks, dt, time) {
        const [z, other] = [shocks.driver(), shocks.normals('radial')]
        // Y is linear in the shocks, so a twin's is the negative.
        past.fill(0)
        terms.forEach(({ rate, weight }, j) => {
          if (rate * dt > FORGOTTEN) return
          const gain = decayIntegral(rate, dt) / Math.sqrt(dt)
          carry(factors[j], past, z, weight, Math.exp(-rate * dt), gain)
        })
        const [size, shared] = [eta * dt ** hurst, Math.sqrt(2 * hurst) / (hurst + 0.5)]
        const along = size * shared
        const across = size * Math.sqrt(Math.max(1 - shared * shared, 0))
        const loading = eta * Math.sqrt(2 * hurst)
        const median = v0 * Math.exp((-eta * eta * (time + dt) ** (2 * hurst)) / 2)
        const [driven, rest] = [rho * Math.sqrt(dt), (1 - rho * rho) * dt]
        for (let i = 0; i < BLOCK; i++) {
          const vol = Math.sqrt(state[i])
          x[i] += driven * vol * (z[i] - (driven * vol) / 2)
          pending[i] += rest * vol * vol
        }
        for (let i = 0; i < PAIRS; i++) {
          const growth = Math.exp(loading * past[i] + along * z[i] + across * other[i])
          state[i] = median * growth
          state[i + PAIRS] = median / growth
        }
      },
    }
  },
}
