// Sheets whose dates are in three columns, or that have a single column.
import { isNumber } from '../cells/numbers.ts'
import { keyOf } from '../cells/words.ts'
import { HEADER_SEARCH_ROWS } from '../table/header.ts'
import type { Sheet } from '../table/sheets.ts'

const PARTS = [
  /^(year|yr|yyyy|y|jahr|annee|ano|年)$/,
  /^(month|mon|mo|mm|m|monat|mois|mes|月)$/,
  /^(day|dd|d|tag|jour|dia|日)$/,
]

/** The date takes the year's place, and the other parts are blanked, so that columns keep their indices. */
function withWholeDates(sheet: Sheet): Sheet {
  const placesIn = (row: string[]): number[] =>
    PARTS.map((part) => row.findIndex((name) => part.test(keyOf(name))))
  const top = sheet.rows.slice(0, HEADER_SEARCH_ROWS).findIndex((row) =>
    placesIn(row)
      .slice(0, 2)
      .every((at) => at >= 0),
  )
  if (top < 0 || sheet.rows[top].some((name) => keyOf(name) === 'date')) return sheet
  const [year, month, day] = placesIn(sheet.rows[top])
  const rows = sheet.rows.map((row, index) => {
    if (index < top) return row
    const parts = [row[year], row[month], day < 0 ? '1' : row[day]]
    const date = index === top ? 'Date' : parts.join('-')
    return row.map((cell, column) =>
      column === year ? date : column === month || column === day ? '' : cell,
    )
  })
  return { ...sheet, rows }
}

/** A table is known by its two values to a row, so a lone column gets row numbers. */
function withRowNumbers(sheet: Sheet): Sheet {
  if (sheet.rows.some((row) => row.length > 1)) return sheet
  let count = 0
  return {
    ...sheet,
    rows: sheet.rows.map(([cell]) => [cell, isNumber(cell) ? String(++count) : '']),
  }
}

export const asHistorySheet = (sheet: Sheet): Sheet => withRowNumbers(withWholeDates(sheet))
