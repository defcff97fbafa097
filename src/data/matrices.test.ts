import { describe, expect, it } from 'vitest'
import { previewQuotes, readQuotes } from './read-quotes.ts'
import { expectMarket, MARKET, textFile, truth } from './sample-files.ts'

const { strikes, expiries } = truth.market

const STRIKES: Record<string, unknown[]> = {
  money: strikes,
  ratios: strikes.map((strike) => strike / 5000),
  'bare percentages': strikes.map((strike) => strike / 50),
  distances: strikes.map((strike) => `${strike / 50 - 100}%`),
}
const EXPIRIES: Record<string, unknown[]> = {
  years: expiries.map(({ T }) => T),
  days: expiries.map(({ days }) => days),
  labels: expiries.map(({ days }) => `${days}D`),
  dates: expiries.map(({ date }) => date),
  serials: expiries.map(({ date }) => Date.parse(date) / 86_400_000 + 25_569),
}

const transposed = (rows: unknown[][]): unknown[][] =>
  rows[0].map((_, column) => rows.map((row) => row[column]))

describe.each(Object.keys(STRIKES))('a matrix with strikes as %s', (strikeForm) => {
  it.each(Object.keys(EXPIRIES))('and expiries as %s reads either way round', async (form) => {
    const rows = [
      ['', ...STRIKES[strikeForm]],
      ...expiries.map(({ trueVols }, index) => [EXPIRIES[form][index], ...trueVols]),
    ]
    for (const grid of [rows, transposed(rows)]) {
      const title = ['Quote date,2025-03-14', 'Spot,5000,Rate,4%,Dividend,1.5%']
      expectMarket(await readQuotes([textFile([...title, ...grid.map((row) => row.join())])]))
    }
  })
})

describe('a small matrix', () => {
  it('takes T for years and M for moneyness, either way round', async () => {
    const rows = [
      ['T/M', 0.9, 1, 1.1],
      [1, 18, 15, 13],
      [2, 17, 16, 14],
      [3, 17, 16, 15],
    ]
    for (const grid of [rows, transposed(rows)]) {
      const { slices } = await readQuotes([textFile(grid.map((row) => row.join()))], { spot: 1200 })
      expect(slices.map(({ expiry }) => expiry)).toEqual([1, 2, 3])
      expect(slices[0]).toMatchObject({
        strikes: [1080, 1200, 1320],
        impliedVols: [0.18, 0.15, 0.13],
      })
    }
  })

  it('asks whether strikes around 100 are percentages, when the spot is near', async () => {
    const files = [textFile(['Tenor,90,100,110', '1M,21,20,', '1Y,22,21,20'])]
    expect((await previewQuotes(files, { spot: 104 })).needs).toEqual(['strikeUnit'])
    const { slices, warnings } = await readQuotes(files, { spot: 104, strikeUnit: 'percent' })
    expect(slices[0].strikes).toEqual([93.6, 104])
    expect(warnings).toContain('Dropped 1 quote: missing vol.')
  })

  it('refuses a grid of premiums', async () => {
    const rows = strikes.map((strike, index) => `${strike},${expiries[1].calls[index]}`)
    await expect(readQuotes([textFile(['Strike,3M', ...rows])], MARKET)).rejects.toThrow(/prices/)
  })
})
