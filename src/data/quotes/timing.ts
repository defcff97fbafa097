// Settles the quote date, and with it every quote's time to expiry.
import { InputError } from '../../quant/input-error.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { counted } from '../../text/numbers.ts'
import { isoDate, parseDate, weekday } from '../cells/dates.ts'
import { extent, sampleOf } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import { DATE_SOURCES, type DateClue } from './facts.ts'
import { isSound, type Quote, type QuoteTable } from './quote.ts'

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
  const { otherwise } = hints
  if (day === undefined && otherwise && quotes.every(({ price }) => price === undefined)) {
    const { expiry, spot, rate, dividend } = otherwise
    for (const quote of quotes) quote.expiry = expiry
    Object.assign(facts, {
      spot: facts.spot ?? spot,
      rate: facts.rate ?? rate,
      dividend: facts.dividend ?? dividend,
    })
    notes.add(
      `${name} has no expiry, so it takes the scene's, ${asDuration(expiry)}, and what it lacks of the scene's market.`,
    )
    return
  }
  if (day === undefined) {
    ask(['expiry'], `${name} has no expiry, in its cells or its name. Give the expiry.`)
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
        'Choose one as the quote date.',
    )
  }
  for (const table of tables) {
    table.quotes = table.quotes.filter(({ quoteDay }) => (quoteDay ?? chosen) === chosen)
  }
  reading.notes.add(`Of ${dates.length} quote dates, only ${isoDate(chosen)} was read.`)
  return chosen
}

/** Later than this, the hours change a vol by less than a hundredth of itself. */
const TIMED_DAYS = 30
/** New York's close, after which a stamp is that of the download. */
const CLOSE = 16 / 24

/** The latest time on the quote date, if the files give one. */
function timeOfQuotes(tables: QuoteTable[], today: number): number | undefined {
  let latest = -Infinity
  for (const { quotes, facts } of tables) {
    for (const { time } of quotes) if (time && time % 1 && time > latest) latest = time
    if (latest === -Infinity && facts.hour)
      latest = today + (facts.hour < 9.5 / 24 ? NaN : Math.min(facts.hour, CLOSE))
  }
  return Math.abs(latest - today) < 2 ? latest : undefined
}

/** Rows with a spot each, and next to no strikes to an expiry, are days in an option's life. */
function requireSnapshot({ name, quotes }: QuoteTable): void {
  const sample = sampleOf(quotes.filter(isSound), 2000)
  const { min, max } = extent(sample.flatMap(({ spot }) => spot ?? []))
  const [strikes, expiries] = (['strike', 'expiry'] as const).map(
    (field) => new Set(sample.map((quote) => quote[field])).size,
  )
  if (max > 1.02 * min && expiries >= 5 && (strikes <= 3 || 2 * expiries > sample.length)) {
    throw new InputError(
      `${name} follows ${counted(strikes, 'strike')} over many days: its spot ranges from ${min} to ${max}. A smile needs quotes of one moment.`,
    )
  }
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
  let hasHours = false
  if (today === undefined && hasDates) {
    const hasSpot = tables.some(({ facts, quotes }) => facts.spot ?? quotes[0]?.spot)
    const hasPuts = tables.some(({ quotes }) => quotes.some(({ type }) => type === 'put'))
    ask(
      hasSpot || hasPuts || reading.hints.spot ? ['quoteDate'] : ['quoteDate', 'spot'],
      `${tables[0].name} does not say when it was quoted. Give the quote date.`,
    )
  }
  const now =
    today === undefined || today !== (found ?? today) ? undefined : timeOfQuotes(tables, today)
  for (const { quotes } of tables) {
    for (const quote of quotes) {
      if (quote.expiryDay !== undefined && today !== undefined) {
        const days = quote.expiryDay - today
        const isTimed = now !== undefined && quote.endTime !== undefined && days <= TIMED_DAYS
        quote.expiry = (isTimed ? quote.endTime! - now : days) / 365
        if (isTimed && !hasHours) reading.notes.add('Short expiries count their hours too.')
        hasHours ||= isTimed
      }
      if (quote.expiry === undefined) quote.fault = 'no readable expiry'
      else if (quote.expiry <= 0) quote.fault = 'expired'
      else if (quote.expiry > MAX_YEARS) quote.fault = 'expiry beyond 100 years'
    }
  }
  tables.forEach(requireSnapshot)
  return today === undefined ? undefined : isoDate(today)
}
