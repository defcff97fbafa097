// What a file says outside its table: in titles, footers, other sheets and its own name.
import { DATE_ORDERS, findDate, type FoundDate, timeOfDay } from '../cells/dates.ts'
import { isNumber, isPercent } from '../cells/numbers.ts'
import { keyOf, wordsOf } from '../cells/words.ts'
import { countOf } from '../lists.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import type { DayReader } from './days.ts'
import { type Field, nameOf } from './names.ts'

/** Where a quote date may come from, most trusted first. */
export const DATE_SOURCES = [
  'the labelled date',
  'the date in the title or footer',
  'the days to expiry',
  'the file name',
  'the latest trade',
  'the time of export',
] as const

export interface DateClue {
  source: (typeof DATE_SOURCES)[number]
  /** Put off until it is needed, as an ambiguous date is then a question for the user. */
  read: () => number | undefined
}

export interface Facts {
  spot?: number
  forward?: number
  rate?: number
  dividend?: number
  dates: DateClue[]
  expiry?: DateClue['read']
  /** The time in New York that its title gives, as a fraction of the day. */
  hour?: number
  exercise?: 'american' | 'european'
  /** The words around the table. */
  text: string
}

export const spotDate = (text: string): FoundDate | undefined =>
  DATE_ORDERS.reduce<FoundDate | undefined>(
    (found, order) => found ?? findDate(text, order),
    undefined,
  )

/** A rate as a decimal. Without a sign, 4 can only be 4%. */
export function readRate(sheet: Sheet, cell: string | undefined): number | undefined {
  const value = sheet.number(cell)
  if (value === undefined || Math.abs(value) > 100) return undefined
  return isPercent(cell) || Math.abs(value) >= 0.5 ? value / 100 : value
}

/** A large dividend without a percent sign may be cash, so it is passed over. */
export function readYield(sheet: Sheet, cell: string | undefined): number | undefined {
  return isPercent(cell) || Math.abs(sheet.number(cell) ?? 0) < 0.2
    ? readRate(sheet, cell)
    : undefined
}

function fieldOf(label: string): Field | undefined {
  const words = wordsOf(label)
  if (/^(last|lasttrade|lastprice|price|close|index)$/.test(keyOf(label))) return 'spot'
  return words.includes('spot') ? 'spot' : nameOf(label)?.field
}

/** A label has its value after a colon, in the next cell, or below it in a row of labels. */
function* labelledValues(rows: Row[]): Generator<[label: string, value: string]> {
  const isValue = (cell: string | undefined): cell is string =>
    cell !== undefined && (isNumber(cell) || /^.{0,4}\d/.test(cell))
  for (const [index, row] of rows.entries()) {
    const isAllLabels = !row.some((cell) => isNumber(cell))
    // A row of units may stand between labels and their values.
    const hasUnits = countOf(row, Boolean) > 1 && !rows[index + 1]?.some(isValue)
    for (const [column, cell] of row.slice(0, 50).entries()) {
      const inline = /([\p{L} ]{1,30})(?:[:=] *| )([-$€£]?\d(?:[\d.,]{0,20}\d)?%?)(?![\d/:-])/gu
      for (const [, label, value] of cell.slice(0, 200).matchAll(inline)) yield [label, value]
      const [right, below] = [row[column + 1], rows[index + (hasUnits ? 2 : 1)]?.[column]]
      if (!cell || isNumber(cell)) continue
      if (isValue(right)) yield [cell, right]
      else if (isAllLabels && isValue(below)) yield [cell, below]
    }
  }
}

function addDate(facts: Facts, label: string, read: DateClue['read']): void {
  if (/div|start|from$|theo/.test(keyOf(label).replace(/^downloadedfrom/, ''))) return
  const words = wordsOf(label)
  if (words.some((word) => nameOf(word)?.field === 'expiry') && !label.endsWith('as of ')) {
    facts.expiry ??= read
  } else if (words.some((word) => /^(export|generat|creat|print|sav)/.test(word))) {
    facts.dates.push({ source: 'the time of export', read })
  } else {
    const isLabelled = /^(quote|val|pricing|trade|asof)/.test(keyOf(label))
    const source = isLabelled ? 'the labelled date' : 'the date in the title or footer'
    facts.dates.push({ source, read })
  }
}

function addDates(facts: Facts, rows: Row[], days: DayReader): void {
  const isLabel = (cell: string | undefined): cell is string => !!cell && !/\d/.test(cell)
  rows.forEach((row, index) => {
    row.slice(0, 50).forEach((cell, column) => {
      const label = [row[column - 1], rows[index - 1]?.[column]].find(isLabel) ?? ''
      // An unquoted comma cuts "March 14, 2025" in two.
      const text = spotDate(cell) || isNumber(cell) ? cell : `${cell}, ${row[column + 1] ?? ''}`
      const found = spotDate(text)
      if (found && found.before.length < cell.length) {
        addDate(facts, /[a-z]{4}|as of|exp/.test(found.before) ? found.before : label, () =>
          days.within(text),
        )
      } else if (/^\d{5,8}$/.test(cell) && /^(quoteDate|expiry)$/.test(fieldOf(label) ?? '')) {
        addDate(facts, label, () => days.day(cell))
      }
    })
  })
}

function addName(facts: Facts, name: string, days: DayReader): void {
  const marked =
    /(?:exp(?:iry|iration)?|option-chain-\w+-[\w&]+?)[-_ ](\d{4}-\d\d-\d\d|\d\d?-[a-z]{3}-\d{4})/i
  const match = marked.exec(name.slice(0, 200))
  if (match) facts.expiry ??= () => days.within(match[1])
  const rest = (match ? name.replace(match[1], '') : name)
    .slice(0, 200)
    .replace(/(?<!\d)(20\d\d)(\d\d)(\d\d)(?!\d)/, '$1-$2-$3')
  if (spotDate(rest)) facts.dates.push({ source: 'the file name', read: () => days.within(rest) })
}

export function readFacts(sheet: Sheet, rows: Row[], days: DayReader): Facts {
  const text = rows.map((row) => row.slice(0, 50).join(' ').slice(0, 200)).join('\n')
  const [stamp] = /\d\d?:\d\d(:\d\d)? ?([ap]m)? ?E[SD]?T\b/i.exec(text) ?? []
  const facts: Facts = { dates: [], text, hour: stamp ? timeOfDay(stamp) : undefined }
  for (const [label, value] of labelledValues(rows)) {
    // Cboe's older files open with "^XYZ (XYZ Index)" and the level.
    const field = /^[\^$]?[A-Z.]{1,6} \(.+\)$/i.test(label)
      ? (fieldOf(label) ?? 'spot')
      : fieldOf(label)
    if (field === 'rate') facts.rate ??= readRate(sheet, value)
    if (field === 'dividend') facts.dividend ??= readYield(sheet, value)
    if (field === 'spot' || field === 'forward') {
      facts[field] ??= Math.max(sheet.number(value) ?? 0, 0) || undefined
    }
  }
  addDates(facts, rows, days)
  if (spotDate(sheet.title)) facts.expiry ??= () => days.within(sheet.title)
  addName(facts, sheet.fileName, days)
  return facts
}
