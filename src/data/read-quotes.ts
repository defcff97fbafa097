import { InputError } from '../quant/input-error.ts'
import { refuse } from '../quant/validation.ts'
import { requireFile, requireHints } from './arguments.ts'
import { wordsOf } from './cells/words.ts'
import { extent, median } from './lists.ts'
import { withoutEarlyExercise } from './quotes/early-exercise.ts'
import { americanReason } from './quotes/exercise.ts'
import { findTerms, type Stated } from './quotes/forwards.ts'
import { pairsOf } from './quotes/parity.ts'
import { isSound, type Quote, type QuoteTable } from './quotes/quote.ts'
import { settleScale } from './quotes/scale.ts'
import { type Series, toSeries } from './quotes/series.ts'
import { toSlice } from './quotes/smile.ts'
import { readTables } from './quotes/tables.ts'
import { settleExpiries } from './quotes/timing.ts'
import { ask, describeDrops, drop, preview, type Reading, resultOf } from './reading.ts'
import { requireHintedColumns } from './table/header.ts'
import { requireSize } from './table/limits.ts'
import { readSheets } from './table/sheets.ts'
import { type DataFile, type Hints, type Preview, QUOTE_ROLES, type Quotes } from './types.ts'

function refuseEmpty(tables: QuoteTable[], reading: Reading, suspects: (keyof Hints)[]): never {
  const subject = tables.length > 1 ? 'The files have' : `${tables[0].name} has`
  const advice =
    suspects.length > 0
      ? [`Check the ${suspects.map((name) => wordsOf(name).join(' ')).join(', ')}.`]
      : []
  const sentences = [`${subject} no usable quotes.`, ...describeDrops(reading, 'quote'), ...advice]
  return ask(suspects, sentences.join(' '))
}

function statedMarket(tables: QuoteTable[]): Stated {
  const stated = (field: keyof Stated): number | undefined =>
    median(tables.map(({ facts }) => facts[field]))
  const inColumns = tables.map(({ quotes }) => median(quotes.map(({ spot }) => spot)))
  return {
    spot: median(inColumns) ?? stated('spot'),
    forward: stated('forward'),
    rate: stated('rate'),
    dividend: stated('dividend'),
  }
}

/** A forward far from every strike means a wrong spot or a wrong unit, and every vol with it. */
function requireStrikesNear(level: number, all: Series[]): void {
  const { min, max } = extent(
    all.flatMap(({ quotes }) => [quotes[0].strike, quotes.at(-1)!.strike]),
  )
  if (!(level > min / 5 && level < max * 5)) {
    ask(
      ['spot', 'strikeUnit', 'decimalMark'],
      `The spot, ${level}, is far from the strikes, which run from ${min} to ${max}. ` +
        'Check the spot, the unit of the strikes and the decimal mark.',
    )
  }
}

/** The quotes as European ones, with their forwards and discounts. */
function europeanTerms(tables: QuoteTable[], listed: Series[], stated: Stated, reading: Reading) {
  const notesBefore = new Set(reading.notes)
  const first = findTerms(listed, stated, reading)
  requireStrikesNear(first.spot, listed)
  const reason = americanReason(tables, listed, first.spot)
  if (!reason) return { ...first, series: listed }
  const mended = withoutEarlyExercise(listed, first, reading.hints.rate)
  if (!mended) {
    reading.notes.add(
      `The options are likely American (${reason}), but their prices obey parity, so they were read as European.`,
    )
    return { ...first, series: listed }
  }
  reading.notes = notesBefore.add(
    `The options are likely American (${reason}). The worth of early exercise was taken out of their prices, with dividends as a yield.`,
  )
  const hasPairs = listed.some(({ quotes }) => pairsOf(quotes).length > 0)
  return {
    ...findTerms(mended.series, stated, reading, hasPairs ? mended.rate : undefined),
    series: mended.series,
  }
}

async function read(files: DataFile[], hints: Hints, reading: Reading): Promise<Quotes> {
  if (!Array.isArray(files) || files.length === 0)
    refuse('files', 'a list of one or more files', files)
  for (const [index, file] of files.entries()) {
    requireFile(`files[${index}]`, file)
    requireSize(file.name, file.bytes.length)
  }
  reading.hints = requireHints(hints, QUOTE_ROLES)

  let tables: QuoteTable[] = []
  for (const file of files)
    tables = tables.concat(readTables(await readSheets(file, reading), reading))
  requireHintedColumns(reading)
  const allQuotes = (): Quote[] => tables.flatMap(({ quotes }) => quotes)
  // Said first, as no answer to a later question would help.
  if (!tables.some(({ quotes }) => quotes.some(isSound))) {
    for (const { fault = '' } of allQuotes()) drop(reading, fault)
    refuseEmpty(tables, reading, [])
  }

  const quoteDate = settleExpiries(tables, reading)
  const stated = statedMarket(tables)
  const givenSpot = hints.spot ?? stated.spot
  const forwardOf = ({ forward, expiry = 0, rate, dividend }: Quote): number | undefined => {
    const carry =
      (hints.rate ?? rate ?? stated.rate ?? 0) -
      (hints.dividend ?? dividend ?? stated.dividend ?? 0)
    return forward ?? (givenSpot && givenSpot * Math.exp(carry * expiry))
  }
  for (const table of tables) settleScale(table, givenSpot, forwardOf, reading)

  const listed = toSeries(allQuotes(), reading)
  if (listed.length === 0) refuseEmpty(tables, reading, ['quoteDate', 'dateOrder', 'expiryUnit'])
  const { series, spot, terms } = europeanTerms(tables, listed, stated, reading)
  if (
    !terms.every(({ forward, discount }) => forward * discount > 0 && forward * discount < Infinity)
  ) {
    throw new InputError('The spot, rates and expiries give no finite forward above 0.')
  }
  const slices = series.flatMap((each, index) => toSlice(each, terms[index], reading) ?? [])
  if (slices.length === 0) refuseEmpty(tables, reading, ['spot', 'type', 'rate', 'dividend'])

  const warnings = [...describeDrops(reading, 'quote'), ...reading.notes]
  return { spot, slices, warnings, ...(quoteDate && { quoteDate }) }
}

/** What the files were understood to be, with their quotes or else their problem. */
export async function previewQuotes(
  files: DataFile[],
  hints: Hints = {},
): Promise<Preview<Quotes>> {
  return preview((reading) => read(files, hints, reading))
}

/** Implied vols by expiry, from option chains or vol matrices in CSV, text or xlsx. */
export async function readQuotes(files: DataFile[], hints?: Hints): Promise<Quotes> {
  return resultOf(await previewQuotes(files, hints))
}
