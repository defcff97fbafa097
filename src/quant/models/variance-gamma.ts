import { InputError } from '../input-error.ts'
import { logBesselK } from '../math/bessel.ts'
import { add, complex, scale } from '../math/complex.ts'
import { logGamma } from '../math/gamma.ts'
import { LOG_SQRT_TWO_PI } from '../math/normal.ts'
import { integrate } from '../math/quadrature.ts'
import { ANY_NUMBER, NON_NEGATIVE } from '../validation.ts'
import type { Model, Parameter, Params } from './model.ts'
import {
  type GammaName,
  momentMargin,
  varianceGammaExponent,
  varianceGammaStep,
  varianceRate,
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

/**
 * The payoff integrated over the Bessel density, in the logarithm of the distance from the strike. It
 * takes the side away from the density's peak, which can be infinite, and the other side by parity.
 */
function besselPrice(params: Params<GammaName>, expiry: number, k: number): number {
  const { sigma, nu, theta } = params
  const peak = martingaleDrift(params) * expiry
  const side = k < peak ? -1 : 1
  const deviation = Math.sqrt((sigma * sigma + nu * theta * theta) * expiry)
  const decay =
    (Math.sqrt(theta * theta + (2 * sigma * sigma) / nu) - side * theta) / (sigma * sigma)
  const bulk = Math.abs(theta * expiry) + deviation * (12 + deviation)
  const reach = Math.min(bulk + 45 / (decay - Math.max(side, 0)), 600)
  const payoff = (t: number): number => {
    const distance = Math.exp(t)
    return (
      distance *
      Math.abs(Math.expm1(side * distance)) *
      varianceGammaDensity(params, expiry, k + side * distance)
    )
  }
  const edges = [-30, -18, -10, -6, -4, -3, -2, -1, 0].map((t) => t + Math.log(reach))
  const away = Math.exp(k) * integrate(payoff, edges, 1e-11)
  return side * k >= 0 ? away : away - Math.abs(Math.expm1(k))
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

  closedForm(params, expiry) {
    if (params.nu === 0) return { vol: () => params.sigma }
    if (params.sigma === 0) throw new InputError('The Bessel density needs params.sigma above 0.')
    return { price: (k) => besselPrice(params, expiry, k) }
  },

  transform(params, expiry) {
    const drift = martingaleDrift(params)
    return {
      cumulant: (w) => scale(add(scale(w, drift), varianceGammaExponent(params, w)), expiry),
      hasMoment: (c) => momentMargin(params, c) > 0,
    }
  },

  realisedVariance: (params, expiry) => varianceRate(params) * expiry,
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
