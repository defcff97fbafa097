// Saves a scene into its document. Looking writes nothing: a scene gets a document at its first edit.
import { namedData } from '../scene/data.ts'
import type { Scene } from '../scene/schema.ts'
import { shortScene } from '../scene/short-scene.ts'
import { storeDatasets } from './dataset-storage.ts'
import { findDataset } from './dataset-store.ts'
import {
  isOwnDocument,
  newDocumentId,
  randomName,
  readDocument,
  type SceneDocument,
} from './documents.ts'
import { notify } from './notices.ts'
import { saveScene } from './save-file.ts'
import { keepText, STORAGE_REFUSED } from './shelf.ts'

/** One piece of work in one tab. Every undo step names its own, so undo can cross from one to another. */
export interface Draft {
  /** Of its document, once it has one. */
  id?: string
  revision?: string
  /** As it was opened or last saved. */
  content: string
  /** Its newest scene, while the browser refuses to keep it. */
  unsaved?: Scene
}

/** To open a tab or enlarge a chart is to look. */
const contentOf = (scene: Scene): string =>
  JSON.stringify(shortScene({ ...scene, tabs: {}, enlarged: undefined }))

export const draftOf = (scene: Scene, from?: SceneDocument): Draft => ({
  content: contentOf(scene),
  ...(from && isOwnDocument(from.id) && { id: from.id, revision: from.revision }),
})

export const isSaved = (draft: Draft, scene: Scene): boolean =>
  draft.id !== undefined && draft.content === contentOf(scene)

/** Another name for a scene that has one starts a copy. It throws an InputError if the browser refuses. */
export function saveDraft(draft: Draft, scene: Scene, view: string, name?: string): void {
  const named = namedData(scene).filter((id) => !draft.id || !draft.content.includes(id))
  void storeDatasets(named.flatMap((id) => findDataset(id) ?? []))

  const stored = draft.id === undefined ? undefined : readDocument(draft.id)
  const isOvertaken = stored !== undefined && stored.revision !== draft.revision
  const isCopy = isOvertaken || (name && stored?.name && name !== stored.name)
  const id = (!isCopy && draft.id) || newDocumentId()
  const header = {
    name: name ?? (stored?.name && (isCopy ? `${stored.name} (copy)` : stored.name)),
    editedAt: Date.now(),
    revision: randomName(),
  }
  keepText(id, JSON.stringify({ ...header, view, ...shortScene(scene) }))
  Object.assign(draft, {
    id,
    revision: header.revision,
    content: contentOf(scene),
    unsaved: undefined,
  })
  if (isOvertaken)
    notify('This scene was also edited elsewhere, so your edit is in a copy. Both are kept.')
}

export function autosave(draft: Draft | undefined, scene: Scene, view: string): void {
  if (!draft || (!draft.unsaved && draft.content === contentOf(scene))) return
  try {
    saveDraft(draft, scene, view)
  } catch {
    if (!draft.unsaved) {
      notify(`${STORAGE_REFUSED}, so this scene is kept only in the address.`, {
        label: 'Save as a file',
        run: () => saveScene(draft.unsaved ?? scene, view),
      })
    }
    draft.unsaved = scene
  }
}
