// Turns each new figure into an order for the painter: its frame, and the ghosts of curves that moved.
import type { StoreApi } from 'zustand/vanilla'
import type { Driven } from '../../compute/use-driven.ts'
import { areEqual } from '../../figure/equal.ts'
import { type Figure, isBlank, type Plot, type Series } from '../../figure/figure.ts'
import { frameFor } from '../../figure/frame.ts'
import { curveKey } from '../../figure/readings.ts'
import type { Look } from '../../render/plotly/look.ts'
import { stateOf } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { sceneStore } from '../../state/store.ts'
import type { Hand } from './gestures/hand.ts'

const NONE: Series[] = []

const keyOf = (series: Series): string => `${curveKey(series)} ${series.panel}`

/** The axes follow a zoom at once, and the curves once they have been computed for it. */
function reframed(figure: Plot, id: string): Plot {
  const state = stateOf(sceneStore.getState().scene, id)
  return (['x', 'y'] as const).reduce((next, axis) => {
    const range = state[axis]
    const isStale =
      range && !areEqual([range, next[axis].range]) && !(next[axis].log && range[0] <= 0)
    return isStale ? { ...next, [axis]: { ...next[axis], range, isFramed: true } } : next
  }, figure)
}

/** What outlasts a change of size. */
export interface Trail {
  /** The scene that the run of moves began from. */
  origin?: Scene
  painted?: Plot
  /** The curves as they were then, and those of them that have moved since. */
  before?: Series[]
  ghosts?: Series[]
}

function ghostsOf(trail: Trail, figure: Plot, isMoving: boolean): Series[] {
  const { origin } = sceneStore.getState()
  if (origin !== trail.origin) {
    const curves = origin && trail.painted?.kind === 'lines' ? trail.painted.series : []
    Object.assign(trail, {
      origin,
      ghosts: NONE,
      before: curves.filter(({ mark = 'line' }) => mark === 'line'),
    })
  }
  trail.painted = figure
  const { before = NONE, ghosts = NONE } = trail
  // At rest the grid may change, which is no move.
  if (figure.kind !== 'lines' || (!isMoving && ghosts !== NONE) || !trail.origin) return ghosts
  const now = new Map(figure.series.map((each) => [keyOf(each), each]))
  const moved = before.filter((old) => {
    const curve = now.get(keyOf(old))
    return (
      !ghosts.includes(old) &&
      curve &&
      curve.y !== old.y &&
      areEqual([curve.x, old.x]) &&
      !areEqual([curve.y, old.y])
    )
  })
  return moved.length > 0 ? (trail.ghosts = [...ghosts, ...moved]) : ghosts
}

/** Returns what ends it. */
export function followFigure(
  driven: StoreApi<Driven<Figure>>,
  hand: Hand,
  kind: Plot['kind'],
  look: Look,
  trail: Trail,
): () => void {
  const { painter, chart } = hand
  function paint(): void {
    const { result, isMoving = false } = driven.getState()
    if (result?.kind !== kind || isBlank(result)) return
    const [before, ghosts] = [
      painter.frame(),
      hand.isFixed ? NONE : ghostsOf(trail, result, isMoving),
    ]
    const figure =
      !hand.isFixed && (isMoving || sceneStore.getState().isMoving)
        ? reframed(result, chart.id)
        : result
    // An axis that grew under a pulled point would carry the point away, and so grow again.
    const frame = (hand.isPulling && before) || frameFor(figure, { before, isMoving, ghosts })
    painter.paint({
      figure,
      frame: areEqual([before, frame]) ? before! : frame,
      look,
      isMoving,
      ghosts,
    })
  }
  paint()
  const ends = [
    driven.subscribe((state, before) => {
      if (state.result !== before.result || state.isMoving !== before.isMoving) paint()
    }),
    sceneStore.subscribe(({ scene, origin, isMoving }, before) => {
      const isZoomed = isMoving && scene.charts[chart.id] !== before.scene.charts[chart.id]
      if (origin !== before.origin && !hand.isPulling) painter.point()
      if (isZoomed || origin !== before.origin) paint()
    }),
  ]
  return () => ends.forEach((end) => end())
}
