// A column of returns in place of prices.
import { InputError } from '../../quant/input-error.ts'
import { isPercent } from '../cells/numbers.ts'
import { keyOf } from '../cells/words.ts'
import { countOf, median } from '../lists.ts'
import { quoted, type Reading } from '../reading.ts'
import { cellsOf } from '../table/header.ts'
import type { Sheet } from '../table/sheets.ts'
import type { PriceLayout } from './columns.ts'

/** What the research files write for a missing value. */
const MISSING = [-99.99, -999, -99, -88, -77, -66]
/** In decimals no market's typical return is this large. */
const PERCENT_FROM = 0.15

/** Undefined if the column holds prices. A return is a decimal. */
export function returnReader(
  sheet: Sheet,
  { header, sample, columns, roles }: PriceLayout,
  { notes }: Reading,
): { read(cell: string | undefined): number | undefined; isLog: boolean } | undefined {
  const column = columns.close!
  const valuesIn = (at: number): number[] =>
    cellsOf(sample, at)
      .flatMap((cell) => sheet.number(cell) ?? [])
      .filter((value) => !MISSING.includes(value))
  const isReturns = (at: number): boolean =>
    countOf(valuesIn(at), (value) => value < 0) > 0.2 * valuesIn(at).length
  const others = [...header.keys()].filter((at) => at !== columns.date && isReturns(at))
  // A bill's return is never negative, and is in the unit of the columns beside it.
  const isSmall =
    others.length > 0 &&
    valuesIn(column).every((value) => Math.abs(value) < 2) &&
    /^rf$/.test(keyOf(header[column]))
  if (roles[column] !== 'return' && !isReturns(column) && !isSmall) return undefined
  const typical = median((isSmall ? others.flatMap(valuesIn) : valuesIn(column)).map(Math.abs)) ?? 0
  const isInPercent =
    typical > PERCENT_FROM ||
    /%|percent|pct/i.test(header[column]) ||
    cellsOf(sample, column).some(isPercent)
  if (typical > 30)
    throw new InputError(
      `${sheet.name} has many negative values, so they are no prices, and they are too large for returns.`,
    )
  const isLog = /log|^ln|^lr/.test(keyOf(header[column]))
  notes.add(
    `${header[column] ? quoted(header[column]) : 'The column'} was read as ${isLog ? 'log' : 'simple'} returns, ${isInPercent ? 'in percent' : 'as decimals'}, and compounded from 100.`,
  )
  return {
    isLog,
    read(cell) {
      const value = sheet.number(cell)
      if (value === undefined || MISSING.includes(value)) return undefined
      const decimal = isInPercent ? Number((value / 100).toPrecision(14)) : value
      return isLog || decimal > -1 ? decimal : undefined
    },
  }
}
