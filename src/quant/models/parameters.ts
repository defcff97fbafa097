import { InputError } from '../input-error.ts'
import { refuse, requireNumber, requireObject } from '../validation.ts'
import type { Model, Parameter, Params } from './model.ts'

export function defaultParams<Name extends string>(
  parameters: Record<Name, Parameter>,
): Params<Name> {
  const entries = Object.entries<Parameter>(parameters)
  return Object.fromEntries(entries.map(([name, spec]) => [name, spec.default])) as Params<Name>
}

/** Fills in defaults and checks each value against its own domain. `field` is for the errors. */
export function completeParams(
  { id, parameters }: Pick<Model, 'id' | 'parameters'>,
  given: Partial<Params> = {},
  field = 'params',
): Params {
  requireObject(field, given)
  const stranger = Object.keys(given).find((name) => !Object.hasOwn(parameters, name))
  if (stranger !== undefined) {
    const known = Object.keys(parameters).join(', ')
    throw new InputError(`${field}.${stranger} is not a parameter of ${id}, which has: ${known}.`)
  }
  const entries = Object.entries(parameters).map(([name, { domain, isRequired, ...spec }]) => {
    const value = Object.hasOwn(given, name) ? given[name] : undefined
    const isLeftOut = value === undefined && !isRequired
    return [name, isLeftOut ? spec.default : requireNumber(`${field}.${name}`, value, domain)]
  })
  return Object.fromEntries(entries)
}

/** Why these values make no model at this expiry, if they do not. */
export const invalidity = (model: Model, params: Params, expiry: number): string | undefined =>
  model.conditions?.(params, expiry).find(({ status }) => status === 'invalid')?.text

export function completePremium({ id, riskPremium }: Model, given: Partial<Params>): Params {
  if (!riskPremium) refuse('riskPremium', `left out for ${id}`, given)
  return completeParams({ id, parameters: riskPremium.parameters }, given, 'riskPremium')
}

/** The parameters that price options, given real-world ones and what risk costs. */
export function riskNeutralParams(model: Model, params: Params, premium?: Partial<Params>): Params {
  if (premium === undefined) return params
  const prices = completePremium(model, premium)
  return model.riskPremium!.toRiskNeutral(params, prices)
}

/** Those that a source has replaced. */
export const idleParameters = ({ curve, onCurve }: Model): string[] =>
  curve ? [onCurve!.replaces] : []
