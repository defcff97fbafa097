// Gaussian maximum likelihood for r = μ + √h·z, by Fisher's scoring. The returns are scaled to unit
// variance first, so that their unit cannot matter.
import { InputError } from '../input-error.ts'
import {
  type Box,
  descend,
  FIRST_DAMPING,
  inverseDiagonal,
  type Position,
  type Quadratic,
} from '../math/descent.ts'
import { LOG_SQRT_TWO_PI } from '../math/normal.ts'
import { deviation, mean } from '../math/statistics.ts'
import { findModel, GARCH_MODELS } from '../models/index.ts'
import type { Model, Params } from '../models/model.ts'
import { ANY_NUMBER, refuse, requireNumber, requireObject } from '../validation.ts'

export interface GarchFitRequest {
  model: string
  /** Oldest first, in any unit. */
  returns: readonly number[]
}

export interface GarchFit {
  /** `mu` and the recursion's own. */
  params: Params
  /** From the Hessian. Null at a bound, or where the likelihood is flat. */
  standardErrors: Record<string, number | null>
  logLikelihood: number
  aic: number
  /** The variance of the next return, which is the model's `h0`. */
  nextVariance: number
  converged: boolean
  warnings: string[]
}

const FEWEST_RETURNS = 30
const MOST_STEPS = 400
const BUMP = 1e-6

/** One for each return and one more. It starts as Fiorentini, Calzolari and Panattoni (1996) do. */
export function fittedVariances(
  model: Model,
  params: Params,
  returns: readonly number[],
): Float64Array {
  const { next, intercept, persistence } = model.recursion!(params)
  const { mu } = params
  const variances = new Float64Array(returns.length + 1)
  const meanSquare = returns.reduce((sum, r) => sum + (r - mu) * (r - mu), 0) / returns.length
  let h = (variances[0] = intercept + persistence * meanSquare)
  for (let t = 0; t < returns.length; t++)
    variances[t + 1] = h = next(h, (returns[t] - mu) / Math.sqrt(h))
  return variances
}

function likelihoodOf(model: Model, names: string[], returns: number[]) {
  const variancesAt = (point: number[]): Float64Array =>
    fittedVariances(model, Object.fromEntries(names.map((name, i) => [name, point[i]])), returns)

  function evaluate(point: number[]): { cost: number } {
    const h = variancesAt(point)
    return {
      cost: returns.reduce((sum, r, t) => sum + Math.log(h[t]) + (r - point[0]) ** 2 / h[t], 0) / 2,
    }
  }

  /** With the expected curvature, which is never negative. */
  function quadraticAt(point: number[]): Quadratic {
    const h = variancesAt(point)
    const slopes = point.map((value, i) => {
      const [up, down] = [BUMP, -BUMP].map((bump) => variancesAt(point.with(i, value + bump)))
      return up.map((each, t) => (each - down[t]) / (2 * BUMP * h[t]))
    })
    const gradient = point.map(() => 0)
    const curvature = point.map(() => point.map(() => 0))
    returns.forEach((r, t) => {
      const gap = r - point[0]
      gradient[0] -= gap / h[t]
      curvature[0][0] += 1 / h[t]
      for (let i = 0; i < point.length; i++) {
        gradient[i] += (slopes[i][t] * (1 - (gap * gap) / h[t])) / 2
        for (let j = 0; j < point.length; j++) curvature[i][j] += (slopes[i][t] * slopes[j][t]) / 2
      }
    })
    return { gradient, curvature }
  }

  function hessianAt(point: number[]): number[][] {
    const rows = point.map((value, i) => {
      const [up, down] = [10, -10].map(
        (bumps) => quadraticAt(point.with(i, value + bumps * BUMP)).gradient,
      )
      return up.map((each, j) => (each - down[j]) / (20 * BUMP))
    })
    return rows.map((row, i) => row.map((value, j) => (value + rows[j][i]) / 2))
  }

  function climb(point: number[], box: Box): Position & { converged: boolean } {
    let position: Position = { point, ...evaluate(point), damping: FIRST_DAMPING }
    for (let step = 0; step < MOST_STEPS; step++) {
      const next = descend(position, quadraticAt(position.point), box, evaluate)
      // An optimiser that never moved has not converged.
      if (!next || position.cost - next.cost < 1e-11)
        return { ...(next ?? position), converged: step > 0 }
      position = next
    }
    return { ...position, converged: false }
  }
  return { climb, hessianAt }
}

function requireReturns(returns: readonly number[]): number {
  if (!Array.isArray(returns) || returns.length < FEWEST_RETURNS) {
    refuse('returns', `a list of at least ${FEWEST_RETURNS} numbers`, returns)
  }
  for (let t = 0; t < returns.length; t++) requireNumber(`returns[${t}]`, returns[t], ANY_NUMBER)
  const unit = deviation(returns)
  if (unit > 1e-10 * Math.abs(mean(returns)) && unit < 1e150 && unit > 1e-150) return unit
  throw new InputError(
    'returns must vary, within the range of a number: these have no variance to fit.',
  )
}

export function fitGarch(request: GarchFitRequest): GarchFit {
  requireObject('The request', request)
  const model = findModel(request.model, GARCH_MODELS)
  const unit = requireReturns(request.returns)
  const returns = request.returns.map((r) => r / unit)
  const { starts, powers: own } = model.estimation!
  const powers: Params = { mu: 1, ...own }
  const names = Object.keys(powers)
  const box: Box = names.map((name) => [
    model.parameters[name]?.domain.min ?? -Infinity,
    name === 'beta' ? 1 : Infinity,
  ])
  const { climb, hessianAt } = likelihoodOf(model, names, returns)
  const {
    point,
    cost,
    converged: hasSettled,
  } = starts
    .map((start) =>
      climb(
        names.map((name) => start[name] ?? mean(returns)),
        box,
      ),
    )
    .reduce((best, next) => (next.cost < best.cost ? next : best))

  const free = [...names.keys()].filter((i) => !box[i].includes(point[i]))
  const variances = inverseDiagonal(hessianAt(point), free)
  const inUnits = (i: number, value: number): number => value * unit ** powers[names[i]]
  const errorOf = (i: number): number | null =>
    variances && free.includes(i) ? inUnits(i, Math.sqrt(variances[free.indexOf(i)])) : null
  const params = Object.fromEntries(names.map((name, i) => [name, inUnits(i, point[i])]))
  const logLikelihood = -cost - returns.length * (LOG_SQRT_TWO_PI + Math.log(unit))
  const fitted = fittedVariances(model, params, request.returns)
  // A run of equal returns lets the variance fall to zero, where the likelihood has no top.
  const hasCollapsed = fitted.some((variance) => !(variance > 1e-6 * unit * unit))
  const converged = hasSettled && !hasCollapsed
  return {
    params,
    standardErrors: Object.fromEntries(names.map((name, i) => [name, errorOf(i)])),
    logLikelihood,
    aic: 2 * names.length - 2 * logLikelihood,
    nextVariance: fitted[returns.length],
    converged,
    warnings: [
      ...(converged ? [] : ['The fit did not converge.']),
      ...(hasCollapsed
        ? [
            'The variance collapses on a run of equal returns, so the likelihood has no maximum. Leave those days out.',
          ]
        : []),
      ...names
        .filter((_, i) => !free.includes(i))
        .map((name) => `${name} is at a bound, and has no standard error.`),
      ...(variances ? [] : ['The likelihood is too flat to give standard errors.']),
      ...(model.recursion!(params).persistence < 1
        ? []
        : ['Persistence is not below 1, so there is no long-run vol.']),
    ],
  }
}
