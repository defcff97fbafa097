// Numbers as pgfplots can take them: not too many, and not too far outside the axes.
import { linearGrid } from '../../quant/math/grid.ts'
import type { Axis, Range } from '../../figure/figure.ts'
import { onScale } from '../../figure/frame.ts'

export const DAY_MS = 86_400_000
/** TeX's lengths end at about 5 m, so a point is kept within this many spans of its axis. */
const REACH = 8
const POINTS_PER_LINE = 5

export type Point = (number | null)[]

/** An axis with its range, which is in powers of ten if the axis is logarithmic. */
export interface Scale {
  axis: Axis
  range: Range
}

export const decimal = (value: number): string => String(Number(value.toPrecision(7)))

export const endsOf = ({ axis, range }: Scale): number[] =>
  range.map((end) => (axis.log ? 10 ** end : end))

export const isInside = ({ axis, range }: Scale, value: number): boolean =>
  onScale(axis, value) >= range[0] - 1e-9 && onScale(axis, value) <= range[1] + 1e-9

/** A date becomes days since the start of its axis, as TeX keeps few digits. A gap is `nan`. */
export function numberOn({ axis, range: [low, high] }: Scale, value: number | null): string {
  if (value === null || !Number.isFinite(onScale(axis, value))) return 'nan'
  const reach = REACH * (high - low)
  const [floor, ceiling] = endsOf({ axis, range: [low - reach, high + reach] })
  const near = Math.min(Math.max(value, floor), ceiling)
  return decimal(axis.isDate ? (near - low) / DAY_MS : near)
}

export const coordinateOf = (scales: Scale[], point: Point): string =>
  scales.map((scale, i) => numberOn(scale, point[i])).join(',')

export function coordinateList(coordinates: string[]): string {
  const lines: string[] = []
  for (let at = 0; at < coordinates.length; at += POINTS_PER_LINE) {
    lines.push(`  ${coordinates.slice(at, at + POINTS_PER_LINE).join(' ')}`)
  }
  return `coordinates {\n${lines.join('\n')}\n}`
}

/** Nothing if no point can be drawn, since pgfplots warns of an empty plot. */
export function plotOf(options: string, scales: Scale[], points: Point[]): string[] {
  const coordinates = points.map((point) => `(${coordinateOf(scales, point)})`)
  if (coordinates.every((each) => each.includes('nan'))) return []
  return [`\\addplot${scales.length === 3 ? '3' : ''}[${options}] ${coordinateList(coordinates)};`]
}

/** Evenly spread indices, with both ends. Keeping the extremes would distort a scatter. */
export const sampled = (count: number, most: number): number[] =>
  linearGrid(0, count - 1, Math.min(count, most)).map(Math.round)

/** About `most` of the indices: the ends, and the lowest, the highest and a gap of each run. */
export function thinned(values: (number | null)[], most: number): number[] {
  if (values.length <= most) return [...values.keys()]
  const run = Math.ceil((2 * values.length) / most)
  const kept = new Set([0, values.length - 1])
  for (let start = 0; start < values.length; start += run) {
    const part = values.slice(start, start + run)
    const known = part.filter((value) => value !== null)
    for (const wanted of [Math.min(...known), Math.max(...known), null]) {
      if (part.includes(wanted)) kept.add(start + part.indexOf(wanted))
    }
  }
  return [...kept].sort((a, b) => a - b)
}
