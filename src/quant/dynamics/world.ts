// A model in which a whole market can be played out: its state is today's variance, v0, and its
// transform prices options at every later date.
import type { Chosen } from '../analytics/choice.ts'
import { InputError } from '../input-error.ts'
import type { Model } from '../models/model.ts'

/** How many times a hedge may be set in an option's life. */
export const REBALANCINGS = [1, 2, 4, 8, 16, 32, 64]

export const isWorld = (model: Model): boolean =>
  Boolean(model.transform && model.powerVariance && model.simulation && 'v0' in model.parameters)

export function atVariance(world: Chosen, v0: number): Chosen {
  if (!isWorld(world.model))
    throw new InputError(`This needs a model like Heston's, and ${world.model.name} is not one.`)
  return { ...world, params: { ...world.params, v0 } }
}
