import { describe, expect, test } from 'vitest'
import { findArbitrage } from '../analytics/arbitrage.ts'
import { calibrate, InputError, price } from '../index.ts'
import { hasNegativeDensity } from '../math/durrleman.ts'
import { linearGrid } from '../math/grid.ts'
import { Random } from '../math/random.ts'
import { findModel, MODELS } from '../models/index.ts'
import { SPX_2004 } from '../reference/spx-2004.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }

function sliceOf(expiry, strikes, impliedVols) {
  return {
    expiry,
    forward: 100 * Math.exp(0.02 * expiry),
    discount: Math.exp(-0.03 * expiry),
    strikes,
    impliedVols,
  }
}

function quotesOf(model, params, expiries = [0.25, 1]) {
  const slices = expiries.map((expiry) => {
    const strikes = linearGrid(-0.3, 0.25, 9).map((k) => 100 * Math.exp(k * Math.sqrt(expiry)))
    return sliceOf(expiry, strikes, price({ model, params, market, expiry, strikes }).impliedVols)
  })
  return { model, spot: 100, slices }
}

const drawn = (model, random, from, to) =>
  Object.fromEntries(
    Object.entries(model.parameters).map(
      ([
        name,
        {
          slider: { min, max, scale },
        },
      ]) => {
        const t = from + (to - from) * random.uniform()
        return [name, scale === 'log' ? min * (max / min) ** t : min + t * (max - min)]
      },
    ),
  )

describe('Heston on the SPX table', () => {
  const random = new Random(5)
  const starts = [
    undefined,
    { xi: 0, rho: 0, kappa: 0 },
    ...linearGrid(0, 1, 6).map(() => drawn(findModel('heston'), random, 0, 1)),
  ]
  test.each(starts)('reaches the best fit from start %#', (start) => {
    const { params, rmse, converged } = calibrate({ model: 'heston', ...SPX_2004, start })
    expect(converged).toBe(true)
    expect(rmse).toBeCloseTo(0.001531, 6)
    expect(params.kappa).toBeCloseTo(3.074, 2)
    expect(params.rho).toBeCloseTo(-0.6328, 3)
  })

  test('holds what is fixed, by value or by name', () => {
    const byValue = calibrate({ model: 'heston', ...SPX_2004, start: {}, fixed: { kappa: 1 } })
    const byName = calibrate({
      model: 'heston',
      ...SPX_2004,
      start: { kappa: 1 },
      fixed: ['kappa'],
    })
    expect(byValue.params.kappa).toBe(1)
    expect(byName).toEqual(byValue)
    expect(byValue.rmse).toBeGreaterThan(0.00154)
  })

  test('reports the unweighted error under other weights', () => {
    const { rmse } = calibrate({ model: 'heston', ...SPX_2004, start: {}, weights: 'vega' })
    expect(rmse).toBeGreaterThan(0.001531)
    expect(rmse).toBeLessThan(0.0025)
  })
})

test.each(MODELS.filter((model) => model.transform))('$id recovers its own smile', (model) => {
  const truth = Object.entries(model.presets[1].params).map(([name, value]) => [name, 0.93 * value])
  expect(calibrate(quotesOf(model.id, Object.fromEntries(truth))).rmse).toBeLessThan(1e-5)
})

test('a simulated model fits on fixed random numbers', () => {
  const request = quotesOf('hull-white', { v0: 0.06, mu: -0.2, xi: 0.9, rho: -0.3 }, [0.5])
  const fit = calibrate({ ...request, fixed: { mu: -0.2 } })
  expect(fit.rmse).toBeLessThan(3e-4)
  expect(fit.params.xi).toBeCloseTo(0.9, 1)
  expect(calibrate({ ...request, fixed: { mu: -0.2 } })).toEqual(fit)
})

