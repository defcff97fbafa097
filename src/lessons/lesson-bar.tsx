// Choosing a lesson, and what can be done with it as a whole.
import { Pencil, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { findChart } from '../charts/index.ts'
import { ownStep } from '../state/store.ts'
import { Button } from '../ui/button.tsx'
import { Select } from '../ui/choice.tsx'
import { newLesson } from './add-chart.ts'
import { ExportLesson } from './export/export-menu.tsx'
import { BUILT_IN, copyOf, libraryStore, ownLessons, storeLesson } from './library.ts'
import { addressOf, addressOfOwn, type Opened } from './place.ts'
import { stepWith } from './step-changes.ts'

export const go = (address: string): void => void (location.hash = address)

function EditLink({ opened, index }: { opened: Opened; index: number }): ReactElement {
  const { lesson, stored } = opened
  if (stored)
    return (
      <a className="button" href={addressOf(opened, index, true)}>
        <Pencil aria-hidden="true" /> Edit lesson
      </a>
    )
  return (
    <Button
      icon={Pencil}
      onClick={() => go(addressOfOwn(storeLesson(copyOf(lesson)), index, true))}
    >
      Copy and edit
    </Button>
  )
}

const startLesson = (): void =>
  go(addressOfOwn(storeLesson(newLesson(stepWith(findChart('smile'), ownStep().scene))), 0, true))

export function LessonBar({ opened, index }: { opened: Opened; index: number }): ReactElement {
  useStore(libraryStore)
  const own = ownLessons().flatMap((stored) =>
    stored.lesson ? { lesson: stored.lesson, stored } : [],
  )
  const listed: Opened[] = [
    ...BUILT_IN.map((lesson) => ({ lesson })),
    ...own.sort((a, b) => a.lesson.title.localeCompare(b.lesson.title)),
  ]
  const keyOf = ({ lesson, stored }: Opened): string =>
    `lesson ${stored?.key ?? (BUILT_IN.includes(lesson) ? lesson.id : 'in this link')}`
  const all = listed.some((each) => keyOf(each) === keyOf(opened)) ? listed : [...listed, opened]
  return (
    <div className="lesson-bar">
      <Select
        label="Lesson"
        options={all.map((each, i): [string, string] => [
          keyOf(each),
          `${i + 1}. ${each.lesson.title}`,
        ])}
        value={keyOf(opened)}
        onChange={(key) => go(addressOf(all.find((each) => keyOf(each) === key)!))}
      />
      <EditLink opened={opened} index={index} />
      <ExportLesson lesson={() => opened.lesson} index={index} />
      <Button icon={Plus} onClick={startLesson}>
        New lesson
      </Button>
    </div>
  )
}
