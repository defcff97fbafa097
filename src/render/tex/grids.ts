import {
  type Camera,
  type Cloud,
  type GridFigure,
  inPanel,
  type Sheet,
} from '../../figure/figure.ts'
import { onScale } from '../../figure/frame.ts'
import type { Palette } from '../../figure/palette.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { colourScaleOf, OPENING_CAMERA } from '../plotly/grids.ts'
import { numberStyleOf } from './axes.ts'
import { contourLines } from './contour-lines.ts'
import {
  coordinateList,
  coordinateOf,
  decimal,
  numberOn,
  plotOf,
  sampled,
  type Scale,
} from './coordinates.ts'
import { colourName, styleOf } from './pens.ts'
import { texOf } from './text.ts'

/** For all sheets together. A cell costs TeX several times the memory of a point on a line. */
const MOST_NODES = 5000
const MOST_CLOUD_POINTS = 2000
/** Between the labels of contours, as a share of the panel. */
const LABEL_SPACING = 0.14

export function colourOptions(figure: GridFigure, z: Scale, palette: Palette): string[] {
  const colours = colourScaleOf(figure, palette).map((hex) => `color=(${colourName(hex)})`)
  return [
    `colormap={smile}{${colours.join(' ')}}`,
    `point meta min=${decimal(z.range[0])}, point meta max=${decimal(z.range[1])}`,
  ]
}

export const colourBar = (z: Scale): string =>
  `colorbar, colorbar style={width=0.8em, at={(parent axis.north east)}, xshift=0.8em, grid=none, scaled ticks=false, ylabel={${texOf(z.axis.title)}}, yticklabel style={${numberStyleOf(z)}}}`

export function viewFrom({ eye: { x, y, z }, center }: Camera = OPENING_CAMERA): string {
  const degrees = (angle: number): number => Math.round((180 * angle) / Math.PI)
  const elevation = Math.atan2(z - center.z, Math.hypot(x, y))
  return `view={${degrees(Math.atan2(x, -y))}}{${degrees(elevation)}}`
}

function meshOf(figure: GridFigure, sheet: Sheet, scales: Scale[]): string[] {
  if (sheet.x.length < 2 || sheet.y.length < 2) return []
  if (sheet.z.flat().every((value) => value === null)) return []
  const nodes = figure.sheets.length * sheet.x.length * sheet.y.length
  const share = Math.min(Math.sqrt(MOST_NODES / nodes), 1)
  const [columns, rows] = [sheet.x, sheet.y].map(({ length }) =>
    sampled(length, Math.max(Math.floor(share * length), 2)),
  )
  const isFlat = figure.kind === 'contour'
  const coordinates = rows.flatMap((row) =>
    columns.map((column) => {
      const [x, y, z] = [sheet.x[column], sheet.y[row], sheet.z[row][column]]
      if (!isFlat) return `(${coordinateOf(scales, [x, y, z])})`
      const place = coordinateOf(scales.slice(0, 2), [x, z === null ? null : y])
      return `(${place}) [${numberOn(scales[2], z ?? scales[2].range[0])}]`
    }),
  )
  const plot = isFlat
    ? '\\addplot[surf, shader=interp, point meta=explicit'
    : '\\addplot3[surf, z buffer=sort, line width=0.1pt'
  const opacity = figure.clouds && !isFlat ? ', opacity=0.75' : ''
  return [`${plot}${opacity}, mesh/cols=${columns.length}] ${coordinateList(coordinates)};`]
}

function contoursOf(sheet: Sheet, [x, y, z]: Scale[]): string[] {
  const sharesOf = (place: number[]): number[] =>
    [x, y].map(({ axis, range: [low, high] }, i) => (onScale(axis, place[i]) - low) / (high - low))
  const labelled: number[][] = []
  const isFree = (place: number[]): boolean => {
    const [across, up] = sharesOf(place)
    const isInside = Math.abs(across - 0.5) < 0.43 && Math.abs(up - 0.5) < 0.44
    return isInside && labelled.every(([a, b]) => Math.hypot(a - across, b - up) > LABEL_SPACING)
  }
  return roundGrid(z.range[0], z.range[1], 12).flatMap((level) => {
    const lines = contourLines(sheet, level)
    const points = lines.flatMap((line) => [...line, [line[0][0], null]])
    const plot = plotOf('black!70, line width=0.3pt', [x, y], points)
    const free = lines.flat().filter(isFree)
    const place = free.at(free.length >> 1)
    if (!place) return plot
    labelled.push(sharesOf(place))
    const style = 'scale=0.7, inner sep=1pt, fill=white, fill opacity=0.7, text opacity=1'
    return [...plot, `\\node[${style}] at (axis cs:${coordinateOf([x, y], place)}) {$${level}$};`]
  })
}

function cloudOf(cloud: Cloud, most: number, scales: Scale[], palette: Palette): string[] {
  const { x, y, z, pen, shape, band } = cloud
  const kept = sampled(z.length, most)
  const bars = (band && scales.length === 3 ? kept : []).flatMap((i) =>
    [band!.low[i] ?? z[i], band!.high[i] ?? z[i], null].map((height) => [x[i], y[i], height]),
  )
  const points = kept.map((i) => [x[i], y[i], z[i]])
  return [
    ...plotOf(styleOf({ pen, mark: 'hairline' }, palette), scales, bars),
    ...plotOf(styleOf({ pen, shape, mark: shape ? 'points' : 'dots' }, palette), scales, points),
  ]
}

export function gridPlots(
  figure: GridFigure,
  panel: number,
  scales: Scale[],
  palette: Palette,
): string[] {
  const sheet = figure.sheets.at(panel)
  const isFlat = figure.kind === 'contour'
  const clouds = inPanel(figure.clouds, panel)
  const share = MOST_CLOUD_POINTS / clouds.reduce((sum, { z }) => sum + z.length, 0)
  return [
    ...(sheet ? meshOf(figure, sheet, scales) : []),
    ...(sheet && isFlat ? contoursOf(sheet, scales) : []),
    ...clouds.flatMap((cloud) =>
      cloudOf(cloud, Math.ceil(share * cloud.z.length), scales.slice(0, isFlat ? 2 : 3), palette),
    ),
  ]
}
