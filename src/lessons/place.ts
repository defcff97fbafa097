// Which lesson an address means, and the address of a lesson.
import { InputError } from '../quant/input-error.ts'
import { memory } from '../quant/remember.ts'
import { unlinkedData } from '../scene/data.ts'
import { unpackJson } from '../scene/link.ts'
import { lessonHash, type LessonPlace, viewStore, writeAddress } from '../state/address.ts'
import { codeOfLesson, readLesson } from './lesson-file.ts'
import { homeOfStep, type Lesson, scenesIn } from './lesson.ts'
import { BUILT_IN, isKept, keyOfLesson, type LessonDocument, ownLesson } from './library.ts'

/** Chromium takes two million characters in an address, and others fewer. */
const LONGEST_CODE = 1_000_000

export interface Opened {
  lesson: Lesson
  /** Left out for one of ours, and for one that only a link holds. */
  stored?: LessonDocument
}

const linked = memory<Lesson>(2)

/** It throws an InputError that says why there is none. */
export function lessonAt({ lesson: name, carried }: LessonPlace): Opened {
  const stored = ownLesson(name ?? null)
  if (stored?.lesson) return { lesson: stored.lesson, stored }
  if (carried) {
    const lesson = linked(carried, () => readLesson(unpackJson(carried)))
    const same = ownLesson(keyOfLesson(lesson.id))
    return same?.lesson && codeOfLesson(same.lesson) === codeOfLesson(lesson)
      ? { lesson: same.lesson, stored: same }
      : { lesson }
  }
  const lesson = name ? BUILT_IN.find(({ id }) => id === name) : BUILT_IN[0]
  if (!lesson)
    throw new InputError(stored?.problem ?? 'It is not in this browser. Drop its file on the page.')
  return { lesson }
}

/** The address holds the whole lesson, and names its document if that is up to date. */
function placeOf({ lesson, stored }: Opened): LessonPlace {
  if (BUILT_IN.includes(lesson)) return { lesson: lesson.id, carried: undefined }
  const carried = codeOfLesson(lesson).length > LONGEST_CODE ? undefined : codeOfLesson(lesson)
  return { lesson: stored && (isKept(stored.key) || !carried) ? stored.key : undefined, carried }
}

export const addressOf = (opened: Opened, index = 0, isEditing = false): string =>
  lessonHash({ ...placeOf(opened), step: index + 1, isEditing })

export const addressOfOwn = (stored: LessonDocument, index?: number, isEditing?: boolean): string =>
  addressOf({ lesson: stored.lesson!, stored }, index, isEditing)

/** Makes the address say what is on show, with no new entry in the history. */
export function showPlace(opened: Opened, index: number): void {
  const place = {
    ...placeOf(opened),
    step: index + 1,
    unlinked: [...new Set(scenesIn(opened.lesson).flatMap(unlinkedData))],
  }
  viewStore.setState({ ...place, shown: homeOfStep(opened.lesson.steps[index]).view })
  writeAddress()
}
