// Figures from their parts. The title is the chart's, unless a description has its own.
import type { Cell, LineFigure, Series, TableFigure } from '../../figure/figure.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { formatNumber } from '../../text/numbers.ts'
import { warningNotes } from './captions.ts'
import { CONFIDENCE, plotted } from './readings.ts'

export interface ReadSeries extends Omit<Series, 'y' | 'band'> {
  readings: Reading[]
  /** Turns a reading into the axis's unit. */
  factor?: number
}

export type Curve = Series | ReadSeries

export type Description = Omit<LineFigure, 'kind' | 'title' | 'series' | 'caption' | 'notes'> & {
  title?: string
  caption?: string[]
  notes?: (string | undefined | false)[]
}

export const stated = (notes: Description['notes'] = []): string[] => [
  ...new Set(notes.filter((note) => typeof note === 'string')),
]

/** Its notes say why any reading is missing. */
export function lines(description: Description, curves: Curve[] = []): LineFigure {
  const notes = stated(description.notes)
  const series = curves.map((curve) => {
    if (!('readings' in curve)) return curve
    const { readings, factor, ...rest } = curve
    notes.push(...warningNotes(curve.name, readings, curve.x))
    return { ...rest, ...plotted(readings, factor) }
  })
  return { kind: 'lines', title: '', caption: [], ...description, series, notes: stated(notes) }
}

type TableParts = Pick<TableFigure, 'columns' | 'rows' | 'subtitle'> &
  Pick<Description, 'caption' | 'notes'> & { footnotes?: string[] }

export const table = ({ notes, ...parts }: TableParts): TableFigure => ({
  kind: 'table',
  title: '',
  x: { title: parts.columns[0] },
  y: { title: parts.columns.slice(1).join(', ') },
  caption: [],
  footnotes: [],
  ...parts,
  notes: stated(notes),
})

export const cell = (
  value: number | null | undefined,
  write: (value: number) => string = formatNumber,
): Cell =>
  typeof value === 'number'
    ? { value, text: write(value).replace(/^-/, '−') }
    : { value: null, text: 'none' }

/** With its 95% band if it was simulated. `digits` count from the size of `beside`, which may be larger. */
export function readingCell(
  { value, standardError }: Reading,
  beside = 0,
  unit = '',
  digits = 4,
): Cell {
  const size = Math.max(Math.abs(value ?? 0), Math.abs(beside))
  const [band, finest] = [CONFIDENCE * (standardError ?? 0), size * 10 ** (1 - digits)]
  const places =
    size > 1e-12
      ? Math.min(Math.max(-Math.floor(Math.log10(Math.max(finest, band / 2))), 0), 10)
      : 0
  const write = (each: number): string => each.toFixed(places).replace(/^-(?=[0.]+$)/, '')
  return cell(
    value,
    (each) => write(each) + (band >= finest / 2 && band > 0 ? ` ± ${write(band)}` : '') + unit,
  )
}

export const inPercent = <Value extends number | null>(values: Value[] = []): Value[] =>
  values.map((value) => (value && 100 * value) as Value)
