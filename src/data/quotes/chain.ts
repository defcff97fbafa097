// The rows of an option chain, or of a list of vols, to quotes.
import { OPTION_TYPES } from '../../quant/market.ts'
import { parseContract, parseType } from '../cells/contracts.ts'
import { isPercent } from '../cells/numbers.ts'
import { keyOf } from '../cells/words.ts'
import { countOf, most } from '../lists.ts'
import { ask, drop, quoted, type Reading } from '../reading.ts'
import { cellsOf, requireAlignedCells } from '../table/header.ts'
import type { Row, Sheet } from '../table/sheets.ts'
import { addChainFacts } from './chain-facts.ts'
import type { ChainLayout, Leg } from './chain-layout.ts'
import { clockReader, dayReader } from './days.ts'
import { tenorReader } from './expiry-unit.ts'
import { readFacts, readRate, readYield } from './facts.ts'
import type { Field } from './names.ts'
import { assignTypes } from './option-types.ts'
import { positive, type Quote, type QuoteTable } from './quote.ts'
import { splitSections } from './sections.ts'
import { volReader } from './stated-vols.ts'

const cellAt = (row: Row, column: number | undefined): string | undefined =>
  column === undefined ? undefined : row[column]

/** In New York. The monthly index options settle on the morning's first prices. */
const closingHour = (root = ''): number => (/^(SPX|NDX|RUT|DJX|VIXW?)$/.test(root) ? 9.5 : 16)

function spreadFault(bid: number | undefined, ask: number | undefined): string | undefined {
  if (bid === undefined && ask === undefined) return 'no bid or ask'
  if (!positive(bid)) return 'zero bid'
  if (!positive(ask)) return 'no ask'
  return (bid ?? 0) > (ask ?? 0) ? 'crossed, with the bid above the ask' : undefined
}

type ValueReader = (quote: Quote, row: Row, leg: Leg) => void

function valueReader(sheet: Sheet, layout: ChainLayout, reading: Reading): ValueReader {
  const { source, legs, sample } = layout
  const number = (row: Row, column: number | undefined): number | undefined =>
    sheet.number(cellAt(row, column))
  if (source === 'spread') {
    // Translations disagree on whose side "buy" and "sell" are named from.
    const lead = (row: Row): number =>
      (number(row, legs[0].bid) ?? 0) - (number(row, legs[0].ask) || Infinity)
    const isSwapped =
      sample.length > 4 && countOf(sample, (row) => lead(row) > 0) > 0.8 * sample.length
    const isTranslated = !/bid/i.test(layout.header[legs[0].bid ?? 0]) && !reading.hints.columns
    const [low, high] =
      isSwapped && isTranslated ? (['ask', 'bid'] as const) : (['bid', 'ask'] as const)
    if (low === 'ask') reading.notes.add('The lower of the two prices was taken as the bid.')
    return (quote, row, leg) => {
      quote.bid = number(row, leg[low])
      quote.ask = number(row, leg[high])
      quote.price = (quote.bid ?? 0) / 2 + (quote.ask ?? 0) / 2
      quote.fault = spreadFault(quote.bid, quote.ask)
    }
  }
  if (source === 'price' || source === 'last') {
    if (source === 'last') {
      reading.notes.add('With no bids and asks, vols come from last prices, which may be stale.')
    }
    return (quote, row, leg) => {
      quote.price = number(row, leg[source]) ?? 0
      quote.fault = quote.price > 0 ? undefined : 'no price'
    }
  }
  const cells = legs.flatMap((leg) => cellsOf(sample, leg.vol ?? leg.askVol ?? -1))
  const { read, faultOf } = volReader(sheet, cells, reading)
  return (quote, row, leg) => {
    const bid = positive(read(cellAt(row, leg.bidVol)))
    const ask = positive(read(cellAt(row, leg.askVol)))
    quote.bid = bid
    quote.ask = ask
    quote.vol = leg.vol === undefined ? bid && ask && (bid + ask) / 2 : read(row[leg.vol])
    quote.fault = faultOf(quote.vol) ?? (bid && ask ? spreadFault(bid, ask) : undefined)
  }
}

