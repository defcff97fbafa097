// Reads the dates of one sheet of quotes, all in one order.
import { agreedDay, possibleOrders } from '../cells/date-order.ts'
import {
  type DateOrder,
  findDate,
  numericDate,
  parseDate,
  timeOfDay,
  zoneOffset,
} from '../cells/dates.ts'
import type { Reading } from '../reading.ts'
import type { Sheet } from '../table/sheets.ts'

export interface DayReader {
  /** A cell's date in days, with its time as a fraction. */
  time: (cell: string | undefined) => number | undefined
  day: (cell: string | undefined) => number | undefined
  /** A date anywhere in the text. */
  within: (text: string) => number | undefined
}

/** These vendors put the month first, wherever their user is. */
const AMERICAN_STAMP = /barchart|stock quote and option quote|-options-.*exp-/i

export function dayReader(sheet: Sheet, texts: Iterable<string>, reading: Reading): DayReader {
  const possible = possibleOrders(texts, reading)
  // A year of two digits comes first only where it cannot come last.
  const orders = possible.length > 1 ? possible.filter((order) => order !== 'ymd') : possible
  const known = new Map<string, number | undefined>()
  const time = (cell: string | undefined): number | undefined => {
    if (!cell) return undefined
    if (!known.has(cell)) {
      const day = agreedDay(cell, orders, parseDate, reading)
      const serial = /^\d{5}/.test(cell) ? numericDate(sheet.number(cell)) : undefined
      known.set(cell, day === undefined ? serial : day + timeOfDay(cell))
    }
    return known.get(cell)
  }
  const day = (cell: string | undefined): number | undefined => {
    const found = time(cell)
    return found && Math.floor(found)
  }
  const find = (text: string, order: DateOrder): number | undefined => findDate(text, order)?.day
  return {
    time,
    day,
    within: (text) =>
      (AMERICAN_STAMP.test(text.slice(0, 200)) ? find(text, 'mdy') : undefined) ??
      agreedDay(text, orders, find, reading),
  }
}

/** A cell's time, if it has one: in UTC if it says so or is a Unix time, and else as written. */
export function clockReader({
  time,
}: DayReader): (cell: string | undefined) => { time: number; isUtc: boolean } | undefined {
  const known = new Map<string, { time: number; isUtc: boolean } | undefined>()
  return (cell) => {
    if (!cell || cell.length < 10) return undefined
    if (!known.has(cell)) {
      const written = time(cell)
      const isUtc = /^\d{9}|(z|utc|gmt|:\d\d(\.\d+)? ?[-+]\d\d:?\d\d)$/i.test(cell)
      known.set(
        cell,
        written && written % 1 ? { time: written - zoneOffset(cell), isUtc } : undefined,
      )
    }
    return known.get(cell)
  }
}
