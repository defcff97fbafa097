import { expect, test } from 'vitest'
import { shortLogTicks } from './log-ticks.ts'

const labels = (low, high) =>
  shortLogTicks([Math.log10(low), Math.log10(high)])?.map(({ label }) => label)

test('a short log axis is labelled with whole numbers, not leading digits', () => {
  expect(labels(0.08, 5)).toEqual(['0.1', '0.2', '0.5', '1', '2', '5'])
  expect(labels(1e-6, 1)).toBeUndefined()
})

test.each([
  [60, 170],
  [99, 101],
  [200, 1000],
  [0.21, 2.4],
  [3e-7, 8e-5],
])('the axis from %f to %f has enough ticks to read, and room for them', (low, high) => {
  expect(labels(low, high).length).toBeGreaterThanOrEqual(3)
  expect(labels(low, high).length).toBeLessThanOrEqual(12)
})
