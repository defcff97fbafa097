import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { readPrices } from './read-prices.ts'
import { previewQuotes, readQuotes } from './read-quotes.ts'
import { expectMarket, MARKET, sample, textFile, textOf, truth } from './sample-files.ts'
import type { DataFile, Hints } from './types.ts'

const QUOTE_DATE = { quoteDate: '2025-03-14' }

/** The least that each file needs from its user. */
const HINTS: Record<string, Hints> = {
  'quotes/calls.csv': MARKET,
  'quotes/homemade_semicolon.csv': MARKET,
  'quotes/matrix_years_by_strike.csv': MARKET,
  'quotes/matrix_tenors.csv': MARKET,
  'quotes/option-chain-ED-XYZ-20-Jun-2025.csv': QUOTE_DATE,
  'quotes/bloomberg_ovdv.csv': QUOTE_DATE,
}
const UNUSABLE = 'quotes/calls_zero_quotes.csv'
const paths = Object.keys(truth.files).filter((path) => path !== UNUSABLE)
const quotePaths = paths.filter((path) => path.startsWith('quotes/'))
const pricePaths = paths.filter((path) => path.startsWith('prices/'))

describe('the samples of quotes', () => {
  it.each(quotePaths.filter((path) => !path.includes('tenors')))('%s', async (path) => {
    const quotes = await readQuotes([sample(path)], HINTS[path])
    // Half a tick, or the second decimal of a percentage, and a little for the fitted forward.
    const slack = path.includes('deribit') ? 0.26 : path.includes('ovdv') ? 0.09 : 0.06
    const only = /\/calls|homemade/.test(path) ? 'call' : undefined
    expectMarket(quotes, slack, truth.files[path].expiries, only)
    // One expiry's forward cannot tell the spot from the dividend.
    expect(Math.abs(quotes.spot - 5000)).toBeLessThan(path.includes('-ED-') ? 21 : 0.05)
    if (path.includes('deribit') || path.includes('ovdv')) return
    for (const { expiry, discount } of quotes.slices) {
      expect(discount).toBeCloseTo(Math.exp(-0.04 * expiry), 4)
    }
    expect(quotes.warnings.join()).not.toMatch(/American/)
  })

  it('reads tenors as fractions of a year', async () => {
    const { slices } = await readQuotes([sample('quotes/matrix_tenors.csv')], MARKET)
    expect(slices.map(({ expiry }) => expiry)).toEqual([1 / 12, 3 / 12, 9 / 12])
    expect(slices.map(({ impliedVols }) => impliedVols)).toEqual(
      truth.market.expiries.map(({ trueVols }) => trueVols.map((vol) => expect.closeTo(vol, 4))),
    )
  })

  it.each(Object.keys(HINTS))('asks for what %s lacks', async (path) => {
    const { needs, tables } = await previewQuotes([sample(path)])
    expect(needs).toContain(Object.keys(HINTS[path])[0])
    await expect(readQuotes([sample(path)])).rejects.toThrow(needs[0])
    expect(tables[0].rows.length).toBeGreaterThan(2)
  })

  it('refuses a chain without bids', async () => {
    await expect(readQuotes([sample(UNUSABLE)], MARKET)).rejects.toThrow(/21 quotes: zero bid/)
  })
})

describe('the samples of prices', () => {
  it.each(pricePaths)('%s', async (path) => {
    const prices = await readPrices(sample(path))
    expect(prices.dates).toEqual(truth.prices.map(({ date }) => date))
    for (const name of ['close', 'open', 'high', 'low'] as const) {
      const isStated = name === 'close' || truth.files[path].states.open
      const expected = truth.prices.map((bar) => expect.closeTo(bar[name], 3))
      expect(prices[name]).toEqual(isStated ? expected : undefined)
    }
  })
})

const write = (rows: string[][], delimiter = ','): string => Papa.unparse(rows, { delimiter })

const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le')

const withCommas = (cell: string): string =>
  /^[-+$]?[\d,]*\.\d+%?$/.test(cell) ? cell.replaceAll(',', '').replace('.', ',') : cell

const SAVINGS: Record<string, (rows: string[][]) => string | Uint8Array> = {
  'UTF-16 and tabs': (rows) => utf16(`\ufeff${write(rows, '\t')}`),
  'UTF-16 without a mark': (rows) => utf16(write(rows)).swap16(),
  'Windows-1252': (rows) => Buffer.from(write(rows), 'latin1'),
  'decimal commas': (rows) =>
    write(
      rows.map((row) => row.map(withCommas)),
      ';',
    ),
  'a sep line': (rows) => `sep=|\n${write(rows, '|')}`,
  capitals: (rows) => write(rows).toUpperCase(),
  'a title, gaps and a footer': (rows) =>
    `My export\r\r${rows.map((row) => write([row])).join('\r\r')}\rEnd`,
}

describe.each(Object.keys(SAVINGS))('saved with %s', (saving) => {
  it.each(paths.filter((path) => !path.endsWith('xlsx')))('%s is the same', async (path) => {
    const read = async (file: DataFile): Promise<object> => ({
      ...(await (pricePaths.includes(path) ? readPrices(file) : readQuotes([file], HINTS[path]))),
      warnings: [],
    })
    const original = sample(path)
    const delimiter = path.includes('semicolon') ? ';' : ','
    const saved = SAVINGS[saving](Papa.parse<string[]>(textOf(original), { delimiter }).data)
    const copy =
      typeof saved === 'string' ? textFile(saved, original.name) : { ...original, bytes: saved }
    expect(await read(copy)).toEqual(await read(original))
  })
})
