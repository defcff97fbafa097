// A chart as a page that stands alone: with title, legend, caption and notes, on white.
import type { Layout } from 'plotly.js'
import type { Figure, Plot } from '../../figure/figure.ts'
import { axisOf, geometryOf, panelsOf, wholeOf } from '../marks/geometry.ts'
import { marksLayer } from '../marks/layer.ts'
import { loadTypesetter } from '../marks/rich-text.ts'
import { type Picture, toDrawing } from '../plotly/drawing.ts'
import { loadPlotly } from '../plotly/library.ts'
import { type Drawing, FONT_FAMILY, panelTitle, plain } from '../plotly/look.ts'
import { type Print, toPrint } from '../print.ts'
import { type Settings, sizeOf } from '../settings.ts'
import { letteringOf } from './lettering.ts'
import { type Plan, planPage } from './page-plan.ts'
import { drawSurface } from './surface.ts'
import { drawTablePage } from './table-page.ts'
import { widthOf, withoutUnwritable, wrap } from './text.ts'

export interface Page {
  svg: string
  width: number
  height: number
  print: Print
  drawing: Drawing
}

/** Titles that would run into their neighbours or off the page are set smaller, or on two lines. */
function fitTitles(layout: Partial<Layout>, figure: Plot, { font }: Plan): void {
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
  const [{ figure, palette }, { width, height, inset, font }] = [print, plan]
  const em = font.size
  const { data, layout } = toDrawing(print, { width, height, fontSize: em, palette, inset })
  const { l = 0, r = 0 } = layout.margin!
  Object.assign(layout.margin!, {
    l: l + 0.7 * em,
    r: r + (figure.kind === 'contour' ? em : 0.8 * plan.edge),
  })
  layout.font!.family = font.family
  fitTitles(layout, figure, plan)
  // Plotly spaces ticks by pixels, whatever the size of the type.
  panelsOf(layout).forEach((panel, i) => {
    axisOf(layout, 'x', i)!.nticks = Math.min(Math.max(Math.round(panel.width / (3 * em)), 4), 12)
  })
  return { data, layout }
}

async function bareOf(print: Print, plan: Plan): Promise<Pick<Page, 'svg' | 'drawing'>> {
  const [{ figure }, { width, height, edge, inset, font }] = [print, plan]
  if (figure.kind === 'surface') {
    const margin = { l: edge, r: edge, t: inset.top, b: inset.bottom }
    const drawing = { data: [], layout: { width, height, margin } }
    const surface = drawSurface({ ...print, figure }, wholeOf(drawing.layout), font).join('\n')
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><rect width="${width}" height="${height}" fill="#ffffff"/>${surface}</svg>`
    return { svg, drawing }
  }
  const plotly = await loadPlotly(figure.kind)
  const drawing = plotOf(print, plan)
  const options = { width, height, format: 'svg' as const, imageDataOnly: true }
  return { svg: withoutUnwritable(await plotly.toImage(drawing, options)), drawing }
}

export async function drawPlanned(print: Print, plan: Plan): Promise<Page> {
  const { width, height, font } = plan
  const [{ svg: bare, drawing }] = await Promise.all([
    bareOf(print, plan),
    loadTypesetter(print.figure),
  ])
  const geometry = geometryOf(print.figure, print.frame, drawing.layout)
  const added = `${marksLayer({ ...print, geometry, font })}\n${letteringOf(print, plan)}\n`
  const svg = bare
    .replace('<svg ', '<svg text-rendering="geometricPrecision" ')
    .replace(/<\/svg>$/, () => `${added}</svg>`)
  return { svg, width, height, print, drawing }
}

export function drawPage(
  picture: Picture,
  settings: Settings,
  family = FONT_FAMILY,
): Promise<Page> {
  const print = toPrint(picture, settings)
  return drawPlanned(print, planPage([print.figure], sizeOf(settings), family))
}

export type Svg = Pick<Page, 'svg' | 'width' | 'height'>

/** A chart or a table. */
export async function drawSvg(
  { figure, ...view }: Picture<Figure>,
  settings: Settings,
  family = FONT_FAMILY,
): Promise<Svg> {
  if (figure.kind === 'table') return drawTablePage(figure, sizeOf(settings), family)
  return drawPage({ ...view, figure }, settings, family)
}
