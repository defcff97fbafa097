// The charts for programs: the same declarations that the page draws, answered on this thread.
import { draw } from '../charts/draw.ts'
import { CHARTS, findChart, requireFitting } from '../charts/index.ts'
import type { Figure, Series, Sheet } from '../figure/figure.ts'
import { frameFor } from '../figure/frame.ts'
import { answererHere } from '../jobs/answer-here.ts'
import { InputError } from '../quant/input-error.ts'
import { requireChoice, requireObject } from '../quant/validation.ts'
import { toCsv as csvOf } from '../render/csv.ts'
import { standalone } from '../render/plotly/standalone.ts'
import { DEFAULT_SETTINGS } from '../render/settings.ts'
import { toTex } from '../render/tex/document.ts'
import { sceneInLink } from '../scene/link.ts'
import { readScene } from '../scene/read-scene.ts'
import { type Scene, SCENE_VERSION } from '../scene/schema.ts'

export interface ChartInfo {
  id: string
  title: string
  summary: string
}

export const charts: ChartInfo[] = CHARTS.map(({ id, title, summary }) => ({ id, title, summary }))

export interface FigureRequest {
  chart: string
  /** A link, or a scene of any released version. What is left out takes its default. */
  scene?: string | object
}

/** The promised fields, on every kind of figure. */
export type FigureResult = Figure & { series?: Series[]; sheets?: Sheet[] }

function sceneOf(given: FigureRequest['scene'] = {}): Scene {
  if (typeof given !== 'string') requireObject('scene', given, 'a link or an object')
  try {
    const scene =
      typeof given === 'string'
        ? sceneInLink(given)
        : readScene({ version: SCENE_VERSION, ...given })
    requireFitting(scene)
    return scene
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The scene cannot be used. ${error.message}`)
      : error
  }
}

export async function figure(request: FigureRequest): Promise<FigureResult> {
  requireObject('The request', request, 'an object with the id of a chart')
  const [chart, scene] = [findChart(request.chart), sceneOf(request.scene)]
  // As JSON, so that it shares no list with another figure and has no undefined field.
  return JSON.parse(JSON.stringify(await answererHere()((ask) => draw(chart, scene, ask))))
}

function required(given: Figure): Figure {
  requireObject('figure', given, 'what figure() gives')
  requireChoice('figure.kind', given.kind, ['lines', 'surface', 'contour', 'table'])
  return given
}

export const toCsv = (drawn: Figure): string => csvOf(required(drawn))

export const toPgfplots = (drawn: Figure): string =>
  toTex({ figure: required(drawn), frame: frameFor(drawn) }, DEFAULT_SETTINGS)

export const toPlotly = (
  drawn: Figure,
): { data: Record<string, unknown>[]; layout: Record<string, unknown> } =>
  standalone(required(drawn))
