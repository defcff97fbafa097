// A chart as a page that stands alone: with title, legend, caption and notes, on white.
import type { Layout, LayoutAxis } from 'plotly.js'
import type { Figure } from '../figure.ts'
import { type Picture, toDrawing } from '../plotly/drawing.ts'
import { loadKind, Plotly } from '../plotly/library.ts'
import { type Drawing, FONT_FAMILY, panelTitle, plain, suffixOf } from '../plotly/look.ts'
import { letteringOf } from './lettering.ts'
import { type Plan, planPage } from './page-plan.ts'
import { type Print, toPrint } from './print.ts'
import { type Settings, sizeOf } from './settings.ts'
import { widthOf, withoutUnwritable, wrap } from './text.ts'

export interface Page {
  svg: string
  width: number
  height: number
  print: Print
  drawing: Drawing
}

/** A panel's place on the page, in pixels from the upper left. */
export interface Panel {
  left: number
  top: number
  width: number
  height: number
}

/** Plotly draws 3D with at most this many pixels to each of the page's. */
const MOST_3D_DENSITY = 4

const axisOf = (layout: Partial<Layout>, axis: 'x' | 'y', panel: number) =>
  (layout as Record<string, Partial<LayoutAxis> | undefined>)[`${axis}axis${suffixOf(panel)}`]

/** The flat panels. A surface has none. */
export function panelsOf(layout: Partial<Layout>): Panel[] {
  const { l = 0, r = 0, t = 0, b = 0 } = layout.margin!
  const [width, height] = [layout.width! - l - r, layout.height! - t - b]
  const panels: Panel[] = []
  while (axisOf(layout, 'x', panels.length)) {
    const [left, right] = axisOf(layout, 'x', panels.length)!.domain!
    const [bottom, top] = axisOf(layout, 'y', panels.length)!.domain!
    panels.push({
      left: l + left * width,
      top: t + (1 - top) * height,
      width: (right - left) * width,
      height: (top - bottom) * height,
    })
  }
  return panels
}

/** Titles that would run into their neighbours or off the page are set smaller, or on two lines. */
function fitTitles(layout: Partial<Layout>, figure: Figure, { font }: Plan): void {
  const names = figure.kind === 'lines' ? figure.panels : figure.sheets.map(({ name }) => name)
  const fitted = (text: string, room: number, isBold = false) => {
    const share = (room + 1.5 * font.size) / widthOf(text, { ...font, isBold })
    const size = font.size * Math.min(Math.max(share, 0.75), isBold ? 1 : 1.08)
    const lines = wrap(text, { ...font, size, isBold }, room + 1.6 * font.size)
    return { text: lines.map(plain).join('<br>'), font: { size } }
  }
  panelsOf(layout).forEach(({ width, height }, panel) => {
    for (const axis of ['x', 'y'] as const) {
      const title = axisOf(layout, axis, panel)!.title!
      if (title.text)
        Object.assign(title, fitted(figure[axis].title, axis === 'x' ? width : height))
    }
    const name = names?.[panel] ?? ''
    const heading = layout.annotations?.find(
      (each) => !each.font && each.text === panelTitle(name, 0, 0).text,
    )
    if (!heading) return
    const { text, font } = fitted(name, width, true)
    Object.assign(heading, { text: `<b>${text}</b>`, font })
  })
}

function plotOf(print: Print, plan: Plan): Drawing {
  const { width, height, font, inset, edge } = plan
  const { figure, palette } = print
  const { data, layout } = toDrawing(print, { width, height, fontSize: font.size, palette, inset })
  const { l = 0, r = 0 } = layout.margin!
  const margin = { l: l + 0.5 * edge, r: r + 0.8 * edge, autoexpand: figure.kind === 'surface' }
  Object.assign(layout.margin!, margin)
  layout.font!.family = font.family
  fitTitles(layout, figure, plan)
  return { data, layout }
}

export async function drawPlanned(print: Print, plan: Plan, density: number): Promise<Page> {
  const { width, height } = plan
  await loadKind(print.figure.kind)
  const drawing = plotOf(print, plan)
  const config = { plotGlPixelRatio: Math.min(density, MOST_3D_DENSITY) }
  const options = { format: 'svg' as const, width, height, imageDataOnly: true }
  const plot = withoutUnwritable(await Plotly.toImage({ ...drawing, config }, options))
  const svg = plot
    .replace('<svg ', '<svg text-rendering="geometricPrecision" ')
    .replace(/<\/svg>$/, () => `\n${letteringOf(print, plan)}\n</svg>`)
  return { svg, width, height, print, drawing }
}

export function drawPage(
  picture: Picture,
  settings: Settings,
  family = FONT_FAMILY,
): Promise<Page> {
  const print = toPrint(picture, settings)
  const size = sizeOf(settings)
  return drawPlanned(print, planPage([print.figure], size, family), size.density)
}
