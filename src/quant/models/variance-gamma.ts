import { logBesselK } from '../math/bessel.ts'
import { add, complex, scale } from '../math/complex.ts'
import { logGamma } from '../math/gamma.ts'
import { LOG_SQRT_TWO_PI } from '../math/normal.ts'
import { ANY_NUMBER, NON_NEGATIVE } from '../validation.ts'
import type { Model, Parameter, Params } from './model.ts'
import {
  type GammaName,
  momentMargin,
  varianceGammaExponent,
  varianceGammaStep,
} from './processes/gamma-clock.ts'
import { asPercent, brief } from './readouts.ts'

/** ω = ln(1 − θν − σ²ν/2)/ν, the drift that makes the forward exact. */
const martingaleDrift = (params: Params<GammaName>): number =>
  -varianceGammaExponent(params, complex(1)).re

/** The density of ln(S_T/F) by its Bessel formula, for σ, ν > 0. It is infinite at ωT if T ≤ ν/2. */
export function varianceGammaDensity(
  params: Params<GammaName>,
  expiry: number,
  at: number,
): number {
  const { sigma, nu, theta } = params
  const x = at - martingaleDrift(params) * expiry
  const shape = expiry / nu
  const order = shape - 0.5
  const variance = sigma * sigma
  const spread = Math.sqrt((2 * variance) / nu + theta * theta)
  const logConstant = Math.log(2 / sigma) - LOG_SQRT_TWO_PI - shape * Math.log(nu) - logGamma(shape)
  if (x === 0) {
    if (order <= 0) return Infinity
    const logLimit = logGamma(order) - Math.LN2 + order * Math.log((2 * variance) / spread ** 2)
    return Math.exp(logConstant + logLimit)
  }
  const logKernel =
    order * Math.log(Math.abs(x) / spread) + logBesselK(order, (Math.abs(x) * spread) / variance)
  return Math.exp(logConstant + (theta * x) / variance + logKernel)
}

export const varianceGamma: Model<GammaName> = {
  id: 'variance-gamma',
  name: 'Variance Gamma',
  family: 'Random clocks and pure jumps',
  credit: 'Madan, Carr and Chang, 1998',
  summary: 'Brownian motion on a random clock: all jumps, with a sharp peak and fat tails.',
  equation: [
    String.raw`\ln(S_t/S_0) = (r-q+\omega)\,t + \theta\,G_t + \sigma\,W(G_t)`,
    String.raw`G_t \sim \text{gamma, mean } t \text{, variance } \nu t`,
  ],
  parameters: {
    sigma: {
      symbol: 'σ',
      label: 'Volatility',
      meaning: 'The vol per unit of clock time. Lifts the whole smile.',
      domain: NON_NEGATIVE,
      slider: { min: 0.02, max: 1, scale: 'log' },
      default: 0.18,
      readout: asPercent,
    },
    nu: {
      symbol: 'ν',
      label: 'Clock variance',
      meaning: 'How unevenly time runs. Fattens both tails.',
      domain: NON_NEGATIVE,
      slider: { min: 0.01, max: 2, scale: 'log' },
      default: 0.4,
    },
    theta: {
      symbol: 'θ',
      label: 'Clock drift',
      meaning: 'Tilts the smile. Below zero, busy times are falls.',
      domain: ANY_NUMBER,
      slider: { min: -0.6, max: 0.6 },
      default: -0.18,
    },
  },
  presets: [
    { name: 'Equity index', params: { sigma: 0.18, nu: 0.4, theta: -0.18 } },
    { name: 'Symmetric tails', params: { sigma: 0.21, nu: 0.8, theta: -0.02 } },
    { name: 'Nearly normal', params: { sigma: 0.2, nu: 0.02, theta: -0.1 } },
  ],

  conditions(params) {
    const margin = momentMargin(params, 1)
    const value = `1 − θν − σ²ν/2 = ${brief(margin)}`
    return margin > 0
      ? [{ status: 'holds', text: `The forward exists: ${value} > 0.` }]
      : [
          {
            status: 'invalid',
            text: `No forward exists: ${value} must be above 0. Lower theta, nu or sigma.`,
          },
        ]
  },

  transform(params, expiry) {
    const drift = martingaleDrift(params)
    return {
      cumulant: (w) => scale(add(scale(w, drift), varianceGammaExponent(params, w)), expiry),
      hasMoment: (c) => momentMargin(params, c) > 0,
    }
  },

  simulation: (params) => ({
    stepsPerYear: 0,
    correlation: 0,
    hasClock: true,
    step: varianceGammaStep(
      params,
      (time) => -martingaleDrift(params) * time,
      (ticks, _paths, _shocks, dt) => ticks.fill(dt),
    ),
  }),
}

/** On a second clock the forward is lost sooner, so the sliders stop earlier. */
export const ON_SECOND_CLOCK: Record<GammaName, Parameter> = {
  sigma: { ...varianceGamma.parameters.sigma, slider: { min: 0.02, max: 0.5, scale: 'log' } },
  nu: { ...varianceGamma.parameters.nu, slider: { min: 0.01, max: 1.5, scale: 'log' } },
  theta: { ...varianceGamma.parameters.theta, slider: { min: -0.6, max: 0.1 } },
}
