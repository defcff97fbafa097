// The user's notes, arrows and readings, and the curves' names.
import { endNamesOf } from '../../figure/end-names.ts'
import type { Label } from '../../figure/figure.ts'
import { colourOf, type Palette } from '../../figure/palette.ts'
import { piecesOf } from '../../text/maths.ts'
import type { Print } from '../print.ts'
import { coordinateOf, decimal, isInside, type Scale } from './coordinates.ts'
import { colourName } from './pens.ts'
import { texOf } from './text.ts'

/** Those two commands need packages that a document may lack. */
const inPlainLatex = (maths: string): string =>
  maths.replace(/\\text\b/g, '\\mbox').replace(/\\mathbb\b/g, '\\mathbf')

export function noteNode({ text }: Label, place: string, palette: Palette, room: string): string {
  const source = piecesOf(text)
    .map((piece) => (piece.isMaths ? `$${inPlainLatex(piece.text)}$` : texOf(piece.text)))
    .join('')
  const wrapping = text.length > 40 ? `, align=flush center, text width=${room}` : ''
  const style = text
    ? `draw=${colourName(palette.reference)}, fill=white${wrapping}`
    : 'inner sep=0pt'
  return `\\node[${style}] (note) at (${place}) {${source}};`
}

/** Those that are tied to a panel's values. `lineHeight` is a share of its height. */
export function marksIn(
  { figure, frame, palette }: Print,
  panel: number,
  scales: Scale[],
  room: string,
  lineHeight: number,
): string[] {
  if (figure.kind === 'surface') return []
  const placeOf = (point: number[]): string | undefined =>
    point.every((value, i) => isInside(scales[i], value))
      ? `axis cs:${coordinateOf(scales.slice(0, 2), point)}`
      : undefined
  const labels = (figure.labels ?? []).flatMap((label) => {
    const place = !label.isShare && (label.panel ?? 0) === panel && placeOf([label.x, label.y])
    if (!place) return []
    if (label.reading) {
      const colour = colourName(colourOf(label.reading.pen, palette))
      return [
        `\\node[circle, fill=${colour}, inner sep=1.4pt] at (${place}) {};`,
        `\\node[above=3pt, draw=${colour}, fill=white, inner sep=2pt] at (${place}) {${texOf(label.text)}};`,
      ]
    }
    const tip = label.tip && placeOf(label.tip)
    return [
      noteNode(label, place, palette, room),
      ...(tip ? [`\\draw[-stealth] (note) -- (${tip});`] : []),
    ]
  })
  const names = endNamesOf(figure, frame, lineHeight).flatMap(({ lines, pen, across, up }) =>
    lines.map((line, row) => {
      const place = `axis description cs:${decimal(across)},${decimal(up - row * lineHeight)}`
      return `\\node[right, text=${colourName(colourOf(pen, palette))}${row ? ', scale=0.8' : ''}] at (${place}) {${texOf(line)}};`
    }),
  )
  return [...labels, ...names]
}
