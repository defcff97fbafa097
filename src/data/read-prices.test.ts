import { describe, expect, it } from 'vitest'
import { previewPrices, readPrices } from './read-prices.ts'
import { sample, textFile, truth } from './sample-files.ts'
import type { Hints, Prices } from './types.ts'

const read = (lines: string[], hints?: Hints): Promise<Prices> => readPrices(textFile(lines), hints)

const inLocale = (locale: string) => (date: string) =>
  `"${new Date(date).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })}"`

describe('dates', () => {
  it.each<[string, (date: string) => unknown]>([
    ['serial numbers', (date) => Date.parse(date) / 86_400_000 + 25_569],
    ['Unix times', (date) => Date.parse(date) / 1000],
    ['eight digits', (date) => date.replaceAll('-', '')],
    ['a time and a zone', (date) => `${date} 00:00:00+09:00`],
    ['dots', (date) => date.split('-').reverse().join('.')],
    ['a short year last', (date) => date.slice(2).split('-').reverse().join('/')],
    ['a short year first', (date) => date.slice(2)],
    ...['en-US', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl', 'ja'].map(
      (locale): [string, (date: string) => string] => [locale, inLocale(locale)],
    ),
  ])('may be written with %s', async (_, write) => {
    const prices = await read([
      'Date,Close',
      ...truth.prices.map((bar) => `${write(bar.date)},${bar.close}`),
    ])
    expect(prices.dates).toEqual(truth.prices.map(({ date }) => date))
  })

  it('may be months, which is noted', async () => {
    const prices = await read([
      'Date;Dernier',
      'Sept. 1987;321,8',
      'Août 1987;329,8',
      'Juil. 1987;318,7',
    ])
    expect(prices.dates).toEqual(['1987-07-01', '1987-08-01', '1987-09-01'])
    expect(prices.warnings.join()).toMatch(/monthly/)
  })

  it('take the order that spaces them evenly, or else are a question', async () => {
    const months = Array.from(
      { length: 24 },
      (_, index) => `01/${(index % 12) + 1}/${2020 + Math.floor(index / 12)},10`,
    )
    expect((await read(months)).dates[1]).toBe('2020-02-01')
    expect((await previewPrices(textFile(months.slice(0, 5)))).needs).toEqual(['dateOrder'])
    expect((await read(months.slice(0, 5), { dateOrder: 'mdy' })).dates[1]).toBe('2020-01-02')
  })

  it('merge into days when they are intraday', async () => {
    const rows = [
      '2024-01-02 16:00,11,13,10,12',
      '2024-01-02 10:00,10,11,9,11',
      '2024-01-03 10:00,12,14,11,13',
    ]
    expect(await read(['Datetime,Open,High,Low,Close', ...rows])).toMatchObject({
      open: [10, 12],
      high: [13, 14],
      low: [9, 11],
      close: [12, 13],
    })
  })
})

describe('prices', () => {
  it('never mix an adjusted close with a raw range', async () => {
    const lines = [
      'Date,High,Low,Close,Adj Close',
      '2024-01-02,11,9,10,5',
      '2024-01-03,12,10,11,5.5',
    ]
    expect(await read(lines)).toMatchObject({ close: [10, 11], high: [11, 12] })
    const adjusted = await read(lines, { columns: { 'Adj Close': 'close' } })
    expect(adjusted.close).toEqual([5, 5.5])
    expect(adjusted.high).toBeUndefined()
  })

  it('are a question when there are two series', async () => {
    const lines = ['Date,AAA,BBB', '2024-01-02,10,20', '2024-01-03,11,21']
    await expect(read(lines)).rejects.toThrow(/"AAA" or "BBB"/)
    expect((await read(lines, { columns: { BBB: 'close' } })).close).toEqual([20, 21])
  })

  it('are a question when the decimal mark is open', async () => {
    const lines = ['Date\tClose', '2024-01-02\t1,085', '2024-01-03\t1,091']
    await expect(read(lines)).rejects.toThrow(/decimalMark/)
    expect((await read(lines, { decimalMark: 'comma' })).close).toEqual([1.085, 1.091])
  })

  it('are refused when decimal commas have lost their quotes', async () => {
    const lines = [
      'Datum,Zuletzt,Hoch',
      'Dez. 2019,3.230,78,3.247,93',
      'Nov. 2019,3.140,98,3.154,26',
    ]
    await expect(read(lines)).rejects.toThrow(/more cells than headers/)
  })

  it('are not found in an option chain', async () => {
    await expect(readPrices(sample('quotes/xyz_quotedata.csv'))).rejects.toThrow(/single series/)
  })
})
