// Notes, arrows, readings and the curves' names, as SVG over a plot. The screen and the exports share it.
import { endNamesOf } from '../../figure/end-names.ts'
import type { Label, Plot } from '../../figure/figure.ts'
import type { Frame } from '../../figure/frame.ts'
import { colourOf, type Palette } from '../../figure/palette.ts'
import type { Font } from '../page/text.ts'
import { type Geometry, holds, nearestIn, type Pixel, type Rectangle } from './geometry.ts'
import { type Block, blockOf, short } from './rich-text.ts'

export interface Placed {
  label: Label
  box: Rectangle
  /** An arrow's tip, or a reading's dot. */
  point?: Pixel
  svg: string
}

export interface Sheet {
  figure: Plot
  frame: Frame
  geometry: Geometry
  font: Font
  palette: Palette
}

const at = ({ svg }: Block, left: number, top: number): string =>
  `<g transform="translate(${short(left)} ${short(top)})">${svg}</g>`

function boxed(block: Block, box: Rectangle, stroke: string, { palette, font }: Sheet): string {
  const [x, y, width, height] = [box.left, box.top, box.width, box.height].map(short)
  const frame = `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${short(0.25 * font.size)}" fill="${palette.ground}" fill-opacity="0.92" stroke="${stroke}"/>`
  return frame + at(block, x + (width - block.width) / 2, y + (height - block.height) / 2)
}

function arrow(from: Pixel, to: Pixel, { font: { size }, palette }: Sheet): string {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1])
  if (length < 1) return ''
  const [ux, uy] = [0, 1].map((i) => (size * (to[i] - from[i])) / length)
  const back = (along: number, across: number): string =>
    `${short(to[0] - along * ux - across * uy)} ${short(to[1] - along * uy + across * ux)}`
  return `<path d="M${from.map(short).join(' ')}L${back(0.6, 0)}" stroke="${palette.text}" stroke-width="${short(0.11 * size)}"/><path d="M${back(0, 0)}L${back(0.75, 0.28)}L${back(0.75, -0.28)}Z" fill="${palette.text}"/>`
}

function place(label: Label, sheet: Sheet): Placed | undefined {
  const { geometry, font, palette } = sheet
  const { text, x, y, panel = 0, isShare, tip, reading } = label
  const area = isShare ? geometry.whole : geometry.panels[panel]
  if (!area) return undefined
  const anchor: Pixel = isShare
    ? [area.left + x * area.width, area.top + (1 - y) * area.height]
    : geometry.toPixel(panel, x, y)
  if (!holds(area, anchor, 1)) return undefined

  const size = (reading ? 0.95 : 1.1) * font.size
  const block = blockOf(text, { ...font, size }, palette.text, 0.6 * geometry.whole.width)
  const [width, height] = text ? [block.width + 0.8 * size, block.height + 0.4 * size] : [0, 0]
  const lift = (anchor[1] - area.top > height + size ? 1 : -1) * (height / 2 + 0.6 * size)
  const { whole } = geometry
  const [left, top] = nearestIn(
    { ...whole, width: whole.width - width, height: whole.height - height },
    [anchor[0] - width / 2, anchor[1] - height / 2 - (reading ? lift : 0)],
  )
  const box = { left, top, width, height }
  if (reading) {
    const colour = colourOf(reading.pen, palette)
    const dot = `<circle cx="${short(anchor[0])}" cy="${short(anchor[1])}" r="${short(0.36 * size)}" fill="${colour}" stroke="${palette.ground}"/>`
    return { label, box, point: anchor, svg: boxed(block, box, colour, sheet) + dot }
  }
  const aimed = tip && geometry.toPixel(panel, ...tip)
  const point = aimed && holds(area, aimed, 1) ? aimed : undefined
  const svg =
    (point ? arrow(nearestIn(box, point), point, sheet) : '') +
    (text && boxed(block, box, palette.reference, sheet))
  return { label, box, point, svg }
}

export const placeLabels = (sheet: Sheet): Placed[] =>
  (sheet.figure.labels ?? []).flatMap((label) => place(label, sheet) ?? [])

function endNames({ figure, frame, geometry, font, palette }: Sheet): string {
  const { left, top, width, height } = geometry.whole
  return endNamesOf(figure, frame, (1.2 * font.size) / height)
    .flatMap(({ lines, pen, across, up }) =>
      lines.map((line, row) => {
        const own = { ...font, size: (row ? 0.8 : 1) * font.size }
        const block = blockOf(
          line.replaceAll('$', '$\u200b'),
          own,
          colourOf(pen, palette),
          Infinity,
        )
        const y = top + (1 - up) * height + (1.2 * row - 0.6) * font.size
        return at(block, left + across * width + 0.4 * font.size, y)
      }),
    )
    .join('')
}

export const marksLayer = (sheet: Sheet, placed = placeLabels(sheet)): string =>
  endNames(sheet) + placed.map(({ svg }) => svg).join('')
