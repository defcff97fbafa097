// A lesson as JSON, which is its file, its link and its document. See docs/lessons.md.
import * as z from 'zod/mini'
import { chartsOf, findControls, openTab } from '../charts/chart.ts'
import { CHARTS, findChart, requireFitting, TABS } from '../charts/index.ts'
import { CHART_VIEWS } from '../charts/views.ts'
import { InputError } from '../quant/input-error.ts'
import { isInDomain, requireNumber } from '../quant/validation.ts'
import { slot } from '../scene/card-schema.ts'
import { packJson } from '../scene/link.ts'
import { parseWith } from '../scene/parse.ts'
import { readScene } from '../scene/read-scene.ts'
import { type Scene, SCENE_VERSION } from '../scene/schema.ts'
import { shortScene } from '../scene/short-scene.ts'
import { tabInVersion1, VERSION_1_CHARTS } from '../scene/version-1.ts'
import { homeOfStep, LAYOUTS, type Lesson, LIMITS, type Step, type StepChart } from './lesson.ts'
import { asTyped } from './prose.ts'

const upTo = (most: number) =>
  z.string().check(z.maxLength(most, `it can have ${most} characters at most`))
const prose = z._default(upTo(LIMITS.text), '')
const partialScene = z.record(z.string(), z.unknown())
const index = z.int().check(z.gte(0))
const ofCurve = {
  curve: z._default(upTo(LIMITS.option), 'card 0'),
  tolerance: z.number().check(z.gt(0)),
}

const questionSchema = z.discriminatedUnion('kind', [
  z
    .object({
      kind: z.literal('choice'),
      options: z
        .array(upTo(LIMITS.option))
        .check(
          z.minLength(2, 'a choice needs two options'),
          z.maxLength(LIMITS.options, `a choice can have ${LIMITS.options} options at most`),
        ),
      correct: index,
    })
    .check(
      z.refine(
        ({ options, correct }) => correct < options.length,
        'the correct option must be one of them',
      ),
    ),
  z.object({ kind: z.literal('number'), ...ofCurve, x: z.number() }),
  z.object({ kind: z.literal('sketch'), ...ofCurve }),
  z.object({ kind: z.literal('match'), ...ofCurve, card: z.optional(slot) }),
])

const stepSchema = z.object({
  // Version 1 let a title be as long as a text.
  title: prose,
  text: prose,
  predict: prose,
  answer: prose,
  view: z._default(z.enum(CHART_VIEWS), 'smile'),
  charts: z.optional(
    z
      .array(
        z.union([z.string(), z.object({ chart: z.string(), scene: z.optional(partialScene) })]),
      )
      .check(z.minLength(1)),
  ),
  layout: z.optional(z.enum(Object.keys(LAYOUTS) as (keyof typeof LAYOUTS)[])),
  sliders: z._default(z.array(z.string()), []),
  toolbar: z._default(z.boolean(), false),
  question: z.optional(questionSchema),
  about: z._default(index, 0),
  set: z._default(z.record(z.string(), z.number()), {}),
  isDiscreet: z._default(z.boolean(), false),
  scene: z._default(partialScene, {}),
})

const lessonSchema = z.object({
  version: z.int(),
  id: z
    .string()
    .check(z.regex(/^[a-z0-9-]{1,60}$/, 'must be lower-case letters, digits and hyphens')),
  title: upTo(LIMITS.title).check(z.minLength(1)),
  scene: z._default(partialScene, {}),
  steps: z
    .array(stepSchema)
    .check(
      z.minLength(1),
      z.maxLength(LIMITS.steps, `a lesson can have ${LIMITS.steps} steps at most`),
    ),
})

type StoredStep = z.output<typeof stepSchema>
type Fields = Record<string, unknown>

/** Version 1 named charts by their titles, showed them in their tab's order, and had no emphasis or lists. */
function stepFromVersion1(step: StoredStep, scene: Fields): StoredStep {
  const tab = VERSION_1_CHARTS[step.view][tabInVersion1(scene, step.view)] ?? {}
  const ids = [
    ...new Set(
      Object.entries(tab).flatMap(([title, id]) => (step.charts?.includes(title) ? id : [])),
    ),
  ]
  const [text, predict, answer] = [step.text, step.predict, step.answer].map(asTyped)
  return { ...step, text, predict, answer, charts: ids.length > 0 ? ids : undefined }
}

