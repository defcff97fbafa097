import type { LineFigure, Series } from '../figure/figure.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import { warningNotes } from './captions.ts'
import { plotted } from './readings.ts'

export interface ReadSeries extends Omit<Series, 'y' | 'band'> {
  readings: Reading[]
  /** Turns a reading into the axis's unit. */
  factor?: number
}

type Description = Omit<LineFigure, 'kind' | 'series' | 'notes'> & {
  notes?: (string | undefined)[]
}

/** A figure whose notes say why any reading is missing. */
export function lineFigure(
  description: Description,
  curves: (Series | ReadSeries)[] = [],
): LineFigure {
  const notes = new Set(description.notes?.filter((note) => note !== undefined))
  const series = curves.map((curve) => {
    if (!('readings' in curve)) return curve
    const { readings, factor, ...rest } = curve
    for (const note of warningNotes(curve.name, readings, curve.x)) notes.add(note)
    return { ...rest, ...plotted(readings, factor) }
  })
  return { kind: 'lines', ...description, series, notes: [...notes] }
}

export const inPercent = <Value extends number | null>(values: Value[] = []): Value[] =>
  values.map((value) => (value && 100 * value) as Value)
