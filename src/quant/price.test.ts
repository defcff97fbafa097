import { describe, expect, test } from 'vitest'
import { impliedVol, InputError, models, price } from './index.ts'
import { normalCdf, normalDensity } from './math/normal.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const base = { model: 'heston', market, expiry: 1, strikes: [70, 100, 140] }
const pricesOf = (model, params, more = {}) => price({ ...base, model, params, ...more }).prices

function expectSame(actual, expected, tolerance = 1e-9) {
  actual.forEach((value, i) => {
    expect(value).toBeTypeOf('number')
    expect(Math.abs(value - expected[i])).toBeLessThan(tolerance)
  })
}

describe('limiting cases give Black–Scholes', () => {
  test.each([
    ['heston', { v0: 0.04, theta: 0.04, xi: 0 }],
    ['heston', { v0: 0.04, theta: 0.04, xi: 1e-12 }],
    ['heston', { v0: 0.04, kappa: 0, xi: 0 }],
    ['merton', { sigma: 0.2, lambda: 0 }],
    ['merton', { sigma: 0.2, jumpMean: 0, jumpVol: 0 }],
    ['sabr', { sigma: 0.2, beta: 1, nu: 0 }],
    ['variance-gamma', { sigma: 0.2, nu: 0 }],
    ['deterministic-variance', { v0: 0.04, kappa: 0 }],
    ['jump-to-default', { sigma: 0.2, lambda: 0 }],
    ['kou', { sigma: 0.2, lambda: 0 }],
    ['cev', { sigma: 0.2, beta: 1 }],
    ['cev', { sigma: 0.2, beta: 1 - 1e-12 }],
    ['bcg', { assetVol: 0.2, debt: 0 }],
    ['bcg', { assetVol: 0.2, debt: 1e-12 }],
    ['driftless-variance', { v0: 0.04, xi: 0 }],
    ['stein-stein', { sigma0: 0.2, theta: 0.2, xi: 0 }],
    ['stein-stein', { sigma0: 0.2, theta: 0.2, kappa: 1e-7, xi: 1e-12 }],
    ['three-halves', { v0: 0.04, theta: 0.04, xi: 0 }],
    ['heston-nandi', { omega: 0, alpha: 0, beta: 1, h0: 0.04 / 252 }],
    ['vgsa', { sigma: 0.2, nu: 0, eta: 1, lambda: 0 }],
    ['vgg', { sigma: 0.2, nu: 0, nuA: 0 }],
  ])('%s %o', (model, params) => {
    expectSame(pricesOf(model, params), pricesOf('black-scholes', { sigma: 0.2 }))
  })
})

test.each([1 / 365, 0.1, 1, 30])(
  'the transform agrees with closed forms at expiry %d',
  (expiry) => {
    for (const model of ['black-scholes', 'merton']) {
      expectSame(
        pricesOf(model, {}, { expiry, method: 'fourier' }),
        pricesOf(model, {}, { expiry, method: 'closed-form' }),
        1e-10,
      )
    }
  },
)

describe('a model with a part switched off is the simpler model', () => {
  const heston = { v0: 0.05, kappa: 2, theta: 0.03, xi: 0.7, rho: -0.5 }
  const jumps = { lambda: 0.7, jumpMean: -0.1, jumpVol: 0.2 }
  const gamma = { sigma: 0.2, nu: 0.3, theta: -0.15 }
  const root = Math.sqrt(0.15 ** 2 + (2 * 0.04) / 0.3)
  test.each([
    ['bates', { ...heston, lambda: 0 }, 'heston', heston],
    ['bates', { v0: 0.04, theta: 0.04, xi: 0, ...jumps }, 'merton', { sigma: 0.2, ...jumps }],
    ['heston', { ...heston, xi: 0 }, 'deterministic-variance', { v0: 0.05, kappa: 2, theta: 0.03 }],
    ['heston', { ...heston, kappa: 0 }, 'driftless-variance', { v0: 0.05, xi: 0.7, rho: -0.5 }],
    [
      'stein-stein',
      { sigma0: 0.2, kappa: 1, theta: 0, xi: 0.3, rho: -0.5 },
      'heston',
      { v0: 0.04, kappa: 2, theta: 0.045, xi: 0.6, rho: -0.5 },
    ],
    ['vgsa', { ...gamma, eta: 1, lambda: 0 }, 'variance-gamma', gamma],
    ['vgg', { ...gamma, nuA: 0 }, 'variance-gamma', gamma],
    [
      'cgmy',
      { C: 1 / 0.3, G: (root - 0.15) / 0.04, M: (root + 0.15) / 0.04, Y: 0 },
      'variance-gamma',
      gamma,
    ],
    ['cgmy', { Y: 1 }, 'cgmy', { Y: 1 + 1e-12 }],
    ['three-halves', { xi: 1e-9 }, 'three-halves', { xi: 0 }],
  ])('%s %o', (model, params, simpler, simplerParams) => {
    expectSame(pricesOf(model, params), pricesOf(simpler, simplerParams), 1e-8)
  })
})

