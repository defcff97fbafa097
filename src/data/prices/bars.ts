// The rows of a price history to one bar a day, oldest first.
import { InputError } from '../../quant/input-error.ts'
import { agreedDay, possibleOrders } from '../cells/date-order.ts'
import {
  type DateOrder,
  isoDate,
  numericDate,
  parseDate,
  parseMonth,
  timeOfDay,
  weekday,
} from '../cells/dates.ts'
import { extent, median } from '../lists.ts'
import { drop, type Reading } from '../reading.ts'
import { cellsOf } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import type { PriceLayout } from './columns.ts'
import { returnReader } from './returns.ts'

export interface Bar {
  /** Days, with the time as a fraction. */
  time: number
  close: number
  open: number | null
  high: number | null
  low: number | null
  return?: number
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

function extend(first: Bar, next: Bar): void {
  first.close = next.close
  first.high = first.high && next.high && Math.max(first.high, next.high)
  first.low = first.low && next.low && Math.min(first.low, next.low)
  if (next.return !== undefined) first.return = (1 + first.return!) * (1 + next.return) - 1
}

/** Each bar's close is a return until this is done. */
function compound(bars: Bar[], isLog: boolean): void {
  let level = 100
  for (const bar of bars) {
    bar.return = bar.close
    bar.close = level *= isLog ? Math.exp(bar.return) : 1 + bar.return
    bar.open = bar.high = bar.low = null
  }
}

/**
 * The FX week spills a few hours into Sunday or Saturday, by the time zone. A market that trades on one
 * of them and on all five weekdays is such a one, and its stub joins the nearest weekday.
 */
function withoutStubs(days: Bar[], { notes }: Reading): Bar[] {
  const counts = Array<number>(7).fill(0)
  for (const bar of days) counts[weekday(dayOf(bar))]++
  const fewest = Math.min(...counts.slice(1, 6))
  const [stub, other] = counts[0] > counts[6] ? [0, 6] : [6, 0]
  if (
    counts[stub] < Math.max(fewest / 2, 2) ||
    counts[other] > counts[stub] / 4 ||
    fewest < counts[stub] / 2
  )
    return days
  notes.add(
    `The few hours of each ${stub ? 'Saturday were joined to the Friday' : 'Sunday were joined to the Monday'}.`,
  )
  const joined: Bar[] = []
  for (const bar of days) {
    if (weekday(dayOf(bar)) === stub) bar.time += stub ? -1 : 1
    if (joined.length > 0 && dayOf(joined.at(-1)!) === dayOf(bar)) extend(joined.at(-1)!, bar)
    else joined.push(bar)
  }
  return joined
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
      extend(last, bar)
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

export function readBars(sheet: Sheet, layout: PriceLayout, reading: Reading): Bar[] {
  const { body, columns } = layout
  const { date } = columns
  const readTime = timeReader(sheet, cellsOf(body, date ?? -1), reading)
  const returns = returnReader(sheet, layout, reading)
  const bars: Bar[] = []
  const read = (row: Row, column: number | undefined): number | undefined =>
    column === undefined ? undefined : sheet.number(row[column])
  const price = (row: Row, column: number | undefined): number | null =>
    Math.max(read(row, column) ?? 0, 0) || null
  for (const row of body) {
    const time = date === undefined ? bars.length : readTime(row[date] ?? '')
    const close = returns ? returns.read(row[columns.close!]) : read(row, columns.close)
    if (time === undefined) {
      if (close !== undefined) drop(reading, 'no readable date')
    } else if (close === undefined || (close <= 0 && !returns)) {
      drop(
        reading,
        close === undefined ? `missing ${returns ? 'return' : 'price'}` : 'price of zero or less',
      )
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
  bars.sort((a, b) => a.time - b.time)
  if (returns) compound(bars, returns.isLog)
  return date === undefined ? bars : withoutStubs(mergeDays(sheet.name, bars, reading), reading)
}
