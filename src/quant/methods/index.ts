import type { Model, Params } from '../models/model.ts'
import { defaultParams } from '../models/parameters.ts'
import { refuse } from '../validation.ts'
import { binomial } from './binomial.ts'
import { closedForm } from './closed-form.ts'
import { cos } from './cos.ts'
import { fft } from './fft.ts'
import { fourier } from './fourier.ts'
import { hagan } from './hagan.ts'
import { longTerm } from './long-term.ts'
import type { Method } from './method.ts'
import { mixing, monteCarlo } from './monte-carlo/methods.ts'
import { onOwnTree } from './own-tree.ts'
import { pde } from './pde/method.ts'
import { bivariateNormal } from './published/bivariate-normal.ts'
import { geometric, geometricCorrected } from './published/geometric.ts'
import { terminalVariance } from './published/terminal-variance.ts'
import { volOfVolSeries } from './vol-of-vol-series.ts'

/** A model's default is the first of these that supports it, unless it prefers another. */
export const METHODS: readonly Method[] = [
  fourier,
  closedForm,
  hagan,
  mixing,
  monteCarlo,
  fft,
  cos,
  pde,
  binomial,
  onOwnTree,
  volOfVolSeries,
  longTerm,
  geometric,
  geometricCorrected,
  bivariateNormal,
  terminalVariance,
]

/** Some depend on the parameters: SABR can be mixed only at β = 1. */
export const methodsAt = (model: Model, params: Params): Method[] =>
  METHODS.filter((method) => method.supports(model, params))

/** Those that the model has at its defaults or at a preset. */
export function methodsOf(model: Model): Method[] {
  const presets = model.presets.filter(({ formulas }) => !formulas).map(({ params }) => params)
  const examples = [defaultParams(model.parameters), ...presets]
  return METHODS.filter((method) => examples.some((params) => method.supports(model, params)))
}

const idsOf = (methods: Method[]): string => methods.map(({ id }) => id).join(', ')

export function chooseMethod(model: Model, params: Params, requested?: string): Method {
  const id = requested ?? model.preferredMethod?.(params)
  const method = METHODS.find(
    (each) => (id === undefined || each.id === id) && each.supports(model, params),
  )
  if (method) return method
  const elsewhere = methodsOf(model).find((each) => each.id === id)
  const where = elsewhere ? ' at these parameters' : ''
  const needs = elsewhere?.needs ? ` (${id} needs ${elsewhere.needs})` : ''
  return refuse(
    'method',
    `one that ${model.id} has${where}: ${idsOf(methodsAt(model, params))}${needs}`,
    id,
  )
}

export function chooseAmericanMethod(model: Model, params: Params, requested?: string): Method {
  const offered = methodsAt(model, params)
  const american = offered.filter((method) => method.american)
  if (american.length === 0) {
    return refuse(
      'exercise',
      `european for the methods that ${model.id} has (${idsOf(offered)})`,
      'american',
    )
  }
  const method = american.find(({ id }) => id === (requested ?? id))
  return (
    method ??
    refuse('method', `one that ${model.id} has for american options: ${idsOf(american)}`, requested)
  )
}
