// Keeps the address, `#/view?s=scene`, and the stores in step. Only a change of view or a pasted
// link adds to the browser's history.
import { createStore } from 'zustand/vanilla'
import { CHART_VIEWS, type ChartView } from '../charts/views.ts'
import { packScene, unpackScene } from '../scene/link.ts'
import { openingScene } from '../scene/read-scene.ts'
import { parseSceneFile } from '../scene/scene-file.ts'
import type { Scene } from '../scene/schema.ts'
import { autosave, type Draft, draftOf, isSaved } from './autosave.ts'
import { lastDocument, readDocument, type SceneDocument } from './documents.ts'
import { notifyUnopened } from './offline.ts'
import { stopPlaying } from './play.ts'
import { ownStep, park, sceneStore, startWith, type Step, turnTo, unpark } from './store.ts'

export const VIEWS = [...CHART_VIEWS, 'lessons'] as const

export type View = (typeof VIEWS)[number]

export interface LessonPlace {
  /** The id of one of ours, or the key of a document in this browser. */
  lesson?: string
  /** The whole lesson, packed. It serves where the browser has no such document. */
  carried?: string
}

interface Place extends LessonPlace {
  view: View
  /** The view whose charts are on show, which a lesson sets for each step. */
  shown: ChartView
  /** From 1. */
  step: number
  isEditing?: boolean
  /** The names of the data that the lesson uses and cannot carry. */
  unlinked?: string[]
  /** Counts the addresses that were followed. */
  visit: number
  /** A page in a frame shows one chart, and leaves the browser's storage alone. */
  isEmbedded: boolean
}

export const viewStore = createStore<Place>(() => ({
  view: 'smile',
  shown: 'smile',
  step: 1,
  visit: 0,
  isEmbedded: false,
}))

/** What an entry of the browser's history holds beside its address, so that a reload finds its document. */
interface Entry extends Pick<Draft, 'id' | 'revision'> {
  /** Entries that share it show one piece of work: going back among them keeps the edits made since. */
  lineage?: number
  /** Behind a lesson, the user's own scene, if it is nowhere else. */
  own?: string
}

/** Browsers refuse an address that is rewritten many times a second. */
const WRITE_INTERVAL_MS = 350

let lineage: number
let writeTimer: ReturnType<typeof setTimeout> | undefined
/** The address is a link that did not open. It stays, and an edit goes to a new entry. */
let isRefused = false

/** To the charts on show, also if a lesson set them up. */
export function sceneLink(scene = sceneStore.getState().scene): string {
  return new URL(`#/${viewStore.getState().shown}?s=${packScene(scene)}`, location.href).href
}

export function lessonHash({ lesson, carried, step = 1, isEditing }: Partial<Place>): string {
  if (!lesson && !carried) return '#/lessons'
  const parts = [
    lesson && `lesson=${encodeURIComponent(lesson)}`,
    `step=${step}`,
    isEditing && 'edit',
    carried && `l=${encodeURIComponent(carried)}`,
  ]
  return `#/lessons?${parts.filter(Boolean).join('&')}`
}

/** A lesson's link holds no scene, so that it cannot replace a reader's own. */
function currentLink(place = viewStore.getState()): string {
  if (place.view !== 'lessons') return sceneLink() + (place.isEmbedded ? '&embed' : '')
  return new URL(lessonHash(place), location.href).href
}

/** For others, who have neither this browser's documents nor the editor open. */
export function sharedLink(): string {
  const place = viewStore.getState()
  return currentLink({
    ...place,
    lesson: place.carried ? undefined : place.lesson,
    isEditing: false,
  })
}

const save = ({ draft, scene }: Step): void => autosave(draft, scene, viewStore.getState().shown)

function entryOf({ draft, scene }: Step): Entry {
  const entry = { lineage, id: draft?.id, revision: draft?.revision }
  if (viewStore.getState().view !== 'lessons' || (draft && isSaved(draft, scene))) return entry
  const own = packScene(scene)
  return own === packScene(openingScene()) ? entry : { ...entry, own }
}

export function writeAddress(): void {
  clearTimeout(writeTimer)
  writeTimer = undefined
  save(ownStep())
  try {
    history[isRefused ? 'pushState' : 'replaceState'](entryOf(ownStep()), '', currentLink())
    isRefused = false
  } catch {
    writeSoon()
  }
}

