import * as z from 'zod/mini'
import { InputError } from '../quant/input-error.ts'
import { METHODS } from '../quant/methods/index.ts'
import { EXPANSIONS } from '../quant/methods/method.ts'
import { modelOf, MODELS } from '../quant/models/index.ts'
import type { Model } from '../quant/models/model.ts'
import { completeParams, completePremium } from '../quant/models/parameters.ts'
import { SCHEMES } from '../quant/models/simulation.ts'

export const MOST_CARDS = 6
export const LONGEST_NAME = 60

export const slot = z.int().check(z.gte(0), z.lt(MOST_CARDS))

const card = z.object({
  /** Identifies the card, and picks its colour and dash. Left out for its place in the list. */
  slot: z.optional(slot),
  model: z.string(),
  name: z.optional(
    z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME), z.regex(/^\P{Cc}*$/u)),
  ),
  params: z._default(z.record(z.string(), z.number()), {}),
  hidden: z._default(z.boolean(), false),
  /** Left out for its slot's. */
  colour: z.optional(z.string().check(z.regex(/^#[0-9a-f]{6}$/))),
  formulas: z.optional(
    z.object({ f: z.string(), b: z.string(), a: z.string(), floor: z.optional(z.boolean()) }),
  ),
  /** With it, `params` are real-world ones. */
  riskPremium: z.optional(z.record(z.string(), z.number())),
  /** Left out for the model's usual method. */
  method: z.optional(z.enum(METHODS.map(({ id }) => id))),
  scheme: z.optional(z.enum(SCHEMES)),
  expansion: z.optional(z.enum(EXPANSIONS)),
  /** For a model that is built on a surface, or takes a curve from one: the slot of a card, or the scene's quotes. */
  source: z.optional(z.union([slot, z.literal('quotes')])),
  /** The parameters that a fit leaves alone. */
  locked: z.optional(z.array(z.string())),
})

type Given = z.output<typeof card>

export interface Card extends Given {
  slot: number
  name: string
}

export const hasOwnSurface = (model: Model): boolean => !model.withSource && !model.isOneExpiry

function completeCard(given: Given, place: number, all: Given[]): Card {
  const model = modelOf(given)
  const complete = {
    ...given,
    slot: given.slot ?? place,
    name: given.name ?? model.name,
    params: completeParams(model, given.params),
    ...(given.riskPremium && { riskPremium: completePremium(model, given.riskPremium) }),
  }
  // A card that has a slot was saved by the page, and if it has no source, that was removed.
  if (!model.withSource || given.slot !== undefined || given.source !== undefined) return complete
  const first = all.findIndex((other) =>
    MODELS.some((m) => m.id === other.model && hasOwnSurface(m)),
  )
  return { ...complete, source: first < 0 ? 'quotes' : (all[first].slot ?? first) }
}

export const cards = z.pipe(
  z.array(card).check(z.maxLength(MOST_CARDS)),
  z.transform((given, { issues }) => {
    const refuse = (message: string, path: PropertyKey[], input?: string): [] => {
      issues.push({ code: 'custom', message, path, input })
      return []
    }
    const complete = given.flatMap((each, place) => {
      try {
        return completeCard(each, place, given)
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        const isKnown = MODELS.some(({ id }) => id === each.model)
        return refuse(error.message, isKnown ? [place] : [place, 'model'], each.model)
      }
    })
    const slots = new Set(complete.map((each) => each.slot))
    return slots.size < complete.length ? refuse('two cards have the same slot', []) : complete
  }),
)
