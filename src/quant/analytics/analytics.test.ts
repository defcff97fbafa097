import { describe, expect, test } from 'vitest'
import { FLAT_MARKET } from '../market.ts'
import { linearGrid } from '../math/grid.ts'
import { normalCdf } from '../math/normal.ts'
import { mean } from '../math/statistics.ts'
import { GARCH_MODELS } from '../models/index.ts'
import { garch } from '../models/garch.ts'
import { ngarch } from '../models/ngarch.ts'
import { defaultParams } from '../models/parameters.ts'
import { varianceGammaDensity } from '../models/variance-gamma.ts'
import { resolveChoice } from './choice.ts'
import { densityAt, lognormalDensityAt } from './density.ts'
import { newsImpact, simulateDaily, summariseGarch } from './garch-paths.ts'
import { logReturnMoments } from './moments.ts'
import { atTheMoneyDeviation, prepareSmile } from './smile.ts'
import { volsAlong } from './strike-axis.ts'
import { atTheMoneySkew } from './term-structure.ts'

const smileOf = (model, params = {}, expiry = 1) =>
  prepareSmile(resolveChoice({ model, params }, FLAT_MARKET), expiry)
const momentsOf = (smile) => logReturnMoments(smile, atTheMoneyDeviation(smile))

describe('the implied density', () => {
  test('is lognormal under Black–Scholes, far into the tails', () => {
    for (const k of [-1.2, -0.3, 0, 0.0001, 0.4, 1.2]) {
      const { value } = densityAt(smileOf('black-scholes'), k, 0.2)
      expect(value / lognormalDensityAt(k, 0.2)).toBeCloseTo(1, 4)
    }
  })

  test.each(['heston', 'merton', 'variance-gamma'])('of %s has mass 1 and the forward', (model) => {
    const smile = smileOf(model)
    const grid = linearGrid(-4, 2, 1201)
    const masses = grid.map((k) => 0.005 * densityAt(smile, k, 0.2).value)
    expect(masses.reduce((sum, mass) => sum + mass)).toBeCloseTo(1, 5)
    expect(masses.reduce((sum, mass, i) => sum + mass * Math.exp(grid[i]), 0)).toBeCloseTo(1, 5)
  })

  test.each([0.1, 0.3, 2])("is Variance Gamma's Bessel formula at expiry %d", (expiry) => {
    const smile = smileOf('variance-gamma', {}, expiry)
    for (const k of [-0.8, -0.2, -0.03, 0.15, 0.5]) {
      const { value } = densityAt(smile, k, atTheMoneyDeviation(smile))
      expect(value / varianceGammaDensity(smile.params, expiry, k)).toBeCloseTo(1, 4)
    }
  })

  test("shows Hagan's negative density as it is", () => {
    const smile = smileOf('sabr', { sigma: 0.25, beta: 0.3, nu: 0.3, rho: -0.8 }, 10)
    const { value, warning } = densityAt(smile, Math.log(0.05), 0.8)
    expect(value).toBeLessThan(0)
    expect(warning).toContain('negative')
  })
})

describe('skewness and kurtosis', () => {
  test.each([1 / 365, 1, 30])("match Merton's cumulants at expiry %d", (T) => {
    const [sigma, lambda, m, d] = [0.15, 0.4, -0.15, 0.2]
    const second = T * (sigma ** 2 + lambda * (m * m + d * d))
    const third = T * lambda * (m ** 3 + 3 * m * d * d)
    const fourth = T * lambda * (m ** 4 + 6 * m * m * d * d + 3 * d ** 4)
    const moments = momentsOf(smileOf('merton', { sigma, lambda, jumpMean: m, jumpVol: d }, T))
    expect(moments.skewness / (third / second ** 1.5)).toBeCloseTo(1, 5)
    expect(moments.kurtosis / (3 + fourth / second ** 2)).toBeCloseTo(1, 5)
  })

  test('are 0 and 3 for a lognormal law, by transform and by density', () => {
    for (const smile of [smileOf('black-scholes'), smileOf('sabr', { beta: 1, nu: 0 })]) {
      expect(momentsOf(smile).skewness).toBeCloseTo(0, 4)
      expect(momentsOf(smile).kurtosis).toBeCloseTo(3, 4)
    }
  })
})

test("Heston's short skew tends to ρξ/4√v₀", () => {
  const smile = smileOf('heston', { v0: 0.04, xi: 0.5, rho: -0.7 }, 1e-5)
  expect(atTheMoneySkew(smile).value).toBeCloseTo((-0.7 * 0.5) / (4 * 0.2), 4)
})

test('a vol read at a delta belongs to the strike that has that delta', () => {
  const smile = smileOf('heston')
  for (const k of [-0.4, 0, 0.2]) {
    const vol = smile.volAt(k).value
    const grid = { axis: 'delta', values: [normalCdf(vol / 2 - k / vol)] }
    expect(volsAlong(smile, grid, 100)[0].value).toBeCloseTo(vol, 8)
  }
})

describe('GARCH paths', () => {
  const market = { spot: 100, rate: 0.03, dividend: 0.01 }

  test.each(GARCH_MODELS)('of $id average their long-run variance', (model) => {
    const recursion = model.recursion(defaultParams(model.parameters))
    const { vols } = simulateDaily(recursion, market, 1_000_000, 3)
    const average = Math.sqrt(mean(vols.map((vol) => vol * vol)))
    expect(average / summariseGarch(recursion).longRunVol).toBeCloseTo(1, 1)
  })

  test('repeat for a seed and differ between seeds', () => {
    const recursion = garch.recursion(defaultParams(garch.parameters))
    const path = (seed) => simulateDaily(recursion, market, 50, seed)
    expect(path(1)).toEqual(path(1))
    expect(path(1).returns).not.toEqual(path(2).returns)
  })

  test('have the half-life of their persistence, and none without stationarity', () => {
    const summary = (beta) =>
      summariseGarch(garch.recursion({ omega: 1e-6, alpha: 0.1, beta, h0: 1 }))
    expect(0.9 ** summary(0.8).halfLife).toBeCloseTo(0.5, 12)
    expect(summary(0.8).longRunVol).toBeCloseTo(Math.sqrt(252e-5), 12)
    expect(summary(0.9)).toMatchObject({ halfLife: null, longRunVol: null })
  })

  test('react more to a fall than to a rise with leverage', () => {
    const recursion = ngarch.recursion(defaultParams(ngarch.parameters))
    // z = −2 and c = 1.
    const afterFall = Math.sqrt(252 * (3.2e-6 + 0.82e-4 + 0.08e-4 * 9))
    expect(newsImpact(recursion, 1e-4, -0.02)).toBeCloseTo(afterFall, 12)
    expect(newsImpact(recursion, 1e-4, 0.02)).toBeLessThan(afterFall)
  })
})
