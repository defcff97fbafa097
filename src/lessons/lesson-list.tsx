// The user's lessons, in the list of documents.
import { Copy, Download, Pencil, Trash2 } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { useStore } from 'zustand'
import { saveJson } from '../state/save-file.ts'
import { counted } from '../text/numbers.ts'
import { Button } from '../ui/button.tsx'
import { closeDialog } from '../ui/dialog-store.ts'
import { IconButton } from '../ui/icon-button.tsx'
import {
  copyOf,
  type LessonDocument,
  libraryStore,
  ownLessons,
  removeLesson,
  saveLessonFile,
  storeLesson,
} from './library.ts'
import { addressOfOwn } from './place.ts'

function LessonRow({
  stored,
  onDelete,
}: {
  stored: LessonDocument
  onDelete(): void
}): ReactElement {
  const { key, lesson, problem, text } = stored
  const title = lesson?.title ?? key
  return (
    <li>
      <button
        type="button"
        className="opener"
        aria-label={`Open ${title}`}
        disabled={!lesson}
        onClick={() => (closeDialog(), (location.hash = addressOfOwn(stored)))}
      >
        <strong>{title}</strong>
        <small>{lesson ? counted(lesson.steps.length, 'step') : problem}</small>
      </button>
      {lesson && (
        <>
          <IconButton
            icon={Pencil}
            label={`Edit ${title}`}
            onClick={() => (closeDialog(), (location.hash = addressOfOwn(stored, 0, true)))}
          />
          <IconButton
            icon={Copy}
            label={`Duplicate ${title}`}
            onClick={() => storeLesson(copyOf(lesson))}
          />
        </>
      )}
      <IconButton
        icon={Download}
        label={`Download ${title}`}
        onClick={() => (lesson ? saveLessonFile(lesson) : saveJson(text, key))}
      />
      <IconButton icon={Trash2} label={`Delete ${title}`} onClick={onDelete} />
    </li>
  )
}

export function LessonList(): ReactElement {
  useStore(libraryStore)
  const [deleted, setDeleted] = useState<{ title: string; bringBack(): void }[]>([])
  const remove = (stored: LessonDocument): void =>
    setDeleted([
      ...deleted,
      { title: stored.lesson?.title ?? stored.key, bringBack: removeLesson(stored) },
    ])
  return (
    <>
      <h3>Lessons</h3>
      <ul className="documents" aria-label="Lessons in this browser">
        {ownLessons().map((stored) => (
          <LessonRow key={stored.key} stored={stored} onDelete={() => remove(stored)} />
        ))}
      </ul>
      <div className="controls">
        {deleted.map((each, index) => (
          <Button
            key={index}
            onClick={() => (each.bringBack(), setDeleted(deleted.toSpliced(index, 1)))}
          >
            Bring back {each.title}
          </Button>
        ))}
      </div>
    </>
  )
}
