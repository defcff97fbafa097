// A curve that is drawn freehand, with one height at each place.
import { createStore, type StoreApi } from 'zustand/vanilla'
import { holds, nearestIn, type Pixel } from '../../../render/marks/geometry.ts'
import type { PlotView } from '../painter.ts'
import type { Grip } from './hand.ts'

export type Sketchpad = StoreApi<{ points: [x: number, y: number][] }>

export const createSketchpad = (): Sketchpad => createStore(() => ({ points: [] }))

/** Across a plot. */
const PLACES = 40

/** A straight stroke, which replaces what was drawn under it. */
export function stroke(pad: Sketchpad, view: PlotView, from: Pixel, to: Pixel): void {
  const panel = Math.max(
    view.geometry.panels.findIndex((area) => holds(area, from, 1)),
    0,
  )
  const area = view.geometry.panels[panel]
  const [start, end] = [from, to].map((pixel) => nearestIn(area, pixel))
  const [first, last] = [start, end].map(([left]) => (PLACES * (left - area.left)) / area.width)
  const passed = [...Array(PLACES + 1).keys()].filter(
    (place) => (place - first) * (place - last) <= 1e-9,
  )
  const drawn = (first === last ? [Math.round(first)] : passed).map((place) => {
    const share = first === last ? 1 : (place - first) / (last - first)
    const pixel: Pixel = [
      area.left + (area.width * place) / PLACES,
      start[1] + share * (end[1] - start[1]),
    ]
    const digits = view.figure.x.isDate ? 13 : 7
    return view.geometry
      .toValues(panel, pixel)
      .map((value) => Number(value.toPrecision(digits))) as Pixel
  })
  const isCovered = (x: number): boolean =>
    drawn.length > 0 && (x - drawn[0][0]) * (x - drawn.at(-1)![0]) <= 0
  pad.setState(({ points }) => ({
    points: [...points.filter(([x]) => !isCovered(x)), ...drawn].sort(([a], [b]) => a - b),
  }))
}

export const penGrip = (pad: Sketchpad, view: PlotView, pixel: Pixel): Grip => ({
  cursor: 'crosshair',
  takesTouch: true,
  click: () => stroke(pad, view, pixel, pixel),
  drag() {
    let from = pixel
    return { to: (now) => (stroke(pad, view, from, now), void (from = now)) }
  },
})
