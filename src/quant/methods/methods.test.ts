import { describe, expect, test } from 'vitest'
import { models, price } from '../index.ts'
import { blackCall } from '../math/black.ts'
import { Random } from '../math/random.ts'
import { sourceFor } from '../models/example-source.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const heston = { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 }
const strikes = [70, 90, 100, 115, 140]
const pricesOf = (request) => price({ market, expiry: 1, strikes, ...request }).prices
const gap = (a, b) => Math.max(...a.map((value, i) => Math.abs((value ?? NaN) - b[i])))
const having = (method) =>
  models.filter(({ methods }) => methods.includes(method)).map(({ id }) => id)

describe.each(['fft', 'cos'])('%s', (method) => {
  test.each(having(method))('agrees with the integral for %s, or warns', (model) => {
    for (const expiry of [0.05, 1, 10]) {
      const { prices, warnings } = price({ model, market, expiry, strikes, method })
      const isWarned = warnings.some((warning) => warning.includes('not converged'))
      expect(gap(prices, pricesOf({ model, expiry }))).toBeLessThan(isWarned ? 0.05 : 1e-4)
    }
  })
})

test.each(['merton', 'variance-gamma'])('the closed form of %s is its integral', (model) => {
  for (const expiry of [0.01, 0.2, 1, 20]) {
    const [closed, integral] = ['closed-form', 'fourier'].map((method) =>
      pricesOf({ model, expiry, method }),
    )
    expect(gap(closed, integral)).toBeLessThan(1e-8)
  }
})

describe('the PDE', () => {
  test.each(['black-scholes', 'cev', 'heston', 'driftless-variance', 'stein-stein'])(
    'meets the exact price of %s',
    (model) => {
      for (const expiry of [0.05, 1, 5]) {
        expect(
          gap(pricesOf({ model, expiry, method: 'pde' }), pricesOf({ model, expiry })),
        ).toBeLessThan(0.01)
      }
    },
  )

  test.each(['hull-white', 'garch-diffusion', 'sabr'])('meets the simulation of %s', (model) => {
    const sample = price({
      model,
      market,
      expiry: 1,
      strikes,
      method: model === 'sabr' ? 'monte-carlo' : 'mixing',
    })
    pricesOf({ model, method: 'pde' }).forEach((value, i) =>
      expect(Math.abs(value - sample.prices[i])).toBeLessThan(4 * sample.standardErrors[i] + 0.003),
    )
  })

  test.each(having('pde'))('never exercises a call on %s without a dividend', (model) => {
    const request = {
      model,
      source: sourceFor(model),
      market: { ...market, dividend: 0 },
      method: 'pde',
    }
    expect(gap(pricesOf({ ...request, exercise: 'american' }), pricesOf(request))).toBeLessThan(
      0.01,
    )
  })

  test.each(['put', 'call'])('agrees with the tree on an American %s', (type) => {
    const request = {
      model: 'black-scholes',
      market: { ...market, dividend: 0.04 },
      type,
      exercise: 'american',
    }
    const [grid, tree] = ['pde', 'binomial'].map((method) => pricesOf({ ...request, method }))
    expect(gap(grid, tree)).toBeLessThan(0.003)
    expect(gap(grid, pricesOf({ ...request, exercise: 'european' }))).toBeGreaterThan(0.05)
  })
})

test.each([
  ['black-scholes', 'pde', 2],
  ['cev', 'pde', 2],
  ['heston', 'pde', 2],
  ['stein-stein', 'pde', 2],
  ['black-scholes', 'binomial', 1],
])('%s by %s converges at order %d', (model, method, order) => {
  const request = { model, strikes: method === 'pde' ? strikes : [100] }
  const [coarse, fine] = [24, 96].map((steps) =>
    gap(pricesOf({ ...request, method, steps }), pricesOf(request)),
  )
  expect(Math.abs(Math.log2(coarse / fine) / 2 - order)).toBeLessThan(0.25)
})

test.each(['price', 'vol'])('the error of the series for the %s falls as ξ³', (expansion) => {
  const [larger, smaller] = [0.04, 0.02].map((xi) => {
    const request = { model: 'heston', params: { ...heston, xi } }
    return gap(pricesOf({ ...request, method: 'vol-of-vol-series', expansion }), pricesOf(request))
  })
  expect(Math.log2(larger / smaller)).toBeCloseTo(3, 1)
})

test('the series holds for lognormal variance too', () => {
  const request = { model: 'garch-diffusion', params: { ...heston, xi: 0.2 } }
  const fine = pricesOf({ ...request, method: 'pde', steps: 80, extrapolate: true })
  expect(gap(pricesOf({ ...request, method: 'vol-of-vol-series' }), fine)).toBeLessThan(0.001)
})

test.each([
  [10, 3.3],
  [100, 1.54],
  [1000, 1.09],
])('at %d years the long-term shortfall is %d times the true one', (expiry, ratio) => {
  const params = { v0: 0.04, kappa: 2, theta: 0.04, xi: 0.5, rho: -0.5 }
  const request = {
    model: 'heston',
    params,
    market: { spot: 1, rate: 0, dividend: 0 },
    expiry,
    strikes: [1],
  }
  const [[formula], [exact]] = [pricesOf({ ...request, method: 'long-term' }), pricesOf(request)]
  expect((1 - formula) / (1 - exact) / ratio).toBeCloseTo(1, 1)
})

test('the terminal-variance price averages Black over the law of the last variance', () => {
  // With 4κθ = ξ², v is the square of an Ornstein–Uhlenbeck process.
  const [params, random] = [{ v0: 0.09, kappa: 1, theta: 0.04, xi: 0.4, rho: 0 }, new Random(3)]
  const laws = {
    heston: (z) => (0.3 * Math.exp(-0.5) + 0.2 * Math.sqrt(1 - Math.exp(-1)) * z) ** 2,
    'hull-white': (z) => 0.09 * Math.exp(0.1 - 0.08 + 0.4 * z),
  }
  for (const [model, varianceOf] of Object.entries(laws)) {
    let sum = 0
    for (let i = 0; i < 200_000; i++) sum += blackCall(0.1, Math.sqrt(varianceOf(random.normal())))
    const [value] = pricesOf({
      model,
      params: model === 'heston' ? params : { v0: 0.09, mu: 0.1, xi: 0.4, rho: 0 },
      market: { spot: 1, rate: 0, dividend: 0 },
      strikes: [Math.exp(0.1)],
      method: 'terminal-variance',
    })
    expect(Math.abs(value - sum / 200_000)).toBeLessThan(4e-4)
  }
})

test.each([
  [{ model: 'merton', method: 'pde' }, /merton has: fourier, closed-form/],
  [{ model: 'merton', exercise: 'american' }, /european for the methods that merton has \(fourier/],
  [{ model: 'heston', exercise: 'american', method: 'fft' }, /for american options: pde/],
  [{ model: 'heston', params: { xi: 0 }, method: 'geometric' }, /xi or nu\) above 0/],
  [{ model: 'driftless-variance', params: { rho: 1 }, method: 'bivariate-normal' }, /rho strictly/],
])('%o is refused with what there is', (request, message) => {
  expect(() => pricesOf(request)).toThrow(message)
})

test.each(['vol-of-vol-series', 'long-term', 'geometric', 'terminal-variance'])(
  '%s warns outside its range',
  (method) => {
    const request = {
      model: 'heston',
      params: { ...heston, xi: 1.2 },
      market,
      expiry: 1,
      strikes: [100],
    }
    expect(price({ ...request, method }).warnings.join()).toMatch(/range|too short|ignores/)
  },
)
