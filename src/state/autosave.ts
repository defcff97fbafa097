// The last scene, kept in the browser for a visit to the bare address.
import { notify } from './notices.ts'
import { parseScene } from '../scene/read-scene.ts'
import type { Scene } from '../scene/schema.ts'

const KEY = 'smile-lab:scene'
const UNREADABLE_KEY = 'smile-lab:unreadable-scene'

let hasWarned = false

export function withStorage<Result>(action: (storage: Storage) => Result): Result | undefined {
  try {
    return action(localStorage)
  } catch {
    if (!hasWarned) {
      notify("This browser's storage is full or blocked. Your scene is still kept in the address.")
    }
    hasWarned = true
    return undefined
  }
}

export function loadAutosave(): Scene | undefined {
  const text = withStorage((storage) => storage.getItem(KEY))
  if (!text) return undefined
  try {
    return parseScene(text)
  } catch (error) {
    // The next save overwrites it, and a newer Smile Lab may still be able to read it.
    withStorage((storage) => storage.setItem(UNREADABLE_KEY, text))
    notify(`The scene from your last visit could not be opened. ${(error as Error).message}`)
    return undefined
  }
}

let lastSaved: string | undefined
let hasEdited = false

export function autosave(scene: Scene): void {
  const text = JSON.stringify(scene)
  if (text === lastSaved) return
  hasEdited = lastSaved !== undefined
  lastSaved = text
  withStorage((storage) => storage.setItem(KEY, text))
}

export function watchOtherTabs(): void {
  function tell({ key }: StorageEvent): void {
    if (key !== KEY || !hasEdited) return
    removeEventListener('storage', tell)
    notify(
      'Another tab is editing a scene too. Each keeps its own in its address, and the bare address opens the one edited last.',
    )
  }
  addEventListener('storage', tell)
}
