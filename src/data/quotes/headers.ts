// Headers that a chain may be read with, where its own row of names is not enough.
import { parseType } from '../cells/contracts.ts'
import { isNumber } from '../cells/numbers.ts'
import { countOf } from '../lists.ts'
import type { Row, Sheet } from '../table/sheets.ts'

const TOP_ROWS = 12

const isLabels = (row: Row | undefined): row is Row =>
  row !== undefined && countOf(row, Boolean) >= 2 && !row.some(isNumber)

/** "Calls" above a run of columns is their side, and any other upper name stands where the lower is blank. */
function merged(upper: Row, lower: Row): Row {
  let side: string | undefined
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, i) => {
    if (upper[i]) side = parseType(upper[i])
    return lower[i] ? `${side ?? ''} ${lower[i]}`.trim() : (upper[i] ?? '')
  })
}

export function* withOtherHeaders(sheet: Sheet): Generator<Sheet> {
  const { rows, number } = sheet
  for (let i = 0; i < TOP_ROWS; i++) {
    if (isLabels(rows[i]) && isLabels(rows[i + 1]))
      yield { ...sheet, rows: rows.toSpliced(i, 2, merged(rows[i], rows[i + 1])) }
  }
  // Bare pairs whose first numbers rise are strikes and vols. A counter from 1 is a series of prices.
  const isPair = (row: Row, i: number): boolean =>
    row.length === 2 &&
    row.every(isNumber) &&
    number(row[1])! > 0 &&
    number(row[1])! < 300 &&
    (i === 0 || number(row[0])! > number(rows[i - 1][0])!)
  if (rows.length <= 200 && rows.every(isPair) && !/^([01]|\d{8})$/.test(rows[0][0]))
    yield { ...sheet, rows: [['Strike', 'Vol'], ...rows] }
}
