// Settles the quote date, and with it every quote's time to expiry.
import { isoDate, parseDate, weekday } from '../cells/dates.ts'
import { extent } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import { DATE_SOURCES, type DateClue } from './facts.ts'
import type { Quote, QuoteTable } from './quote.ts'

const MAX_YEARS = 100

const hintedDay = (text: string | undefined): number | undefined =>
  text === undefined ? undefined : parseDate(text, 'ymd')

const hasNoExpiry = ({ expiryDay, expiry }: Quote): boolean => (expiryDay ?? expiry) === undefined

function fillExpiries(table: QuoteTable, { hints, understood, notes }: Reading): void {
  const { name, quotes, facts } = table
  if (quotes.length === 0 || !quotes.every(hasNoExpiry)) return
  let day = hintedDay(hints.expiry) ?? facts.expiry?.()
  const inName = facts.dates.find(({ source }) => source === 'the file name')
  if (day === undefined && inName) {
    // The name's one date must be the expiry if the quotes are known to be older.
    const others = facts.dates.filter((clue) => clue !== inName)
    const today = hintedDay(hints.quoteDate) ?? quotes[0].quoteDay ?? firstClue(others)?.day
    const named = inName.read()
    if (today !== undefined && named !== undefined && named > today + 3) {
      day = named
      facts.dates = others
    }
  }
  if (day === undefined) {
    ask(['expiry'], `${name} has no expiry, in its cells or its name. Give expiry as YYYY-MM-DD.`)
  }
  if (!hints.expiry) {
    understood.expiry = isoDate(day)
    notes.add(`The expiry of ${name}, ${isoDate(day)}, comes from its name or title.`)
  }
  for (const quote of quotes) quote.expiryDay = day
}

function firstClue(clues: DateClue[]): { day: number; source: DateClue['source'] } | undefined {
  for (const source of DATE_SOURCES) {
    const own = clues.filter((clue) => clue.source === source)
    const { max } = extent(own.flatMap((clue) => clue.read() ?? []))
    if (max > -Infinity) return { day: max, source }
  }
  return undefined
}

/** Of a file's several stamps the first is its own; later ones are of dividends and the like. */
function cluesOf({ facts: { dates }, quotes }: QuoteTable): DateClue[] {
  const clues = DATE_SOURCES.flatMap((source) => dates.find((clue) => clue.source === source) ?? [])
  // A file may be named after its one expiry instead.
  const unlessExpiry = (day: number | undefined): number | undefined =>
    quotes.every(({ expiryDay }) => expiryDay === day) ? undefined : day
  return clues.map(({ source, read }) => ({
    source,
    read: source === 'the file name' ? () => unlessExpiry(read()) : read,
  }))
}

function dayFromClues(tables: QuoteTable[], { notes }: Reading): number | undefined {
  const clues = tables.flatMap(cluesOf)
  let found = firstClue(clues)
  if (!found) return undefined
  const { source } = found
  const stamps = new Set(clues.flatMap((clue) => (clue.source === source && clue.read()) || []))
  if (stamps.size > 1 && source !== 'the latest trade') {
    notes.add(`The files have different dates (${Array.from(stamps, isoDate).join(', ')}).`)
  }
  if (source === 'the date in the title or footer') {
    // A stamp is in the user's time zone, which may be a day ahead of the exchange's.
    const counted = firstClue(clues.filter((clue) => clue.source === 'the days to expiry'))
    if (counted?.day === found.day - 1) found = counted
  }
  const isDownloadTime =
    found.source !== 'the labelled date' &&
    found.source !== 'the latest trade' &&
    !tables.some((table) => table.isCrypto)
  const sinceFriday = (weekday(found.day) + 2) % 7
  if (isDownloadTime && (sinceFriday === 1 || sinceFriday === 2)) {
    const friday = found.day - sinceFriday
    notes.add(
      `${isoDate(found.day)} is on a weekend, so the quotes were dated Friday ${isoDate(friday)}.`,
    )
    return friday
  }
  if (
    DATE_SOURCES.indexOf(found.source) > DATE_SOURCES.indexOf('the date in the title or footer')
  ) {
    notes.add(`The quote date, ${isoDate(found.day)}, comes from ${found.source}.`)
  }
  return found.day
}

function dayFromColumns(tables: QuoteTable[], reading: Reading): number | undefined {
  const days = new Set<number>()
  for (const { quotes } of tables) {
    for (const { quoteDay } of quotes) if (quoteDay !== undefined) days.add(quoteDay)
  }
  if (days.size < 2) return [...days][0]
  const dates = [...days].sort((a, b) => a - b).map(isoDate)
  reading.quoteDates = dates
  const chosen = hintedDay(reading.hints.quoteDate)
  if (chosen === undefined || !days.has(chosen)) {
    ask(
      ['quoteDate'],
      `The quotes are of ${dates.length} dates, from ${dates[0]} to ${dates.at(-1)}. ` +
        'Give one of them as quoteDate.',
    )
  }
  for (const table of tables) {
    table.quotes = table.quotes.filter(({ quoteDay }) => (quoteDay ?? chosen) === chosen)
  }
  reading.notes.add(`Of ${dates.length} quote dates, only ${isoDate(chosen)} was read.`)
  return chosen
}

/** Returns the quote date, if one is known. */
export function settleExpiries(tables: QuoteTable[], reading: Reading): string | undefined {
  for (const table of tables) fillExpiries(table, reading)
  const hasDates = tables.some(({ quotes }) =>
    quotes.some((quote) => quote.expiryDay !== undefined),
  )
  const inColumns = dayFromColumns(tables, reading)
  const hinted = hintedDay(reading.hints.quoteDate)
  const found =
    inColumns ?? (hinted === undefined && hasDates ? dayFromClues(tables, reading) : undefined)
  if (found !== undefined) reading.understood.quoteDate = isoDate(found)
  const today = hinted ?? found
  if (today === undefined && hasDates) {
    const hasSpot = tables.some(({ facts, quotes }) => facts.spot ?? quotes[0]?.spot)
    const hasPuts = tables.some(({ quotes }) => quotes.some(({ type }) => type === 'put'))
    ask(
      hasSpot || hasPuts || reading.hints.spot ? ['quoteDate'] : ['quoteDate', 'spot'],
      `${tables[0].name} does not say when it was quoted. Give the quote date as quoteDate.`,
    )
  }
  for (const { quotes } of tables) {
    for (const quote of quotes) {
      if (quote.expiryDay !== undefined && today !== undefined) {
        quote.expiry = (quote.expiryDay - today) / 365
      }
      if (quote.expiry === undefined) quote.fault = 'no readable expiry'
      else if (quote.expiry <= 0) quote.fault = 'expired'
      else if (quote.expiry > MAX_YEARS) quote.fault = 'expiry beyond 100 years'
    }
  }
  return today === undefined ? undefined : isoDate(today)
}
