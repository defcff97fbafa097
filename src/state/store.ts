// The scene with its undo history, and whether a slider is moving it.
import { createStore } from 'zustand/vanilla'
import { openingScene } from '../scene/read-scene.ts'
import type { Change, Scene } from '../scene/schema.ts'
import type { Draft } from './autosave.ts'

const REST_MS = 300
const MOST_UNDO_STEPS = 200

export interface Step {
  scene: Scene
  /** Left out for a scene that is never saved: a lesson's, or an embedded page's. */
  draft?: Draft
  /** What the scene is a part of, such as a lesson that is being edited. Undo brings that back too. */
  within?: object
}

const stepIn = ({ scene, draft, within }: Step): Step => ({ scene, draft, within })

export interface SceneState extends Step {
  /** The scene when it last stood still. Axes follow this one, so they hold during a drag. */
  settled: Scene
  isMoving: boolean
  /** The scene that the last run of moves began from, until something else changes it. */
  origin?: Scene
  /** A pointer or a key is down on a slider. */
  isHeld: boolean
  past: Step[]
  future: Step[]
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

const remembered = (state: SceneState) => ({
  past: [...state.past.slice(1 - MOST_UNDO_STEPS), stepIn(state)],
  future: [],
})

function rest({ scene, draft, within }: Step, history: Partial<SceneState> = {}): void {
  clearTimeout(restTimer)
  movingControl = undefined
  setState({ ...atRest(scene), draft, within, origin: undefined, ...history })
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
  if (!isSameScene(scene, state.scene)) rest({ ...stepIn(state), scene }, remembered(state))
}

/** A change of what the scene is within. Those of one `run` make one undo step. */
export function editWithin(step: Step, run?: string): void {
  rest(step, run && run === movingControl ? {} : remembered(getState()))
  movingControl = run
}

/** Turns to another part of it, which is no undo step. */
export const lookWithin = (step: Step): void => rest(step)

/** Turns to another piece of work. Undo comes back to this one. */
export function turnTo(step: Step): void {
  const state = getState()
  rest(step, isSameScene(step.scene, state.scene) ? {} : remembered(state))
}

/**
 * Makes one of a run of changes by the same control, which undo takes back together. A `lasting` run
 * goes on through pauses. One that is `aside`, such as a zoom, moves no curve.
 */
export function slide(control: string, change: Change, run?: 'lasting' | 'aside'): void {
  const state = getState()
  const history =
    control === movingControl
      ? {}
      : { ...remembered(state), ...(run !== 'aside' && { origin: state.scene }) }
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
  const { past, future } = getState()
  const previous = past.at(-1)
  if (previous) rest(previous, { past: past.slice(0, -1), future: [stepIn(getState()), ...future] })
}

export function redo(): void {
  const { past, future } = getState()
  if (future.length > 0)
    rest(future[0], { past: [...past, stepIn(getState())], future: future.slice(1) })
}

/** Begins with this scene and no history. */
export const startWith = (step: Step): void => rest(step, { past: [], future: [] })

/** A move that is no undo step, as those of a playing slider after its first. */
export function drift(change: Change): void {
  setState(({ scene }) => ({ scene: change(scene), isMoving: true }))
  restSoon()
}

/** The user's own scene and history, while a lesson has the store. */
let parked: Pick<SceneState, 'scene' | 'draft' | 'past' | 'future'> | undefined

export const ownStep = (): Step => parked ?? getState()

export function park(): void {
  if (parked) return
  const { scene, draft, past, future } = getState()
  parked = { scene, draft, past, future }
  rest({ scene }, { past: [], future: [] })
}

export function unpark(): void {
  const own = parked
  parked = undefined
  if (own) rest(own, own)
}
