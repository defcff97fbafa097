// The scene with its undo history, and whether a slider is moving it.
import { createStore } from 'zustand/vanilla'
import { openingScene } from '../scene/read-scene.ts'
import type { Change, Scene } from '../scene/schema.ts'

const REST_MS = 300
const MOST_UNDO_STEPS = 200

export interface SceneState {
  scene: Scene
  /** The scene when it last stood still. Axes follow this one, so they hold during a drag. */
  settled: Scene
  isMoving: boolean
  /** A pointer or a key is down on a slider. */
  isHeld: boolean
  past: Scene[]
  future: Scene[]
}

const atRest = (scene: Scene) => ({ scene, settled: scene, isMoving: false })

export const sceneStore = createStore<SceneState>(() => ({
  ...atRest(openingScene()),
  isHeld: false,
  past: [],
  future: [],
}))

const { getState, setState } = sceneStore

/** The slider whose moves are being merged into one undo step. */
let movingControl: string | undefined
/** Its run goes on through pauses, until something else changes the scene. */
let isLasting = false
let restTimer: ReturnType<typeof setTimeout> | undefined

const isSameScene = (a: Scene, b: Scene): boolean => JSON.stringify(a) === JSON.stringify(b)

const remembered = ({ past, scene }: SceneState) => ({
  past: [...past.slice(1 - MOST_UNDO_STEPS), scene],
  future: [],
})

function rest(scene: Scene, history: Partial<SceneState> = {}): void {
  clearTimeout(restTimer)
  movingControl = undefined
  setState({ ...atRest(scene), ...history })
}

function pause(): void {
  if (!isLasting) movingControl = undefined
  setState(atRest(getState().scene))
}

function restSoon(): void {
  clearTimeout(restTimer)
  const { isMoving, isHeld } = getState()
  if (isMoving && !isHeld) restTimer = setTimeout(pause, REST_MS)
}

/** Makes one change as one undo step. */
export function edit(change: Change): void {
  const state = getState()
  const scene = change(state.scene)
  if (!isSameScene(scene, state.scene)) rest(scene, remembered(state))
}

/** Makes one of a run of changes by the same control, which undo takes back together. */
export function slide(control: string, change: Change, run?: 'lasting'): void {
  const state = getState()
  const history = control === movingControl ? {} : remembered(state)
  movingControl = control
  isLasting = run === 'lasting'
  setState({ scene: change(state.scene), isMoving: true, ...history })
  restSoon()
}

/** A new drag starts a new undo step. Key presses in quick succession share one. */
export function hold(by: 'pointer' | 'key'): void {
  if (by === 'pointer') movingControl = undefined
  clearTimeout(restTimer)
  setState({ isHeld: true })
}

export function release(): void {
  if (!getState().isHeld) return
  setState({ isHeld: false })
  restSoon()
}

export function undo(): void {
  const { scene, past, future } = getState()
  const previous = past.at(-1)
  if (previous) rest(previous, { past: past.slice(0, -1), future: [scene, ...future] })
}

export function redo(): void {
  const { scene, past, future } = getState()
  if (future.length > 0) rest(future[0], { past: [...past, scene], future: future.slice(1) })
}

/** Begins with this scene and no history. */
export const startWith = (scene: Scene): void => rest(scene, { past: [], future: [] })

/** A move that is no undo step, as those of a playing slider after its first. */
export function drift(change: Change): void {
  setState(({ scene }) => ({ scene: change(scene), isMoving: true }))
  restSoon()
}

/** The user's own scene and history, while a lesson has the store. */
let parked: Pick<SceneState, 'scene' | 'past' | 'future'> | undefined

export const ownScene = (): Scene => (parked ?? getState()).scene

export function park(): void {
  const { scene, past, future } = getState()
  parked ??= { scene, past, future }
}

export function unpark(): void {
  const own = parked
  parked = undefined
  if (own) rest(own.scene, own)
}
