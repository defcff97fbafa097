// Parts a sheet into the rows above its header, the header and the body.
import { InputError } from '../../quant/input-error.ts'
import { isDate } from '../cells/dates.ts'
import { isNumber } from '../cells/numbers.ts'
import { fold } from '../cells/words.ts'
import { best, countOf, extent, most, sampleOf } from '../lists.ts'
import { ask, quoted, type Reading } from '../reading.ts'
import type { Hints, Role, TablePreview } from '../types.ts'
import type { Row, Sheet } from './sheets.ts'

export interface Table {
  above: Row[]
  /** As wide as the body, and blank where a column has no name. */
  header: Row
  body: Row[]
  /** Rows of data from all through the body, by which to judge a column. */
  sample: Row[]
}

export const HEADER_SEARCH_ROWS = 100

const isValue = (cell: string): boolean => isNumber(cell) || isDate(cell)

const isData = (row: Row): boolean => countOf(row, isValue) >= 2

const filledWidth = (row: Row): number => row.findLastIndex(Boolean) + 1

export const cellsOf = (rows: readonly Row[], column: number): string[] =>
  column < 0 ? [] : rows.map((row) => row[column] ?? '').filter(Boolean)

/** `score` says how much a row looks like a header; at 0, only its place can make it one. */
export function findTable({ rows }: Sheet, score: (row: Row) => number): Table {
  const top = rows.slice(0, HEADER_SEARCH_ROWS)
  const candidates = top.filter((row) => 2 * countOf(row, isValue) < countOf(row, Boolean))
  const named = best(candidates, (row) => score(row) || -Infinity)
  const firstData = top.findIndex(isData)
  const index = named ? top.indexOf(named) : firstData < 0 ? 0 : firstData - 1
  const body = rows.slice(index + 1)
  const sample = sampleOf(body).filter(isData)
  const names = rows[index] ?? []
  // R writes no name above its row numbers.
  const hasRowNumbers =
    sample.length > 1 &&
    sample.every((row) => row.length === names.length + 1) &&
    body.slice(0, 3).every((row, position) => row[0] === String(position + 1))
  const header = hasRowNumbers ? ['', ...names] : [...names]
  const width = extent(sample.map(filledWidth)).max
  while (header.length < width) header.push('')
  return { above: rows.slice(0, Math.max(index, 0)), header, body, sample }
}

/** Unquoted commas inside numbers shift every later cell under the wrong name. */
export function requireAlignedCells(sheet: Sheet, { above, header, sample }: Table): void {
  const names = sheet.rows[above.length]
  const isNamed = header.some(Boolean) && header[0] === names[0]
  const overflowing = sample.filter((row) => filledWidth(row) > names.length)
  const looksSplit = (row: Row): boolean =>
    row.some((cell, column) => /\d$/.test(cell) && /^\d+(\.\d+)?[%KM]?$/.test(row[column + 1]))
  if (isNamed && 10 * overflowing.length > sample.length && most(overflowing, looksSplit)) {
    throw new InputError(
      `${sheet.name} has more cells than headers, as in ${quoted(overflowing[0].join(','))}. ` +
        'Commas inside numbers cannot be told from separators: save it with quotes or semicolons.',
    )
  }
}

export function hintedRole({ columns }: Hints, name: string, column: number): Role | undefined {
  if (!columns) return undefined
  if (Object.hasOwn(columns, column)) return columns[column]
  if (name && Object.hasOwn(columns, name)) return columns[name]
  return Object.entries(columns).find(([key]) => name && fold(key).trim() === fold(name))?.[1]
}

export function requireHintedColumns({ hints, tables }: Reading): void {
  for (const key of Object.keys(hints.columns ?? {})) {
    const only: Hints = { columns: { [key]: 'ignore' } }
    if (!tables.some(({ header }) => header.some((name, at) => hintedRole(only, name, at)))) {
      ask(['columns'], `hints.columns names ${quoted(key)}, which is no header or column index.`)
    }
  }
}

export function previewTable(
  name: string,
  layout: string,
  { header, body }: Pick<Table, 'header' | 'body'>,
  roles?: Role[],
): TablePreview {
  const rows = body.slice(0, 8).map((row) => header.map((_, at) => (row[at] ?? '').slice(0, 80)))
  return { name, layout, header, ...(roles && { roles }), rows }
}
