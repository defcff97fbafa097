// Zooming and panning, which set the chart's frame in the scene.
import type { Axis, Range } from '../../../figure/figure.ts'
import { offScale, onScale } from '../../../figure/frame.ts'
import type { Pixel, Rectangle } from '../../../render/marks/geometry.ts'
import { changeChart, stateOf } from '../../../scene/changes.ts'
import { sceneStore, slide } from '../../../state/store.ts'
import type { PlotView } from '../painter.ts'
import type { Grip, Hand } from './hand.ts'

type Dimension = 'x' | 'y'

export const BOTH: Dimension[] = ['x', 'y']

/** What lay at one share of an axis goes to another, and is enlarged. */
export type Stretch = [from: number, to: number, factor: number]

/** From the lower left. */
export const sharesAt = (
  { left, top, width, height }: Rectangle,
  [x, y]: Pixel,
): Record<Dimension, number> => ({
  x: (x - left) / width,
  y: 1 - (y - top) / height,
})

/** Undefined where numbers would run out. The ends are rounded to within a pixel, for a short link. */
function stretched(axis: Axis, [low, high]: Range, [from, to, factor]: Stretch): Range | undefined {
  const along = (share: number): number => (axis.reversed ? 1 - share : share)
  const span = (high - low) / factor
  const start = low + along(from) * (high - low) - along(to) * span
  const ends = [start, start + span].map((place) => {
    const value = offScale(axis, place)
    const step = 10 ** Math.floor(Math.log10(Math.abs(offScale(axis, place + span / 400) - value)))
    return Number((Math.round(value / step) * step).toPrecision(13))
  }) as Range
  const size = Math.max(...ends.map(Math.abs))
  const least = axis.isDate ? 4 * 86_400_000 : 1e-6 * size
  return ends[1] - ends[0] > least && size < 1e14 && size > 1e-30 && !(axis.log && ends[0] < 1e-100)
    ? ends
    : undefined
}

/** Returns what stretches the frame as it is now. Its calls make one undo step. */
export function takeFrame(
  { chart }: Hand,
  { figure, frame }: PlotView,
): (stretches: Partial<Record<Dimension, Stretch>>) => void {
  const state = stateOf(sceneStore.getState().scene, chart.id)
  const start = (axis: Dimension): Range => {
    // The screen may be a step behind the scene.
    const own = state[axis]?.map((end) => onScale(figure[axis], end))
    return own?.every(Number.isFinite) ? (own as Range) : frame[axis]!
  }
  return (stretches) => {
    const ranges = BOTH.flatMap((axis) => {
      const range = stretches[axis] && stretched(figure[axis], start(axis), stretches[axis])
      return range ? [[axis, range]] : []
    })
    slide(`frame ${chart.id}`, changeChart(chart.id, Object.fromEntries(ranges)), 'aside')
  }
}

export function panGrip(hand: Hand, view: PlotView, panel: Rectangle, pixel: Pixel): Grip {
  return {
    cursor: '',
    drag() {
      const [stretch, from] = [takeFrame(hand, view), sharesAt(panel, pixel)]
      return {
        to(now) {
          const to = sharesAt(panel, now)
          stretch({ x: [from.x, to.x, 1], y: [from.y, to.y, 1] })
        },
      }
    },
  }
}

/** The value in hand follows the pointer, and the further end stays. */
export function axisGrip(
  hand: Hand,
  view: PlotView,
  panel: Rectangle,
  axis: Dimension,
  pixel: Pixel,
): Grip {
  return {
    cursor: axis === 'x' ? 'ew-resize' : 'ns-resize',
    takesTouch: true,
    click: hand.showAxes,
    drag() {
      const [stretch, from] = [takeFrame(hand, view), sharesAt(panel, pixel)[axis]]
      const end = from < 0.5 ? 1 : 0
      return {
        to: (now) =>
          stretch({
            [axis]: [end, end, Math.max((sharesAt(panel, now)[axis] - end) / (from - end), 0.05)],
          }),
      }
    },
  }
}
