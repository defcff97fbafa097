import fc from 'fast-check'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, it } from 'vitest'
import { previewPrices, readPrices } from './read-prices.ts'
import { previewQuotes, readQuotes } from './read-quotes.ts'
import { MARKET, sample, textFile, textOf, truth } from './sample-files.ts'
import type { DataFile, Hints } from './types.ts'

const CHAIN = sample('quotes/xyz_quotedata.csv')
const WORKBOOK = sample('prices/bloomberg_bdh.xlsx')

const refusal = (text: string): object => ({
  name: 'InputError',
  message: expect.stringContaining(text),
})

describe('arguments', () => {
  it.each<[string, unknown]>([
    ['hints must', null],
    ['hints.spot', { spot: -1 }],
    ['hints.rate', { rate: 4 }],
    ['hints.dividend', { dividend: NaN }],
    ['hints.quoteDate', { quoteDate: '2025-02-30' }],
    ['hints.type', { type: 'straddle' }],
    ['hints.columns.Bid', { columns: { Bid: 'close' } }],
    ['hints.columns names "Bod"', { columns: { Bod: 'bid' } }],
    ['"yield"', { yield: 0.01 }],
  ])('are refused with "%s"', async (text, hints) => {
    await expect(readQuotes([CHAIN], hints as Hints)).rejects.toMatchObject(refusal(text))
  })

  it('must be files', async () => {
    await expect(readQuotes([])).rejects.toMatchObject(refusal('files'))
    await expect(readPrices({ name: 'a' } as DataFile)).rejects.toMatchObject(refusal('file.bytes'))
    await expect(readPrices(textFile(' \n'))).rejects.toMatchObject(refusal('empty'))
    await expect(readPrices(textFile('<html>'))).rejects.toMatchObject(refusal('web page'))
  })
})

describe('limits', () => {
  it('hold for text', async () => {
    const large = { name: 'large.csv', bytes: new Uint8Array(100e6 + 1) }
    await expect(readQuotes([large])).rejects.toMatchObject(refusal('100 MB'))
    const long = textFile('1,2\n'.repeat(1e6 + 2))
    await expect(readPrices(long)).rejects.toMatchObject(refusal('1,000,000 rows'))
  })

  it('hold for an unpacked workbook', async () => {
    const bytes = zipSync({ 'xl/worksheets/sheet1.xml': new Uint8Array(101e6) }, { level: 1 })
    await expect(readPrices({ ...WORKBOOK, bytes })).rejects.toMatchObject(refusal('100 MB'))
  })

  it.each([
    ['A2000000', 'rows'],
    ['XFD900000', 'cells'],
  ])('hold for a lone cell at %s', async (address, limit) => {
    const sheet = `<worksheet><sheetData><row><c r="${address}"><v>1</v></c></row></sheetData></worksheet>`
    const bytes = zipSync({
      ...unzipSync(WORKBOOK.bytes),
      'xl/worksheets/sheet1.xml': strToU8(sheet),
    })
    await expect(readPrices({ ...WORKBOOK, bytes })).rejects.toMatchObject(refusal(limit))
  })
})

const isPositive = (value: number): boolean => value > 0 && value < Infinity

const rises = <Value>(values: Value[]): boolean =>
  values.every((value, index) => index === 0 || value > values[index - 1])

/** A preview turns an InputError into a problem, and lets any other error through. */
async function expectSoundOrRefused(file: DataFile, hints: Hints): Promise<void> {
  const quotes = await previewQuotes([file], hints)
  const prices = await previewPrices(file)
  for (const preview of [quotes, prices]) {
    expect(Boolean(preview.result)).not.toBe(Boolean(preview.problem))
    expect(Object.values(preview.understood)).not.toContain(NaN)
  }
  if (quotes.result) {
    const { spot, slices } = quotes.result
    expect(slices.length > 0 && rises(slices.map(({ expiry }) => expiry))).toBe(true)
    for (const { expiry, forward, discount, strikes, impliedVols } of slices) {
      expect([spot, expiry, forward, discount, ...strikes, ...impliedVols].every(isPositive)).toBe(
        true,
      )
      expect(rises(strikes) && strikes.length === impliedVols.length).toBe(true)
    }
  }
  if (prices.result) {
    const { dates, close } = prices.result
    expect(
      rises(dates) && close.every(isPositive) && [0, close.length].includes(dates.length),
    ).toBe(true)
  }
}

describe('any file gives a sound result or an InputError', () => {
  const samples = Object.keys(truth.files).map(sample)
  const hints = fc.constantFrom<Hints>({}, MARKET, { ...MARKET, quoteDate: '2025-03-14' })
  const cell = fc.constantFrom(
    ...'Strike Bid Ask IV Expiry Date Close Call Put T Spot Forward Rate ATM 1M 80% " constructor'.split(
      ' ',
    ),
    ...'0 -1 1 0.2 30 100 5000 1e308 1e-320 1,234 2025-06-20 01/02/03 9999-12-31 45000'.split(' '),
    '',
  )
  const check = (files: fc.Arbitrary<DataFile>, numRuns: number): Promise<void> =>
    fc.assert(fc.asyncProperty(files, hints, expectSoundOrRefused), { seed: 1, numRuns })

  it('random bytes', () =>
    check(
      fc.uint8Array({ maxLength: 400, size: 'max' }).map((bytes) => ({ name: 'a', bytes })),
      300,
    ))

  it('random tables', () => {
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 4 }), { maxLength: 6 })
    const header = fc.constantFrom('', 'T,K,IV,Forward', 'Days,Strike,Call,Put', 'T,90,100,110')
    return check(
      fc.tuple(header, rows).map(([first, rest]) => textFile([first, ...rest.map(String)])),
      1500,
    )
  })

  it('samples with damaged bytes', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 20 })
    const files = fc.tuple(fc.constantFrom(...samples), damage).map(([file, changes]) => {
      const bytes = Uint8Array.from(file.bytes)
      for (const [position, byte] of changes) bytes[position % bytes.length] = byte
      return { ...file, bytes }
    })
    return check(files, 100)
  })

  it('samples with wrong cells', () => {
    const texts = fc.constantFrom(...samples.filter(({ name }) => !name.endsWith('xlsx')))
    const files = fc.tuple(texts, fc.array(fc.tuple(fc.nat(), cell))).map(([file, changes]) => {
      const cells = textOf(file).slice(0, 2500).split(',')
      for (const [position, text] of changes) cells[position % cells.length] = text
      return textFile(cells.join(), file.name)
    })
    return check(files, 300)
  })
})
