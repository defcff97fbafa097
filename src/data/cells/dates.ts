// A date is a count of days from 1970-01-01, as written: no time zone moves it.
import { monthNumber } from './months.ts'
import { fold } from './words.ts'

export type DateOrder = 'dmy' | 'mdy' | 'ymd'

export const DATE_ORDERS: readonly DateOrder[] = ['dmy', 'mdy', 'ymd']

const DAY_MS = 86_400_000
/** 1970-01-01 as a spreadsheet counts it. */
const SERIAL_EPOCH = 25_569

export const isoDate = (day: number): string => new Date(day * DAY_MS).toISOString().slice(0, 10)

/** 0 for Sunday. */
export const weekday = (day: number): number => new Date(day * DAY_MS).getUTCDay()

/** Years of two digits run from 1950 to 2049. */
export function calendarDay(
  yearText: string,
  month: number | undefined,
  day: number,
): number | undefined {
  const written = Number(yearText)
  const year = yearText.length > 2 ? written : written + (written < 50 ? 2000 : 1900)
  if (!month || month > 12 || day < 1 || year < 1000) return undefined
  const time = Date.UTC(year, month - 1, day)
  return time < Date.UTC(year, month, 1) ? time / DAY_MS : undefined
}

const YEAR = "'?(\\d{4}|\\d{2})(?![\\d:])"
const ORDINAL = '(?:st|nd|rd|th|er)?'

/** Three numbers whose order the text does not fix. */
export const UNORDERED_DATE = /(?<![\d.])(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d{1,2})(?!\d)/

type Spelling = [RegExp, (parts: string[], order: DateOrder) => number | undefined]

const SPELLINGS: Spelling[] = [
  [
    /(?<!\d)(\d{4})[-/._年년] ?(\d{1,2})[-/._月월] ?(\d{1,2})(?!\d)[日일]?/,
    ([, year, month, day]) => calendarDay(year, +month, +day),
  ],
  [
    UNORDERED_DATE,
    ([, first, , second, third], order) => {
      if (order === 'ymd') {
        return first.length === 2 && third.length <= 2
          ? calendarDay(first, +second, +third)
          : undefined
      }
      if (third.length < 2) return undefined
      const [day, month] = order === 'dmy' ? [first, second] : [second, first]
      return calendarDay(third, +month, +day)
    },
  ],
  [
    /(?<!\d)(\d{4})[- /]([a-z]{3,12})[- /](\d{1,2})(?![\d:])/,
    ([, year, month, day]) => calendarDay(year, monthNumber(month), +day),
  ],
  [
    new RegExp(
      `(?<![\\d:])(\\d{1,2})${ORDINAL}[-./ ]{0,2}(?:de )?([a-z]{3,12})[-.,/ ]{0,3}(?:de )?${YEAR}`,
    ),
    ([, day, month, year]) => calendarDay(year, monthNumber(month), +day),
  ],
  [
    new RegExp(`(?<![a-z])([a-z]{3,12})[-./ ]{0,2}(\\d{1,2})${ORDINAL}[-,/ ]{1,2}${YEAR}`),
    ([, month, day, year]) => calendarDay(year, monthNumber(month), +day),
  ],
]

export interface FoundDate {
  day: number
  /** The text on either side, in lower case. */
  before: string
  after: string
}

/** A date anywhere in a sentence. */
export function findDate(sentence: string, order: DateOrder): FoundDate | undefined {
  const text = fold(sentence.slice(0, 200))
  for (const [pattern, read] of SPELLINGS) {
    const match = pattern.exec(text)
    const day = match ? read(match, order) : undefined
    if (!match || day === undefined) continue
    const after = text.slice(match.index + match[0].length)
    return { day, before: text.slice(0, match.index), after }
  }
  return undefined
}

const WEEKDAY = /^(?:[a-z]{2,10}[.,]{0,2} )?$/
const TIME =
  /^(?:\.?|[t ,@_]{1,3}(?:at )?\d{1,2}:\d\d(?:[\d:.+\-a-z/]| (?=[a-z+-]))*| ?\(\w{1,3}\))$/

/** A cell that holds a date, and at most a weekday and a time besides. */
export function parseDate(cell: string, order: DateOrder): number | undefined {
  if (cell.length < 6 || cell.length > 60) return undefined
  const found = findDate(cell, order)
  return found && WEEKDAY.test(found.before) && TIME.test(found.after) ? found.day : undefined
}

/** A month without a day, as its first day. */
export function parseMonth(cell: string): number | undefined {
  const text = fold(cell.slice(0, 30))
  const named = /^([a-z]{3,12})[-. ']{0,3}(?:de )?(\d{4}|\d{2})$/.exec(text)
  if (named) return calendarDay(named[2], monthNumber(named[1]), 1)
  const yearFirst = /^(\d{4})[-/m](\d{1,2})$/.exec(text)
  if (yearFirst) return calendarDay(yearFirst[1], +yearFirst[2], 1)
  const monthFirst = /^(\d{1,2})[-/](\d{4})$/.exec(text)
  return monthFirst ? calendarDay(monthFirst[2], +monthFirst[1], 1) : undefined
}

export const isDate = (cell: string): boolean =>
  DATE_ORDERS.some((order) => parseDate(cell, order) !== undefined) ||
  parseMonth(cell) !== undefined

/** YYYYMMDD, YYYYMM, a spreadsheet's serial number or a Unix time, as days with the time as a fraction. */
export function numericDate(value: number | undefined): number | undefined {
  if (value === undefined) return undefined
  if (value >= 10_000 && value < 80_000) return value - SERIAL_EPOCH
  if (value >= 1.7e7 && value < 2.2e7 && Number.isInteger(value)) {
    const digits = String(value)
    return calendarDay(digits.slice(0, 4), +digits.slice(4, 6), +digits.slice(6))
  }
  if (value >= 180_001 && value < 220_000 && Number.isInteger(value))
    return calendarDay(String(value).slice(0, 4), value % 100, 1)
  const perSecond = [1, 1e3, 1e6, 1e9].find((unit) => value >= 1e8 * unit && value < 5e9 * unit)
  return perSecond && value / perSecond / 86_400
}

/** How far a time such as 01:00+05:30 is ahead of UTC, as a fraction of a day. */
export function zoneOffset(cell: string): number {
  const match = /:\d\d(?:\.\d+)? ?([-+])(\d\d):?(\d\d)$/.exec(cell)
  return match ? ((match[1] === '-' ? -1 : 1) * (+match[2] * 60 + +match[3])) / 1440 : 0
}

/** As a fraction of a day; 0 if the cell has no time. */
export function timeOfDay(cell: string): number {
  const match = cell.includes(':') && /(\d{1,2}):(\d\d)(?::(\d\d))? ?([ap]m)?/i.exec(cell)
  if (!match) return 0
  const [, hour, minute, second = '0', half] = match
  const hours = half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour
  return Math.min((hours * 3600 + +minute * 60 + +second) / 86_400, 0.99999)
}
