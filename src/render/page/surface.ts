// A 3D surface as vectors. Plotly's own picture is a bitmap with slanted labels, and cannot be made
// to fill a page. Faces are painted from the back to the front, in a parallel projection.
import { type Axis, type GridFigure, inPanel, type Range } from '../../figure/figure.ts'
import { offScale } from '../../figure/frame.ts'
import { blend, colourOf } from '../../figure/palette.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { formatNumber } from '../../text/numbers.ts'
import { shortLogTicks } from '../log-ticks.ts'
import { type Pixel, type Rectangle, shareOf } from '../marks/geometry.ts'
import { short } from '../marks/rich-text.ts'
import { colourScaleOf, OPENING_CAMERA } from '../plotly/grids.ts'
import type { Print } from '../print.ts'
import { escapeMarkup, type Font, widthOf } from './text.ts'

/** In the unit cube of the axes. */
type Point = number[]
type Anchor = 'start' | 'middle' | 'end'

/** A panel's place and projection, where they must be those of another picture. */
export interface Lens {
  cell: Rectangle
  project(point: Point): Pixel
}

const AXES = ['x', 'y', 'z'] as const
const CORNERS = [0, 1].flatMap((x) => [0, 1].flatMap((y) => [0, 1].map((z) => [x, y, z])))
/** The box's height over its width, as on screen. */
const BOX_HEIGHT = 0.71
/** It is stretched to fill its place, up to this much. */
const MOST_STRETCH = 2.3
const BAR_ROOM = 4.5

function ticksOf(axis: Axis, range: Range, count: number): NonNullable<Axis['ticks']> {
  const round = roundGrid(...range, count).map((place) =>
    offScale(axis, axis.log ? Math.round(place) : place),
  )
  const ticks =
    axis.ticks ??
    (axis.log ? shortLogTicks(range) : undefined) ??
    round.map((value) => ({ value, label: formatNumber(value) }))
  return ticks.filter(({ value }) => Math.abs(shareOf(axis, range, value) - 0.5) < 0.5001)
}

function viewOf({ camera: { eye, center } = OPENING_CAMERA }: GridFigure, area: Rectangle) {
  const towards = AXES.map((axis) => eye[axis] - center[axis])
  const [round, up] = [
    Math.atan2(towards[1], towards[0]),
    Math.atan2(towards[2], Math.hypot(towards[0], towards[1])),
  ]
  const nearness = ([x, y]: Point): number => x * Math.cos(round) + y * Math.sin(round)
  const flat = (point: Point): Pixel => [
    point[1] * Math.cos(round) - point[0] * Math.sin(round),
    nearness(point) * Math.sin(up) - BOX_HEIGHT * point[2] * Math.cos(up),
  ]
  const [across, down] = [0, 1].map((i) => CORNERS.map((corner) => flat(corner)[i]))
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values)
  const middle = flat([0.5, 0.5, 0.5])
  const [wide, tall] = [area.width / span(across), area.height / span(down)]
  const scale = [Math.min(wide, MOST_STRETCH * tall), Math.min(tall, 1.3 * wide)]
  const centre = [area.left + area.width / 2, area.top + area.height / 2]
  return {
    /** For each axis, its end that is further from the eye. */
    far: towards.map((length): number => (length > 0 ? 0 : 1)),
    nearness,
    project: (point: Point) =>
      flat(point).map((at, i) => centre[i] + scale[i] * (at - middle[i])) as Pixel,
  }
}

const textAt = ([x, y]: Pixel, text: string, anchor: Anchor, font: Font, colour: string): string =>
  `<text x="${short(x)}" y="${short(y + 0.35 * font.size)}" text-anchor="${anchor}" style="font-family: ${font.family}; font-size: ${short(font.size)}px; fill: ${colour}${font.isBold ? '; font-weight: bold' : ''}">${escapeMarkup(text)}</text>`

