import type { Model, Params } from '../models/model.ts'
import { defaultParams } from '../models/parameters.ts'
import { refuse } from '../validation.ts'
import { closedForm } from './closed-form.ts'
import { fourier } from './fourier.ts'
import { hagan } from './hagan.ts'
import type { Method } from './method.ts'
import { mixing, monteCarlo } from './monte-carlo/methods.ts'

/** A model's default is the first of these that supports it, unless it prefers another. */
export const METHODS: readonly Method[] = [fourier, closedForm, hagan, mixing, monteCarlo]

/** Some depend on the parameters: SABR can be mixed only at β = 1. */
export const methodsOf = (model: Model, params = defaultParams(model.parameters)): Method[] =>
  METHODS.filter((method) => method.supports(model, params))

export function chooseMethod(model: Model, params: Params, requested?: string): Method {
  const offered = methodsOf(model, params)
  const id = requested ?? model.preferredMethod?.(params) ?? offered[0].id
  const ids = offered.map((method) => method.id).join(', ')
  const isOfferedElsewhere = methodsOf(model).some((method) => method.id === id)
  const accepted = `one that ${model.id} has${isOfferedElsewhere ? ' at these parameters' : ''}: ${ids}`
  return offered.find((method) => method.id === id) ?? refuse('method', accepted, id)
}
