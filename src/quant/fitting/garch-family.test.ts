import { expect, test } from 'vitest'
import { SAMPLE_PRICES } from '../../data/sample-prices.ts'
import { simulateDaily } from '../analytics/garch-paths.ts'
import { fitGarch, price } from '../index.ts'
import { FLAT_MARKET } from '../market.ts'
import { Random } from '../math/random.ts'
import { deviation, mean } from '../math/statistics.ts'
import { studentQuantile } from '../math/student.ts'
import { egarch } from '../models/egarch.ts'
import { garch } from '../models/garch.ts'
import { completeParams } from '../models/parameters.ts'

const { close } = SAMPLE_PRICES
const returns = close.slice(1).map((today, i) => 100 * Math.log(today / close[i]))

// From Sheppard's arch package, with its backcast set to the sample variance.
// prettier-ignore
const ARCH = [
  ['garch', 'student', [0.07044, 0.01256, 0.12195, 0.87704, 6.18687], [0.01008, 0.00292, 0.01175, 0.01094, 0.5492], -6873.543],
  ['gjr', 'normal', [0.01794, 0.02358, 0, 0.20972, 0.87402], [], -6866.991],
  ['gjr', 'student', [0.0401, 0.01723, 0, 0.21689, 0.87799, 7.16272], [], -6779.026],
  ['egarch', 'normal', [0.02134, -0.00087, 0.15268, -0.16917, 0.97032], [0.01044, 0.00264, 0.01156, 0.00978, 0.00275], -6856.134],
  ['egarch', 'student', [0.04047, -0.00329, 0.14696, -0.17318, 0.97852, 7.01543], [0.00984, 0.00296, 0.01362, 0.01191, 0.00297, 0.67895], -6763.944],
]

test.each(ARCH)(
  '%s with %s errors fits the S&P 500 as arch does',
  (model, errors, values, spreads, logLikelihood) => {
    const fit = fitGarch({ model, errors, returns })
    expect(fit.converged).toBe(true)
    expect(Object.keys(fit.params)).toHaveLength(values.length)
    Object.values(fit.params).forEach((value, i) =>
      expect(Math.abs(value - values[i])).toBeLessThan(2e-4 * (1 + Math.abs(value))),
    )
    spreads.forEach((spread, i) =>
      expect(Object.values(fit.standardErrors)[i] / spread).toBeCloseTo(1, 1),
    )
    expect(Math.abs(fit.logLikelihood - logLikelihood)).toBeLessThan(0.1)
    expect(fit.bic - fit.aic).toBeCloseTo(values.length * (Math.log(returns.length) - 2), 8)
  },
)

test('GJR fits mirrored returns as well, with all the weight on rises', () => {
  const { params, logLikelihood } = fitGarch({ model: 'gjr', returns: returns.map((r) => -r) })
  expect(logLikelihood).toBeCloseTo(-6866.991, 2)
  expect(params.alpha + params.gamma).toBe(0)
})

test('normal returns take ν to its bound, and an unknown law is refused', () => {
  const random = new Random(3)
  const normal = Array.from({ length: 2000 }, () => random.uniform() + random.uniform() - 1)
  expect(fitGarch({ model: 'garch', errors: 'student', returns: normal }).warnings).toContain(
    'nu is at a bound, and has no standard error.',
  )
  expect(() => fitGarch({ model: 'garch', errors: 'laplace', returns })).toThrow(
    /errors must be one of: normal, student/,
  )
})

// From SciPy.
test.each([
  [2.1, 1e-6, -116.55345431252915],
  [4, 0.025, -1.9632431614775578],
  [7.3, 0.7, 0.4669892760104708],
  [300, 1e-6, -4.832325560419259],
])("Student's quantile at ν = %f and p = %f", (nu, p, value) =>
  expect(studentQuantile(nu, p) / value).toBeCloseTo(1, 7),
)

test("EGARCH's forecast is the mean of its paths, and ends at its long-run level", () => {
  const recursion = egarch.recursion({
    ...completeParams(egarch),
    beta: 0.995,
    omega: -0.05,
    h0: 1e-3,
  })
  const ends = Array.from(
    { length: 20_000 },
    (_, seed) => simulateDaily(recursion, FLAT_MARKET, 40, seed).vols[39] ** 2 / 252,
  )
  const expected = recursion.forecast(1e-3, 6000)
  expect(Math.abs(mean(ends) - expected[39])).toBeLessThan(
    (4 * deviation(ends)) / Math.sqrt(ends.length),
  )
  expect(expected.at(-1) / recursion.longRun()).toBeCloseTo(1, 5)
})

test('GJR with no threshold prices as GARCH, and EGARCH with no shocks as Black–Scholes', () => {
  const request = { market: FLAT_MARKET, expiry: 0.25, strikes: [0.9, 1.1], paths: 20_000 }
  const plain = price({ ...request, model: 'garch' }).prices
  expect(
    price({ ...request, model: 'gjr', params: { ...completeParams(garch), gamma: 0 } }).prices,
  ).toEqual(plain)
  const still = price({
    ...request,
    model: 'egarch',
    params: { omega: Math.log(1e-4), alpha: 0, gamma: 0, beta: 0, h0: 1e-4 },
  })
  price({
    ...request,
    model: 'black-scholes',
    params: { sigma: Math.sqrt(0.0252) },
  }).prices.forEach((value, i) =>
    expect(Math.abs(still.prices[i] - value)).toBeLessThan(4 * still.standardErrors[i]),
  )
})
