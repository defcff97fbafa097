// A lesson is data: text, and a scene for each step. See docs/lessons.md.
import * as z from 'zod/mini'
import { type Chart, findControls } from '../charts/chart.ts'
import { CHARTS, findChart, requireFitting } from '../charts/index.ts'
import { CHART_VIEWS } from '../charts/views.ts'
import { InputError } from '../quant/input-error.ts'
import { parseWith } from '../scene/parse.ts'
import { readScene } from '../scene/read-scene.ts'
import type { Scene } from '../scene/schema.ts'
import { tabInVersion1, VERSION_1_CHARTS } from '../scene/version-1.ts'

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

type StoredStep = z.output<typeof stepSchema>

export type Step = Omit<StoredStep, 'scene' | 'charts'> & { scene: Scene; charts?: Chart[] }

export interface Lesson {
  id: string
  title: string
  steps: Step[]
}

/** Version 1 named charts by their titles, and showed them in their tab's order. */
function idsFromVersion1(
  { view, charts: titles = [] }: StoredStep,
  scene: Record<string, unknown>,
): string[] {
  const tab = VERSION_1_CHARTS[view][tabInVersion1(scene, view)] ?? {}
  return [
    ...new Set(Object.entries(tab).flatMap(([title, id]) => (titles.includes(title) ? id : []))),
  ]
}

function readStep(step: StoredStep, version: number, shared: Record<string, unknown>): Step {
  // Version 1 had no cards unless it named some.
  const merged = { ...(version === 1 && { cards: [] }), ...shared, ...step.scene }
  const scene = readScene({ ...merged, version })
  requireFitting(scene)
  const lost = step.sliders.find((id) => findControls([id], scene, CHARTS).length === 0)
  if (lost !== undefined) throw new InputError(`Its scene has no slider ${lost}.`)
  const ids = version === 1 ? idsFromVersion1(step, merged) : (step.charts ?? [])
  return { ...step, scene, charts: ids.length > 0 ? [...new Set(ids)].map(findChart) : undefined }
}

/** It throws an InputError that names the fault. */
export function readLesson(value: unknown): Lesson {
  const { version, id, title, scene, steps } = parseWith(lessonSchema, value)
  const read = steps.map((step, index) => {
    try {
      return readStep(step, version, scene)
    } catch (error) {
      if (error instanceof InputError) error.message = `Step ${index + 1}: ${error.message}`
      throw error
    }
  })
  return { id, title, steps: read }
}
