// The lessons that come with the site, and the user's own.
import { createStore } from 'zustand/vanilla'
import { InputError } from '../quant/input-error.ts'
import { LARGEST_SCENE_BYTES, parseJson } from '../scene/parse.ts'
import { randomName } from '../state/documents.ts'
import { notify } from '../state/notices.ts'
import { fileStem, saveJson } from '../state/save-file.ts'
import { keptLessons, STORAGE_REFUSED } from '../state/shelf.ts'
import { codeOfLesson, readLesson, writeLesson } from './lesson-file.ts'
import { type Lesson, LIMITS } from './lesson.ts'

const FILES = import.meta.glob('./content/*.json', { eager: true, import: 'default' })

/** In the order of their files' names. */
export const BUILT_IN: Lesson[] = Object.keys(FILES)
  .sort()
  .map((name) => readLesson(FILES[name]))

export interface LessonDocument {
  /** It has a prefix, so that a user's lesson never takes the place of one of ours. */
  key: string
  text: string
  /** Left out until it is edited here. */
  revision?: string
  editedAt: number
  /** One or the other. */
  lesson?: Lesson
  problem?: string
}

export const keyOfLesson = (id: string): string => `own-${id}`

/** Counts the changes, by this tab or another. */
export const libraryStore = createStore(() => ({ changes: 0 }))
export const announceLessons = (): void =>
  libraryStore.setState(({ changes }) => ({ changes: changes + 1 }))

/** What the browser refused to keep lasts for this visit. */
const unkept = new Map<string, string>()
const read = new Map<string, LessonDocument>()

function documentFrom(key: string, text: string): LessonDocument {
  try {
    const fields = parseJson(text) as { revision?: string; editedAt?: unknown }
    return {
      key,
      text,
      lesson: readLesson(fields),
      revision: fields.revision,
      editedAt: Number(fields.editedAt) || 0,
    }
  } catch (error) {
    return { key, text, editedAt: 0, problem: (error as Error).message }
  }
}

/** The one that was edited last comes first. */
export const ownLessons = (): LessonDocument[] =>
  [...new Map([...keptLessons.all(), ...unkept])]
    .map(([key, text]) => {
      if (read.get(key)?.text !== text) read.set(key, documentFrom(key, text))
      return read.get(key)!
    })
    .sort((a, b) => b.editedAt - a.editedAt)

export const ownLesson = (key: string | null): LessonDocument | undefined =>
  ownLessons().find((each) => each.key === key)

export const isKept = (key: string): boolean => !unkept.has(key)

export const saveLessonFile = (lesson: Lesson): void =>
  saveJson(`${JSON.stringify(writeLesson(lesson), null, 1)}\n`, fileStem(lesson.title, 'lesson'))

function keep(key: string, text: string): LessonDocument {
  try {
    keptLessons.keep(key, text)
    unkept.delete(key)
  } catch {
    const run = (): void => saveJson(ownLesson(key)?.text ?? text, 'lesson')
    if (isKept(key))
      notify(`${STORAGE_REFUSED}, so this lesson is kept only in the address.`, {
        label: 'Save as a file',
        run,
      })
    unkept.set(key, text)
  }
  announceLessons()
  return ownLesson(key)!
}

/** It throws an InputError if the lesson is past a limit, and could not be opened again. */
export function storeLesson(lesson: Lesson): LessonDocument {
  const text = JSON.stringify({
    ...writeLesson(lesson),
    editedAt: Date.now(),
    revision: randomName(),
  })
  if (new Blob([text]).size > LARGEST_SCENE_BYTES)
    throw new InputError('A lesson can hold 5 MB, and this change would take it past that.')
  return keep(keyOfLesson(lesson.id), text)
}

export const copyOf = (lesson: Lesson, ending = ' (copy)'): Lesson => ({
  ...lesson,
  id: randomName(),
  title: lesson.title.slice(0, LIMITS.title - ending.length) + ending,
})

/** It replaces an earlier file of the same id, but never a lesson that was edited here. */
export function openLessonFile(text: string): LessonDocument {
  const lesson = readLesson(parseJson(text))
  const there = ownLesson(keyOfLesson(lesson.id))
  if (there?.lesson && codeOfLesson(there.lesson) === codeOfLesson(lesson)) return there
  return there?.revision || there?.problem
    ? storeLesson(copyOf(lesson, ' (file)'))
    : keep(keyOfLesson(lesson.id), text)
}

/** Returns what brings it back. */
export function removeLesson({ key, text, lesson }: LessonDocument): () => void {
  keptLessons.remove(key)
  unkept.delete(key)
  announceLessons()
  return () => void (lesson && ownLesson(key) ? storeLesson(copyOf(lesson)) : keep(key, text))
}