function panelOf(
  print: Print<GridFigure>,
  panel: number,
  { cell, ...lens }: Pick<Lens, 'cell'> & Partial<Lens>,
  font: Font,
): string[] {
  const { figure, frame, palette } = print
  const [em, { name, x, y, z }] = [font.size, figure.sheets[panel]]
  const heading = figure.sheets.length > 1 ? 1.4 * em : 0
  const area = {
    left: cell.left + 3 * em,
    top: cell.top + heading + 1.2 * em,
    width: cell.width - 6 * em,
    height: cell.height - heading - 3.6 * em,
  }
  const { far, nearness, project } = { ...viewOf(figure, area), ...lens }
  const pixelOf = (point: Point): string => project(point).map(short).join()
  const path = (points: Point[]): string => `M${points.map(pixelOf).join('L')}`
  const placeOf = (values: (number | null)[]): Point =>
    AXES.map((axis, i) => shareOf(figure[axis], frame[axis]!, values[i] ?? NaN))
  const isInside = (point: Point): boolean => point.every((at) => Math.abs(at - 0.5) < 0.5001)
  const ticks = AXES.map((axis) =>
    ticksOf(figure[axis], frame[axis]!, area.width > 24 * em ? 4 : 2).map(({ value, label }) => ({
      at: shareOf(figure[axis], frame[axis]!, value),
      label,
    })),
  )

  const walls = [0, 1, 2].map((normal) => {
    const [a, b] = [(normal + 1) % 3, (normal + 2) % 3]
    const on = (along: number, across: number): Point => far.with(a, along).with(b, across)
    const grid = [
      ...ticks[a].map(({ at }) => path([on(at, 0), on(at, 1)])),
      ...ticks[b].map(({ at }) => path([on(0, at), on(1, at)])),
    ]
    return `<path d="${path([on(0, 0), on(1, 0), on(1, 1), on(0, 1)])}Z" fill="${blend([palette.ground, palette.grid], 0.45)}" stroke="${palette.reference}" stroke-width="${short(em / 22)}"/><path d="${grid.join('')}" stroke="${blend([palette.grid, palette.reference], 0.3)}" stroke-width="${short(em / 24)}"/>`
  })

  const nodes = z.map((heights, row) =>
    heights.map((height, column) => {
      const point = placeOf([x[column], y[row], height])
      return isInside(point) ? { point, pixel: pixelOf(point) } : undefined
    }),
  )
  const faces = nodes.slice(1).flatMap((next, row) =>
    next.slice(1).flatMap((_, i) => {
      const corners = [nodes[row][i], nodes[row][i + 1], next[i + 1], next[i]]
      if (!corners.every((corner) => corner !== undefined)) return []
      const centre = [0, 1, 2].map((at) =>
        corners.reduce((sum, { point }) => sum + point[at] / 4, 0),
      )
      const fill = blend(colourScaleOf(figure, palette), centre[2])
      const outline = corners.map(({ pixel }) => pixel).join('L')
      const svg = `<path d="M${outline}Z" fill="${fill}" stroke="${blend([fill, '#000000'], 0.38)}"/>`
      return { nearness: nearness(centre), svg }
    }),
  )
  // Points go on top, since one under the sheet would be hidden.
  const points = inPanel(figure.clouds, panel).flatMap((cloud) =>
    cloud.z.flatMap((height, i) => {
      const point = placeOf([cloud.x[i], cloud.y[i], height])
      const [cx, cy] = project(point).map(short)
      const radius = short((cloud.shape ? 0.26 : 0.15) * em)
      return isInside(point)
        ? `<circle cx="${cx}" cy="${cy}" r="${radius}" fill="${colourOf(cloud.pen, palette)}"/>`
        : []
    }),
  )

  const small = { ...font, size: 0.88 * em }
  const floorLabels = [0, 1].flatMap((along) => {
    const on = (at: number, out = 1): Point =>
      [...far.slice(0, 2), 0].with(along, at).with(1 - along, far[1 - along] ? 1 - out : out)
    const [from, to] = [project(on(0)), project(on(1))]
    const length = Math.hypot(to[0] - from[0], to[1] - from[1])
    const side = Math.sign(to[0] - from[0]) || 1
    const [outX, outY] = [(side * (from[1] - to[1])) / length, (side * (to[0] - from[0])) / length]
    const anchor = Math.abs(outX) < 0.3 ? 'middle' : outX > 0 ? 'start' : 'end'
    const beside = (at: number, gap: number): Pixel => {
      const [left, top] = project(on(at))
      return [left + gap * em * outX, top + gap * em * outY]
    }
    const every = Math.ceil((ticks[along].length * (anchor === 'middle' ? 2.6 : 1.6) * em) / length)
    const lengths = ticks[along].map(({ label }) => label.length)
    const roundest = lengths.indexOf(Math.min(...lengths))
    const { title } = figure[AXES[along]]
    const [left, top] = beside(0.5, 2.6)
    const half = widthOf(title, font) / 2
    const centred = left + (anchor === 'middle' ? 0 : Math.sign(outX) * half)
    const inCell = Math.min(Math.max(centred, cell.left + half), cell.left + cell.width - half)
    return [
      ...ticks[along]
        .filter((_, i) => (i - roundest) % every === 0)
        .map(({ at, label }) => textAt(beside(at, 0.85), label, anchor, small, palette.muted)),
      textAt([inCell, top + Math.abs(inCell - centred) / 2], title, 'middle', font, palette.text),
    ]
  })
  const post = CORNERS.reduce((best, next) => (project(next)[0] < project(best)[0] ? next : best))
  const left = (at: number): Pixel => [project(post)[0] - 0.4 * em, project(post.with(2, at))[1]]
  const titleAt: Pixel = lens.project
    ? [Math.max(left(1)[0] - 6 * em, cell.left), left(1)[1] - 2 * em]
    : [Math.max(left(1)[0] - 2.4 * em, cell.left), area.top - 0.7 * em]
  const sheet = [
    `<g stroke-width="${short(em / 30)}" stroke-linejoin="round">`,
    ...faces.sort((a, b) => a.nearness - b.nearness).map(({ svg }) => svg),
    '</g>',
    ...points,
  ]
  const labels = [
    ...floorLabels,
    ...ticks[2].map(({ at, label }) => textAt(left(at), label, 'end', small, palette.muted)),
    textAt(titleAt, figure.z.title, 'start', font, palette.text),
    heading
      ? textAt(
          [cell.left + cell.width / 2, cell.top + 0.7 * em],
          name,
          'middle',
          { ...font, isBold: true },
          palette.text,
        )
      : '',
  ]
  return [walls, sheet, labels].map((part) => part.join('\n'))
}

