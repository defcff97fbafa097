import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { toDataset } from './to-dataset.ts'

const slice = {
  ...{ expiry: 1, forward: 100, discount: 1, strikes: [90, 100] },
  ...{ impliedVols: [0.2, 0.2], bidVols: [0.1, null], askVols: [0.3, 0.3] },
}
const prices = { dates: ['2020-01-02'], close: [5], high: [6], low: [4] }
const idOf = (result) => toDataset(['a.csv'], { warnings: [], ...result }).id

test('data that differs in any number has an id of its own', () => {
  const changed = (whole) =>
    Object.entries(whole).map(([key, value]) => ({
      ...whole,
      [key]:
        key === 'dates' ? ['2020-01-03'] : (value.with?.(0, value[0] * 1.001) ?? value * 1.001),
    }))
  const ids = [
    ...[slice, ...changed(slice)].map((each) => idOf({ spot: 100, slices: [each] })),
    ...[prices, ...changed(prices)].map(idOf),
  ]
  expect(new Set(ids).size).toBe(13)
})

test('data keeps the id that version 1 gave it, so that old links find it', () => {
  const { datasets } = JSON.parse(readFileSync('src/scene/fixtures/1/browser.json', 'utf8'))
  const formerIds = datasets.map(({ content }) => toDataset(['a.csv'], content).formerId)
  expect(formerIds).toEqual(datasets.map(({ id }) => id))
})
