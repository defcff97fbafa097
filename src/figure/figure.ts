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
  /** The user set them. */
  isFramed?: boolean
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
  /** What the legend calls it, if not its name. */
  label?: string
  /** The slot of the card whose curve it is. */
  card?: number
  /** Tells it from the chart's or the card's other curves. Pins store it. Left out for the name. */
  id?: string
  /** A line for the caption, for as long as the curve is drawn. */
  remark?: string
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
  /** The indices of values that a note casts doubt on. They are drawn faintly. */
  doubts?: number[]
  /** Written beside each point, a line each. */
  labels?: string[][]
  /** A shaded range around the curve, or a bar through each of its points. */
  band?: { name: string; low: (number | null)[]; high: (number | null)[] }
  /** It is not in the legend, since another entry or the subtitle explains it. */
  isUnlisted?: boolean
  /** An index into the figure's panels. Without one, the series is in all of them. */
  panel?: number
  /** It is one of a fixed family, which a sweep replaces. */
  givesWay?: boolean
  /** In a sweep by colour, the index of its value among the figure's. */
  sweepStep?: number
  /** The values of the swept sliders that drew it, by their ids. */
  swept?: Record<string, number>
  /** The index of the pin that it is. */
  pin?: number
}

/** A thin line across the chart, at a place on one of the axes. */
export interface Guide {
  axis: 'x' | 'y'
  value: number
  label: string
  panel?: number
  /** The chart knows what a drag of it means. */
  isMovable?: boolean
}

/** Stretches of the x axis that are shaded from top to bottom. */
export interface Shade {
  name: string
  pen: Pen
  stretches: Range[]
  panel?: number
}

/** A user's note, centred on x and y, or a reading of a curve there. */
export interface Label {
  /** A note may have maths between dollar signs. */
  text: string
  x: number
  y: number
  /** They are shares of the whole plot from its lower left, and not values. */
  isShare?: boolean
  panel?: number
  /** Where its arrow points. */
  tip?: [number, number]
  reading?: { pen: Pen }
  /** Among the chart's notes, or its readings. */
  index: number
}

export type Camera = Record<'eye' | 'center', Record<'x' | 'y' | 'z', number>>

interface Described {
  title: string
  subtitle?: string
  /** The parameter values, a line for each model. Exports print them under the chart. */
  caption: string[]
  /** Why there are gaps, and what else should not be trusted. */
  notes: string[]
  labels?: Label[]
  x: Axis
  y: Axis
}

export interface LineFigure extends Described {
  kind: 'lines'
  series: Series[]
  /** Names of panels side by side on shared axes. */
  panels?: string[]
  /** Each panel's own x range, until the user sets one for all. */
  spans?: Range[]
  /** What each panel stands for, which the chart is told of a gesture on it. */
  keys?: number[]
  /** How many panels make a row, where that matters. */
  columns?: number
  /** Each panel also shows the other panels' series, faintly. */
  showsContext?: boolean
  /** Curves are named where they end, and not in the legend. */
  namesAtEnds?: boolean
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
export interface Cloud extends Pick<Series, 'name' | 'pen' | 'shape' | 'x' | 'band' | 'panel'> {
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
  camera?: Camera
}

/** A number has the text that shows it. */
export type Cell = string | { value: number | null; text: string }

export interface Row {
  /** The first names the row. */
  cells: Cell[]
  pen?: Pen
  /** What not to trust in it. */
  remark?: string
}

/** Its x names what the rows are, and its y what the cells measure. */
export interface TableFigure extends Described {
  kind: 'table'
  columns: string[]
  rows: Row[]
  /** Sentences under the table. */
  footnotes: string[]
}

export type Plot = LineFigure | GridFigure

export type Figure = Plot | TableFigure

/** Between the parts of a subtitle or of a caption's line. A sweep drops a part that varies. */
export const SEPARATOR = ' · '

/** In place of a chart that cannot be drawn. */
export const blankFigure = (title: string, reason: string): LineFigure => ({
  kind: 'lines',
  title,
  caption: [],
  notes: [reason],
  x: { title: '' },
  y: { title: '' },
  series: [],
})

export const isBlank = (figure: Figure): boolean => figure.kind === 'lines' && !figure.x.title

export const curveId = ({ card, id, name }: Pick<Series, 'card' | 'id' | 'name'>): string =>
  card === undefined ? (id ?? name) : `card ${card} ${id ?? ''}`.trim()

/** All that is said under a figure. */
export const footerOf = (figure: Figure): string[] => [
  ...(figure.kind === 'table'
    ? [
        ...figure.rows.flatMap(({ cells, remark }) =>
          remark ? `${textOf(cells[0])}: ${remark}` : [],
        ),
        ...figure.footnotes,
      ]
    : []),
  ...figure.caption,
  ...figure.notes,
]

export const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text)

export const unionOf = (ranges: Range[]): Range => [
  Math.min(...ranges.map(([low]) => low)),
  Math.max(...ranges.map(([, high]) => high)),
]

/** A part that names no panel is in all of them. */
export const inPanel = <Part extends { panel?: number }>(
  parts: Part[] | undefined,
  index: number,
): Part[] => (parts ?? []).filter(({ panel = index }) => panel === index)

export const isCurve = ({ mark = 'line' }: Pick<Series, 'mark'>): boolean =>
  mark === 'line' || mark === 'hairline'

export const asDate = (time: number): string => new Date(time).toISOString().slice(0, 10)

export const isMarker = ({ mark }: Pick<Series, 'mark'>): boolean =>
  mark === 'points' || mark === 'dots' || mark === 'rings'

/** The doubtful stretches of a curve, each reaching to the points beside it. */
export const doubtfulPart = ({ y, doubts = [] }: Series): Series['y'] =>
  y.map((value, i) => (doubts.some((doubt) => Math.abs(doubt - i) <= 1) ? value : null))
