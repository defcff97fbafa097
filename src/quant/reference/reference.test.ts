import { describe, expect, test } from 'vitest'
import * as library from '../index.ts'
import exact from './exact.json'
import functions from './functions.json'
import hard from './hard.json'
import impliedVols from './implied-vols.json'
import localVols from './local-vols.json'
import methods from './methods.json'
import papers from './papers.json'
import svjj from './svjj.json'
import published from './published.json'
import simulated from './simulated.json'

const { impliedVol, localVol, price } = library

function checkPrices(reference) {
  const result = price(reference.request)
  reference.prices?.forEach((expected, i) => {
    const noise = Math.hypot(result.standardErrors?.[i] ?? 0, reference.standardErrors?.[i] ?? 0)
    expect(result.prices[i]).toBeTypeOf('number')
    expect(Math.abs(result.prices[i] - expected)).toBeLessThanOrEqual(
      reference.tolerance + 4 * noise,
    )
  })
  reference.impliedVols?.forEach((expected, i) => {
    if (expected === null) return
    expect(result.impliedVols[i]).toBeTypeOf('number')
    expect(Math.abs(result.impliedVols[i] - expected)).toBeLessThanOrEqual(
      reference.volTolerance ?? 1e-5,
    )
  })
}

describe.each([
  ['exact', exact, 62],
  ['hard', hard, 7],
  ['published', published, 47],
  ['methods', methods, 22],
  ['simulated', simulated, 8],
  ['svjj', svjj, 3],
  ['papers', papers, 62],
])('%s prices', (_, cases, count) => {
  test(`${count} cases apply`, () => expect(cases).toHaveLength(count))
  test.each(cases)('%#: $request.model $request.method', checkPrices)
})

test.each(localVols)('local vol %#', ({ request, localVols: expected, tolerance }) => {
  localVol(request).forEach((vol, i) => expect(Math.abs(vol - expected[i])).toBeLessThan(tolerance))
})

test.each(impliedVols)('implied vol %#', ({ request, value }) => {
  if (value === null) expect(impliedVol(request)).toBeNull()
  else expect(Math.abs(impliedVol(request) / value - 1)).toBeLessThan(1e-12)
})

test.each(functions)('$name $args', ({ name, args, value }) => {
  const tolerance = name === 'gammaPInverse' ? 1e-9 : 1e-12
  expect(Math.abs(library[name](...args) - value)).toBeLessThanOrEqual(tolerance * Math.abs(value))
})
