// "Add to lesson", on any chart.
import type { Chart } from '../charts/chart.ts'
import { InputError } from '../quant/input-error.ts'
import type { Scene } from '../scene/schema.ts'
import { randomName } from '../state/documents.ts'
import { announce, type Notice, notify } from '../state/notices.ts'
import { type Lesson, LIMITS, type Step } from './lesson.ts'
import { type LessonDocument, ownLesson, ownLessons, storeLesson } from './library.ts'
import { addressOfOwn } from './place.ts'
import { stepWith } from './step-changes.ts'

function tell(stored: LessonDocument, action?: Notice['action']): void {
  const { title, steps } = stored.lesson!
  announce({
    text: `Added to “${title}”, as step ${steps.length}.`,
    link: { label: 'Edit lesson', href: addressOfOwn(stored, steps.length - 1, true) },
    action,
  })
}

export const newLesson = (step: Step): Lesson => ({
  id: randomName(),
  title: 'Untitled lesson',
  steps: [step],
})

/** It becomes a step of the lesson that was edited last. */
export function addToLesson(chart: Chart, scene: Scene): void {
  const step = stepWith(chart, scene)
  const startAnother = (): void => tell(storeLesson(newLesson(step)))
  const { lesson } = ownLessons().find(({ revision }) => revision) ?? {}
  if (!lesson) return startAnother()
  const another = { label: 'Put it in a new lesson', run: startAnother }
  try {
    if (lesson.steps.length >= LIMITS.steps)
      throw new InputError(
        `A lesson can have ${LIMITS.steps} steps, and “${lesson.title}” is full.`,
      )
    const stored = storeLesson({ ...lesson, steps: [...lesson.steps, step] })
    const takeBack = (): unknown =>
      ownLesson(stored.key)?.revision === stored.revision && storeLesson(lesson)
    tell(stored, { ...another, run: () => (takeBack(), startAnother()) })
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    notify(error.message, another)
  }
}