function writeSoon(): void {
  writeTimer ??= setTimeout(writeAddress, WRITE_INTERVAL_MS)
}

function readAddress(entry: Entry): Place & { code: string | null } {
  const [path, search] = location.hash.split('?')
  const query = new URLSearchParams(search)
  const view = VIEWS.find((name) => path.replace(/\/$/, '') === `#/${name}`) ?? VIEWS[0]
  const isLesson = view === 'lessons'
  return {
    view,
    shown: isLesson ? viewStore.getState().shown : view,
    lesson: query.get('lesson') ?? undefined,
    carried: query.get('l') ?? undefined,
    isEditing: query.has('edit'),
    visit: viewStore.getState().visit + 1,
    step: Math.max(Math.floor(Number(query.get('step'))) || 1, 1),
    isEmbedded: !isLesson && query.has('embed'),
    code: isLesson ? (entry.own ?? null) : query.get('s'),
  }
}

function storedStep(stored: SceneDocument | undefined): Step | undefined {
  try {
    const scene = stored && parseSceneFile(stored.text).scene
    return scene && { scene, draft: draftOf(scene, stored) }
  } catch (error) {
    notifyUnopened('Your last scene, which is still in your list of scenes,', error)
    return undefined
  }
}

const documentOf = ({ id }: Entry) => (id === undefined ? undefined : readDocument(id))

function linkedStep(code: string, entry: Entry, isEmbedded: boolean): Step | undefined {
  try {
    const scene = unpackScene(code)
    if (isEmbedded) return { scene }
    const stored = documentOf(entry)
    const resumed = stored?.revision === entry.revision ? storedStep(stored) : undefined
    return { scene, draft: resumed?.draft ?? draftOf(scene) }
  } catch (error) {
    notifyUnopened('This link', error, location.href)
    return undefined
  }
}

let isFollowing = false

function follow(isFirstLoad: boolean): void {
  clearTimeout(writeTimer)
  writeTimer = undefined
  save(ownStep())
  const entry = (history.state ?? {}) as Entry
  const { code, ...place } = readAddress(entry)
  const bringsScene = code !== null && (isFirstLoad || entry.lineage !== lineage)
  const linked = bringsScene ? linkedStep(code, entry, place.isEmbedded) : undefined
  const isReload = isFirstLoad && entry.lineage !== undefined
  const last =
    isFirstLoad && !place.isEmbedded && !(linked && isReload)
      ? storedStep(documentOf(entry) ?? lastDocument())
      : undefined
  if (linked || isFirstLoad) lineage = entry.lineage ?? Math.random()

  isFollowing = true
  stopPlaying()
  viewStore.setState(place)
  if (linked || place.view !== 'lessons') unpark()
  const { scene } = ownStep()
  if (isFirstLoad)
    startWith(last ?? linked ?? { scene, draft: place.isEmbedded ? undefined : draftOf(scene) })
  if (linked) turnTo(linked)
  if (place.view === 'lessons') park()
  isFollowing = isRefused = false
  if (bringsScene && !linked) isRefused = true
  else writeAddress()
}

export function connectAddress(): void {
  follow(true)
  addEventListener('hashchange', () => follow(false))
  addEventListener('pagehide', () => save(ownStep()))
  sceneStore.subscribe((state, before) => {
    if (state.draft !== before.draft) save(before)
    if (isFollowing || (state.isHeld && state.isMoving)) return
    const isChanged = state.scene !== before.scene
    const wasReleased = before.isHeld && !state.isHeld && state.isMoving
    if (wasReleased || (!state.isMoving && (writeTimer || isChanged))) writeAddress()
    else if (isChanged) writeSoon()
  })
}

export function goTo(view: View): void {
  if (view !== viewStore.getState().view) location.hash = `#/${view}`
}

/** Undo brings back the scene that it replaces. */
export function openScene(scene: Scene, view: string | undefined, draft = draftOf(scene)): void {
  unpark()
  turnTo({ scene, draft })
  goTo(CHART_VIEWS.find((name) => name === view) ?? viewStore.getState().shown)
}

/** It throws an InputError if it cannot be read. */
export function openDocument(id: string): void {
  const stored = readDocument(id)
  const { scene, view } = parseSceneFile(stored?.text ?? 'null')
  openScene(scene, view, draftOf(scene, stored))
}