function colourBar(
  { figure, frame, palette }: Print<GridFigure>,
  area: Rectangle,
  font: Font,
): string {
  const [em, steps] = [font.size, 48]
  const [left, top, height] = [
    area.left + area.width - 3.4 * em,
    area.top + 0.15 * area.height,
    0.7 * area.height,
  ]
  const bands = Array.from({ length: steps }, (_, i) => {
    const fill = blend(colourScaleOf(figure, palette), (i + 0.5) / steps)
    return `<rect x="${short(left)}" y="${short(top)}" width="${short(0.8 * em)}" height="${short(height * (1 - i / steps))}" fill="${fill}"/>`
  })
  const labels = ticksOf(figure.z, frame.z!, 4).map(({ value, label }) => {
    const at: Pixel = [left + 1.1 * em, top + height * (1 - shareOf(figure.z, frame.z!, value))]
    return textAt(at, label, 'start', { ...font, size: 0.88 * em }, palette.muted)
  })
  return [...bands, ...labels].join('')
}

/** In parts from the back to the front, of which a new sheet on the same axes changes one. */
export function drawSurface(
  print: Print<GridFigure>,
  area: Rectangle,
  font: Font,
  lenses?: Lens[],
): string[] {
  const count = print.figure.sheets.length
  const hasBar = area.width > 36 * font.size
  const width = area.width - (hasBar ? BAR_ROOM * font.size : 0)
  const sizeWith = (columns: number): number =>
    Math.min(width / columns / 1.3, area.height / Math.ceil(count / columns))
  const columns = [1, 2, 3, 4].reduce((best, next) =>
    sizeWith(next) > sizeWith(best) ? next : best,
  )
  const [cellWidth, cellHeight] = [width / columns, area.height / Math.ceil(count / columns)]
  const size = Math.min(0.9 * font.size, cellWidth / 24, cellHeight / 14)
  const panels = print.figure.sheets.flatMap((_, panel) => {
    const left = area.left + (panel % columns) * cellWidth
    const top = area.top + Math.floor(panel / columns) * cellHeight
    return panelOf(
      print,
      panel,
      lenses?.[panel] ?? { cell: { left, top, width: cellWidth, height: cellHeight } },
      { ...font, size },
    )
  })
  return [...panels, hasBar ? colourBar(print, area, font) : '']
}
