// One file that needs nothing else: the page as SVG, its readings, and a little script.
import type { PlotData } from 'plotly.js'
import type { Figure, LineFigure } from '../../figure/figure.ts'
import { colourOf } from '../../figure/palette.ts'
import { panelsOf } from '../marks/geometry.ts'
import { drawPage, drawSvg, type Page } from '../page/page.ts'
import { escapeMarkup } from '../page/text.ts'
import type { Picture } from '../plotly/drawing.ts'
import type { Settings } from '../settings.ts'
import { tracksOf } from './readings.ts'
import style from './viewer.css?raw'
import script from './viewer.js?raw'

const POLICY =
  "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'"

/** Each step of a sweep has a colour of its own, which its curves and bands share. */
function withSweepSteps({ svg, print: { figure, palette }, drawing }: Page): string {
  if (figure.kind !== 'lines') return svg
  const swept = figure.series.filter(({ sweepStep }) => sweepStep !== undefined)
  return svg.replace(/<g class="trace scatter trace(\w+)"/g, (tag, uid: string) => {
    const trace = (drawing.data as PlotData[]).find((each) => each.uid === uid)
    const colour = String(trace?.line.color ?? trace?.fillcolor)
    const series = swept.find(({ pen }) => colour.startsWith(colourOf(pen, palette)))
    return series ? `${tag} data-step="${series.sweepStep}"` : tag
  })
}

function sliderOf({ name, values }: NonNullable<LineFigure['sweep']>): string {
  const last = values.length - 1
  const input = `<input type="range" aria-label="${escapeMarkup(name)}" min="0" max="${last}" value="${last >> 1}">`
  return `<label>${escapeMarkup(name)} ${input} <span id="value"></span></label>`
}

async function contentOf({ figure, ...view }: Picture<Figure>, settings: Settings) {
  if (figure.kind === 'table')
    return { svg: (await drawSvg({ ...view, figure }, settings)).svg, tracks: [], panels: [] }
  // A picture of a 3D surface could not be read with the pointer, and its contours can.
  const page = await drawPage({ ...view, figure }, { ...settings, surface: 'contour' })
  return {
    svg: withSweepSteps(page),
    tracks: tracksOf(page),
    panels: panelsOf(page.drawing.layout),
  }
}

export async function toHtml(picture: Picture<Figure>, settings: Settings): Promise<string> {
  const { figure } = picture
  const { svg, ...readings } = await contentOf(picture, settings)
  const sweep = figure.kind === 'lines' ? figure.sweep : undefined
  const data = { ...readings, values: sweep?.values ?? [] }
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(figure.title)}</title>
<link rel="icon" href="data:,">
<style>
${style}</style>
<main>
${svg}
${sweep ? sliderOf(sweep) : ''}
<div id="dot" hidden></div>
<div id="tip" role="tooltip" hidden></div>
</main>
<script id="data" type="application/json">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script type="module">
${script}</script>
</html>
`
}
