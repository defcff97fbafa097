// What the name of an option says about it.
import type { OptionType } from '../../quant/market.ts'
import { calendarDay } from './dates.ts'
import { monthNumber } from './months.ts'
import { fold } from './words.ts'

export interface Contract {
  root: string
  expiryDay: number | undefined
  strike: number
  type: OptionType
  /** Named as on an exchange that quotes premiums in coins. */
  isCrypto?: boolean
  /** The hour in UTC, where its exchange fixes one. */
  expiresAt?: number
}

const typeOfLetter = (letter: string): OptionType => (letter === 'C' ? 'call' : 'put')

const decimal = (text: string): number => Number(text.replace(/[,D]/, '.'))

const STYLES: [RegExp, (parts: string[]) => Contract][] = [
  // OCC, XYZ250620C05000000, and the brokers' short form, .XYZ250620C5000.
  [
    /^(?:O:|[.-])?([A-Z][A-Z\d.]{0,6}?) *(\d\d)(\d\d)(\d\d)([CP])(\d+(?:\.\d+)?)$/,
    ([, root, year, month, day, type, strike]) => ({
      root,
      expiryDay: calendarDay(year, +month, +day),
      strike: /^\d{8}$/.test(strike) ? +strike / 1000 : +strike,
      type: typeOfLetter(type),
    }),
  ],
  // Cboe until 2018, 25 Jun 5000.00 (XYZ2520F5000-E): months A to L are calls, M to X puts.
  [
    /^\d\d [A-Z]{3} ([\d.,]+) \(([A-Z]+\d??)(\d\d)(\d\d)([A-X])[\d.]+(?:-\w+)?\)$/,
    ([, strike, root, year, day, letter]) => {
      const index = letter.charCodeAt(0) - 'A'.charCodeAt(0)
      const expiryDay = calendarDay(year, (index % 12) + 1, +day)
      return { root, expiryDay, strike: decimal(strike), type: index < 12 ? 'call' : 'put' }
    },
  ],
  // Barchart, XYZ|20250620|5000.00C.
  [
    /^[$^]?([A-Z\d.]+)\|(\d{4})(\d\d)(\d\d)\|([\d.]+)W?([CP])$/,
    ([, root, year, month, day, strike, type]) => ({
      root,
      expiryDay: calendarDay(year, +month, +day),
      strike: +strike,
      type: typeOfLetter(type),
    }),
  ],
  // Deribit, XYZ-5JUN25-5000-P.
  [
    /^([A-Z_]+)-(\d\d?)([A-Z]{3})(\d\d)-([\d.D]+)-([CP])$/,
    ([, root, day, month, year, strike, type]) => ({
      root,
      expiryDay: calendarDay(year, monthNumber(month.toLowerCase()), +day),
      strike: decimal(strike),
      type: typeOfLetter(type),
      isCrypto: !root.includes('_'),
      expiresAt: 8,
    }),
  ],
  // Bloomberg, XYZ 6/20/25 C5000, with the month first in every country.
  [
    /^([A-Z\d/]+)(?: [A-Z]{2})? (\d\d?)\/(\d\d?)\/(\d\d) ([CP])([\d.]+)(?: [A-Z]+)?$/,
    ([, root, month, day, year, type, strike]) => ({
      root,
      expiryDay: calendarDay(year, +month, +day),
      strike: +strike,
      type: typeOfLetter(type),
    }),
  ],
]

export function parseContract(cell: string | undefined): Contract | undefined {
  if (!cell || cell.length < 9 || cell.length > 60) return undefined
  const text = cell.toUpperCase()
  for (const [pattern, read] of STYLES) {
    const parts = pattern.exec(text)
    const contract = parts && read(parts)
    if (contract && contract.expiryDay !== undefined && contract.strike > 0) return contract
  }
  return undefined
}

export function parseType(cell: string | undefined): OptionType | undefined {
  const word = fold(cell ?? '')
  if (/^(c|ce|calls?( options?)?|achat|kauf|compra|看涨|认购)$/.test(word)) return 'call'
  return /^(p|pe|puts?( options?)?|vente|verkauf|venta|看跌|认沽)$/.test(word) ? 'put' : undefined
}
