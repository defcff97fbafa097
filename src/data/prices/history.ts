// Bars to a history, with notes on what would mislead an estimate of vol.
import { splitWarning } from '../../quant/fitting/splits.ts'
import { counted } from '../../text/numbers.ts'
import { isoDate } from '../cells/dates.ts'
import { countOf, median } from '../lists.ts'
import { describeDrops, type Reading } from '../reading.ts'
import type { Prices } from '../types.ts'
import { type Bar, dayOf, gapsOf } from './bars.ts'

/** Vendors round the close and the range differently. */
const RANGE_SLACK = 1e-3

function noteSpacing(days: number[], { notes }: Reading): void {
  const gaps = gapsOf(days)
  const usual = median(gaps) ?? 1
  if (usual > 4) {
    const spacing = usual >= 28 && usual <= 31 ? 'monthly' : usual === 7 ? 'weekly' : 'sparse'
    notes.add(`The prices are ${spacing}, not daily: about ${Math.round(usual)} days apart.`)
  }
  const long = countOf(gaps, (gap) => gap > Math.max(10, 3 * usual))
  if (long > 0) notes.add(`The spacing is uneven, with ${counted(long, 'long gap')}.`)
}

function clearForeignRanges(bars: Bar[], { notes }: Reading): void {
  const broken = bars.filter(
    ({ close, high, low }) =>
      close > (high ?? Infinity) * (1 + RANGE_SLACK) ||
      close < (low ?? 0) * (1 - RANGE_SLACK) ||
      (high ?? Infinity) < (low ?? 0),
  )
  if (broken.length === 0) return
  const isAdjusted = broken.length > 0.2 * bars.length
  for (const bar of isAdjusted ? bars : broken) bar.open = bar.high = bar.low = null
  notes.add(
    `The close is outside the range of high and low on ${counted(broken.length, 'day')}` +
      (isAdjusted
        ? ', as an adjusted close would be, so open, high and low were left out.'
        : ', whose open, high and low were left out.'),
  )
}

function noteOddities(bars: Bar[], { notes }: Reading): void {
  for (const name of ['open', 'high', 'low'] as const) {
    const missing = countOf(bars, (bar) => bar[name] === null)
    if (missing > 0 && missing < bars.length)
      notes.add(`There is no ${name} on ${counted(missing, 'day')}.`)
  }
  const flat = countOf(bars, ({ high, low }) => high !== null && high === low)
  if (flat > 0.02 * bars.length) {
    notes.add(`High equals low on ${counted(flat, 'day')}, so range estimators understate vol.`)
  }
  const copied = countOf(bars, ({ open, close }) => open === close)
  if (copied > 0.2 * bars.length) {
    notes.add(`Open equals close on ${counted(copied, 'day')}, so it is probably not a true open.`)
  }
}

export function toHistory(bars: Bar[], hasDates: boolean, reading: Reading): Prices {
  const days = hasDates ? bars.map(dayOf) : []
  const close = bars.map((bar) => bar.close)
  if (hasDates) noteSpacing(days, reading)
  else
    reading.notes.add('The file has no dates, so its rows were read as trading days, oldest first.')
  const split = splitWarning(close, (row) =>
    hasDates ? `on ${isoDate(days[row])}` : `at row ${row + 1}`,
  )
  if (split) reading.notes.add(split)
  clearForeignRanges(bars, reading)
  noteOddities(bars, reading)
  const prices: Prices = {
    dates: days.map(isoDate),
    close,
    ...(bars[0].return !== undefined && { returns: bars.map((bar) => bar.return!) }),
    warnings: [...describeDrops(reading, 'row'), ...reading.notes],
  }
  for (const name of ['open', 'high', 'low'] as const) {
    if (bars.some((bar) => bar[name] !== null)) prices[name] = bars.map((bar) => bar[name])
  }
  return prices
}
