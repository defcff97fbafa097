// Maximum likelihood for r = μ + √h·z. The returns are scaled to unit variance first, so that their
// unit cannot matter.
import { InputError } from '../input-error.ts'
import { type Box, dot, inverseOver } from '../math/descent.ts'
import { deviation, mean } from '../math/statistics.ts'
import { findModel, GARCH_MODELS } from '../models/index.ts'
import type { Params } from '../models/model.ts'
import { ANY_NUMBER, refuse, requireChoice, requireNumber, requireObject } from '../validation.ts'
import { ERROR_LAWS, type ErrorLaw, fittedVariances, likelihoodOf } from './garch-likelihood.ts'

export interface GarchFitRequest {
  model: string
  /** Oldest first, in any unit. */
  returns: readonly number[]
  /** The law of z, whose variance is 1. */
  errors?: ErrorLaw
}

export interface GarchFit {
  /** `mu`, the recursion's own, and `nu` for Student's t. */
  params: Params
  /** From the Hessian. Null at a bound, or where the likelihood is flat. */
  standardErrors: Record<string, number | null>
  logLikelihood: number
  aic: number
  bic: number
  /** The variance of the next return, which is the model's `h0`. */
  nextVariance: number
  converged: boolean
  warnings: string[]
}

const FEWEST_RETURNS = 30
/** The search is in 1/ν, in which the normal law is an end. */
const TAILS = { start: 1 / 8, box: [1 / 500, 1 / 2.05] as Box[number] }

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
  const isStudent = requireChoice('errors', request.errors ?? 'normal', ERROR_LAWS) === 'student'
  const { starts, floors, inUnit } = model.estimation!
  const own = Object.keys(starts[0])
  const names = ['mu', ...own, ...(isStudent ? ['nu'] : [])]
  const boundsOf = (name: string): Box[number] => [
    floors?.[name] ?? model.parameters[name]?.domain.min ?? -Infinity,
    name === 'beta' ? 1 : Infinity,
  ]
  const box = names.map((name) => (name === 'nu' ? TAILS.box : boundsOf(name)))
  const paramsAt = ([mu, ...rest]: number[], size = 1): Params => ({
    mu: mu * size,
    ...inUnit(Object.fromEntries(own.map((name, i) => [name, rest[i]])), size),
    ...(isStudent && { nu: 1 / rest[own.length] }),
  })

  const { climb, hessianAt } = likelihoodOf(model, paramsAt, returns)
  const {
    point,
    cost,
    converged: hasSettled,
  } = starts
    .map((start) =>
      climb(
        names.map((name) => start[name] ?? (name === 'mu' ? mean(returns) : TAILS.start)),
        box,
      ),
    )
    .reduce((best, next) => (next.cost < best.cost ? next : best))

  const free = [...names.keys()].filter((i) => !box[i].includes(point[i]))
  const covariance = inverseOver(hessianAt(point), free)
  function errorOf(name: string, index: number): number | null {
    if (!covariance || !free.includes(index)) return null
    const slopes = free.map((i) => {
      const [up, down] = [1e-6, -1e-6].map(
        (by) => paramsAt(point.with(i, point[i] + by), unit)[name],
      )
      return (up - down) / 2e-6
    })
    return Math.sqrt(
      dot(
        slopes,
        covariance.map((row) => dot(row, slopes)),
      ),
    )
  }
  const params = paramsAt(point, unit)
  const logLikelihood = -cost - returns.length * Math.log(unit)
  const fitted = fittedVariances(model, params, request.returns)
  // A run of equal returns lets the variance fall to zero, where the likelihood has no top.
  const hasCollapsed = fitted.some((variance) => !(variance > 1e-6 * unit * unit))
  const converged = hasSettled && !hasCollapsed
  return {
    params,
    standardErrors: Object.fromEntries(names.map((name, i) => [name, errorOf(name, i)])),
    logLikelihood,
    aic: 2 * names.length - 2 * logLikelihood,
    bic: Math.log(returns.length) * names.length - 2 * logLikelihood,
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
      ...(covariance ? [] : ['The likelihood is too flat to give standard errors.']),
      ...(model.recursion!(params).persistence < 1
        ? []
        : ['Persistence is not below 1, so there is no long-run vol.']),
    ],
  }
}
