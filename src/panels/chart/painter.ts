// Keeps one element showing the newest picture, by the cheapest route that Plotly offers.
import type { Camera, Config, PlotlyHTMLElement } from 'plotly.js'
import type { LineFigure } from '../../figure/figure.ts'
import { liveCamera, turned } from '../../render/plotly/camera.ts'
import { type Picture, toDrawing } from '../../render/plotly/drawing.ts'
import { clearGhost, leaveGhost } from '../../render/plotly/ghost.ts'
import { loadKind, Plotly } from '../../render/plotly/library.ts'
import { lineTraces } from '../../render/plotly/lines.ts'
import type { Look } from '../../render/plotly/look.ts'
import { moveTraces } from '../../render/plotly/move.ts'
import { announceChart } from '../../ui/first-chart.ts'
import { webGlSupport } from './webgl.ts'

export interface Order extends Picture {
  look: Look
  isMoving: boolean
}

export interface Painter {
  paint(order: Order): void
  /** The newest frame, and the camera as it is turned. */
  view(): Partial<Pick<Picture, 'frame' | 'camera'>>
  /** An arrow key: it turns a surface, and reads along curves. */
  nudge(right: number, up: number): void
  dispose(): void
}

interface Listeners {
  onProblem(error: Error): void
  onContextLost(): void
}

const configFor = ({ figure }: Picture): Partial<Config> => ({
  displayModeBar: false,
  showTips: false,
  doubleClick: false,
  // Plotly draws 3D at twice the size for smooth edges, which is too slow with no graphics card.
  plotGlPixelRatio: figure.kind === 'surface' && webGlSupport() === 'software' ? 1 : 2,
})

const TURN = Math.PI / 18
const READING_STEPS = 40

const afterPaint = (): Promise<void> =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

export function createPainter(element: HTMLElement, listeners: Listeners): Painter {
  let wanted: Order | undefined
  let shown: Order | undefined
  let isBusy = false
  let hasGhost = false
  let redraws = 0
  let turnedScene = 'scene'
  let readingStep = READING_STEPS / 2

  const camera = (): Camera | undefined => liveCamera(element, turnedScene)

  function moveCurves({ figure, frame, look }: Order, before: Order): boolean {
    if (figure.kind !== 'lines' || look !== before.look || frame !== before.frame) return false
    if (figure === before.figure) return true
    if (figure.panels !== (before.figure as LineFigure).panels) return false
    if (!hasGhost) leaveGhost(element)
    hasGhost = true
    return moveTraces(element, lineTraces(figure, frame, look))
  }

  function listen(plot: PlotlyHTMLElement): void {
    plot.on('plotly_webglcontextlost' as 'plotly_afterplot', listeners.onContextLost)
    const follow = (change: object, isFinished: boolean): void => {
      const scene = Object.keys(change).find((key) => key.endsWith('.camera'))
      if (!scene) return
      turnedScene = scene.split('.')[0]
      // Two surfaces side by side turn together.
      if (isFinished && shown?.figure.kind === 'surface' && shown.figure.sheets.length > 1) {
        paint({ ...(wanted ?? shown), camera: camera() }, true)
      }
    }
    plot.on('plotly_relayouting', (change) => follow(change, false))
    plot.on('plotly_relayout', (change) => follow(change, true))
  }

  async function redraw(order: Order): Promise<void> {
    const { data, layout } = toDrawing({ camera: camera(), ...order }, order.look)
    hasGhost &&= order.isMoving
    // A ghost is in pixels, so it is wrong on any other frame.
    if (!hasGhost || order.frame !== shown?.frame) clearGhost(element)
    // Marks may have been moved behind Plotly's back, so it must not skip what looks unchanged.
    const revised = { ...layout, datarevision: ++redraws }
    const plot = await Plotly.react(element, data, revised, configFor(order))
    if (!shown) listen(plot)
  }

  /** Orders that arrive during a redraw replace each other, so slow drawing never queues up. */
  async function work(): Promise<void> {
    isBusy = true
    element.dataset.drawing = ''
    try {
      while (wanted && wanted !== shown) {
        await loadKind(wanted.figure.kind)
        // A task of its own for each chart keeps the page responsive.
        await new Promise((resolve) => setTimeout(resolve))
        const order: Order | undefined = wanted
        if (!order) break
        await redraw(order)
        shown = order
        announceChart()
        if (order.figure.kind !== 'lines') await afterPaint()
      }
    } catch (error) {
      listeners.onProblem(error as Error)
    }
    isBusy = false
    delete element.dataset.drawing
    if (!wanted) Plotly.purge(element)
  }

  function paint(order: Order, isForced = false): void {
    wanted = order
    if (isBusy) return
    const isUnchanged =
      !isForced &&
      order.figure === shown?.figure &&
      order.frame === shown.frame &&
      order.look === shown.look
    if (shown && order.isMoving && !isForced && moveCurves(order, shown)) shown = order
    else if (isUnchanged && !hasGhost) shown = order
    else void work()
  }

  function nudge(right: number, up: number): void {
    const from = camera()
    if (!shown) return
    if (from) return paint({ ...shown, camera: turned(from, right * TURN, up * TURN) }, true)
    if (shown.figure.kind !== 'lines') return
    const { x } = shown.figure
    readingStep += x.reversed ? -right : right
    readingStep = Math.min(Math.max(readingStep, 0), READING_STEPS)
    const [low, high] = shown.frame.x!
    const position = low + ((high - low) * readingStep) / READING_STEPS
    const { Fx } = Plotly as unknown as { Fx: { hover(...details: unknown[]): void } }
    Fx.hover(element, { xval: x.log ? 10 ** position : position }, 'xy')
  }

  function dispose(): void {
    wanted = undefined
    // Purging frees the WebGL context, of which a page has only a few.
    if (!isBusy) Plotly.purge(element)
  }

  return { paint, view: () => ({ frame: wanted?.frame, camera: camera() }), nudge, dispose }
}
