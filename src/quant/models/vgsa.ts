import { add, complex, type Complex, scale, shift, sqrt } from '../math/complex.ts'
import { NON_NEGATIVE } from '../validation.ts'
import { MEAN_REVERSION, startingAt, VOL_OF_VARIANCE } from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { totalVariance } from './processes/diffusions.ts'
import {
  type GammaName,
  momentMargin,
  varianceGammaExponent,
  varianceGammaStep,
  varianceRate,
} from './processes/gamma-clock.ts'
import { squareRootVariance } from './processes/square-root-steps.ts'
import { explosionTime, solveRiccati } from './processes/square-root.ts'
import { perPath } from './simulation.ts'
import { ON_SECOND_CLOCK, varianceGamma } from './variance-gamma.ts'

type Name = GammaName | 'kappa' | 'eta' | 'lambda'

/** ln E[exp(ψ(w) ∫y)], with ψ the exponent of Variance Gamma. */
function unscaled(params: Params<Name>, time: number, w: Complex): Complex {
  const { kappa, eta, lambda } = params
  const s = scale(varianceGammaExponent(params, w), 2)
  const d = sqrt(shift(scale(s, -lambda * lambda), kappa * kappa))
  return solveRiccati({ s, b: complex(kappa), d, xi: lambda }, 1, kappa * eta, time)
}

const hasMoment = (params: Params<Name>, time: number, c: number): boolean =>
  momentMargin(params, c) > 0 &&
  time <
    explosionTime(2 * varianceGammaExponent(params, complex(c)).re, params.kappa, params.lambda)

const BASE = { sigma: 0.18, nu: 0.4, theta: -0.18 }

export const vgsa: Model<Name> = {
  id: 'vgsa',
  name: 'VGSA',
  family: 'Random clocks and pure jumps',
  credit: 'Carr, Geman, Madan and Yor, 2003',
  summary: 'Variance Gamma with stochastic arrival: busy times cluster, and the smile lasts.',
  equation: [
    String.raw`X_t = \mathrm{VG}\big(\int_0^t y\,ds\big),\quad S_t = F_t\,e^{X_t}/\mathrm E[e^{X_t}]`,
    String.raw`dy = \kappa(\eta - y)\,dt + \lambda\sqrt y\,dZ,\quad y_0 = 1`,
  ],
  parameters: {
    ...ON_SECOND_CLOCK,
    kappa: startingAt(2, MEAN_REVERSION, {
      meaning: 'How fast activity returns to η.',
      slider: { min: 0.3, max: 20, scale: 'log' },
    }),
    eta: {
      symbol: 'η',
      label: 'Long-run activity',
      meaning: 'Today is 1. Sets the level at long expiries.',
      domain: NON_NEGATIVE,
      slider: { min: 0.2, max: 5, scale: 'log' },
      default: 1.1,
    },
    lambda: startingAt(2, VOL_OF_VARIANCE, {
      symbol: 'λ',
      label: 'Vol of activity',
      meaning: 'Makes busy times cluster. Bends long smiles.',
      slider: { min: 0, max: 4 },
    }),
  },
  presets: [
    { name: 'Equity index', params: { ...BASE, kappa: 2, eta: 1.1, lambda: 2 } },
    { name: 'Long memory', params: { ...BASE, nu: 0.1, kappa: 0.4, eta: 1.5, lambda: 2.5 } },
  ],

  conditions(params, expiry) {
    const inner = varianceGamma.conditions!(params, expiry)
    if (momentMargin(params, 1) <= 0 || hasMoment(params, expiry, 1)) return inner
    const text = 'No forward exists this far out. Lower lambda or theta, or raise kappa.'
    return [{ status: 'invalid', text }]
  },

  transform(params, expiry) {
    const logMean = unscaled(params, expiry, complex(1)).re
    return {
      cumulant: (w) => add(unscaled(params, expiry, w), scale(w, -logMean)),
      hasMoment: (c) => hasMoment(params, expiry, c),
    }
  },

  realisedVariance: ({ kappa, eta, ...params }, expiry) =>
    varianceRate(params) * totalVariance({ v0: 1, pull: kappa * eta, kappa }, expiry),
  contains: { model: 'variance-gamma', at: { eta: 1, lambda: 0 } },
  // With no correlation, a square-root step leaves ∫y pending: that is the time which passes.
  simulation(params, _market, scheme) {
    const { kappa, eta, lambda } = params
    const activity = squareRootVariance({ v0: 1, kappa, theta: eta, xi: lambda, rho: 0 }, scheme)
    const unused = perPath()
    return {
      ...activity,
      variance: undefined,
      hasClock: true,
      step: varianceGammaStep(
        params,
        (time) => unscaled(params, time, complex(1)).re,
        (ticks, paths, shocks, dt) =>
          activity.step({ ...paths, x: unused, pending: ticks.fill(0) }, shocks, dt, 0),
      ),
    }
  },
}
