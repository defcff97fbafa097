// Keeps the address, `#/view?s=scene`, and the stores in step. Only a change of view or a pasted
// link adds to the browser's history.
import { createStore } from 'zustand/vanilla'
import { CHART_VIEWS, type ChartView } from '../charts/views.ts'
import { packScene, unpackScene } from '../scene/link.ts'
import type { Scene } from '../scene/schema.ts'
import { autosave, loadAutosave, watchOtherTabs } from './autosave.ts'
import { notify } from './notices.ts'
import { stopPlaying } from './play.ts'
import { edit, ownScene, park, sceneStore, startWith, unpark } from './store.ts'

export const VIEWS = [...CHART_VIEWS, 'lessons'] as const

export type View = (typeof VIEWS)[number]

interface Place {
  view: View
  /** The view whose charts are on show, which a lesson sets for each step. */
  shown: ChartView
  lesson: string | null
  /** From 1. */
  step: number
  /** A page in a frame shows one chart, and leaves the browser's storage alone. */
  isEmbedded: boolean
}

export const viewStore = createStore<Place>(() => ({
  view: 'smile',
  shown: 'smile',
  lesson: null,
  step: 1,
  isEmbedded: false,
}))

/** Browsers refuse an address that is rewritten many times a second. */
const WRITE_INTERVAL_MS = 350

/**
 * Marks the history entries that show one piece of work. Going back to one of them changes the view
 * and keeps the edits made since; any other entry brings its own scene.
 */
let lineage: number
let writeTimer: ReturnType<typeof setTimeout> | undefined

/** To the charts on show, also if a lesson set them up. */
export function sceneLink(scene = sceneStore.getState().scene): string {
  return new URL(`#/${viewStore.getState().shown}?s=${packScene(scene)}`, location.href).href
}

export const lessonHash = (lesson: string, step = 1): string =>
  `#/lessons?${new URLSearchParams({ lesson, step: String(step) })}`

/** A lesson's link holds no scene, so that it cannot replace a reader's own. */
export function currentLink(): string {
  const { view, lesson, step, isEmbedded } = viewStore.getState()
  if (view !== 'lessons') return sceneLink() + (isEmbedded ? '&embed' : '')
  return new URL(lesson === null ? '#/lessons' : lessonHash(lesson, step), location.href).href
}

function write(): void {
  clearTimeout(writeTimer)
  writeTimer = undefined
  const { view, isEmbedded } = viewStore.getState()
  if (!isEmbedded) autosave(ownScene())
  try {
    history.replaceState(
      { lineage, own: view === 'lessons' ? packScene(ownScene()) : undefined },
      '',
      currentLink(),
    )
  } catch {
    writeSoon()
  }
}

function writeSoon(): void {
  writeTimer ??= setTimeout(write, WRITE_INTERVAL_MS)
}

function readAddress(): Place & { code: string | null } {
  const [path, search] = location.hash.split('?')
  const query = new URLSearchParams(search)
  const view = VIEWS.find((name) => path.replace(/\/$/, '') === `#/${name}`) ?? VIEWS[0]
  const isLesson = view === 'lessons'
  return {
    view,
    shown: isLesson ? viewStore.getState().shown : view,
    lesson: query.get('lesson'),
    step: Math.max(Math.floor(Number(query.get('step'))) || 1, 1),
    isEmbedded: !isLesson && query.has('embed'),
    code: isLesson ? ((history.state as { own?: string } | null)?.own ?? null) : query.get('s'),
  }
}

function linkedScene(code: string): Scene | undefined {
  try {
    return unpackScene(code)
  } catch (error) {
    notify(`This link could not be opened. ${(error as Error).message} Your last scene is kept.`)
    return undefined
  }
}

function follow(isFirstLoad: boolean, keepsHistory = true): void {
  const { code, ...place } = readAddress()
  const entry = (history.state as { lineage?: number } | null)?.lineage
  const bringsScene = code !== null && (isFirstLoad || entry !== lineage)
  const scene = bringsScene ? linkedScene(code) : undefined
  if (scene || isFirstLoad) lineage = entry ?? Date.now()
  stopPlaying()
  viewStore.setState(place)
  if (scene || place.view !== 'lessons') unpark()
  // As an edit, so that undo brings back what the link replaced.
  if (scene && keepsHistory) edit(() => scene)
  else if (scene) startWith(scene)
  if (place.view === 'lessons') park()
  write()
}

export function connectAddress(): void {
  const { isEmbedded } = readAddress()
  const saved = isEmbedded ? undefined : loadAutosave()
  if (saved) startWith(saved)
  follow(true, saved !== undefined)
  if (!isEmbedded) watchOtherTabs()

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

/** As an edit of the user's own scene, so that undo brings the last one back. */
export function openScene(scene: Scene, view: string | undefined): void {
  unpark()
  edit(() => scene)
  goTo(CHART_VIEWS.find((name) => name === view) ?? viewStore.getState().shown)
}
