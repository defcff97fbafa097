import { InputError } from '../quant/input-error.ts'
import { requireFile, requireHints } from './arguments.ts'
import { keyOf } from './cells/words.ts'
import { best } from './lists.ts'
import { readBars } from './prices/bars.ts'
import { findPriceLayout, type PriceLayout } from './prices/columns.ts'
import { toHistory } from './prices/history.ts'
import { asHistorySheet } from './prices/layouts.ts'
import { ask, describeDrops, preview, quoted, type Reading, resultOf } from './reading.ts'
import {
  hintedRole,
  previewTable,
  requireAlignedCells,
  requireHintedColumns,
} from './table/header.ts'
import { readSheets } from './table/sheets.ts'
import { type DataFile, type Hints, type Preview, PRICE_ROLES, type Prices } from './types.ts'

const isComplete = ({ columns }: PriceLayout): boolean =>
  columns.date !== undefined && columns.close !== undefined

function askForClose(name: string, { rivals, header }: PriceLayout): never {
  const names = rivals.slice(0, 6).map((at) => (header[at] ? quoted(header[at]) : `column ${at}`))
  const cause =
    names.length > 1 ? `could have its prices or returns in ${names.join(' or ')}` : 'has no close'
  return ask(['columns'], `${name} ${cause}. Say which column holds the prices or the returns.`)
}

function noteAdjustedClose({ header, sample }: PriceLayout, close: number, reading: Reading): void {
  const adjusted = header.findIndex((name) => /^adj(usted)?close$/.test(keyOf(name)))
  if (adjusted >= 0 && sample.some((row) => row[adjusted] !== row[close])) {
    reading.notes.add(
      `${quoted(header[close])} was used, since it matches the open, high and low. ` +
        `To allow for dividends and splits, make ${quoted(header[adjusted])} the close.`,
    )
  }
}

async function read(file: DataFile, hints: Hints, reading: Reading): Promise<Prices> {
  requireFile('file', file)
  reading.hints = requireHints(hints, PRICE_ROLES)
  const sheets = (await readSheets(file, reading)).map(asHistorySheet)
  const found = sheets.map((sheet) => ({ sheet, layout: findPriceLayout(sheet, hints) }))
  const complete = found.filter(({ layout }) => isComplete(layout))
  const { sheet, layout } =
    best(complete.length > 0 ? complete : found, (each) => each.layout.body.length) ?? found[0]
  if (complete.length > 1) reading.notes.add(`Only the longest sheet was read: ${sheet.name}.`)

  reading.tables.push(previewTable(sheet.name, 'Price history', layout, layout.roles))
  requireHintedColumns(reading)
  if (layout.body.length === 0) throw new InputError(`${sheet.name} has no rows of prices.`)
  requireAlignedCells(sheet, layout)
  if (!hints.columns && layout.header.some((name) => /^strike(price)?$/.test(keyOf(name)))) {
    throw new InputError(
      `${sheet.name} has strikes, so it holds option quotes, not a single series of prices.`,
    )
  }
  const { date, close } = layout.columns
  const hasOddDates = layout.header.some(
    (name, at) =>
      /^(date|datum|fecha|日期|日付)$/.test(keyOf(name)) && !hintedRole(hints, name, at),
  )
  if (
    date === undefined &&
    (hasOddDates || layout.rivals.length === 0 || layout.sample.length < 10)
  ) {
    ask(
      ['columns'],
      `${sheet.name} has no dates with prices beside them. Say which columns hold them.`,
    )
  }
  if (close === undefined) askForClose(sheet.name, layout)
  noteAdjustedClose(layout, close, reading)

  const bars = readBars(sheet, layout, reading)
  if (bars.length < 2) {
    const cause = `${sheet.name} must have prices on at least two dates.`
    ask(['columns'], [cause, ...describeDrops(reading, 'row')].join(' '))
  }
  return toHistory(bars, date !== undefined, reading)
}

/** What a price history was understood to be, with its prices or else its problem. */
export async function previewPrices(file: DataFile, hints: Hints = {}): Promise<Preview<Prices>> {
  return preview((reading) => read(file, hints, reading))
}

/** A price history from CSV, text or xlsx, oldest first. */
export async function readPrices(file: DataFile, hints?: Hints): Promise<Prices> {
  return resultOf(await previewPrices(file, hints))
}
