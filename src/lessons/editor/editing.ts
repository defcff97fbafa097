// The lesson that is being edited. It rides in the scene's store, so one undo serves text and sliders.
import { InputError } from '../../quant/input-error.ts'
import type { Scene } from '../../scene/schema.ts'
import { viewStore } from '../../state/address.ts'
import { randomName } from '../../state/documents.ts'
import { notify } from '../../state/notices.ts'
import {
  editWithin,
  lookWithin,
  type SceneState,
  sceneStore,
  startWith,
  undo,
} from '../../state/store.ts'
import { codeOfLesson } from '../lesson-file.ts'
import type { Lesson, Step } from '../lesson.ts'
import { BUILT_IN, keyOfLesson, type LessonDocument, ownLesson, storeLesson } from '../library.ts'
import { type Opened, showPlace } from '../place.ts'

/** One tab's work on one lesson. */
interface LessonDraft {
  id: string
  stored?: LessonDocument
  /** As it was opened or last saved. */
  code: string
}

export interface Editing {
  lesson: Lesson
  index: number
  /** The chart whose own scene is in the store, if that is not the step's. */
  live?: number
  draft: LessonDraft
}

const SAVE_AFTER_MS = 300

const isEditing = (within: unknown): within is Editing =>
  typeof within === 'object' && within !== null && 'draft' in within

export const editingIn = ({ within }: Pick<SceneState, 'within'>): Editing | undefined =>
  isEditing(within) ? within : undefined

const sceneOf = ({ lesson, index, live }: Editing): Scene => {
  const step = lesson.steps[index]
  return live === undefined ? step.scene : step.charts[live].scene!
}

/** With the store's scene in its place. */
function withScene(editing: Editing, scene: Scene): Editing {
  if (scene === sceneOf(editing)) return editing
  const { lesson, index, live } = editing
  const step = lesson.steps[index]
  const next =
    live === undefined
      ? { ...step, scene }
      : { ...step, charts: step.charts.with(live, { ...step.charts[live], scene }) }
  return { ...editing, lesson: { ...lesson, steps: lesson.steps.with(index, next) } }
}

export const editingNow = (state: SceneState = sceneStore.getState()): Editing =>
  withScene(editingIn(state)!, state.scene)

export const lessonNow = (): Lesson => ({ ...editingNow().lesson, id: editingNow().draft.id })

const asStep = (editing: Editing) => ({ scene: sceneOf(editing), within: editing })

/** One undo step, which changes of the same `run` share. */
export const changeLesson = (change: (editing: Editing) => Partial<Editing>, run?: string): void =>
  editWithin(asStep({ ...editingNow(), ...change(editingNow()) }), run)

export const changeSteps = (
  change: (steps: Step[], index: number) => [steps: Step[], index: number],
): void =>
  changeLesson(({ lesson, index: before }) => {
    const [steps, index] = change(lesson.steps, before)
    return { lesson: { ...lesson, steps }, index, live: undefined }
  })

export const changeStep = (patch: Partial<Step>, run?: string): void =>
  changeLesson(
    ({ lesson, index }) => ({
      lesson: { ...lesson, steps: lesson.steps.with(index, { ...lesson.steps[index], ...patch }) },
    }),
    run && `${editingNow().index} ${run}`,
  )

/** For a change of its charts, after which the step's own scene is in the store. */
export const changeCharts = (change: (step: Step) => Step): void =>
  changeSteps((steps, index) => [steps.with(index, change(steps[index])), index])

/** To look is no undo step. */
export const lookAt = (index: number, live?: number): void =>
  lookWithin(asStep({ ...editingNow(), index, live }))

/** If another tab has saved the lesson since, this one goes on in a copy. */
function save({ lesson, draft }: Editing): Opened {
  const own = { ...lesson, id: draft.id }
  if (codeOfLesson(own) === draft.code) return { lesson: own, stored: draft.stored }
  const there = ownLesson(keyOfLesson(draft.id))
  const isOvertaken = there !== undefined && there.text !== draft.stored?.text
  const saved = isOvertaken ? { ...own, id: randomName() } : own
  try {
    Object.assign(draft, { stored: storeLesson(saved), id: saved.id, code: codeOfLesson(saved) })
    if (isOvertaken)
      notify('This lesson was also edited elsewhere, so your edit is in a copy. Both are kept.')
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    notify(`${error.message} It is not saved.`, { label: 'Undo', run: undo })
  }
  return { lesson: draft.stored?.lesson ?? saved, stored: draft.stored }
}

/** Saves each change, and keeps the address up with it. Returns what ends it. */
export function startEditing({ lesson, stored }: Opened, index: number): () => void {
  const id = BUILT_IN.includes(lesson) ? randomName() : lesson.id
  let [waiting, timer]: [Editing?, ReturnType<typeof setTimeout>?] = []
  function flush(): void {
    clearTimeout(timer)
    const editing = waiting
    waiting = undefined
    if (!editing) return
    const opened = save(editing)
    const { view, visit: now } = viewStore.getState()
    if (view === 'lessons' && now === visit) showPlace(opened, editing.index)
  }
  const { visit } = viewStore.getState()
  const listening = new AbortController()
  const unsubscribe = sceneStore.subscribe((state, before) => {
    if (!editingIn(state)) return flush()
    if (state.scene === before.scene && state.within === before.within) return
    waiting = editingNow(state)
    clearTimeout(timer)
    if (state.isMoving || document.activeElement?.matches('textarea, input[type=text]'))
      timer = setTimeout(flush, SAVE_AFTER_MS)
    else flush()
  })
  for (const type of ['pagehide', 'pointerdown', 'focusout'])
    addEventListener(type, flush, { capture: true, signal: listening.signal })
  startWith(asStep({ lesson, index, draft: { id, stored, code: codeOfLesson({ ...lesson, id }) } }))
  return () => {
    unsubscribe()
    listening.abort()
    flush()
  }
}
