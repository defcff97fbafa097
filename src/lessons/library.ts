// The lessons that come with the site, and those that a user opened from a file.
import { createStore } from 'zustand/vanilla'
import { parseJson } from '../scene/parse.ts'
import { notify } from '../state/notices.ts'
import { notifyUnopened } from '../state/offline.ts'
import { keptLessons } from '../state/shelf.ts'
import { type Lesson, readLesson } from './lesson.ts'

const FILES = import.meta.glob('./content/*.json', { eager: true, import: 'default' })

/** In the order of their files' names. */
export const BUILT_IN: Lesson[] = Object.keys(FILES)
  .sort()
  .map((name) => readLesson(FILES[name]))

/** A user's lesson never takes the place of one of ours. */
function ownLesson(text: string): Lesson {
  const lesson = readLesson(parseJson(text))
  return { ...lesson, id: `own-${lesson.id}` }
}

function storedLessons(): Lesson[] {
  return [...keptLessons.all()].flatMap(([name, text]) => {
    try {
      return ownLesson(text)
    } catch (error) {
      notifyUnopened(`Your lesson ${name}`, error)
      return []
    }
  })
}

export const lessonStore = createStore(() => ({ own: storedLessons() }))

export const readLessons = (): void => lessonStore.setState({ own: storedLessons() })

export function removeLesson({ id, title }: Lesson): void {
  const text = keptLessons.all().get(id)
  if (text) notify(`${title} was removed.`, { label: 'Bring it back', run: () => keepLesson(text) })
  keptLessons.remove(id)
  lessonStore.setState(({ own }) => ({ own: own.filter((lesson) => lesson.id !== id) }))
}

/** Returns its id. */
export function keepLesson(text: string): string {
  const lesson = ownLesson(text)
  lessonStore.setState(({ own }) => ({
    own: [...own.filter(({ id }) => id !== lesson.id), lesson],
  }))
  try {
    keptLessons.keep(lesson.id, text)
  } catch (error) {
    notify(`The lesson is open for this visit. ${(error as Error).message}`)
  }
  return lesson.id
}
