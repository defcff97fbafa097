// Requests that are hard for an approximate method. Each is right, or where allowed says that it is not.
import { expect, test } from 'vitest'
import { runSeries } from '../analytics/series.ts'
import { forwardSmile } from '../dynamics/forward-smile.ts'
import { calibrate, fitGarch, price } from '../index.ts'
import { Random } from '../math/random.ts'
import CASES from './hard-cases.json'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }

test.each(CASES)(
  '$kind, $request.model',
  ({ call, request, expect: wanted, tolerance, orWarning }) => {
    if (call === 'calibrate') return expect(calibrate(request).rmse).toBeLessThan(wanted.maxRmse)
    const result = price(request)
    const doubts = result.warnings.filter((warning) => !warning.includes('American price has no'))
    if (orWarning && doubts.length > 0) return
    expect(doubts).toEqual([])
    const [[field, values]] = Object.entries(wanted)
    values.forEach((value, i) => {
      const { strikes, expiry } = request
      const nudged = {
        model: 'black-scholes',
        market: request.market,
        expiry,
        strikes: [strikes[i]],
      }
      const priceAt = (sigma) => price({ ...nudged, params: { sigma } }).prices[0]
      const noise = result.standardErrors
        ? (1e-4 * result.standardErrors[i]) / (priceAt(value + 1e-4) - priceAt(value))
        : 0
      expect(Math.abs(result[field][i] - value)).toBeLessThan(tolerance + 2 * noise)
    })
  },
)

test('an American price agrees with a fine tree wherever the carry takes the spot', () => {
  const random = new Random(5)
  for (let draw = 0; draw < 24; draw++) {
    const [sigma, rate, dividend, expiry, strike] = [
      [0.05, 0.2],
      [-0.02, 0.15],
      [0, 0.15],
      [0.5, 5],
      [60, 160],
    ].map(([low, high]) => low + (high - low) * random.uniform())
    const request = {
      ...{ model: 'black-scholes', params: { sigma }, market: { spot: 100, rate, dividend } },
      ...{ expiry, strikes: [strike], type: draw % 2 ? 'call' : 'put', exercise: 'american' },
    }
    const tree = price({ ...request, method: 'binomial', steps: 3000 }).prices[0]
    for (const rival of [
      {},
      { model: 'heston', params: { v0: sigma ** 2, theta: sigma ** 2, xi: 0.01, rho: 0 } },
    ])
      expect(Math.abs(price({ ...request, ...rival }).prices[0] - tree)).toBeLessThan(0.02)
  }
})

test.each([{ model: 'cev' }, { model: 'cev', params: { beta: -1 } }])(
  'under a large carry, $model has the American put of the local vol that is built on it',
  (source) => {
    const own = {
      market: { spot: 100, rate: 0.15, dividend: 0 },
      expiry: 2,
      strikes: [105],
      type: 'put',
    }
    const [direct, local] = [source, { model: 'local-vol', source }].map(
      (choice) => price({ ...choice, ...own, method: 'pde', exercise: 'american' }).prices[0],
    )
    expect(direct).toBeCloseTo(local, 1)
  },
)

test("on jump to default, local vol's forward smile at start 0 is today's", () => {
  const source = { model: 'jump-to-default' }
  const strikes = [100 * Math.exp(0.02 * 0.25)]
  const [vol] = price({ ...source, market, expiry: 0.25, strikes }).impliedVols
  for (const model of ['local-vol', 'lsv']) {
    const request = {
      choice: { model, source, paths: 30_000 },
      market,
      start: 0,
      tenor: 0.25,
      moneyness: [1],
    }
    const [{ value, standardError }] = runSeries(forwardSmile, request).vols
    expect(Math.abs(value - vol)).toBeLessThan(0.001 + 2.5 * standardError)
  }
})

test('a smile whose paths miss the forward has no step at the money', () => {
  const params = { omega: 1e-7, alpha: 0.06, beta: 0.82, c: 1.6, h0: 1.6e-4 }
  const request = {
    model: 'ngarch',
    params,
    market: { spot: 100, rate: 0, dividend: 0 },
    expiry: 2,
    paths: 8192,
  }
  const [below, above] = price({ ...request, strikes: [99.99, 100.01] }).impliedVols
  expect(Math.abs(below - above)).toBeLessThan(1e-3)
})

test.each(['garch', 'ngarch', 'heston-nandi'])(
  '%s on returns that end in zeros does not claim a fit',
  (model) => {
    const random = new Random(3)
    const returns = Array.from({ length: 320 }, (_, t) => (t < 300 ? random.normal() : 0))
    const { converged, logLikelihood, warnings } = fitGarch({ model, returns })
    expect(Number.isFinite(logLikelihood) && (converged || warnings.length > 0)).toBe(true)
  },
)

test('rough Bergomi warns of its steps where they matter, and not at its defaults', () => {
  const warningsOf = (params) =>
    price({ model: 'rough-bergomi', params, market, expiry: 1, strikes: [90, 100], paths: 4096 })
      .warnings
  expect([warningsOf({}), warningsOf({ hurst: 0.02, eta: 3 })]).toEqual([
    [],
    [expect.stringContaining('too rough')],
  ])
})
