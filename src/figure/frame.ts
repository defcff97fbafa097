// The ranges of a figure's axes. They change as seldom as they can, so that movement is the curve's.
import type { Axis, Figure, Plot, Range } from './figure.ts'

type Dimension = 'x' | 'y' | 'z'

/** Ranges are in the axis's own scale: powers of ten on a log axis. */
export type Frame = Partial<Record<Dimension, Range>> & {
  /** What the axes measure. A frame is only ever reused for the same. */
  measures: string
}

const PADDING = 0.1
/** A frame is kept while a fresh fit would take at least this share of it. */
const LEAST_FILL = 0.55

export const onScale = (axis: Axis, value: number): number => (axis.log ? Math.log10(value) : value)

const axesOf = (figure: Plot): [Dimension, Axis][] => [
  ['x', figure.x],
  ['y', figure.y],
  ...(figure.kind === 'lines' ? [] : [['z', figure.z] as [Dimension, Axis]]),
]

function valuesOf(figure: Plot, dimension: Dimension): (number | null)[] {
  if (figure.kind !== 'lines') {
    return [...figure.sheets, ...(figure.clouds ?? [])].flatMap((each) => each[dimension].flat())
  }
  if (dimension === 'x') return figure.series.flatMap(({ x }) => x)
  // What lies outside a fixed x axis is not seen.
  const [low, high] = figure.x.range ?? [-Infinity, Infinity]
  return figure.series.flatMap(({ x, y, band }) =>
    [y, band?.low ?? [], band?.high ?? []].flatMap((values) =>
      values.filter((_, i) => x[i] >= low && x[i] <= high),
    ),
  )
}

function extentOf(values: (number | null)[], axis: Axis): Range | undefined {
  const [floor, ceiling] = axis.limits ?? [-Infinity, Infinity]
  let [low, high] = [Infinity, -Infinity]
  for (const value of axis.includesZero && !axis.log ? [0, ...values] : values) {
    if (value === null || (axis.log && value <= 0)) continue
    const position = onScale(axis, Math.min(Math.max(value, floor), ceiling))
    low = Math.min(low, position)
    high = Math.max(high, position)
  }
  return low <= high ? [low, high] : undefined
}

function padded([low, high]: Range, axis: Axis, padding: number): Range {
  const leastSpan = axis.leastSpan ?? (high > low ? 0 : Math.abs(high) || 1)
  const margin = Math.max(padding * (high - low), (leastSpan - (high - low)) / 2)
  const staysPositive = !axis.log && low >= 0 && (low > 0 || axis.includesZero)
  return [staysPositive ? Math.max(low - margin, 0) : low - margin, high + margin]
}

function fitAxis(figure: Plot, dimension: Dimension, axis: Axis, kept?: Range): Range {
  if (axis.range) return [onScale(axis, axis.range[0]), onScale(axis, axis.range[1])]
  let extent = extentOf(valuesOf(figure, dimension), axis)
  if (!extent) return kept ?? [0, 1]
  if (dimension !== (figure.kind === 'lines' ? 'y' : 'z'))
    return padded(extent, axis, axis.padding ?? 0)

  if (figure.kind !== 'lines' && figure.diverging) {
    const reach = Math.max(-extent[0], extent[1])
    extent = [-reach, reach]
  }
  const fresh = padded(extent, axis, figure.kind === 'lines' ? PADDING : PADDING / 4)
  const stillFits =
    kept &&
    kept[0] <= extent[0] &&
    extent[1] <= kept[1] &&
    fresh[1] - fresh[0] >= LEAST_FILL * (kept[1] - kept[0])
  return stillFits ? kept : fresh
}

/** A slider is at rest, in the user's hand, or playing by itself. */
export type Motion = 'still' | 'dragged' | 'playing'

/** Widened to take in the figure, and with room to spare, so that it soon stops changing. */
function grown(figure: Plot, kept: Frame): Frame {
  const [dimension, axis] = axesOf(figure).at(-1)!
  const [[low, high], extent] = [kept[dimension]!, extentOf(valuesOf(figure, dimension), axis)]
  if (axis.range || !extent || (extent[0] >= low && extent[1] <= high)) return kept
  const wider = padded([Math.min(low, extent[0]), Math.max(high, extent[1])], axis, 1.5 * PADDING)
  return {
    ...kept,
    [dimension]: [extent[0] < low ? wider[0] : low, extent[1] > high ? wider[1] : high],
  }
}

/** During a drag the frame holds. At rest it is refitted if a curve left it or is lost in it. */
export function frameFor(figure: Figure, before: Frame | undefined, motion: Motion): Frame {
  if (figure.kind === 'table') return { measures: '' }
  const axes = axesOf(figure)
  const measures = JSON.stringify(axes.map(([, axis]) => [axis.title, axis.log]))
  const kept = before?.measures === measures ? before : undefined
  if (kept && motion !== 'still') return motion === 'playing' ? grown(figure, kept) : kept
  const frame: Frame = { measures }
  for (const [dimension, axis] of axes) {
    frame[dimension] = fitAxis(figure, dimension, axis, kept?.[dimension])
  }
  return frame
}
