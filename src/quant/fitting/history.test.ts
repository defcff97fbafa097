import { describe, expect, test } from 'vitest'
import { fitGarch, InputError } from '../index.ts'
import { normalQuantile } from '../math/normal.ts'
import { Random } from '../math/random.ts'
import { deviation } from '../math/statistics.ts'
import { GARCH_MODELS } from '../models/index.ts'
import { fittedHistory, historicVol } from './history.ts'

function simulate(model, count) {
  const { next, firstVariance } = model.recursion(model.presets[0].params)
  const random = new Random(11)
  let h = firstVariance
  return Array.from({ length: count }, () => {
    const z = random.normal()
    const r = 3e-4 + Math.sqrt(h) * z
    h = next(h, z)
    return r
  })
}

function historyOf(returns, daysApart) {
  const close = [100]
  for (const r of returns) close.push(close.at(-1) * Math.exp(r))
  const day = (i) => (daysApart === 1 ? i + 2 * Math.floor(i / 5) : i * daysApart)
  return {
    close,
    dates: close.map((_, i) => new Date(Date.UTC(2001, 0, 1 + day(i))).toISOString().slice(0, 10)),
  }
}

describe.each(GARCH_MODELS)('the fit of $id', (model) => {
  const returns = simulate(model, 8000)
  const fit = fitGarch({ model: model.id, returns })

  test('finds the true values within its standard errors', () => {
    expect(fit.converged).toBe(true)
    const truth = { mu: 3e-4, ...model.presets[0].params }
    for (const [name, error] of Object.entries(fit.standardErrors)) {
      if (error !== null) expect(Math.abs(fit.params[name] - truth[name])).toBeLessThan(3.5 * error)
    }
    expect(fit.standardErrors.beta).toBeLessThan(0.02)
  })

  test('is the same in percent', () => {
    const percent = fitGarch({ model: model.id, returns: returns.map((r) => 100 * r) })
    expect(percent.params.beta).toBeCloseTo(fit.params.beta, 5)
    expect(percent.params.mu / fit.params.mu).toBeCloseTo(100, 2)
    expect(percent.logLikelihood).toBeCloseTo(fit.logLikelihood - 8000 * Math.log(100), 5)
  })
})

test("GARCH's likelihood is the one written out, and no neighbour is higher", () => {
  const returns = simulate(GARCH_MODELS[0], 1500)
  const likelihood = ({ mu, omega, alpha, beta }) => {
    let square = returns.reduce((sum, r) => sum + (r - mu) ** 2, 0) / returns.length
    let [h, sum] = [square, 0]
    for (const r of returns) {
      h = omega + alpha * square + beta * h
      square = (r - mu) ** 2
      sum -= (Math.log(2 * Math.PI * h) + square / h) / 2
    }
    return sum
  }
  const { params, logLikelihood } = fitGarch({ model: 'garch', returns })
  expect(likelihood(params)).toBeCloseTo(logLikelihood, 7)
  for (const name of Object.keys(params)) {
    for (const factor of [0.9999, 1.0001]) {
      expect(likelihood({ ...params, [name]: factor * params[name] })).toBeLessThan(logLikelihood)
    }
  }
})

test.each([[[0.01, 0.02]], [Array(100).fill(0.01)], [[...Array(99).keys(), NaN]]])(
  'bad returns %# are refused',
  (returns) => {
    expect(() => fitGarch({ model: 'garch', returns })).toThrow(InputError)
  },
)

test.each([
  [1, 252],
  [7, 52],
  [30, 12],
])('prices %i days apart count %i to a year', (daysApart, periods) => {
  const returns = simulate(GARCH_MODELS[0], 600)
  const history = historyOf(returns, daysApart)
  const { closeToClose, periodsPerYear } = historicVol({ history, window: 20 })
  expect(periodsPerYear).toBe(periods)
  expect(closeToClose[18]).toBeNull()
  expect(closeToClose.at(-1)).toBeCloseTo(
    deviation(returns.slice(-20)) * Math.sqrt((periods * 20) / 19),
    10,
  )

  const { daily, longRunVol } = fittedHistory({ history, model: 'garch' })
  expect(Math.sqrt((252 * daily.omega) / (1 - daily.alpha - daily.beta))).toBeCloseTo(longRunVol, 8)
})

test("Parkinson's estimate finds the vol of a Brownian path", () => {
  const random = new Random(2)
  const days = Array.from({ length: 500 }, () => {
    let [x, high, low] = [0, 0, 0]
    for (let tick = 0; tick < 4000; tick++) {
      x += (0.2 * random.normal()) / Math.sqrt(252 * 4000)
      ;[high, low] = [Math.max(high, x), Math.min(low, x)]
    }
    return { x, high, low }
  })
  const history = historyOf(
    days.map(({ x }) => x),
    1,
  )
  const [high, low] = ['high', 'low'].map((end) => [
    null,
    ...days.map((day, i) => history.close[i] * Math.exp(day[end])),
  ])
  expect(
    historicVol({ history: { ...history, high, low }, window: 500 }).parkinson.at(-1),
  ).toBeCloseTo(0.2, 1.8)
})

test('normal quantiles', () => {
  expect(normalQuantile(0.975)).toBeCloseTo(1.959963984540054, 12)
  expect(normalQuantile(1e-10)).toBeCloseTo(-6.361340902404056, 11)
})
