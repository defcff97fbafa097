// Keeps one element showing the newest picture, by the cheapest route that Plotly offers.
import type { Config, Layout, PlotlyHTMLElement } from 'plotly.js'
import { areEqual } from '../../figure/equal.ts'
import type { Camera, LineFigure, Plot, Series } from '../../figure/figure.ts'
import type { Frame } from '../../figure/frame.ts'
import { geometryOf } from '../../render/marks/geometry.ts'
import { marksLayer, type Placed, placeLabels, type Sheet } from '../../render/marks/layer.ts'
import { loadTypesetter, needsTypesetter } from '../../render/marks/rich-text.ts'
import { liveCamera } from '../../render/plotly/camera.ts'
import { type Picture, toDrawing } from '../../render/plotly/drawing.ts'
import { OPENING_CAMERA } from '../../render/plotly/grids.ts'
import { isPlotlyLoaded, loadPlotly, type Plotly } from '../../render/plotly/library.ts'
import { lineTraces } from '../../render/plotly/lines.ts'
import { FONT_FAMILY, type Look } from '../../render/plotly/look.ts'
import { moveTraces, reframe, removeAdditions } from '../../render/plotly/move.ts'
import { hasPreview, previewSvg } from '../../render/plotly/preview.ts'
import { announceChart, announceCurve } from '../../ui/first-chart.ts'
import { type Cursor, cursorSvg, fillLayer, ghostsSvg, sketchSvg } from './overlay.ts'
import { webGlSupport } from './webgl.ts'

export interface Order extends Picture {
  look: Look
  isMoving: boolean
  ghosts: Series[]
}

/** What is on screen. */
export interface PlotView extends Sheet {
  placed: Placed[]
}

export interface Painter {
  paint(order: Order): void
  /** The newest, which may not be on screen yet. */
  frame(): Frame | undefined
  view(): PlotView | undefined
  /** A hover does not take away what a pull had to say. */
  point(cursor?: Cursor, by?: 'hover'): void
  /** A freehand curve over the plot. */
  sketch(points?: [number, number][]): void
  /** Shows Plotly's values at this x, or hides them. */
  read(x?: number): void
  dispose(): void
}

interface Listeners {
  onProblem(error: Error): void
  onContextLost(): void
  onTurned(camera: Camera): void
}

const configFor = ({ figure }: Picture): Partial<Config> => ({
  displayModeBar: false,
  showTips: false,
  doubleClick: false,
  // Plotly draws 3D at twice the size for smooth edges, which is too slow with no graphics card.
  plotGlPixelRatio: figure.kind === 'surface' && webGlSupport() === 'software' ? 1 : 2,
})

/** Without it, every move is a redraw. */
const loadStandIn = () =>
  import('../../render/plotly/stand-in.ts').then(
    ({ standInFor }) => standInFor,
    () => undefined,
  )

const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

const cameraOf = (figure?: Plot): Camera | undefined =>
  figure?.kind === 'surface' ? figure.camera : undefined

