import {
  add,
  type Complex,
  complex,
  divide,
  quadratic,
  scale,
  shift,
  sqrt,
} from '../math/complex.ts'
import { inverseGaussianVariate } from '../math/variates.ts'
import { ANY_NUMBER, POSITIVE } from '../validation.ts'
import type { Model, Params } from './model.ts'
import { runOnClock } from './processes/gamma-clock.ts'
import { BLOCK, perPath } from './simulation.ts'

type Name = 'alpha' | 'beta' | 'delta'

const steepness = ({ alpha, beta }: Params<Name>): number => Math.sqrt(alpha * alpha - beta * beta)

/** δ(γ − √(α² − (β + w)²)) with γ² = α² − β², as a ratio so that it does not cancel. */
function exponent(params: Params<Name>, w: Complex): Complex {
  const gamma = steepness(params)
  const excess = quadratic(w, 0, 2 * params.beta, 1)
  const root = sqrt(shift(scale(excess, -1), gamma * gamma))
  return scale(divide(excess, shift(root, gamma)), params.delta)
}

export const nig: Model<Name> = {
  id: 'nig',
  name: 'NIG',
  family: 'Random clocks and pure jumps',
  credit: 'Barndorff-Nielsen, 1997',
  summary: 'Normal inverse Gaussian: like Variance Gamma, with many more small jumps.',
  equation: [
    String.raw`\ln(S_t/S_0) = (r-q+\omega)\,t + \beta I_t + W(I_t)`,
    String.raw`I_t \sim \text{inverse Gaussian}\big(\delta t,\ \sqrt{\alpha^2-\beta^2}\big)`,
  ],
  parameters: {
    alpha: {
      symbol: 'α',
      label: 'Tail decay',
      meaning: 'Lower makes both tails fatter, and raises the vol.',
      domain: POSITIVE,
      slider: { min: 6, max: 60, scale: 'log' },
      default: 8,
    },
    beta: {
      symbol: 'β',
      label: 'Asymmetry',
      meaning: 'Tilts the smile. Below zero, falls are larger than rises.',
      domain: ANY_NUMBER,
      slider: { min: -5.8, max: 4.8 },
      default: -4,
    },
    delta: {
      symbol: 'δ',
      label: 'Scale',
      meaning: 'How many jumps there are. Lifts the whole smile.',
      domain: POSITIVE,
      slider: { min: 0.03, max: 3, scale: 'log' },
      default: 0.26,
    },
  },
  presets: [
    { name: 'Equity index', params: { alpha: 8, beta: -4, delta: 0.26 } },
    { name: 'Symmetric tails', params: { alpha: 6, beta: -0.5, delta: 0.27 } },
  ],

  conditions: ({ alpha, beta }) =>
    alpha > Math.abs(beta) && alpha > Math.abs(beta + 1)
      ? []
      : [
          {
            status: 'invalid',
            text: 'No forward exists: alpha must be above |beta| and |beta + 1|.',
          },
        ],

  transform(params, expiry) {
    const drift = -exponent(params, complex(1)).re
    return {
      cumulant: (w) => scale(add(exponent(params, w), scale(w, drift)), expiry),
      hasMoment: (c) => Math.abs(params.beta + c) < params.alpha,
    }
  },

  realisedVariance: (params, expiry) =>
    (expiry * params.delta * params.alpha ** 2) / steepness(params) ** 3,
  levelParameter: 'delta',

  // The clock is I over its mean rate, so that it keeps calendar time on average.
  simulation(params) {
    const rate = params.delta / steepness(params)
    const motion = { sigma: Math.sqrt(rate), theta: params.beta * rate }
    const ticks = perPath()
    return {
      stepsPerYear: 0,
      correlation: 0,
      hasClock: true,
      step(paths, shocks, dt) {
        const [z, u] = [shocks.normals('gamma'), shocks.uniforms('gamma accept')]
        const shape = (params.delta * dt) ** 2 / rate
        for (let i = 0; i < BLOCK; i++) ticks[i] = inverseGaussianVariate(dt, shape, z[i], u[i])
        runOnClock(paths, ticks, motion, exponent(params, complex(1)).re * dt)
      },
    }
  },
}
