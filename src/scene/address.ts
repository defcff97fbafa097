// Keeps the address, `#/view?s=scene`, and the stores in step. Only a change of view or a pasted
// link adds to the browser's history.
import { createStore } from 'zustand/vanilla'
import { autosave, loadAutosave } from './autosave.ts'
import { packScene, unpackScene } from './link.ts'
import { notify } from './notices.ts'
import type { Scene } from './schema.ts'
import { edit, sceneStore, startWith } from './store.ts'

export const VIEWS = [
  'smile',
  'surface',
  'paths',
  'garch',
  'methods',
  'market',
  'dynamics',
  'functions',
] as const

export type View = (typeof VIEWS)[number]

export const viewStore = createStore<{ view: View }>(() => ({ view: VIEWS[0] }))

/** Browsers refuse an address that is rewritten many times a second. */
const WRITE_INTERVAL_MS = 350

/**
 * Marks the history entries that show one piece of work. Going back to one of them changes the view
 * and keeps the edits made since; any other entry brings its own scene.
 */
let lineage: number
let writeTimer: ReturnType<typeof setTimeout> | undefined

export function currentLink(): string {
  const hash = `#/${viewStore.getState().view}?s=${packScene(sceneStore.getState().scene)}`
  return new URL(hash, location.href).href
}

function write(): void {
  clearTimeout(writeTimer)
  writeTimer = undefined
  autosave(sceneStore.getState().scene)
  try {
    history.replaceState({ lineage }, '', currentLink())
  } catch {
    writeSoon()
  }
}

function writeSoon(): void {
  writeTimer ??= setTimeout(write, WRITE_INTERVAL_MS)
}

function readAddress(): { view: View; code: string | null } {
  const [path, query] = location.hash.split('?')
  const view = VIEWS.find((name) => path.replace(/\/$/, '') === `#/${name}`) ?? VIEWS[0]
  return { view, code: new URLSearchParams(query).get('s') }
}

function linkedScene(code: string): Scene | undefined {
  try {
    return unpackScene(code)
  } catch (error) {
    notify(`This link could not be opened. ${(error as Error).message} Your last scene is kept.`)
    return undefined
  }
}

function follow(isFirstLoad: boolean): void {
  const { view, code } = readAddress()
  const entry = (history.state as { lineage?: number } | null)?.lineage
  const bringsScene = code !== null && (isFirstLoad || entry !== lineage)
  const scene = bringsScene ? linkedScene(code) : undefined
  if (scene || isFirstLoad) lineage = entry ?? Date.now()
  viewStore.setState({ view })
  // As an edit, so that undo brings back what the link replaced.
  if (scene) edit(() => scene)
  write()
}

export function connectAddress(): void {
  const saved = loadAutosave()
  if (saved) startWith(saved)
  follow(true)
  if (!saved) startWith(sceneStore.getState().scene)

  addEventListener('hashchange', () => follow(false))
  sceneStore.subscribe((state, before) => {
    const wasReleased = before.isHeld && !state.isHeld
    if (state.isHeld && state.isMoving) return
    if (wasReleased || (!state.isMoving && (writeTimer || state.scene !== before.scene))) write()
    else if (state.scene !== before.scene) writeSoon()
  })
}

export function goTo(view: View): void {
  if (view !== viewStore.getState().view) location.hash = `#/${view}`
}
