import { Download, Trash2 } from 'lucide-react'
import { type FormEvent, type ReactElement, useState } from 'react'
import { useStore } from 'zustand'
import { saveFile } from '../../panels/export/download.ts'
import { LONGEST_NAME } from '../../scene/card-schema.ts'
import { unlinkedData } from '../../scene/data.ts'
import { parseSceneFile, toSceneFile } from '../../scene/scene-file.ts'
import { openScene, viewStore } from '../../state/address.ts'
import { keptScenes } from '../../state/shelf.ts'
import { sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { FileButton } from '../../ui/file-button.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { openFiles } from '../open-files.ts'

export function ScenesDialog(): ReactElement {
  const scene = useStore(sceneStore, (state) => state.scene)
  const [names, setNames] = useState(keptScenes.names)
  const [typed, setTyped] = useState('')
  const [problem, setProblem] = useState<string>()
  const [removed, setRemoved] = useState<{ name: string; text: string }>()
  const [name, text, left] = [
    typed.trim(),
    toSceneFile(scene, viewStore.getState().shown),
    unlinkedData(scene),
  ]

  function attempt(action: () => void): void {
    try {
      setProblem(undefined)
      action()
    } catch (error) {
      setProblem((error as Error).message)
    }
    setNames(keptScenes.names())
  }
  function keep(event: FormEvent): void {
    event.preventDefault()
    attempt(() => keptScenes.keep(name, text))
  }
  function open(kept: string): void {
    const { scene: next, view } = parseSceneFile(keptScenes.read(kept) ?? '')
    openScene(next, view)
    closeDialog()
  }
  function remove(kept: string): void {
    setRemoved({ name: kept, text: keptScenes.read(kept) ?? '' })
    keptScenes.remove(kept)
  }

  return (
    <Dialog title="Scenes">
      <h3>As a file</h3>
      <div className="controls">
        <Button
          icon={Download}
          onClick={() =>
            saveFile(new Blob([text], { type: 'application/json' }), 'smile-lab-scene.json')
          }
        >
          Save as JSON
        </Button>
        <FileButton
          label="Open a file…"
          accept=".json,.png,.svg"
          onFiles={(files) => void openFiles(files)}
        />
      </div>
      <p className="remarks">
        An exported PNG or SVG opens as a scene too, and any of them can be dropped on the page.
        {left.length > 0 && ` A file does not carry ${left.join(' or ')}.`}
      </p>
      <h3>In this browser</h3>
      <form className="controls" onSubmit={keep}>
        <input
          className="text-input"
          aria-label="Name of this scene"
          placeholder="Name this scene"
          maxLength={LONGEST_NAME}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
        <Button type="submit" isPrimary disabled={!name}>
          {names.includes(name) ? 'Replace' : 'Keep'}
        </Button>
      </form>
      <div role="status">{problem && <ConditionLine status="invalid" text={problem} />}</div>
      <ul className="kept">
        {names.map((kept) => (
          <li key={kept}>
            <Button aria-label={`Open ${kept}`} onClick={() => attempt(() => open(kept))}>
              {kept}
            </Button>
            <IconButton
              icon={Trash2}
              label={`Remove ${kept}`}
              onClick={() => attempt(() => remove(kept))}
            />
          </li>
        ))}
      </ul>
      {removed && !names.includes(removed.name) && (
        <div>
          <Button onClick={() => attempt(() => keptScenes.keep(removed.name, removed.text))}>
            Bring back {removed.name}
          </Button>
        </div>
      )}
    </Dialog>
  )
}
