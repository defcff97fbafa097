// Tables of the special functions, and of the density that is built from them.
import { FLAT_MARKET } from '../quant/market.ts'
import { besselK } from '../quant/math/bessel.ts'
import { gamma, gammaDensity } from '../quant/math/gamma.ts'
import { gammaP, gammaPInverse } from '../quant/math/incomplete-gamma.ts'
import type { Params } from '../quant/models/model.ts'
import { varianceGamma, varianceGammaDensity } from '../quant/models/variance-gamma.ts'
import { resolveChoice } from '../quant/analytics/choice.ts'
import { densityAt, lognormalDensityAt } from '../quant/analytics/density.ts'
import { atTheMoneyDeviation, prepareSmile, type Reading } from '../quant/analytics/smile.ts'

/** Each takes its fixed arguments first, and last the one that runs along the axis. */
const FUNCTIONS = {
  besselK,
  besselKByOrder: (x: number, nu: number) => besselK(nu, x),
  gamma,
  gammaDensity,
  gammaP,
  gammaPInverse,
} satisfies Record<string, (...values: number[]) => number | null>

export interface TableRequest {
  name: keyof typeof FUNCTIONS
  /** The fixed arguments of each curve. */
  curves: number[][]
  points: number[]
}

function toReading(value: number | null): Reading {
  if (value === null) return { value, warning: 'the function has a pole' }
  return Number.isFinite(value) ? { value } : { value: null, warning: 'the value is too large' }
}

export function functionTable({ name, curves, points }: TableRequest): Reading[][] {
  const evaluate: (...values: number[]) => number | null = FUNCTIONS[name]
  return curves.map((fixed) => points.map((point) => toReading(evaluate(...fixed, point))))
}

export interface DensitiesRequest {
  params: Params
  expiry: number
  points: number[]
}

export interface VarianceGammaDensities {
  bessel: Reading[]
  transform: Reading[]
  normal: Reading[]
}

/** The density of ln(S_T/F) in two independent ways, and the normal one of the same vol. */
export function varianceGammaDensities(request: DensitiesRequest): VarianceGammaDensities {
  const { expiry, points } = request
  const smile = prepareSmile(
    resolveChoice({ model: varianceGamma.id, params: request.params }, FLAT_MARKET),
    expiry,
  )
  const { sigma, nu, theta } = smile.params
  const deviation = atTheMoneyDeviation(smile)
  const none = (warning: string): Reading[] => points.map(() => ({ value: null, warning }))
  const noVol = none('there is no at-the-money vol')
  return {
    bessel:
      sigma > 0 && nu > 0
        ? points.map((k) => toReading(varianceGammaDensity({ sigma, nu, theta }, expiry, k)))
        : none('the formula needs σ and ν above 0'),
    transform: deviation ? points.map((k) => densityAt(smile, k, deviation)) : noVol,
    normal: deviation ? points.map((k) => ({ value: lognormalDensityAt(k, deviation) })) : noVol,
  }
}
