import { add, complex, type Complex, log1p, scale, subtract } from '../math/complex.ts'
import {
  alphaParameter,
  betaParameter,
  byPowers,
  dailySimulation,
  DRIFT_LAW,
  FIRST_VARIANCE,
  garchConditions,
  leverageParameter,
  limitDrift,
  linearMean,
  omegaParameter,
  RETURN_EQUATION,
  tradingDays,
} from './garch-family.ts'
import type { Model, Params, Recursion } from './model.ts'
import { TRADING_DAYS } from './readouts.ts'

type Name = 'omega' | 'alpha' | 'beta' | 'c' | 'h0'

const recursion = ({ omega, alpha, beta, c, h0 }: Params<Name>): Recursion => ({
  firstVariance: h0,
  next: (h, z) => omega + beta * h + alpha * (z - c * Math.sqrt(h)) ** 2,
  ...linearMean(omega + alpha, beta + alpha * c * c),
})

/**
 * ln E[e^(wX)] = A + B h₀, by recursion over the days from A = B = 0. With D = 1 − 2αB,
 *   A′ = A + ωB − ½ ln D,   B′ = βB + (w² − w)/2 + αB(w − c)²/D.
 * It is NaN where the moment does not exist.
 */
function cumulant({ omega, alpha, beta, c, h0 }: Params<Name>, days: number, w: Complex): Complex {
  const [baseRe, baseIm] = [(w.re * (w.re - 1) - w.im * w.im) / 2, w.im * (w.re - 0.5)]
  const [squareRe, squareIm] = [(w.re - c) ** 2 - w.im * w.im, 2 * (w.re - c) * w.im]
  let [re, im, sumRe, sumIm] = [0, 0, 0, 0]
  // The product of the D, less 1. Its logarithm is taken only when it has grown.
  let [productRe, productIm] = [0, 0]
  for (let day = 1; day <= days; day++) {
    const excessRe = -2 * alpha * re
    const excessIm = -2 * alpha * im
    if (!(excessRe > -1)) return complex(NaN, NaN)
    sumRe += omega * re
    sumIm += omega * im
    const grown = productRe + excessRe + productRe * excessRe - productIm * excessIm
    productIm += excessIm + productRe * excessIm + productIm * excessRe
    productRe = grown
    if (day === days || Math.abs(productRe) + Math.abs(productIm) > 0.5) {
      const logarithm = log1p(complex(productRe, productIm))
      sumRe -= logarithm.re / 2
      sumIm -= logarithm.im / 2
      productRe = productIm = 0
    }
    const weight = alpha / ((1 + excessRe) * (1 + excessRe) + excessIm * excessIm)
    const ratioRe = weight * (re * (1 + excessRe) + im * excessIm)
    const ratioIm = weight * (im * (1 + excessRe) - re * excessIm)
    const nextRe = beta * re + baseRe + ratioRe * squareRe - ratioIm * squareIm
    const nextIm = beta * im + baseIm + ratioRe * squareIm + ratioIm * squareRe
    const change = Math.abs(nextRe - re) + Math.abs(nextIm - im)
    // Once B has settled, every further day adds the same.
    if (change <= Number.EPSILON * (Math.abs(re) + Math.abs(im))) {
      const daily = subtract(
        scale({ re, im }, omega),
        scale(log1p(complex(excessRe, excessIm)), 0.5),
      )
      const sum = subtract(
        complex(sumRe + h0 * re, sumIm + h0 * im),
        scale(log1p(complex(productRe, productIm)), 0.5),
      )
      return add(sum, scale(daily, days - day))
    }
    re = nextRe
    im = nextIm
  }
  return complex(sumRe + h0 * re, sumIm + h0 * im)
}

export const hestonNandi: Model<Name> = {
  id: 'heston-nandi',
  name: 'Heston–Nandi',
  family: 'GARCH',
  credit: 'Heston and Nandi, 2000',
  summary: "The GARCH whose limit is Heston's model.",
  equation: [RETURN_EQUATION, String.raw`h' = \omega + \beta h + \alpha\,(z - c\sqrt h)^2`],
  parameters: {
    omega: omegaParameter(2e-7),
    alpha: alphaParameter(4.6e-6, { min: 1e-7, max: 3e-5, scale: 'log' }),
    beta: betaParameter(0.82),
    c: leverageParameter(180, 400),
    h0: FIRST_VARIANCE,
  },
  presets: [
    {
      name: 'Equity index',
      params: { omega: 2e-7, alpha: 4.6e-6, beta: 0.82, c: 180, h0: 1.6e-4 },
    },
    { name: 'No leverage', params: { omega: 1e-6, alpha: 1.5e-5, beta: 0.9, c: 0, h0: 1.6e-4 } },
  ],
  conditions: (params, expiry) => garchConditions(recursion(params), 'β + αc²', expiry),
  levelParameter: 'h0',
  recursion,
  estimation: {
    starts: [
      { omega: 0.01, alpha: 0.05, beta: 0.94, c: 0 },
      { omega: 0.005, alpha: 0.03, beta: 0.8, c: 2.3 },
      { omega: 0.005, alpha: 0.03, beta: 0.8, c: -2.3 },
      { omega: 0.3, alpha: 0.2, beta: 0.5, c: 0 },
    ],
    inUnit: byPowers({ omega: 2, alpha: 2, c: -1 }),
  },
  simulation: (params) => dailySimulation(recursion(params)),

  transform(params, expiry) {
    const days = tradingDays(expiry)
    return {
      cumulant: (w) => cumulant(params, days, w),
      hasMoment: (c) => Number.isFinite(cumulant(params, days, complex(c)).re),
      roundings: 2 + days / 16,
    }
  },

  // The surprise in h′ is α(z² − 1) − 2αc√h z. With α as dt² and c as 1/dt only the second term
  // survives, so the limit has the spot's own shock: ρ = −sign(c). With c as 1/√dt neither does.
  diffusionLimit(params, scaling) {
    const { omega, alpha, c, h0 } = params
    const { persistence } = recursion(params)
    const drift = limitDrift(recursion(params))
    const noise = { xi: 2 * alpha * Math.abs(c) * TRADING_DAYS, rho: 0 - Math.sign(c) }
    return {
      ...(scaling === 'nelson'
        ? { model: 'heston', params: { ...drift, ...noise }, law: `${DRIFT_LAW} + ξ√v dZ` }
        : { model: 'deterministic-variance', params: drift, law: DRIFT_LAW }),
      refine(steps) {
        const reaction = alpha / steps ** 2
        const leverage = c * (scaling === 'nelson' ? steps : Math.sqrt(steps))
        const beta = Math.max(1 - reaction * leverage ** 2 - (1 - persistence) / steps, 0)
        return { omega: omega / steps ** 2, alpha: reaction, beta, c: leverage, h0: h0 / steps }
      },
    }
  },
}
