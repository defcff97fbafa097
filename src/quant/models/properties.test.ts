// What must hold for every model in the list, wherever its sliders stand.
import fc from 'fast-check'
import { traitsOf } from '../methods/monte-carlo/methods.ts'
import { describe, expect, test } from 'vitest'
import { InputError, price } from '../index.ts'
import { METHODS, methodsOf } from '../methods/index.ts'
import { sourceFor } from './example-source.ts'
import { modelOf, MODELS } from './index.ts'
import { completeParams, invalidity } from './parameters.ts'

const market = { spot: 100, rate: 0.04, dividend: 0.015 }
const EXACT = 1e-9 * market.spot

function along({ min, max, scale }) {
  const inside = fc.noBias(fc.integer({ min: 1, max: 999 })).map((step) => {
    const t = step / 1000
    return scale === 'log' ? min * (max / min) ** t : min + (max - min) * t
  })
  return fc.oneof({ arbitrary: inside, weight: 3 }, fc.constantFrom(min, max))
}

const anyParams = (model) =>
  fc.record(
    Object.fromEntries(
      Object.entries(model.parameters).map(([name, { slider }]) => [name, along(slider)]),
    ),
  )

/** False if a warning left nothing to check. */
function expectNoArbitrage(request) {
  const { expiry, strikes } = request
  const calls = price(request)
  const puts = price({ ...request, type: 'put' })
  const share = market.spot * Math.exp(-market.dividend * expiry)
  const discount = Math.exp(-market.rate * expiry)
  for (const value of [...calls.prices, ...calls.impliedVols]) {
    if (value === null) expect(calls.warnings).not.toEqual([])
    else expect(Number.isFinite(value)).toBe(true)
  }
  if (calls.warnings.some((warning) => !warning.includes('to imply a vol'))) return false

  const c = calls.prices
  // A simulated price is convex only up to the weights that the control variate gives the paths.
  const slack = EXACT + Math.max(...(calls.standardErrors ?? [0]))
  strikes.forEach((strike, i) => {
    expect(c[i]).toBeGreaterThanOrEqual(Math.max(share - strike * discount, 0) - EXACT)
    expect(c[i]).toBeLessThanOrEqual(share + EXACT)
    expect(Math.abs(c[i] - puts.prices[i] - share + strike * discount)).toBeLessThan(EXACT)
    if (i >= 1) expect(c[i]).toBeLessThanOrEqual(c[i - 1] + slack)
    if (i >= 2) expect(c[i] - 2 * c[i - 1] + c[i - 2]).toBeGreaterThan(-slack)
  })
  return true
}

test.each(MODELS)('$id is free of arbitrage, or says why not', (model) => {
  const runs = model.transform || model.closedForm || model.haganVol ? 200 : 24
  let [refusals, checked] = [0, 0]
  const holds = (params, expiry) => {
    const request = {
      model: model.id,
      params,
      market,
      expiry,
      paths: 512,
      source: sourceFor(model.id),
    }
    const forward = market.spot * Math.exp((market.rate - market.dividend) * expiry)
    try {
      // A few paths say nothing of a far strike.
      const [vol] = price({
        ...request,
        strikes: [forward],
        ...(runs < 100 && { steps: 16 }),
      }).impliedVols
      const step = Math.min((vol ?? 0.2) * Math.sqrt(expiry), 1) / 5
      const strikes = [-3, -2, -1, 0, 1, 2, 3].map((i) => forward * (1 + i * step))
      if (expectNoArbitrage({ ...request, strikes })) checked++
      // Exact models are also held to it far from the money.
      if (runs > 100)
        expectNoArbitrage({ ...request, strikes: [40, 60, 80, 100, 120, 140, 160, 180] })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      // Further out some models end by design, as BCG does when its debt is due.
      if (expiry <= 5) refusals++
    }
  }
  const expiries = along({ min: 1 / 365, max: 30, scale: 'log' })
  // Bergomi's sliders seldom agree, and a model that can lose its forward always warns.
  const isTelling = (params) =>
    runs > 100 || (!invalidity(model, params, 1) && !traitsOf(model, params)?.canLoseForward)
  fc.assert(fc.property(anyParams(model).filter(isTelling), expiries, holds), {
    seed: 2,
    numRuns: runs,
  })
  expect(refusals).toBeLessThan(Math.max(runs / 20, 2))
  expect(checked).toBeGreaterThanOrEqual(runs / 5)
})

test.each(METHODS.filter(({ prepare }) => prepare))(
  '$id gives a number or says why not',
  (method) => {
    for (const model of MODELS.filter((each) => methodsOf(each).includes(method))) {
      const holds = (params, expiry) => {
        try {
          const request = {
            model: model.id,
            method: method.id,
            source: sourceFor(model.id),
            params,
            market,
            expiry,
            strikes: [60, 100, 150],
          }
          const { prices, warnings } = price(request)
          expect(
            prices.every(
              (value) => Number.isFinite(value) || (value === null && warnings.length > 0),
            ),
          ).toBe(true)
        } catch (error) {
          if (!(error instanceof InputError)) throw error
        }
      }
      const expiries = along({ min: 1 / 365, max: 5, scale: 'log' })
      fc.assert(fc.property(anyParams(model), expiries, holds), { seed: 3, numRuns: 10 })
    }
  },
)

describe.each(MODELS)('the declaration of $id', (model) => {
  test('has at least two presets, all valid and within the sliders', () => {
    expect(model.presets.length).toBeGreaterThanOrEqual(2)
    for (const { params, formulas } of model.presets) {
      const preset = modelOf({ model: model.id, formulas })
      expect(completeParams(preset, params)).toEqual(params)
      expect(invalidity(preset, params, 1)).toBeUndefined()
      for (const [name, { slider }] of Object.entries(preset.parameters)) {
        expect(params[name]).toBeGreaterThanOrEqual(slider.min)
        expect(params[name]).toBeLessThanOrEqual(slider.max)
      }
    }
  })

  test('starts on one of its presets', () => {
    expect(model.presets.map(({ params }) => params)).toContainEqual(completeParams(model))
  })
})
