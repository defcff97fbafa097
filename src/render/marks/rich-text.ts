// A user's text, with its maths, as SVG.
import type { Figure } from '../../figure/figure.ts'
import { type Piece, piecesOf } from '../../text/maths.ts'
import { escapeMarkup, type Font, widthOf } from '../page/text.ts'
import type { Outlines } from './typesetter.ts'

let typesetter: typeof import('./typesetter.ts') | undefined
const typeset = new Map<string, Outlines | undefined>()

export const needsTypesetter = ({ labels = [] }: Figure): boolean =>
  !typesetter && labels.some(({ text }) => piecesOf(text).some(({ isMaths }) => isMaths))

/** It is large, so it loads for the first note that has maths. */
export async function loadTypesetter(figure: Figure): Promise<void> {
  if (needsTypesetter(figure)) await loadMaths()
}

export async function loadMaths(): Promise<void> {
  typesetter = await import('./typesetter.ts').catch(() => {
    throw new Error('the code that sets maths did not load. Check the connection and reload.')
  })
}

/** With the origin at its upper left. */
export interface Block {
  svg: string
  width: number
  height: number
}

export interface Run extends Omit<Outlines, 'svg'> {
  text?: string
  outlines?: string
}

export const short = (length: number): number => Math.round(100 * length) / 100

/** TeX's letters are small beside a sans serif's. */
const MATHS_SCALE = 1.12 / 1000

/** A run for each word, or one for the maths. */
export function runsOfPiece({ text: source, isMaths }: Piece, font: Font): Run[] {
  if (isMaths && typesetter && !typeset.has(source))
    typeset.set(source, typesetter.outlinesOf(source))
  const [set, unit] = [isMaths && typeset.get(source), MATHS_SCALE * font.size]
  if (set) {
    const [width, ascent, descent] = [set.width, set.ascent, set.descent].map((each) => each * unit)
    return [{ outlines: set.svg, width, ascent, descent }]
  }
  return ((isMaths ? `$${source}$` : source).match(/\S+\s*|\s+/g) ?? []).map((word) => ({
    text: word,
    ...{ width: widthOf(word, font), ascent: 0.92 * font.size, descent: 0.28 * font.size },
  }))
}

/** It starts at `left`, on a baseline at `top`. */
export function runSvg(
  run: Run,
  { family, size, isBold }: Font,
  colour: string,
  left = 0,
  top = 0,
): string {
  if (run.outlines !== undefined)
    return `<g transform="translate(${short(left)} ${short(top)}) scale(${MATHS_SCALE * size})">${run.outlines.replaceAll('currentColor', colour)}</g>`
  const style = `font-family: ${family}; font-size: ${short(size)}px; fill: ${colour}; white-space: pre${isBold ? '; font-weight: bold' : ''}`
  return `<text x="${short(left)}" y="${short(top)}" xml:space="preserve" style="${style}">${escapeMarkup(run.text!)}</text>`
}

/** Its lines are centred, and wrap at `room`. */
export function blockOf(text: string, font: Font, colour: string, room: number): Block {
  const lines: Run[][] = [[]]
  const lengthOf = (line: Run[]): number => line.reduce((sum, { width }) => sum + width, 0)
  for (const run of piecesOf(text).flatMap((piece) => runsOfPiece(piece, font))) {
    const [line, last] = [lines.at(-1)!, lines.at(-1)!.at(-1)]
    if (last && lengthOf(line) + run.width > room) lines.push([run])
    else if (last?.text && run.text)
      Object.assign(last, { text: last.text + run.text, width: last.width + run.width })
    else line.push(run)
  }
  const width = Math.max(...lines.map(lengthOf))
  let [svg, height] = ['', 0]
  for (const line of lines) {
    let left = (width - lengthOf(line)) / 2
    height += Math.max(0.92 * font.size, ...line.map(({ ascent }) => ascent))
    for (const run of line) {
      svg += runSvg(run, font, colour, left, height)
      left += run.width
    }
    height += Math.max(0.28 * font.size, ...line.map(({ descent }) => descent))
  }
  return { svg, width, height }
}
