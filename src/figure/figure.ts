// A chart as plain data. The screen and every export read this, so they cannot disagree.
// Values are in the units that the axes name, and all text is plain text.
import type { Pen, Shape } from './palette.ts'

export type Range = [number, number]

export interface Axis {
  /** With its unit. */
  title: string
  /** Follows a value under the pointer. */
  suffix?: string
  log?: boolean
  /** Values are milliseconds since 1970. */
  isDate?: boolean
  reversed?: boolean
  /** Fixed ends. Without them the axis fits the data. */
  range?: Range
  /** The fit reaches no further than these, however far the data does. */
  limits?: Range
  includesZero?: boolean
  /** Room at both ends of an x axis, as a share of the data's span. */
  padding?: number
  /** Keeps a nearly flat curve from being magnified until rounding looks like shape. */
  leastSpan?: number
  ticks?: { value: number; label: string }[]
}

export interface Series {
  name: string
  /** Follows the name in the legend. */
  detail?: string
  pen: Pen
  /**
   * `hairline` is thin and solid, for paths too rough to carry a dash. A `histogram` has bins of one
   * width, centred on x. `none` shows only the band.
   */
  mark?: 'line' | 'hairline' | 'points' | 'dots' | 'rings' | 'bars' | 'histogram' | 'none'
  /** Of its points, if not the pen's own. */
  shape?: Shape
  x: number[]
  /** Null is a gap, and a note says why. */
  y: (number | null)[]
  /** Written beside each point, a line each. */
  labels?: string[][]
  /** A shaded range around the curve, or a bar through each of its points. */
  band?: { name: string; low: (number | null)[]; high: (number | null)[] }
  /** It is not in the legend, since another entry or the subtitle explains it. */
  isUnlisted?: boolean
  /** An index into the figure's panels. Without one, the series is in all of them. */
  panel?: number
  /** In a sweep, the index of its value among the figure's. */
  sweepStep?: number
  isPinned?: boolean
}

/** A thin line across the chart, at a place on one of the axes. */
export interface Guide {
  axis: 'x' | 'y'
  value: number
  label: string
}

/** Stretches of the x axis that are shaded from top to bottom. */
export interface Shade {
  name: string
  pen: Pen
  stretches: Range[]
}

interface Described {
  title: string
  subtitle?: string
  /** The parameter values, a line for each model. Exports print them under the chart. */
  caption: string[]
  /** Why there are gaps, and what else should not be trusted. */
  notes: string[]
  /** The user's own text on the plot, centred at shares of its width and height from the lower left. */
  labels?: { text: string; x: number; y: number }[]
  x: Axis
  y: Axis
}

export interface LineFigure extends Described {
  kind: 'lines'
  series: Series[]
  /** Names of panels side by side on shared axes. */
  panels?: string[]
  /** Each panel also shows the other panels' series, faintly. */
  showsContext?: boolean
  guides?: Guide[]
  shades?: Shade[]
  /** The slider that was swept, such as "ρ", and its values as text. */
  sweep?: { name: string; values: string[] }
}

export interface Sheet {
  name: string
  x: number[]
  y: number[]
  /** A row for each y. */
  z: (number | null)[][]
}

/** Points among the sheets. */
export interface Cloud extends Pick<Series, 'name' | 'pen' | 'shape' | 'x' | 'band'> {
  y: number[]
  z: number[]
}

export interface GridFigure extends Described {
  kind: 'surface' | 'contour'
  z: Axis
  sheets: Sheet[]
  clouds?: Cloud[]
  /** Colours run both ways from zero. */
  diverging?: boolean
}

export type Figure = LineFigure | GridFigure

export const asDate = (time: number): string => new Date(time).toISOString().slice(0, 10)

export const isMarker = ({ mark }: Pick<Series, 'mark'>): boolean =>
  mark === 'points' || mark === 'dots' || mark === 'rings'