test("CEV at β = 0 is Bachelier's model, reflected at zero", () => {
  const bachelier = (distance) =>
    50 * normalDensity(distance / 50) + distance * normalCdf(distance / 50)
  const flat = { spot: 100, rate: 0, dividend: 0 }
  expectSame(
    pricesOf('cev', { sigma: 0.5, beta: 0 }, { market: flat }),
    base.strikes.map((strike) => bachelier(100 - strike) - bachelier(-100 - strike)),
  )
})

test('real-world parameters and a price of risk price as their risk-neutral ones', () => {
  const params = { v0: 0.04, kappa: 3, theta: 0.04, xi: 0.5, rho: -0.6 }
  // √(9 + 2 × 0.25) + 2 × (−0.6) × 0.5 − 0.4 × 0.5.
  const kappa = Math.sqrt(9.5) - 0.8
  expectSame(
    pricesOf('heston', params, { riskPremium: { lambda: -0.4, gamma: -1 } }),
    pricesOf('heston', { ...params, kappa, theta: 0.12 / kappa }),
  )
  const few = { paths: 1000 }
  expect(pricesOf('ngarch', { c: 0.5 }, { ...few, riskPremium: { lambda: 0.25 } })).toEqual(
    pricesOf('ngarch', { c: 0.75 }, few),
  )
})

test('a far wing keeps its implied vol', () => {
  const request = { ...base, model: 'black-scholes', method: 'fourier', expiry: 0.02 }
  expectSame(price(request).impliedVols, [0.2, 0.2, 0.2])
})

describe("Hagan's failures are shown", () => {
  const flat = { spot: 1, rate: 0, dividend: 0 }

  test('a negative vol is a null with a warning', () => {
    const params = { sigma: 0.2, beta: 1, nu: 1, rho: -0.95 }
    const result = price({ model: 'sabr', params, market: flat, expiry: 15, strikes: [1] })
    expect(result).toMatchObject({ prices: [null], impliedVols: [null] })
    expect(result.warnings.join()).toContain('negative vol')
  })

  test('a negative density keeps its price and warns', () => {
    const params = { sigma: 0.25, beta: 0.3, nu: 0.3, rho: -0.8 }
    const result = price({ model: 'sabr', params, market: flat, expiry: 10, strikes: [0.05] })
    expect(result.prices[0]).toBeGreaterThan(0.95)
    expect(result.warnings.join()).toContain('negative density')
  })
})

test.each([
  [{ model: 'hestn' }, /model must be one of: .*heston/],
  [{ params: { rho: 1.5 } }, /params\.rho must be a number from -1 to 1; got 1\.5/],
  [{ params: { sigma: 0.2 } }, /params\.sigma is not a parameter of heston/],
  [{ params: { xi: '0.5' } }, /params\.xi must be/],
  [{ expiry: 0 }, /expiry must be a number above 0/],
  [{ market: { spot: NaN, rate: 0, dividend: 0 } }, /market\.spot/],
  [{ market: undefined }, /market must be an object/],
  [{ strikes: [100, -1] }, /strikes\[1\]/],
  [{ strikes: Array(10_001).fill(100) }, /10,000/],
  [{ paths: 10_000_001 }, /paths must be a whole number from 1 to 10000000/],
  [{ steps: 20_001 }, /steps must be/],
  [{ model: 'garch', method: 'mixing' }, /method must be one that garch has: monte-carlo/],
  [{ model: 'bcg', expiry: 12 }, /expiry must come before debtMaturity/],
  [{ formulas: { f: '1', b: '0', a: '0' } }, /formulas must be left out for heston/],
  [{ type: 'straddle' }, /type must be one of: call, put/],
  [{ method: 'hagan' }, /method must be one that heston has: fourier/],
  [{ model: 'merton', exercise: 'american' }, /exercise must be european/],
  [{ model: 'variance-gamma', params: { theta: 0.6, nu: 2 } }, /No forward exists/],
])('bad input %# is an InputError that names the field', (change, message) => {
  const call = () => price({ ...base, ...change })
  expect(call).toThrow(InputError)
  expect(call).toThrow(message)
})

test('no implied vol exists outside the bounds of a price', () => {
  const option = { type: 'call', strike: 80, expiry: 1, market }
  for (const value of [-1, 0, 21, 99.5]) expect(impliedVol({ ...option, price: value })).toBeNull()
})

test('the list of models is plain JSON with defaults inside the sliders', () => {
  expect(JSON.parse(JSON.stringify(models))).toEqual(models)
  for (const parameter of models.flatMap((model) => model.parameters)) {
    expect(parameter.default).toBeGreaterThanOrEqual(parameter.min)
    expect(parameter.default).toBeLessThanOrEqual(parameter.max)
  }
})
