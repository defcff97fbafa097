// What the pointer and the keys share.
import type { Chart } from '../../../charts/chart.ts'
import { roundStep } from '../../../quant/math/grid.ts'
import type { Pixel } from '../../../render/marks/geometry.ts'
import type { Painter, PlotView } from '../painter.ts'
import type { Sketchpad } from './drawing.ts'

export interface Hand {
  chart: Chart
  painter: Painter
  isPulling?: boolean
  /** Its chart is not of the store's scene. */
  isFixed: boolean
  pad?: Sketchpad
  /** To a screen reader. */
  say(text: string): void
  showAxes(): void
}

/** Something that has been taken hold of. */
export interface Grip {
  /** Of the mouse, while it is over it. */
  cursor: string
  hover?(): void
  click?(): void
  /** Called at the first move. */
  drag(): { to(pixel: Pixel): void; end?(): void }
  /** A finger takes it, where it would otherwise scroll the page. */
  takesTouch?: boolean
}

/** The values at a pixel, with no more digits than a pixel tells apart. */
export function roundValuesAt({ geometry }: PlotView, panel: number, [left, top]: Pixel): Pixel {
  const beside = geometry.toValues(panel, [left + 1, top + 1])
  return geometry.toValues(panel, [left, top]).map((value, i) => {
    const step = 10 ** Math.floor(Math.log10(roundStep(2 * Math.abs(beside[i] - value))))
    return Number((Math.round(value / step) * step).toPrecision(13))
  }) as Pixel
}
