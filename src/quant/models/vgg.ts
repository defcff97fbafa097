import { add, complex, type Complex, scale } from '../math/complex.ts'
import { NON_NEGATIVE, POSITIVE } from '../validation.ts'
import type { Model, Params } from './model.ts'
import {
  drawGammas,
  gammaExponent,
  type GammaName,
  momentMargin,
  varianceGammaExponent,
  varianceGammaStep,
  varianceRate,
} from './processes/gamma-clock.ts'
import { ON_SECOND_CLOCK, varianceGamma } from './variance-gamma.ts'

type Name = GammaName | 'muA' | 'nuA'

/** ln E[e^(wX)] per year, before the scaling that makes the forward exact. */
const exponent = (params: Params<Name>, w: Complex): Complex =>
  scale(gammaExponent(varianceGammaExponent(params, w), params.nuA / params.muA), params.muA)

const hasMoment = (params: Params<Name>, c: number): boolean =>
  momentMargin(params, c) > 0 &&
  params.nuA * varianceGammaExponent(params, complex(c)).re < params.muA

export const vgg: Model<Name> = {
  id: 'vgg',
  name: 'VGG',
  family: 'Random clocks and pure jumps',
  credit: 'After Madan, Carr and Chang, 1998',
  summary: 'Variance Gamma with gamma arrival: one gamma clock runs on another.',
  equation: [
    String.raw`X_t = \mathrm{VG}(A_t),\quad S_t = F_t\,e^{X_t}/\mathrm E[e^{X_t}]`,
    String.raw`A_t \sim \text{gamma, mean } \mu_a t \text{, variance } \nu_a t`,
  ],
  parameters: {
    ...ON_SECOND_CLOCK,
    muA: {
      symbol: 'μₐ',
      label: 'Arrival rate',
      meaning: 'How fast the outer clock runs. Lifts the whole smile.',
      domain: POSITIVE,
      slider: { min: 0.3, max: 3, scale: 'log' },
      default: 1,
    },
    nuA: {
      symbol: 'νₐ',
      label: 'Arrival variance',
      meaning: 'How unevenly it runs. At zero this is Variance Gamma.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 1 },
      default: 0.2,
    },
  },
  presets: [
    { name: 'Equity index', params: { sigma: 0.18, nu: 0.4, theta: -0.18, muA: 1, nuA: 0.2 } },
    { name: 'Uneven arrival', params: { sigma: 0.2, nu: 0.1, theta: -0.12, muA: 1, nuA: 0.8 } },
  ],

  conditions(params, expiry) {
    const inner = varianceGamma.conditions!(params, expiry)
    if (momentMargin(params, 1) <= 0 || hasMoment(params, 1)) return inner
    return [{ status: 'invalid', text: 'No forward exists. Lower nuA or theta, or raise muA.' }]
  },

  transform(params, expiry) {
    const drift = -exponent(params, complex(1)).re
    return {
      cumulant: (w) => scale(add(exponent(params, w), scale(w, drift)), expiry),
      hasMoment: (c) => hasMoment(params, c),
    }
  },

  realisedVariance: (params, expiry) =>
    (varianceRate(params) * params.muA + params.nuA * params.theta ** 2) * expiry,
  contains: { model: 'variance-gamma', at: { muA: 1, nuA: 0 } },
  simulation: (params) => ({
    stepsPerYear: 0,
    correlation: 0,
    hasClock: true,
    step: varianceGammaStep(
      params,
      (time) => exponent(params, complex(1)).re * time,
      (ticks, _paths, shocks, dt) =>
        drawGammas(ticks.fill(params.muA * dt), params.nuA / params.muA, shocks),
    ),
  }),
}