const isAllowed = (scene: Scene, id: string, value?: number): boolean =>
  findControls([id], scene, CHARTS).some(
    ({ parameter }) => value === undefined || isInDomain(value, parameter.domain),
  )

function readStep(stored: StoredStep, version: number, shared: Fields): Step {
  // Version 1 had no cards unless it named some.
  const merged = (own: Fields): Fields => ({
    ...(version === 1 && { cards: [] }),
    ...shared,
    ...own,
    version,
  })
  function sceneOf(own: Fields): Scene {
    const scene = readScene(merged(own))
    requireFitting(scene)
    return scene
  }
  const scene = sceneOf(stored.scene)
  const {
    view,
    charts: named,
    ...step
  } = version === 1 ? stepFromVersion1(stored, merged(stored.scene)) : stored
  if (version > 1 && named && named.length > LIMITS.charts)
    throw new InputError(
      `A step can have ${LIMITS.charts} charts at most; this has ${named.length}.`,
    )
  const charts =
    named?.map((each): StepChart =>
      typeof each === 'string'
        ? { chart: findChart(each) }
        : { chart: findChart(each.chart), scene: each.scene && sceneOf(each.scene) },
    ) ?? chartsOf(openTab(view, TABS[view], scene), scene).map((chart) => ({ chart }))

  const lost = [...step.sliders, ...Object.keys(step.set)].find((id) => !isAllowed(scene, id))
  if (lost !== undefined) throw new InputError(`Its scene has no slider ${lost.slice(0, 60)}.`)
  for (const { id, parameter } of findControls(Object.keys(step.set), scene, CHARTS))
    requireNumber(`set.${id}`, step.set[id], parameter.domain)
  requireNumber('about', step.about, { min: 0, max: charts.length - 1, whole: true })
  return { ...step, scene, charts }
}

/** It throws an InputError that names the fault. */
export function readLesson(value: unknown): Lesson {
  // A newer format need not fit this schema.
  const stated = (value as Fields | null)?.version
  if (typeof stated === 'number' && stated > SCENE_VERSION) readScene({ version: stated })
  const { version, id, title, scene, steps } = parseWith(lessonSchema, value)
  const read = steps.map((step, place) => {
    try {
      return readStep(step, version, scene)
    } catch (error) {
      if (error instanceof InputError) error.message = `Step ${place + 1}: ${error.message}`
      throw error
    }
  })
  return { id, title, steps: read }
}

const sceneFields = (scene: Scene): Fields => ({ ...shortScene(scene), version: undefined })

/** Sliders of a card that has gone are left out. */
function writeStep(step: Step): Fields {
  const { scene, charts, title, text, predict, answer, layout, question } = step
  const sliders = step.sliders.filter((id) => isAllowed(scene, id))
  const set = Object.entries(step.set).filter(([id, value]) => isAllowed(scene, id, value))
  return {
    ...Object.fromEntries(
      Object.entries({ title, text, predict, answer }).filter(([, words]) => words),
    ),
    // Only a whole tab can have more.
    ...(charts.length > LIMITS.charts
      ? { view: homeOfStep(step).view }
      : {
          charts: charts.map(({ chart, scene: own }) =>
            own ? { chart: chart.id, scene: sceneFields(own) } : chart.id,
          ),
        }),
    layout,
    sliders: sliders.length > 0 ? sliders : undefined,
    toolbar: step.toolbar || undefined,
    question,
    about: step.about || undefined,
    set: set.length > 0 ? Object.fromEntries(set) : undefined,
    isDiscreet: step.isDiscreet || undefined,
    scene: sceneFields(scene),
  }
}

export const writeLesson = ({ id, title, steps }: Lesson): Fields => ({
  version: SCENE_VERSION,
  id,
  title,
  steps: steps.map(writeStep),
})

const codes = new WeakMap<Lesson, string>()

/** What a link carries. It is equal for equal lessons. */
export function codeOfLesson(lesson: Lesson): string {
  if (!codes.has(lesson)) codes.set(lesson, packJson(sortedFields(writeLesson(lesson))))
  return codes.get(lesson)!
}

/** The order of fields depends on whether a lesson was edited or read. */
function sortedFields(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(sortedFields)
  const keys = Object.keys(value).sort()
  return Object.fromEntries(keys.map((key) => [key, sortedFields((value as Fields)[key])]))
}
