import { Archive, Download } from 'lucide-react'
import { type FormEvent, type ReactElement, Suspense, useEffect, useReducer, useState } from 'react'
import { useStore } from 'zustand'
import { LONGEST_NAME } from '../../scene/card-schema.ts'
import { unlinkedData } from '../../scene/data.ts'
import { viewStore, writeAddress } from '../../state/address.ts'
import { draftOf, saveDraft } from '../../state/autosave.ts'
import { backUp } from '../../state/backup.ts'
import { bringBackDocument, listDocuments, type SceneDocument } from '../../state/documents.ts'
import { saveJson, saveScene } from '../../state/save-file.ts'
import { keptLessons } from '../../state/shelf.ts'
import { sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { FileButton } from '../../ui/file-button.tsx'
import { later } from '../../ui/later.ts'
import { openFiles } from '../open-files.ts'
import { DocumentRow } from './document-row.tsx'
import './scenes.css'

/** Named scenes are always listed. */
const RECENT = 12

const LessonList = later(async () => (await import('../../lessons/lesson-list.tsx')).LessonList)

export function ScenesDialog(): ReactElement {
  const { scene, draft } = useStore(sceneStore)
  const [, refresh] = useReducer((count: number) => count + 1, 0)
  const [typed, setTyped] = useState('')
  const [problem, setProblem] = useState<string>()
  const [deleted, setDeleted] = useState<[title: string, SceneDocument][]>([])
  const [showsAll, setShowsAll] = useState(false)
  const [hasLessons] = useState(() => keptLessons.all().size > 0)
  useEffect(() => {
    addEventListener('storage', refresh)
    return () => removeEventListener('storage', refresh)
  }, [])
  const [documents, left, view] = [listDocuments(), unlinkedData(scene), viewStore.getState().shown]
  const listed = documents.filter(({ name }, place) => showsAll || name || place < RECENT)
  const ownName = documents.find(({ id }) => id === draft?.id)?.name

  function attempt(action: () => void): void {
    try {
      setProblem(undefined)
      action()
    } catch (error) {
      setProblem((error as Error).message)
    }
    refresh()
  }
  function keep(event: FormEvent): void {
    event.preventDefault()
    attempt(() => {
      // A lesson's scene has no draft.
      saveDraft(draft ?? draftOf(scene), scene, view, typed.trim())
      writeAddress()
      setTyped('')
    })
  }
  function bringBack(stored: SceneDocument): void {
    bringBackDocument(stored)
    setDeleted(deleted.filter(([, other]) => other !== stored))
  }
  const saveBackup = async (): Promise<void> =>
    saveJson(await backUp(), `smile-lab-backup-${new Date().toISOString().slice(0, 10)}`)

  const actions = (
    <>
      <FileButton
        label="Open a file…"
        accept=".json,.png,.svg"
        onFiles={(files) => void openFiles(files)}
      />
      <Button icon={Download} onClick={() => saveScene(scene, view, ownName)}>
        Save as JSON
      </Button>
      <Button icon={Archive} onClick={() => void saveBackup()}>
        Back up everything
      </Button>
    </>
  )
  return (
    <Dialog title="Scenes" actions={actions}>
      <form className="controls" onSubmit={keep}>
        <input
          className="text-input"
          aria-label="Name of this scene"
          placeholder={ownName ? `Name a copy of ${ownName}` : 'Name this scene'}
          maxLength={LONGEST_NAME}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" isPrimary disabled={!typed.trim()}>
          Keep
        </Button>
      </form>
      <div role="status">{problem && <ConditionLine status="invalid" text={problem} />}</div>
      <ul className="documents" aria-label="Scenes in this browser">
        {listed.map((stored) => (
          <DocumentRow
            key={stored.id}
            stored={stored}
            isOpen={stored.id === draft?.id}
            attempt={attempt}
            onDeleted={(title) => setDeleted([...deleted, [title, stored]])}
          />
        ))}
      </ul>
      <div className="controls">
        {listed.length < documents.length && (
          <Button onClick={() => setShowsAll(true)}>Show all {documents.length}</Button>
        )}
        {deleted.map(([title, stored]) => (
          <Button key={stored.id} onClick={() => attempt(() => bringBack(stored))}>
            Bring back {title}
          </Button>
        ))}
      </div>
      <Suspense>{hasLessons && <LessonList />}</Suspense>
      <p className="remarks">
        A scene is saved in this browser from its first edit on. A backup holds all your scenes,
        lessons and data: open it to restore them. An exported PNG or SVG opens as its scene.
        {left.length > 0 && ` This scene's JSON file does not carry ${left.join(' or ')}.`}
      </p>
    </Dialog>
  )
}
