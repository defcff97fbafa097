// WebGL takes many frames to take in a new surface, so in a drag a coarse one in SVG covers it, seen from
// the same place.
import type { Camera, GridFigure, Sheet } from '../../figure/figure.ts'
import type { Pixel, Rectangle } from '../marks/geometry.ts'
import { drawSurface, type Lens } from '../page/surface.ts'
import type { Picture } from './drawing.ts'
import { FONT_FAMILY, type Look, suffixOf } from './look.ts'

type Vector = Camera['eye']

interface PlotlyScene {
  aspectratio: Vector
  _scene?: { container: HTMLElement; getCamera(): Camera }
}

const MOST_FACES = 150
const MOST_POINTS = 300
/** Of half Plotly's field of view. */
const TANGENT = Math.tan(Math.PI / 8)

/** Every so many, with both ends. */
function some<Item>(items: Item[], stride: number): Item[] {
  const count = Math.max(Math.round((items.length - 1) / stride), 1)
  return Array.from(
    { length: count + 1 },
    (_, i) => items[Math.round((i * (items.length - 1)) / count)],
  )
}

function coarse(sheet: Sheet, faces: number): Sheet {
  const stride = Math.max(Math.sqrt((sheet.x.length * sheet.y.length) / faces), 1)
  const z = some(sheet.z, stride).map((row) => some(row, stride))
  return { ...sheet, x: some(sheet.x, stride), y: some(sheet.y, stride), z }
}

function perspective({ eye, center }: Camera, box: Vector, cell: Rectangle): Lens['project'] {
  const [x, y, z] = [eye.x - center.x, eye.y - center.y, eye.z - center.z]
  const [round, up] = [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))]
  const [cosRound, sinRound, cosUp, sinUp] = [
    Math.cos(round),
    Math.sin(round),
    Math.cos(up),
    Math.sin(up),
  ]
  return (point): Pixel => {
    const [a, b, c] = [
      box.x * (point[0] - 0.5) - eye.x,
      box.y * (point[1] - 0.5) - eye.y,
      box.z * (point[2] - 0.5) - eye.z,
    ]
    const towards = a * cosRound + b * sinRound
    const scale = cell.height / (2 * TANGENT * -(towards * cosUp + c * sinUp))
    return [
      cell.left + cell.width / 2 + scale * (b * cosRound - a * sinRound),
      cell.top + cell.height / 2 + scale * (towards * sinUp - c * cosUp),
    ]
  }
}

/** Undefined unless Plotly has drawn a scene for each sheet. */
export function standInFor(
  element: HTMLElement,
  { figure, frame }: Picture<GridFigure>,
  look: Look,
): string[] | undefined {
  const { _fullLayout, data } = element as unknown as {
    _fullLayout: Record<string, PlotlyScene | undefined>
    data: object[]
  }
  const origin = element.getBoundingClientRect()
  const lenses: Lens[] = []
  for (const [panel, { z }] of figure.sheets.entries()) {
    const { _scene, aspectratio } = _fullLayout[`scene${suffixOf(panel)}`] ?? {}
    if (!_scene || !aspectratio) return undefined
    const { left, top, width, height } = _scene.container.getBoundingClientRect()
    const cell = { left: left - origin.left, top: top - origin.top, width, height }
    lenses.push({ cell, project: perspective(_scene.getCamera(), aspectratio, cell) })
    // As in a move of curves, the element's data stays that of the figure on show.
    Object.assign(data[panel], { z })
  }
  const sheets = figure.sheets.map((sheet) => coarse(sheet, MOST_FACES / lenses.length))
  const clouds = figure.clouds?.map((cloud) => {
    const stride = cloud.x.length / MOST_POINTS
    const [x, y, z] = [cloud.x, cloud.y, cloud.z].map((values) =>
      stride > 1 ? some(values, stride) : values,
    )
    return { ...cloud, x, y, z }
  })
  const { width, height, palette, fontSize } = look
  const surface = drawSurface(
    { figure: { ...figure, sheets, clouds }, frame, palette },
    { left: 0, top: 0, width, height },
    { family: FONT_FAMILY, size: fontSize },
    lenses,
  )
  return [`<rect width="${width}" height="${height}" fill="${palette.ground}"/>`, ...surface]
}
