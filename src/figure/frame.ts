// The ranges of a figure's axes. They change as seldom as they can, so that movement is the curve's.
import type { Axis, Figure, LineFigure, Plot, Range, Series } from './figure.ts'

type Dimension = 'x' | 'y' | 'z'

/** Ranges are in the axis's own scale: powers of ten on a log axis. */
export type Frame = Partial<Record<Dimension, Range>> & {
  /** What the axes measure. A frame is only ever reused for the same. */
  measures: string
}

const PADDING = 0.1
/** In a drag an axis keeps this far ahead of a curve, so it grows as smoothly as the curve moves. */
const LEAD = 0.02
/** A frame is kept while a fresh fit would take at least this share of it. */
const LEAST_FILL = 0.55

export const onScale = (axis: Axis, value: number): number => (axis.log ? Math.log10(value) : value)

export const offScale = (axis: Axis, place: number): number => (axis.log ? 10 ** place : place)

const axesOf = (figure: Plot): [Dimension, Axis][] => [
  ['x', figure.x],
  ['y', figure.y],
  ...(figure.kind === 'lines' ? [] : [['z', figure.z] as [Dimension, Axis]]),
]

type Values = (number | null)[]

/** In lists as they come: joining thousands of values would take most of a move's time. */
function valuesOf(figure: Plot, dimension: Dimension): Values[] {
  if (figure.kind !== 'lines') {
    return [...figure.sheets, ...(figure.clouds ?? [])].map((each) => each[dimension].flat())
  }
  if (dimension === 'x') return figure.series.map(({ x }) => x)
  // What lies outside a fixed x axis is not seen.
  const [low, high] = figure.x.range ?? [-Infinity, Infinity]
  return figure.series.flatMap(({ x, y, band }) =>
    (band ? [y, band.low, band.high] : [y]).map((values) =>
      values.filter((_, i) => x[i] >= low && x[i] <= high),
    ),
  )
}

function extentOf(lists: Values[], axis: Axis): Range | undefined {
  const [floor, ceiling] = axis.limits ?? [-Infinity, Infinity]
  let [low, high] = [Infinity, -Infinity]
  for (const values of axis.includesZero ? [[0], ...lists] : lists) {
    for (const value of values) {
      if (value === null || (axis.log && value <= 0)) continue
      low = Math.min(low, value)
      high = Math.max(high, value)
    }
  }
  const placeOf = (end: number): number => onScale(axis, Math.min(Math.max(end, floor), ceiling))
  return low <= high ? [placeOf(low), placeOf(high)] : undefined
}

function widened([low, high]: Range, axis: Axis, margin: number): Range {
  const staysPositive = !axis.log && low >= 0 && (low > 0 || axis.includesZero)
  return [staysPositive ? Math.max(low - margin, 0) : low - margin, high + margin]
}

function padded([low, high]: Range, axis: Axis, padding: number): Range {
  const leastSpan = axis.leastSpan ?? (high > low ? 0 : Math.abs(high) || 1)
  const margin = Math.max(padding * (high - low), (leastSpan - (high - low)) / 2)
  return widened([low, high], axis, margin)
}

const isHeight = ({ kind }: Plot, dimension: Dimension): boolean =>
  dimension === (kind === 'lines' ? 'y' : 'z')

function reachOf(figure: Plot, dimension: Dimension, axis: Axis): Range | undefined {
  const extent = extentOf(valuesOf(figure, dimension), axis)
  if (!extent || figure.kind === 'lines' || !figure.diverging || dimension !== 'z') return extent
  const reach = Math.max(-extent[0], extent[1])
  return [-reach, reach]
}

function fitAxis(figure: Plot, dimension: Dimension, axis: Axis, kept?: Range): Range {
  if (axis.range) return [onScale(axis, axis.range[0]), onScale(axis, axis.range[1])]
  const extent = reachOf(figure, dimension, axis)
  if (!extent) return kept ?? [0, 1]
  if (!isHeight(figure, dimension)) return padded(extent, axis, axis.padding ?? 0)
  const fresh = padded(extent, axis, figure.kind === 'lines' ? PADDING : PADDING / 4)
  const stillFits =
    kept &&
    kept[0] <= extent[0] &&
    extent[1] <= kept[1] &&
    fresh[1] - fresh[0] >= LEAST_FILL * (kept[1] - kept[0])
  return stillFits ? kept : fresh
}

function growAxis(figure: Plot, dimension: Dimension, axis: Axis, [low, high]: Range): Range {
  if (axis.isFramed) return fitAxis(figure, dimension, axis)
  const extent = axis.range ? fitAxis(figure, dimension, axis) : reachOf(figure, dimension, axis)
  if (!extent) return [low, high]
  const lead = isHeight(figure, dimension) && !axis.range ? LEAD * (extent[1] - extent[0]) : 0
  const [from, to] = widened(extent, axis, lead)
  return [Math.min(low, from), Math.max(high, to)]
}

export interface Motion {
  /** The frame on show. */
  before?: Frame
  /** While something moves, an axis grows to keep its curves in sight, and never shrinks. */
  isMoving?: boolean
  /** Where curves were before they moved. The frame goes on including them. */
  ghosts?: Series[]
}

/** At rest an axis is refitted if a curve is lost in it. */
export function frameFor(figure: Figure, { before, isMoving, ghosts = [] }: Motion = {}): Frame {
  if (figure.kind === 'table') return { measures: '' }
  const axes = axesOf(figure)
  const measures = JSON.stringify(axes.map(([, axis]) => [axis.title, axis.log]))
  const kept = before?.measures === measures ? before : undefined
  const haunted =
    figure.kind === 'lines' ? { ...figure, series: [...figure.series, ...ghosts] } : figure
  const frame: Frame = { measures }
  for (const [dimension, axis] of axes) {
    frame[dimension] =
      kept && isMoving
        ? growAxis(figure, dimension, axis, kept[dimension]!)
        : fitAxis(haunted, dimension, axis, kept?.[dimension])
  }
  return frame
}

export const hasOwnSpans = (figure: Plot): figure is LineFigure & { spans: Range[] } =>
  figure.kind === 'lines' &&
  figure.spans !== undefined &&
  !figure.x.isFramed &&
  figure.spans.length === figure.panels?.length

export const frameIn = (figure: Plot, frame: Frame, panel: number): Frame =>
  hasOwnSpans(figure)
    ? { ...frame, x: figure.spans[panel].map((end) => onScale(figure.x, end)) as Range }
    : frame
