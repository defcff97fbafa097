// The title, legend and caption of a page, as SVG. Plotly's own legend cannot wrap or be measured.
import { type Figure, isMarker } from '../../figure/figure.ts'
import { type Entry, legendOf, legendText } from '../../figure/legend.ts'
import { colourOf, dashesOf, type Palette, type Shape, shapeOf } from '../../figure/palette.ts'
import { short } from '../marks/rich-text.ts'
import type { Print } from '../print.ts'
import { type Box, LINE_HEIGHT, linesIn, type Plan, SAMPLE_ROOM, TEXTS } from './page-plan.ts'
import { escapeMarkup } from './text.ts'

/** Around the origin, and about two units wide. */
const OUTLINES: Record<Shape, string> = {
  circle: 'M-1 0A1 1 0 0 0 1 0A1 1 0 0 0 -1 0Z',
  square: 'M-1 -1H1V1H-1Z',
  diamond: 'M-1.3 0L0 -1.3L1.3 0L0 1.3Z',
  'triangle-up': 'M-1.15 0.8H1.15L0 -1Z',
  'triangle-down': 'M-1.15 -0.8H1.15L0 1Z',
  cross: 'M-1.2 -0.4H-0.4V-1.2H0.4V-0.4H1.2V0.4H0.4V1.2H-0.4V0.4H-1.2Z',
}

function textIn(box: Box, texts: string[], colour: string): string {
  const { family, size, isBold } = box.font
  const style = `font-family: ${family}; font-size: ${short(size)}px; fill: ${colour}${isBold ? '; font-weight: bold' : ''}`
  return linesIn(box, texts)
    .map((line, row) => {
      const baseline = box.top + (row * LINE_HEIGHT + 1) * size
      return `<text x="${short(box.left)}" y="${short(baseline)}" style="${style}">${escapeMarkup(line)}</text>`
    })
    .join('')
}

/** It starts at the origin and runs to the right. */
function sampleOf({ mark = 'line', pen, shape }: Entry, em: number, palette: Palette): string {
  const colour = colourOf(pen, palette)
  const length = short((SAMPLE_ROOM - 0.5) * em)
  if (isMarker({ mark })) {
    const outline = OUTLINES[mark === 'points' ? (shape ?? shapeOf(pen)) : 'circle']
    const radius = short((mark === 'rings' ? 0.42 : mark === 'dots' ? 0.2 : 0.3) * em)
    const paint =
      mark === 'rings'
        ? `fill="none" stroke="${palette.text}" stroke-width="0.18"`
        : `fill="${colour}"`
    return `<path d="${outline}" transform="translate(${length / 2} 0) scale(${radius})" ${paint}/>`
  }
  const isArea = mark === 'histogram' || mark === 'none'
  const lineWeight = mark === 'hairline' ? 0.09 : pen === 'reference' ? 0.12 : 0.2
  const width = short(em * (isArea ? 0.7 : mark === 'bars' ? 0.4 : lineWeight))
  const dashes = mark === 'line' ? dashesOf(pen, width).join(' ') : ''
  return `<path d="M0 0H${length}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-opacity="${isArea ? 0.3 : 1}"${dashes && ` stroke-dasharray="${dashes}"`}/>`
}

export function letteringOf(
  { figure, palette }: Pick<Print<Figure>, 'figure' | 'palette'>,
  plan: Plan,
): string {
  const entries = legendOf(figure).map((series, i) => {
    const box = plan.legend[i]
    const em = box.font.size
    const place = `${short(box.left - SAMPLE_ROOM * em)} ${short(box.top + 0.66 * em)}`
    const step = series.sweepStep === undefined ? '' : ` data-step="${series.sweepStep}"`
    const sample = `<g transform="translate(${place})">${sampleOf(series, em, palette)}</g>`
    return `<g${step}>${sample}${textIn(box, [legendText(series)], palette.text)}</g>`
  })
  return [
    textIn(plan.title, TEXTS.title(figure), palette.text),
    textIn(plan.subtitle, TEXTS.subtitle(figure), palette.muted),
    ...entries,
    textIn(plan.footer, TEXTS.footer(figure), palette.muted),
  ].join('\n')
}
