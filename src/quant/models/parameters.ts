import { InputError } from '../input-error.ts'
import { requireNumber, requireObject } from '../validation.ts'
import type { Model, Parameter, Params } from './model.ts'

export function defaultParams<Name extends string>(
  parameters: Record<Name, Parameter>,
): Params<Name> {
  const entries = Object.entries<Parameter>(parameters)
  return Object.fromEntries(entries.map(([name, spec]) => [name, spec.default])) as Params<Name>
}

/** Fills in defaults and checks each value against its own domain. */
export function completeParams(model: Model, given: Partial<Params> = {}): Params {
  requireObject('params', given)
  const params = defaultParams(model.parameters)
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(params, name)) {
      const known = Object.keys(params).join(', ')
      throw new InputError(`params.${name} is not a parameter of ${model.id}, which has: ${known}.`)
    }
    if (value === undefined) continue
    params[name] = requireNumber(`params.${name}`, value, model.parameters[name].domain)
  }
  return params
}

/** As `completeParams`, and the values must also make a model together. */
export function validParams(
  model: Model,
  given: Partial<Params> | undefined,
  expiry: number,
): Params {
  const params = completeParams(model, given)
  const broken = model.conditions?.(params, expiry).find(({ status }) => status === 'invalid')
  if (broken) throw new InputError(broken.text)
  return params
}
