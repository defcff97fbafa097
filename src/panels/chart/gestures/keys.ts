// The keyboard on a plot. It walks a point along a curve, and does there what a pointer can.
import { inPanel, isCurve, type LineFigure, type Plot } from '../../../figure/figure.ts'
import { SKETCH_PEN } from '../../../figure/palette.ts'
import { heightAt, pointText } from '../../../figure/readings.ts'
import { nearestIn, type Pixel } from '../../../render/marks/geometry.ts'
import { turned } from '../../../render/plotly/camera.ts'
import { OPENING_CAMERA } from '../../../render/plotly/grids.ts'
import { changeChart, NO_FRAME, stateOf } from '../../../scene/changes.ts'
import { edit, slide } from '../../../state/store.ts'
import type { PlotView } from '../painter.ts'
import { type Sketchpad, stroke } from './drawing.ts'
import { takeFrame } from './framing.ts'
import { pickAt } from './grips.ts'
import { type Hand, roundValuesAt } from './hand.ts'
import { newNote, toggleReading } from './marking.ts'
import { cardBehind, pullCurve, type Pulling } from './pulling.ts'

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
}
const ZOOMS: Record<string, number | undefined> = { '+': 1.25, '=': 1.25, '-': 0.8 }
const TURN = Math.PI / 18
/** Presses from one side of a plot to the other. */
const STEPS = 40

export const KEY_HELP: Record<Plot['kind'] | 'sketch', string> = {
  sketch: 'Plot to sketch on. Up and down move the pen, and left and right draw.',
  lines: 'Plot. Left and right read a curve, and up and down pull a smile. Press ? for more keys.',
  surface: 'Plot in 3D. Arrow keys turn it, and plus and minus zoom.',
  contour: 'Contour plot. Plus and minus zoom, and Shift with an arrow pans.',
}

/** Returns what ends it. */
export function connectKeys(element: HTMLElement, hand: Hand): () => void {
  const { chart, painter } = hand
  let [step, chosen] = [STEPS / 2, 0]
  let pulled: (Pulling & { top: number }) | undefined

  function letGo(): void {
    pulled?.letGo()
  }

  /** False if the key means nothing here. */
  function walk(key: string, view: PlotView, figure: LineFigure): boolean {
    const [right, up] = ARROWS[key] ?? [0, 0]
    const turn = Number(key === 'PageDown') - Number(key === 'PageUp')
    const { panels, toPixel, toValues } = view.geometry
    const curves = panels.flatMap((_, panel) =>
      inPanel(figure.series, panel)
        .filter(isCurve)
        .map((series) => ({ series, panel })),
    )
    if (curves.length === 0 || !(right || up || turn || key === 'Enter' || key === 'x'))
      return false
    step = Math.min(Math.max(step + right, 0), STEPS)
    chosen = (chosen + turn + curves.length) % curves.length
    const { series, panel } = curves[chosen]
    const area = panels[panel]
    const left = area.left + (area.width * step) / STEPS
    const [x] = roundValuesAt(view, panel, [left, area.top])
    const [y, card] = [heightAt(figure, series, x), cardBehind(hand, series)]
    if (up && card && y !== undefined) {
      pulled ??= { ...pullCurve(hand, figure, series, panel, card), top: toPixel(panel, x, y)[1] }
      pulled.top = nearestIn(area, [left, pulled.top - (up * area.height) / STEPS])[1]
      const [, wanted] = toValues(panel, [left, pulled.top])
      pulled.to(x, wanted)
      hand.say(`Pulling ${series.name} to ${pointText(figure, x, wanted)}`)
      return true
    }
    pulled = undefined
    if (key === 'Enter' && y !== undefined) toggleReading(chart, series, panel, x)
    if (key === 'x')
      pickAt(
        hand,
        view,
        panel,
        [left, y === undefined ? area.top : toPixel(panel, x, y)[1]],
        area.width,
      ).click?.()
    painter.read(x)
    painter.point(y === undefined ? undefined : { panel, x, y, pen: series.pen })
    hand.say(`${series.name}: ${y === undefined ? 'no value here' : pointText(figure, x, y)}`)
    return true
  }

  let pen: Pixel = [0, 0.5]
  /** The pen is in shares of the plot, from its lower left. */
  function draw(pad: Sketchpad, view: PlotView, [right, up]: Pixel): void {
    const { left, top, width, height } = view.geometry.panels[0]
    const pixelOf = ([x, y]: Pixel): Pixel => [left + x * width, top + (1 - y) * height]
    const from = pixelOf(pen)
    pen = [pen[0] + right / 10, pen[1] + up / STEPS].map((share) =>
      Math.min(Math.max(share, 0), 1),
    ) as Pixel
    stroke(pad, view, from, pixelOf(pen))
    const [x, y] = roundValuesAt(view, 0, pixelOf(pen))
    painter.point({ panel: 0, x, y, pen: SKETCH_PEN })
    hand.say(pointText(view.figure as LineFigure, x, y))
  }

  function press({ key, shiftKey }: KeyboardEvent, view: PlotView): boolean {
    const [{ figure }, [right, up] = [0, 0], zoom] = [view, ARROWS[key], ZOOMS[key]]
    if (hand.pad && (right || up) && view.geometry.panels.length > 0)
      draw(hand.pad, view, [right, up])
    else if (hand.isFixed) return false
    else if (key === '0') edit(changeChart(chart.id, NO_FRAME))
    else if (key === 'n') newNote(chart, view)
    else if (figure.kind === 'surface' && (right || up || zoom)) {
      slide(
        `camera ${chart.id}`,
        (scene) => {
          const { camera = OPENING_CAMERA } = stateOf(scene, chart.id)
          return changeChart(chart.id, { camera: turned(camera, right * TURN, up * TURN, zoom) })(
            scene,
          )
        },
        'aside',
      )
    } else if (zoom) takeFrame(hand, view)({ x: [0.5, 0.5, zoom], y: [0.5, 0.5, zoom] })
    else if (shiftKey && (right || up))
      takeFrame(hand, view)({ [right ? 'x' : 'y']: [0.1 * (right + up), 0, 1] })
    else return figure.kind === 'lines' && walk(key, view, figure)
    pulled = undefined
    return true
  }

  function onKey(event: KeyboardEvent): void {
    const view = painter.view()
    if (event.ctrlKey || event.metaKey || event.altKey) pulled = undefined
    else if (view && event.target === element && press(event, view)) event.preventDefault()
  }

  const listening = new AbortController()
  const { signal } = listening
  element.addEventListener('keydown', onKey, { signal })
  element.addEventListener('keyup', letGo, { signal })
  for (const type of ['blur', 'pointerdown'])
    element.addEventListener(
      type,
      () => (letGo(), (pulled = undefined), painter.point(undefined, 'hover')),
      { signal },
    )
  return () => listening.abort()
}