/** `overlay` has a group each for the ghosts, the marks, the cursor and a sketch. */
export function createPainter(
  element: HTMLElement,
  overlay: SVGElement,
  listeners: Listeners,
): Painter {
  let plotly: Plotly | undefined
  let standInFor: typeof import('../../render/plotly/stand-in.ts').standInFor | undefined
  let wanted: Order | undefined
  let shown: Order | undefined
  let layout: Partial<Layout> = {}
  let view: PlotView | undefined
  let cursor: Cursor | undefined
  let sketched: [number, number][] = []
  let [isBusy, hasMoved, redraws, turnedScene] = [false, false, 0, 'scene']
  const fill = (layer: number, ...parts: string[]): void =>
    fillLayer(overlay.children[layer], parts)

  /** `standIn` covers Plotly's picture. */
  function show(order: Order, standIn: string[] = []): void {
    const { figure, frame, ghosts, look } = order
    const font = { family: FONT_FAMILY, size: look.fontSize }
    const sheet = {
      figure,
      frame,
      font,
      palette: look.palette,
      geometry: geometryOf(figure, frame, layout),
    }
    view = { ...sheet, placed: placeLabels(sheet) }
    if (figure.kind === 'surface') fill(0, ...standIn)
    else if (ghosts !== shown?.ghosts || frame !== shown.frame || look !== shown.look)
      fill(0, ghostsSvg(view, ghosts))
    fill(1, marksLayer(view, view.placed))
    fill(2, cursorSvg(view, cursor))
    fill(3, sketchSvg(view, sketched))
    shown = order
  }

  /** Shows it with no redraw, if it can. */
  function move(order: Order, before: Order): boolean {
    const { figure, frame, look } = order
    if (look !== before.look || frame.measures !== before.frame.measures || needsTypesetter(figure))
      return false
    const unmarked = (each: Plot) => Object.values({ ...each, labels: undefined })
    const old = unmarked(before.figure)
    const isSame = frame === before.frame && unmarked(figure).every((part, i) => part === old[i])
    if (isSame && !(hasMoved && figure.kind === 'surface')) return (show(order), true)
    if (
      !order.isMoving ||
      figure.kind === 'contour' ||
      cameraOf(figure) !== cameraOf(before.figure)
    )
      return false
    hasMoved = true
    if (figure.kind !== 'lines') {
      const standIn = standInFor?.(element, { figure, frame }, look)
      return standIn !== undefined && (show(order, standIn), true)
    }
    const { panels, spans } = before.figure as LineFigure
    if (figure.panels !== panels || figure.spans !== spans) return false
    const isMoved =
      frame === before.frame
        ? moveTraces(element, lineTraces(figure, frame, look))
        : reframe(element, toDrawing(order, look), look)
    return isMoved && (show(order), true)
  }

  function listen(plot: PlotlyHTMLElement): void {
    plot.on('plotly_webglcontextlost' as 'plotly_afterplot', listeners.onContextLost)
    const follow = (change: object, isFinished: boolean): void => {
      const scene = Object.keys(change).find((key) => key.endsWith('.camera'))
      const camera = scene && liveCamera(element, (turnedScene = scene.split('.')[0]))
      const known = cameraOf(wanted?.figure) ?? OPENING_CAMERA
      if (camera && isFinished && !areEqual([camera, known])) listeners.onTurned(camera)
    }
    plot.on('plotly_relayouting', (change) => follow(change, false))
    plot.on('plotly_relayout', (change) => follow(change, true))
  }

  async function redraw(order: Order): Promise<void> {
    // A redraw in the middle of a turn must not undo it.
    const isTurning = shown && cameraOf(order.figure) === cameraOf(shown.figure)
    const camera = isTurning && liveCamera(element, turnedScene)
    const drawing = toDrawing(
      camera ? { ...order, figure: { ...order.figure, camera } as Plot } : order,
      order.look,
    )
    // Marks may have been moved behind Plotly's back, so it must not skip what looks unchanged.
    const revised = { ...drawing.layout, datarevision: ++redraws }
    removeAdditions(element)
    const plot = await plotly!.react(element, drawing.data, revised, configFor(order))
    ;[layout, hasMoved] = [drawing.layout, false]
    if (!shown) listen(plot)
  }

  /** The first drawing by Plotly takes it away. */
  function preview(order: Order): void {
    if (!hasPreview(order.figure)) return fill(0)
    const drawing = toDrawing(order, order.look)
    const geometry = geometryOf(order.figure, order.frame, drawing.layout)
    fill(0, ...previewSvg(drawing, geometry, order.look))
    announceCurve()
  }

  /** Orders that arrive during a redraw replace each other, so slow drawing never queues up. */
  async function work(): Promise<void> {
    isBusy = true
    element.dataset.drawing = ''
    try {
      // Loading would hold the preview up.
      if (!isPlotlyLoaded() && hasPreview(wanted!.figure)) await afterPaint()
      while (wanted && wanted !== shown) {
        ;[plotly] = await Promise.all([
          loadPlotly(wanted.figure.kind),
          loadTypesetter(wanted.figure),
        ])
        if (wanted?.figure.kind === 'surface') standInFor ??= await loadStandIn()
        // A task of its own for each chart keeps the page responsive.
        await new Promise((resolve) => setTimeout(resolve))
        const order: Order | undefined = wanted
        if (!order) break
        if (needsTypesetter(order.figure)) continue
        await redraw(order)
        show(order)
        announceChart()
        if (order.figure.kind !== 'lines') await afterPaint()
      }
    } catch (error) {
      listeners.onProblem(error as Error)
    }
    isBusy = false
    delete element.dataset.drawing
    if (!wanted) plotly?.purge(element)
  }

  function paint(order: Order): void {
    wanted = order
    if (!shown && (isBusy || !isPlotlyLoaded())) preview(order)
    if (isBusy) return
    const needsNoRedraw = order.isMoving || (order.figure === shown?.figure && !hasMoved)
    if (!(shown && needsNoRedraw && move(order, shown))) void work()
  }

  function dispose(): void {
    wanted = undefined
    // Purging frees the WebGL context, of which a page has only a few.
    if (!isBusy) plotly?.purge(element)
  }

  return {
    paint,
    frame: () => wanted?.frame,
    view: () => view,
    point: (next, by) =>
      view && !(by && cursor?.words) && fill(2, cursorSvg(view, (cursor = next))),
    sketch(points = []) {
      sketched = points
      if (view) fill(3, sketchSvg(view, points))
    },
    read: (x) =>
      shown &&
      (x === undefined
        ? plotly!.Fx.unhover(element)
        : plotly!.Fx.hover(element, { xval: x }, 'xy')),
    dispose,
  }
}
