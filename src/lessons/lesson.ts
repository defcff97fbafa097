// A lesson is data: text, and a scene for each step. See docs/lessons.md.
import * as z from 'zod/mini'
import { InputError } from '../quant/input-error.ts'
import { MODELS } from '../quant/models/index.ts'
import { CHART_VIEWS } from '../state/address.ts'
import { findControl } from '../scene/controls.ts'
import { damageOf, readScene } from '../scene/read-scene.ts'
import type { Scene } from '../scene/schema.ts'

const text = z.string().check(z.minLength(1), z.maxLength(5000))
const partialScene = z._default(z.record(z.string(), z.unknown()), {})

const stepSchema = z.object({
  title: text,
  text,
  predict: text,
  answer: text,
  view: z._default(z.enum(CHART_VIEWS), 'smile'),
  charts: z.optional(z.array(text).check(z.minLength(1))),
  sliders: z._default(z.array(text), []),
  toolbar: z._default(z.boolean(), false),
  scene: partialScene,
})

const lessonSchema = z.object({
  /** Of its scenes' format. */
  version: z.int(),
  id: z
    .string()
    .check(z.regex(/^[a-z0-9-]{1,60}$/, 'must be lower-case letters, digits and hyphens')),
  title: z.string().check(z.minLength(1), z.maxLength(120)),
  scene: partialScene,
  steps: z.array(stepSchema).check(z.minLength(1), z.maxLength(50)),
})

export type Step = Omit<z.output<typeof stepSchema>, 'scene'> & { scene: Scene }

export interface Lesson {
  id: string
  title: string
  steps: Step[]
}

/** A card's slot is its place in the list and its name the model's, unless it says otherwise. */
const completeCards = (cards: unknown = []): unknown =>
  Array.isArray(cards)
    ? cards.map((card, slot) => ({
        slot,
        name: MODELS.find(({ id }) => id === card?.model)?.name,
        ...card,
      }))
    : cards

/** It throws an InputError that names the fault. */
export function readLesson(value: unknown): Lesson {
  const result = lessonSchema.safeParse(value)
  if (!result.success) throw damageOf(result.error)
  const { version, id, title, scene: shared } = result.data
  const steps = result.data.steps.map((step, index) => {
    try {
      const merged = { ...shared, ...step.scene }
      const scene = readScene({ ...merged, version, cards: completeCards(merged.cards) })
      const lost = step.sliders.find((slider) => !findControl(scene, slider))
      if (lost !== undefined) throw new InputError(`Its scene has no slider ${lost}.`)
      return { ...step, scene }
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Step ${index + 1}: ${error.message}`)
        : error
    }
  })
  return { id, title, steps }
}
