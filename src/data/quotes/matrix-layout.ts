// Finds a grid of vols, and which way round it is.
import { InputError } from '../../quant/input-error.ts'
import { isDate } from '../cells/dates.ts'
import { isNumber, isPercent } from '../cells/numbers.ts'
import { parseTenor } from '../cells/tenors.ts'
import { wordsOf } from '../cells/words.ts'
import { countOf, extent, median, most, sampleOf } from '../lists.ts'
import { cellsOf, HEADER_SEARCH_ROWS } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import { isDateCell } from './chain-layout.ts'
import { type Field, nameOf } from './names.ts'

export interface Matrix {
  header: Row
  body: Row[]
  /** The rows above and below the grid. */
  remarks: Row[]
  /** The columns of vols. */
  grid: number[]
  /** The column that names each row. */
  label: number
}

const isTime = (cell: string): boolean => parseTenor(cell) !== undefined || isDate(cell)

export const isAtTheMoney = (cell: string): boolean => /^atm$/i.test(cell)

const isAxisCell = (cell: string): boolean => isNumber(cell) || isTime(cell) || isAtTheMoney(cell)

function matrixAt(rows: Row[], index: number, width: number): Matrix | undefined {
  const rest = rows.slice(index + 1)
  // A blank corner is lost where spaces part the cells.
  const lacksCorner = rows[index].every(isAxisCell) && rest[0]?.length === rows[index].length + 1
  const header = lacksCorner ? ['', ...rows[index]] : rows[index]
  const grid = header.flatMap((cell, column) => (isAxisCell(cell) ? column : []))
  const axis = grid.map((column) => header[column])
  const isUniform = axis.every(isTime) || !axis.some(isTime)
  const isLongEnough = axis.length >= (axis.some(isTime) ? 1 : 2) && 2 * axis.length >= width - 5
  if (!isUniform || !isLongEnough || new Set(axis).size < axis.length) return undefined

  const isGridRow = (row: Row): boolean => grid.some((column) => isNumber(row[column] ?? ''))
  const sample = sampleOf(rest).filter(isGridRow)
  const labels = header.flatMap((cell, column) => {
    const cells = isAxisCell(cell) ? [] : cellsOf(sample, column)
    return 2 * cells.length >= sample.length && most(cells, isAxisCell) ? column : []
  })
  const fieldOf = (column: number): Field | undefined => nameOf(header[column])?.field
  const label =
    labels.find((column) => most(cellsOf(sample, column), isDate)) ??
    labels.find((column) =>
      /^(expiry|quoteDate|tenor|strike|moneyness)$/.test(fieldOf(column) ?? ''),
    ) ??
    labels.findLast((column) => !fieldOf(column) && column < grid[0]) ??
    labels.find((column) => !fieldOf(column))
  // A title such as "Spot, 5000, Rate, 0.04" is narrower than the grid, or has labels all through.
  const isWhole =
    header.findLastIndex(Boolean) + 1 >= width && grid.length + labels.length >= width - 2
  const isDateLine = grid.length === 1 && fieldOf(label ?? 0) === 'quoteDate' && isDate(axis[0])
  if (label === undefined || !isWhole || isDateLine) return undefined
  const body = rest.filter(isGridRow)
  const below = rest.filter((row) => !isGridRow(row)).slice(0, HEADER_SEARCH_ROWS)
  return { header, body, remarks: [...rows.slice(0, index), ...below], grid, label }
}

export function findMatrix({ rows }: Sheet): Matrix | undefined {
  const numeric = sampleOf(rows).filter((row) => countOf(row, isAxisCell) >= 2)
  const width = median(numeric.map((row) => countOf(row, Boolean)))
  if (width === undefined) return undefined
  const top = rows.slice(0, HEADER_SEARCH_ROWS + 400)
  for (let index = 0; index < Math.min(rows.length - 1, HEADER_SEARCH_ROWS); index++) {
    if (matrixAt(top, index, width)) return matrixAt(rows, index, width)
    // Past the first full row of numbers, any match would be data taken for a header.
    const numbers = countOf(rows[index], isAxisCell)
    if (numbers >= Math.max(width - 1, countOf(rows[index], Boolean) - 1, 3)) break
  }
  return undefined
}

/** Strikes lie in a narrow band around the spot, or around 1 or 100, and expiries do not. */
function strikeEvidence(sheet: Sheet, cells: string[], spot: number | undefined): number {
  if (most(cells, isTime)) return -100
  if (most(cells, isPercent)) return 50
  const values = cells.flatMap((cell) => sheet.number(cell) ?? [])
  const { min, max } = extent(values)
  const surrounds = (centre: number | undefined): boolean =>
    !!centre && min < centre && centre < max
  const areSerials =
    cells.every((cell) => isDateCell(sheet, cell)) && values.some((value) => value % 5)
  if (values.length < 2 || (areSerials && !surrounds(spot))) return -50
  if (min < 0) return 50
  const narrowness = -Math.min(Math.log2(max / min), 4)
  return narrowness + ([spot, 1, 100].some(surrounds) ? 2 : 0) + (surrounds(spot) ? 1 : 0)
}

export function hasStrikesAcross(sheet: Sheet, matrix: Matrix, spot: number | undefined): boolean {
  const { header, body, grid, label } = matrix
  const across = strikeEvidence(
    sheet,
    grid.map((column) => header[column]),
    spot,
  )
  const down = strikeEvidence(sheet, cellsOf(sampleOf(body), label), spot)
  // The corner names the rows first, as in "Strike \ Expiry".
  const corner = (nameOf(header[label]) ?? nameOf(wordsOf(header[label])[0] ?? ''))?.field
  const named = corner === 'strike' || corner === 'moneyness' ? -1.5 : corner ? 1.5 : 0
  const lead = across - down + named
  if (!(Math.abs(lead) >= 0.5)) {
    throw new InputError(
      `${sheet.name} does not show whether its rows are strikes or expiries. ` +
        'Write Strike or Expiry in its corner cell, to name the rows.',
    )
  }
  return lead > 0
}