export function readChain(
  sheet: Sheet,
  layout: ChainLayout,
  otherRows: Row[],
  reading: Reading,
): QuoteTable {
  requireAlignedCells(sheet, layout)
  const { header, body, sample, legs } = layout
  const [first] = legs
  const { sections, remarks } = splitSections(layout, reading)
  // Nasdaq gives the spot in a sentence, which a flattened table repeats in a column.
  const sentences = (sample[0] ?? []).filter((cell) => /^last trade:/i.test(cell))
  const around = [...remarks, sentences, ...otherRows]

  const dateFields: Field[] = ['expiry', 'quoteDate', 'stamp', 'lastTrade']
  const texts = new Set(dateFields.flatMap((field) => cellsOf(body, first[field] ?? -1)))
  for (const text of around.flat()) texts.add(text)
  for (const { heading } of sections) if (heading) texts.add(heading)
  const days = dayReader(sheet, texts, reading)
  const facts = readFacts(sheet, around, days)
  addChainFacts(facts, sheet, layout, sections, days)

  const isNewYorkTime =
    facts.hour !== undefined || keyOf(header[first.stamp ?? -1] ?? '') === 'quotereadtime'
  const readValue = valueReader(sheet, layout, reading)
  // Made on demand, since the unit is no question while there are dates.
  let readTenor: ReturnType<typeof tenorReader> | undefined
  const tenorOf = (row: Row, column: number): number | undefined => {
    readTenor ??= tenorReader(sheet, header[column], cellsOf(body, column), reading)
    return readTenor(row[column])
  }
  const isShared = (field: Field): boolean => legs.length > 1 && legs[1][field] === first[field]
  const hasOwnType = !isShared('symbol') && !isShared('type')
  let isCrypto = false
  const clockOf = clockReader(days)

  function readQuote(row: Row, leg: Leg): Quote | undefined {
    const cell = (field: Field): string | undefined => cellAt(row, leg[field])
    const symbol = cell('symbol')
    const contract = parseContract(symbol)
    const strike = sheet.number(cell('strike')) ?? contract?.strike
    if (strike === undefined) return undefined
    isCrypto ||= contract?.isCrypto ?? false
    // A symbol spells its date in one way only, so it is trusted over the column.
    const expiryDay = contract?.expiryDay ?? days.day(cell('expiry'))
    const [now, end] = [
      clockOf(cell('stamp')) ?? clockOf(cell('quoteDate')),
      clockOf(cell('expiry')),
    ]
    const fixedHour =
      contract?.expiresAt ??
      (isNewYorkTime && !now?.isUtc ? closingHour(contract?.root) : undefined)
    const fixed = fixedHour && expiryDay !== undefined ? expiryDay + fixedHour / 24 : undefined
    const quote: Quote = {
      strike,
      type: (hasOwnType ? (parseType(cell('type')) ?? contract?.type) : undefined) ?? leg.side,
      root: contract?.root ?? /^[$^]?([A-Z]{1,6})$/.exec(symbol ?? '')?.[1],
      expiryDay,
      expiry:
        expiryDay === undefined && leg.tenor !== undefined ? tenorOf(row, leg.tenor) : undefined,
      quoteDay: days.day(cell('quoteDate')) ?? days.day(cell('stamp')),
      time: now?.time ?? days.time(cell('stamp')) ?? days.time(cell('quoteDate')),
      endTime: now && end && now.isUtc === end.isUtc ? end.time : fixed,
      last: layout.source === 'vol' ? positive(sheet.number(cell('last'))) : undefined,
      spot: positive(sheet.number(cell('spot'))),
      forward: positive(sheet.number(cell('forward'))),
      discount: positive(sheet.number(cell('discount'))),
      rate: readRate(sheet, cell('rate')),
      dividend: readYield(sheet, cell('dividend')),
      // A field that is added later costs each of a million quotes a second allocation.
      price: undefined,
      vol: undefined,
      bid: undefined,
      ask: undefined,
      fault: undefined,
    }
    readValue(quote, row, leg)
    return quote
  }

  const quotes = legs.flatMap((leg, position) => {
    const own: Quote[] = []
    for (const { rows, heading, type } of sections) {
      let headingDay: number | undefined
      for (const row of rows) {
        const quote = readQuote(row, leg)
        if (!quote) {
          drop(reading, 'no readable strike')
          continue
        }
        if (heading && quote.expiry === undefined) {
          quote.expiryDay ??= headingDay ??= days.within(heading)
        }
        if (legs.length === 1) quote.type ??= type
        own.push(quote)
      }
    }
    const byPlace = legs.length > 1 ? OPTION_TYPES[position] : undefined
    if (layout.source !== 'vol') assignTypes(sheet, own, byPlace, reading)
    else for (const quote of own) quote.type ??= byPlace
    return own
  })

  const [example] = cellsOf(sample, first.expiry ?? -1)
  const isUndated = (quote: Quote): boolean => (quote.expiryDay ?? quote.expiry) === undefined
  if (example && most(quotes, isUndated) && !reading.hints.expiry) {
    ask(
      ['columns', 'expiry'],
      `${sheet.name} has the expiry ${quoted(example)}, which is no full date. Say which column holds it, or give the expiry.`,
    )
  }
  const sign = most(cellsOf(sample, first.strike ?? -1), isPercent) ? '%' : ''
  const strikeLabel = `${header[first.strike ?? -1] || 'strike'}${sign}`
  return { name: sheet.name, quotes, facts, strikeLabel, isCrypto }
}
