import { MODELS } from '../models/index.ts'
import type { Model, Params } from '../models/model.ts'
import { refuse } from '../validation.ts'
import { closedForm } from './closed-form.ts'
import { fourier } from './fourier.ts'
import { hagan } from './hagan.ts'
import type { Method } from './method.ts'

/** A model's default is the first of these that supports it, unless it prefers another. */
const METHODS: readonly Method[] = [fourier, closedForm, hagan]

export const methodsOf = (model: Model): Method[] =>
  METHODS.filter((method) => method.supports(model))

export const PRICED_MODELS: readonly Model[] = MODELS.filter((model) => methodsOf(model).length > 0)

export function chooseMethod(model: Model, params: Params, requested?: string): Method {
  const offered = methodsOf(model)
  const id = requested ?? model.preferredMethod?.(params) ?? offered[0].id
  const accepted = `one that ${model.id} has: ${offered.map((method) => method.id).join(', ')}`
  return offered.find((method) => method.id === id) ?? refuse('method', accepted, id)
}
