// The text around the axes. Each part is placed against what has been drawn so far, so TeX does
// the measuring.
import { type Figure, footerOf, isMarker } from '../../figure/figure.ts'
import { type Entry, legendOf, legendText } from '../../figure/legend.ts'
import type { Palette } from '../../figure/palette.ts'
import type { Print } from '../print.ts'
import { colourName, styleOf } from './pens.ts'
import { texOf } from './text.ts'

export function fontOf(points: number): string {
  const size = Math.round(points)
  return `\\fontsize{${size}}{${(1.2 * size).toFixed(1)}}\\selectfont`
}

function sampleOf(series: Entry, palette: Palette): string {
  const isArea = series.mark === 'histogram' || series.mark === 'none'
  const path = isMarker(series)
    ? 'plot coordinates {(9pt,0pt)}'
    : isArea
      ? '(0pt,-2.5pt) rectangle (18pt,2.5pt)'
      : '(0pt,0pt) -- (18pt,0pt)'
  return `\\tikz[baseline=-0.6ex]{\\path (0pt,0pt) (18pt,0pt); \\draw[${styleOf(series, palette)}] ${path};}`
}

/** Lines break between entries for choice, and inside one only if it is long. */
function entryOf(series: Entry, palette: Palette, lineLength: number): string {
  const text = texOf(legendText(series))
  const kept = legendText(series).length < lineLength ? `\\mbox{${text}}` : text
  return `  ${sampleOf(series, palette)}~${kept}\\quad`
}

export function letteringOf(
  { figure, palette }: Pick<Print<Figure>, 'figure' | 'palette'>,
  width: number,
  em: number,
): string[] {
  const block = (side: 'above' | 'below', font: string, colour: string, lines: string[]) => {
    if (lines.length === 0) return []
    const edge = `current bounding box.${side === 'above' ? 'north' : 'south'} west`
    const style = `${side} right, inner xsep=0pt, outer sep=0pt, inner ysep=2pt, font=${font}, text=${colourName(colour)}`
    return [
      `\\node[${style}] at (${edge}) {\\parbox{${width}pt}{\\raggedright`,
      ...lines,
      '\\par}};',
    ]
  }
  const paragraphs = (texts: (string | undefined)[]): string[] =>
    texts.flatMap((text) => (text ? [`  ${texOf(text)}\\par`] : []))
  const legend = legendOf(figure).map((series) => entryOf(series, palette, (1.6 * width) / em))
  const footer = paragraphs(footerOf(figure))
  const bold = `${fontOf(1.2 * em)}\\bfseries\\boldmath`
  return [
    ...block('above', fontOf(em), palette.text, legend),
    ...block('above', fontOf(0.9 * em), palette.muted, paragraphs([figure.subtitle])),
    ...block('above', bold, palette.text, paragraphs([figure.title])),
    ...block('below', fontOf(0.82 * em), palette.muted, footer),
  ]
}
