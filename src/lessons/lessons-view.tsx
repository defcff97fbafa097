import { type ReactElement, useMemo } from 'react'
import { useStore } from 'zustand'
import { InputError } from '../quant/input-error.ts'
import { NewerError } from '../scene/parse.ts'
import { type LessonPlace, viewStore } from '../state/address.ts'
import { notifyUnopened } from '../state/offline.ts'
import { later } from '../ui/later.ts'
import './lessons.css'
import { BUILT_IN } from './library.ts'
import { lessonAt, type Opened } from './place.ts'
import { Player } from './player.tsx'

const Editor = later(async () => (await import('./editor/editor.tsx')).Editor)

function open(place: LessonPlace): { opened: Opened; problem?: string } {
  try {
    return { opened: lessonAt(place) }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    if (error instanceof NewerError)
      queueMicrotask(() => notifyUnopened('This lesson', error, location.href))
    return { opened: { lesson: BUILT_IN[0] }, problem: error.message }
  }
}

export function LessonsView({ isStaged }: { isStaged: boolean }): ReactElement {
  const { lesson, carried, step, isEditing, visit } = useStore(viewStore)
  const { opened, problem } = useMemo(
    () => (void visit, open({ lesson, carried })),
    [lesson, carried, visit],
  )
  const index = problem ? 0 : Math.min(step, opened.lesson.steps.length) - 1
  if (isEditing && !isStaged && !problem)
    return <Editor key={visit} opened={opened} index={index} />
  return <Player opened={opened} index={index} isPresenting={isStaged} problem={problem} />
}
