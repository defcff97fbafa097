// Vols that a file states itself: their unit, and the values that stand for "none".
import { isPercent } from '../cells/numbers.ts'
import { median, most } from '../lists.ts'
import type { Reading } from '../reading.ts'
import type { Sheet } from '../table/sheets.ts'
import { positive } from './quote.ts'

/** No market has a typical vol above 250% or below 2.5%. */
const PERCENT_FROM = 2.5
const HIGHEST_VOL = 10

export interface VolReader {
  read: (cell: string | undefined) => number | undefined
  faultOf: (vol: number | undefined) => string | undefined
}

/** Yahoo's solver halves an interval that starts at 0.00001, and reports where it gave up. */
function isBisectionStep(vol: number): boolean {
  const power = 2 ** Math.round(Math.log2(vol))
  return power < 1 && vol !== power && Math.abs(vol - power - 1e-5 * (1 - power)) < 5e-6
}

export function volReader(
  sheet: Sheet,
  cells: readonly string[],
  { hints, understood, notes }: Reading,
): VolReader {
  const written = median(cells.map((cell) => positive(sheet.number(cell)))) ?? 0
  const hasSigns = most(
    cells.filter((cell) => sheet.number(cell)),
    isPercent,
  )
  const found = hasSigns || written > PERCENT_FROM ? 'percent' : 'decimal'
  const unit = hints.volUnit ?? found
  understood.volUnit = found
  if (!hints.volUnit && !hasSigns && unit === 'percent') notes.add('Vols were read as percentages.')
  const typical = unit === 'percent' ? written / 100 : written
  return {
    read: (cell) => {
      const value = sheet.number(cell)
      if (value === undefined) return undefined
      return unit === 'percent' || isPercent(cell) ? value / 100 : value
    },
    faultOf: (vol) => {
      if (vol === undefined) return 'missing vol'
      // Cboe writes 0.02 for a vol that it could not find.
      const isFloor = vol < 1e-3 || (vol === 0.02 && typical > 0.06)
      if (isFloor || isBisectionStep(vol)) return 'placeholder vol'
      return vol > HIGHEST_VOL ? 'vol above 1,000%' : undefined
    },
  }
}
