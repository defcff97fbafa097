// The rows of a price history to one bar a day, oldest first.
import { InputError } from '../../quant/input-error.ts'
import { counted } from '../../text/numbers.ts'
import { agreedDay, possibleOrders } from '../cells/date-order.ts'
import {
  type DateOrder,
  isoDate,
  numericDate,
  parseDate,
  parseMonth,
  timeOfDay,
} from '../cells/dates.ts'
import { extent, median } from '../lists.ts'
import { drop, type Reading } from '../reading.ts'
import { cellsOf } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import type { PriceLayout } from './columns.ts'

export interface Bar {
  /** Days, with the time as a fraction. */
  time: number
  close: number
  open: number | null
  high: number | null
  low: number | null
}

export const dayOf = ({ time }: Bar): number => Math.floor(time)

export const gapsOf = (days: number[]): number[] =>
  days.slice(1).map((day, index) => day - days[index])

/** A wrong order scatters a series over the years, or into bursts of twelve days. */
function evenlySpacedOrders(texts: string[], orders: DateOrder[]): DateOrder[] {
  if (orders.length === 1) return orders
  const spacings = orders.map((order) => {
    const days = texts.flatMap((text) => parseDate(text, order) ?? []).sort((a, b) => a - b)
    const gaps = gapsOf(days).filter(Boolean)
    return { order, usual: median(gaps) ?? 0, longest: extent(gaps).max }
  })
  const frequent = spacings.filter(({ usual }) => usual < 300)
  const even = frequent.filter(({ usual, longest }) => longest <= 10 * usual)
  // Twelve dates can pass for the months of a year, but more cannot be daily by chance.
  const daily = even.filter(({ usual }) => usual === 1 && texts.length > 12)
  return ([daily, even, frequent].find((kept) => kept.length > 0) ?? spacings).map(
    ({ order }) => order,
  )
}

function timeReader(sheet: Sheet, texts: string[], reading: Reading) {
  const possible = possibleOrders(texts, reading)
  const orders = evenlySpacedOrders(texts.slice(0, 2000), possible)
  if (possible.includes('dmy') && possible.includes('mdy') && orders.length === 1) {
    reading.notes.add(`Dates were read as ${orders[0]}, the only order that spaces them evenly.`)
  }
  return (cell: string): number | undefined => {
    const day = agreedDay(cell, orders, parseDate, reading) ?? parseMonth(cell)
    if (day !== undefined) return day + timeOfDay(cell)
    return /^\d{5}/.test(cell) ? numericDate(sheet.number(cell)) : undefined
  }
}

function mergeDays(name: string, bars: Bar[], reading: Reading): Bar[] {
  const days: Bar[] = []
  const conflicts: Bar[] = []
  for (const bar of bars) {
    const last = days.at(-1)
    if (!last || dayOf(last) !== dayOf(bar)) {
      days.push(bar)
    } else if (last.time === bar.time) {
      if (last.close === bar.close) drop(reading, 'duplicate date')
      else conflicts.push(bar)
    } else {
      reading.notes.add('The file is intraday, so its rows were merged into one for each day.')
      last.time = bar.time
      last.close = bar.close
      last.high = last.high && bar.high && Math.max(last.high, bar.high)
      last.low = last.low && bar.low && Math.min(last.low, bar.low)
    }
  }
  if (conflicts.length > 0.1 * bars.length) {
    throw new InputError(
      `${name} has different prices for one date, first on ${isoDate(dayOf(conflicts[0]))}. ` +
        'It must hold a single series.',
    )
  }
  drop(reading, 'duplicate date with another price (the first was kept)', conflicts.length)
  return days
}

export function readBars(
  sheet: Sheet,
  { body, columns }: PriceLayout,
  dateColumn: number,
  reading: Reading,
): Bar[] {
  const readTime = timeReader(sheet, cellsOf(body, dateColumn), reading)
  const bars: Bar[] = []
  let negatives = 0
  const read = (row: Row, column: number | undefined): number | undefined =>
    column === undefined ? undefined : sheet.number(row[column])
  const price = (row: Row, column: number | undefined): number | null =>
    Math.max(read(row, column) ?? 0, 0) || null
  for (const row of body) {
    const time = readTime(row[dateColumn] ?? '')
    const close = read(row, columns.close)
    if (time === undefined) {
      if (close !== undefined) drop(reading, 'no readable date')
    } else if (close === undefined || close <= 0) {
      drop(reading, close === undefined ? 'missing price' : 'price of zero or less')
      if (close) negatives++
    } else {
      const { open, high, low } = columns
      bars.push({
        time,
        close,
        open: price(row, open),
        high: price(row, high),
        low: price(row, low),
      })
    }
  }
  if (negatives > 0.25 * bars.length) {
    throw new InputError(
      `${sheet.name} has ${counted(negatives, 'negative value')}, as returns would. It must hold prices.`,
    )
  }
  bars.sort((a, b) => a.time - b.time)
  return mergeDays(sheet.name, bars, reading)
}
