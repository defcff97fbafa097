// A chart as a page that stands alone: with title, legend, caption and notes, on white.
import type { Layout, LayoutAxis, Scene } from 'plotly.js'
import type { Figure, Plot } from '../../figure/figure.ts'
import { type Picture, toDrawing } from '../plotly/drawing.ts'
import { loadKind, Plotly } from '../plotly/library.ts'
import { type Drawing, FONT_FAMILY, panelTitle, plain, suffixOf } from '../plotly/look.ts'
import { type Print, toPrint } from '../print.ts'
import { type Settings, sizeOf } from '../settings.ts'
import { letteringOf } from './lettering.ts'
import { type Plan, planPage } from './page-plan.ts'
import { drawTablePage } from './table-page.ts'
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

/** The gaps around a 3D scene are fixed in pixels, so a narrower page is drawn large and scaled down. */
const LEAST_3D_WIDTH = 600
/** Larger type overruns those gaps. */
const LARGEST_3D_TYPE = 17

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

/** On screen they shrink with the chart, and in print they must stay legible. */
function enlargeSceneText(layout: Partial<Layout>, size: number): void {
  for (const [key, scene] of Object.entries(layout) as [string, Scene][]) {
    if (!key.startsWith('scene')) continue
    for (const { title, tickfont } of [scene.xaxis, scene.yaxis, scene.zaxis]) {
      Object.assign(title!, { font: { size } })
      Object.assign(tickfont!, { size: 0.9 * size })
    }
  }
}

function plotOf(print: Print, plan: Plan, zoom: number): Drawing {
  const { figure, palette } = print
  const em = zoom * plan.font.size
  const { data, layout } = toDrawing(print, {
    width: zoom * plan.width,
    height: zoom * plan.height,
    fontSize: em,
    palette,
    inset: { top: zoom * plan.inset.top, bottom: zoom * plan.inset.bottom },
  })
  const { l = 0, r = 0 } = layout.margin!
  Object.assign(layout.margin!, {
    l: l + 0.7 * em,
    r: r + (figure.kind === 'contour' ? 2 * em : 0.8 * zoom * plan.edge),
    autoexpand: figure.kind === 'surface',
  })
  layout.font!.family = plan.font.family
  fitTitles(layout, figure, plan)
  if (figure.kind === 'surface') enlargeSceneText(layout, Math.min(0.8 * em, LARGEST_3D_TYPE))
  // Plotly spaces ticks by pixels, whatever the size of the type.
  panelsOf(layout).forEach(({ width }, panel) => {
    axisOf(layout, 'x', panel)!.nticks = Math.min(Math.max(Math.round(width / (3 * em)), 4), 12)
  })
  return { data, layout }
}

export async function drawPlanned(print: Print, plan: Plan, density: number): Promise<Page> {
  const { width, height } = plan
  await loadKind(print.figure.kind)
  const zoom = print.figure.kind === 'surface' ? Math.ceil(LEAST_3D_WIDTH / width) : 1
  const drawing = plotOf(print, plan, zoom)
  const config = { plotGlPixelRatio: density / zoom }
  const size = { width: zoom * width, height: zoom * height, scale: 1 / zoom }
  const options = { ...size, format: 'svg' as const, imageDataOnly: true }
  const plot = withoutUnwritable(await Plotly.toImage({ ...drawing, config }, options))
  const lettering = `<g transform="scale(${zoom})">\n${letteringOf(print, plan)}\n</g>`
  const svg = plot
    .replace('<svg ', '<svg text-rendering="geometricPrecision" ')
    .replace(/<\/svg>$/, () => `${lettering}</svg>`)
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
