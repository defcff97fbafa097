// Whether the day or the month comes first is decided once for a whole file.
import { countOf, extent } from '../lists.ts'
import { ask, quoted, type Reading } from '../reading.ts'
import { DATE_ORDERS, type DateOrder, findDate, isoDate, UNORDERED_DATE } from './dates.ts'

/** The orders under which the most of these texts hold a date, or the user's among them. */
export function possibleOrders(texts: Iterable<string>, { hints, notes }: Reading): DateOrder[] {
  const open = Array.from(texts).filter((text) => UNORDERED_DATE.test(text))
  const counts = DATE_ORDERS.map((order) => countOf(open, (text) => findDate(text, order)))
  const { max } = extent(counts)
  const orders = DATE_ORDERS.filter((_, index) => counts[index] === max)
  if (hints.dateOrder) {
    if (orders.includes(hints.dateOrder)) return [hints.dateOrder]
    notes.add(`dateOrder was set aside, as some dates are impossible in ${hints.dateOrder}.`)
  }
  // Those who write dates with dots never put the month first.
  const isDotted = open.length > 0 && open.every((text) => UNORDERED_DATE.exec(text)?.[2] === '.')
  return isDotted && orders.includes('dmy') ? orders.filter((order) => order !== 'mdy') : orders
}

/** The day that a text names, if every possible order agrees on it. */
export function agreedDay(
  text: string,
  orders: readonly DateOrder[],
  read: (text: string, order: DateOrder) => number | undefined,
  { understood }: Reading,
): number | undefined {
  if (!UNORDERED_DATE.test(text)) return read(text, orders[0])
  if (orders.length === 1) understood.dateOrder = orders[0]
  const days = [...new Set(orders.flatMap((order) => read(text, order) ?? []))]
  if (days.length > 1) {
    ask(
      ['dateOrder'],
      `The date ${quoted(text)} is ambiguous: it may be ${days.map(isoDate).join(' or ')}. ` +
        `Say in which order its dates are: ${orders.join(' or ')}.`,
    )
  }
  return days[0]
}
