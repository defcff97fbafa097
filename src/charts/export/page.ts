// A chart as a page that stands alone: with title, legend, caption and notes, on white.
import type { Annotations, Data } from 'plotly.js'
import { PALETTES } from '../../ui/palette.ts'
import type { LineFigure } from '../figure.ts'
import { legendText, listedSeries } from '../legend-text.ts'
import { type Picture, toDrawing } from '../plotly/drawing.ts'
import { seriesTrace } from '../plotly/lines.ts'
import { type Drawing, FONT_FAMILY, type Look, plain } from '../plotly/look.ts'

export const SLIDE = { width: 1280, height: 720, fontSize: 19 }

/** Plotly's own line spacing. */
const LINE_HEIGHT = 1.3
const LEGEND_SAMPLE = 46

function widthOf(text: string, fontSize: number): number {
  const context = document.createElement('canvas').getContext('2d')!
  context.font = `${fontSize}px ${FONT_FAMILY}`
  return context.measureText(text).width
}

function wrap(text: string, fontSize: number, width: number): string[] {
  const lines: string[] = []
  for (const word of text.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`
    if (lines.length > 0 && widthOf(longer, fontSize) <= width) lines[lines.length - 1] = longer
    else lines.push(word)
  }
  return lines
}

/** Entries of their own, so that a series drawn in several panels is listed once. */
function legendOf(figure: LineFigure, look: Look, width: number): { traces: Data[]; rows: number } {
  const entries = listedSeries(figure).map((series) => {
    const empty = {
      ...series,
      x: [0],
      y: [null],
      mark: series.mark === 'histogram' ? ('bars' as const) : series.mark,
      panel: undefined,
      labels: undefined,
      name: legendText(series),
    }
    return { ...seriesTrace(figure, empty, 0, look), showlegend: true } as Data
  })
  const widths = listedSeries(figure).map(
    (series) => widthOf(legendText(series), look.fontSize) + LEGEND_SAMPLE + look.fontSize,
  )
  const fitsOneRow = widths.reduce((sum, each) => sum + each, 0) <= width
  const columns = Math.max(Math.floor(width / Math.max(...widths)), 1)
  return { traces: entries, rows: fitsOneRow ? 1 : Math.ceil(entries.length / columns) }
}

export function toPage(picture: Picture, size = SLIDE): Drawing {
  const { figure } = picture
  const { width, height, fontSize: em } = size
  const palette = PALETTES.light
  const edge = 1.4 * em
  const small = 0.76 * em
  const textWidth = width - 2 * edge
  const linesOf = (texts: string[], fontSize: number): string[] =>
    texts.flatMap((text) => wrap(text, fontSize, textWidth)).map(plain)

  const subtitle = linesOf(figure.subtitle ? [figure.subtitle] : [], 0.9 * em)
  const footer = linesOf([...figure.caption, ...figure.notes], small)
  const legend =
    figure.kind === 'lines' ? legendOf(figure, { ...size, palette }, textWidth) : undefined
  const legendTop = 2.9 * em + subtitle.length * LINE_HEIGHT * 0.9 * em
  const footerHeight = footer.length * LINE_HEIGHT * small + em
  const inset = { top: legendTop + (legend?.rows ?? 0) * 1.5 * em + 0.4 * em, bottom: footerHeight }

  const { data, layout } = toDrawing(picture, { ...size, palette, inset })
  const margin = { ...layout.margin, l: layout.margin!.l! + 0.7 * em, r: layout.margin!.r! + em }
  const text = (lines: string[], top: number, font: Partial<Annotations['font']>) =>
    ({
      text: lines.join('<br>'),
      font,
      align: 'left',
      showarrow: false,
      xref: 'paper',
      yref: 'paper',
      x: 0,
      y: 1,
      xanchor: 'left',
      yanchor: 'top',
      xshift: edge - margin.l,
      yshift: margin.t! - top,
    }) as const

  return {
    data: [...data.map((trace) => ({ ...trace, showlegend: false })), ...(legend?.traces ?? [])],
    layout: {
      ...layout,
      margin: { ...margin, autoexpand: figure.kind === 'surface' } as typeof margin,
      showlegend: legend !== undefined,
      legend: {
        orientation: 'h',
        itemwidth: LEGEND_SAMPLE,
        bgcolor: 'rgba(0,0,0,0)',
        xanchor: 'left',
        yanchor: 'top',
        x: (edge - margin.l) / (width - margin.l - margin.r),
        y: 1 + (margin.t! - legendTop) / (height - margin.t! - margin.b!),
      },
      annotations: [
        ...(layout.annotations ?? []),
        text([`<b>${plain(figure.title)}</b>`], 0.8 * em, { size: 1.4 * em }),
        text(subtitle, 2.6 * em, { size: 0.9 * em, color: palette.muted }),
        text(footer, height - footerHeight + 0.2 * em, { size: small, color: palette.muted }),
      ].filter((annotation) => annotation.text),
    },
  }
}
