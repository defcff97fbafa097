// Prose as lines of SVG, and the putting together of SVG.
import { PALETTES } from '../../figure/palette.ts'
import { type Run, runsOfPiece, runSvg, short } from '../../render/marks/rich-text.ts'
import type { Svg } from '../../render/page/page.ts'
import { wrap } from '../../render/page/text.ts'
import { TYPEFACE } from '../../render/page/typeface.ts'
import { FONT_FAMILY } from '../../render/plotly/look.ts'
import type { ProseBlock, Span } from '../prose.ts'

export interface ProseRow {
  svg: string
  height: number
}

const FAMILY = `${TYPEFACE}, ${FONT_FAMILY}`

/** A whole SVG or a part of one, moved. */
export const placed = (svg: string, left: number, top: number): string =>
  `<g transform="translate(${short(left)} ${short(top)})">${svg.replace(/^<svg[^>]*>([^]*)<\/svg>\s*$/, '$1')}</g>`

export const svgOf = (body: string, width: number, height: number): Svg => ({
  width,
  height,
  svg: `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" text-rendering="geometricPrecision" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"><rect width="${width}" height="${height}" fill="#ffffff"/>${body}</svg>`,
})

export const asPlainBlocks = (text: string, isBold = false): ProseBlock[] => [
  { spans: [{ text, isBold }] },
]

type Styled = Run & { span: Span }

/** Runs that have no space between them stay on one line. */
function wordsOf(spans: Span[], size: number, room: number): Styled[][] {
  const words: Styled[][] = [[]]
  for (const span of spans) {
    const font = { family: FAMILY, size, isBold: span.isBold }
    const text = span.text.replace(/\S{40,}/g, (long) => wrap(long, font, room).join(' '))
    for (const run of runsOfPiece(span.isMaths ? span : { text }, font)) {
      words.at(-1)!.push({ ...run, span })
      if (/\s$/.test(run.text ?? '')) words.push([])
    }
  }
  return words
}

const lengthOf = (runs: Run[]): number => runs.reduce((sum, { width }) => sum + width, 0)

function rowOf(
  runs: Styled[],
  size: number,
  indent: number,
  colour: string,
): ProseRow & { baseline: number } {
  const baseline = Math.max(1.02 * size, ...runs.map(({ ascent }) => ascent))
  const joined = runs.reduce<Styled[]>((all, run) => {
    const last = all.at(-1)
    return last?.text && run.text && last.span === run.span
      ? all.with(-1, { ...last, text: last.text + run.text, width: last.width + run.width })
      : [...all, run]
  }, [])
  let left = indent
  const parts = joined.map((run) => {
    const { isBold, isItalic, isMaths } = run.span
    // The typeface comes without its italics, so emphasis is slanted.
    const slant = isItalic && !isMaths ? ' skewX(-12)' : ''
    const place = `translate(${short(left)} ${short(baseline)})${slant}`
    left += run.width
    return `<g transform="${place}">${runSvg(run, { family: FAMILY, size, isBold }, colour)}</g>`
  })
  return {
    svg: parts.join(''),
    baseline,
    height: baseline + Math.max(0.36 * size, ...runs.map(({ descent }) => descent)),
  }
}

/** A line each, so that a page can end after any of them. */
export function proseLines(
  blocks: ProseBlock[],
  size: number,
  width: number,
  colour = PALETTES.light.text,
): ProseRow[] {
  return blocks.flatMap(({ marker, spans }, index) => {
    const indent = marker === undefined ? 0 : 1.5 * size
    const lines: Styled[][] = [[]]
    for (const word of wordsOf(spans, size, width - indent)) {
      if (lines.at(-1)!.length > 0 && lengthOf([...lines.at(-1)!, ...word]) > width - indent)
        lines.push([])
      lines.at(-1)!.push(...word)
    }
    const rows = lines.map((line) => rowOf(line, size, indent, colour))
    if (marker !== undefined) {
      const sign = rowOf(
        wordsOf([{ text: marker === '•' ? marker : `${marker}.` }], size, width).flat(),
        size,
        0.2 * size,
        colour,
      )
      rows[0].svg += placed(sign.svg, 0, rows[0].baseline - sign.baseline)
    }
    const isTight =
      index === blocks.length - 1 ||
      (marker !== undefined && blocks[index + 1].marker !== undefined)
    rows.at(-1)!.height += isTight ? 0 : 0.45 * size
    return rows
  })
}