test.each(['heston', 'sabr', 'merton', 'variance-gamma', 'svi', 'ssvi'])(
  '%s copes with thin quotes',
  (model) => {
    const flat = [0.5, 1].map((expiry) =>
      sliceOf(expiry, [80, 90, 100, 110, 120], Array(5).fill(0.25)),
    )
    expect(calibrate({ model, spot: 100, slices: flat }).rmse).toBeLessThan(1e-5)
    const few = calibrate({
      model,
      spot: 100,
      slices: [sliceOf(1, [90, 100, 110], [0.22, 0.2, 0.19])],
    })
    expect(few.rmse).toBeLessThan(1e-4)
    if (model !== 'variance-gamma')
      expect(few.warnings.join()).toMatch(/more than 3 quotes can determine/)
  },
)

test('SVI fits each expiry alone', () => {
  const { paramsBySlice, rmse } = calibrate({ model: 'svi', ...SPX_2004 })
  expect(rmse).toBeLessThan(6e-4)
  const flat = { spot: SPX_2004.spot, rate: 0, dividend: 0 }
  const errors = SPX_2004.slices.flatMap(({ expiry, strikes, impliedVols }, index) =>
    price({
      model: 'svi',
      params: paramsBySlice[index],
      market: flat,
      expiry,
      strikes,
    }).impliedVols.map((vol, i) => vol - impliedVols[i]),
  )
  expect(Math.hypot(...errors) / Math.sqrt(88)).toBeCloseTo(rmse, 10)
})

test("SVI shows the arbitrage in Vogt's example", () => {
  const params = { a: -0.041, b: 0.1331, rho: 0.306, m: 0.3586, sigma: 0.4153 }
  expect(price({ model: 'svi', params, market, expiry: 1, strikes: [250] }).warnings[0]).toMatch(
    /arbitrage/,
  )
})

test('surface SVI has no static arbitrage, even at its largest bend', () => {
  const [model, random] = [findModel('ssvi'), new Random(3)]
  for (let trial = 0; trial < 100; trial++) {
    const params = { ...drawn(model, random, 0, 1), bend: 1 }
    const variance = (expiry, k) => model.closedForm(params, expiry).vol(k) ** 2 * expiry
    for (const expiry of [0.01, 0.3, 10]) {
      for (const k of linearGrid(-2, 2, 81)) {
        expect(hasNegativeDensity((at) => variance(expiry, at), k)).toBe(false)
        expect(variance(1.1 * expiry, k)).toBeGreaterThan(variance(expiry, k))
      }
    }
  }
})

test.each([
  [{ slices: [] }, /slices must be/],
  [{ spot: -1 }, /spot must be/],
  [{ slices: [sliceOf(1, [90, 100], [0.2])] }, /slices\[0\].impliedVols must be a list of 2/],
  [{ slices: [sliceOf(1, [90], [NaN])] }, /impliedVols\[0\]/],
  [{ fixed: { sigma: 1 } }, /fixed.sigma is not a parameter/],
  [{ fixed: ['sigma'] }, /fixed.sigma is not a parameter/],
  [{ start: { rho: 2 } }, /start.rho/],
  [{ weights: 'spread' }, /no spread/],
])('refuses %j', (change, message) => {
  const run = () => calibrate({ model: 'heston', ...SPX_2004, ...change })
  expect(run).toThrow(InputError)
  expect(run).toThrow(message)
})

describe('arbitrage among quotes', () => {
  const strikes = [90, 95, 100, 105, 110]
  const spiked = sliceOf(1, strikes, [0.2, 0.2, 0.22, 0.2, 0.2])

  test("is absent from a model's own quotes", () => {
    expect(findArbitrage(quotesOf('heston', {}))).toEqual({
      butterfly: [[], []],
      calendar: [[], []],
    })
  })

  test('is found at a spike, unless the spread covers it', () => {
    expect(findArbitrage({ slices: [spiked] }).butterfly).toEqual([[2]])
    const [bidVols, askVols] = [-0.01, 0.01].map((side) =>
      spiked.impliedVols.map((vol) => vol + side),
    )
    expect(findArbitrage({ slices: [{ ...spiked, bidVols, askVols }] }).butterfly).toEqual([[]])
  })

  test('is found where total variance falls', () => {
    const slices = [sliceOf(0.5, [50, 150], [0.3, 0.3]), sliceOf(1, [95, 105], [0.22, 0.2])]
    expect(findArbitrage({ slices }).calendar).toEqual([[], [1]])
  })
})
