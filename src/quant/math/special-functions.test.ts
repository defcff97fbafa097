import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { besselK, logBesselK } from './bessel.ts'
import { blackPrice, impliedDeviation } from './black.ts'
import { gamma, gammaDensity } from './gamma.ts'
import { gammaP, gammaPInverse } from './incomplete-gamma.ts'
import { Random } from './random.ts'
import { autocorrelations, mean } from './statistics.ts'

const SEEDED = { seed: 1, numRuns: 500 }
const between = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => min + ((max - min) * n) / 1e9)
const scaleFree = (min, max) => between(Math.log(min), Math.log(max)).map(Math.exp)
const relativeError = (value, expected) => Math.abs(value / expected - 1)

describe('besselK', () => {
  test('is elementary at order ½', () => {
    for (const x of [1e-6, 0.3, 5, 600]) {
      const expected = Math.sqrt(Math.PI / (2 * x)) * Math.exp(-x)
      expect(relativeError(besselK(0.5, x), expected)).toBeLessThan(1e-12)
      expect(besselK(-0.5, x)).toBe(besselK(0.5, x))
    }
  })

  test('obeys its recurrence in the order', () => {
    const obeys = (nu, x) => {
      const ratio = (order) => Math.exp(logBesselK(order, x) - logBesselK(nu, x))
      expect(relativeError(ratio(nu - 1) + (2 * nu) / x, ratio(nu + 1))).toBeLessThan(1e-12)
    }
    fc.assert(fc.property(between(0, 40), scaleFree(1e-3, 300), obeys), SEEDED)
  })

  test('refuses an argument that is not positive', () => {
    expect(() => besselK(1, 0)).toThrow('x must be a number above 0')
  })
})

describe('the gamma functions', () => {
  test.each([
    [1516.4873642366294, 1574.6802107969572, 0.9311191353856667],
    [2e6, 1957574, 7.692536326069263e-201],
    [1e9, 1000063246, 0.9772489235755186],
  ])('P(%d, %d) holds for a large shape', (a, x, expected) => {
    expect(relativeError(gammaP(a, x), expected)).toBeLessThan(1e-12)
  })

  test('gammaPInverse undoes gammaP', () => {
    const undoes = (a, p) => {
      expect(relativeError(gammaP(a, gammaPInverse(a, p)), p)).toBeLessThan(1e-10)
    }
    fc.assert(fc.property(scaleFree(0.2, 1e4), scaleFree(1e-30, 0.999999), undoes), SEEDED)
  })

  test('Γ continues left of zero and has poles at the integers there', () => {
    expect(gamma(5)).toBeCloseTo(24, 12)
    expect(gamma(-0.5)).toBeCloseTo(-2 * Math.sqrt(Math.PI), 13)
    expect([gamma(0), gamma(-3)]).toEqual([null, null])
  })

  test('the gamma density is the slope of P', () => {
    const slope = (gammaP(2.5, 3.0001 / 2) - gammaP(2.5, 2.9999 / 2)) / 0.0002
    expect(gammaDensity(2.5, 2, 3)).toBeCloseTo(slope, 9)
  })
})

test("impliedDeviation undoes Black's formula far into the wings", () => {
  const undoes = (deviations, s) => {
    const k = deviations * s
    expect(relativeError(impliedDeviation(k, blackPrice(k, s)), s)).toBeLessThan(1e-12)
  }
  fc.assert(fc.property(between(-30, 30), scaleFree(1e-4, 4), undoes), SEEDED)
})

test('normal draws have the moments of the normal law and no memory', () => {
  const random = new Random(7)
  const draws = Array.from({ length: 200_000 }, () => random.normal())
  const error = 1 / Math.sqrt(draws.length)
  expect(Math.abs(mean(draws))).toBeLessThan(4 * error)
  expect(Math.abs(mean(draws.map((z) => z ** 2)) - 1)).toBeLessThan(4 * Math.SQRT2 * error)
  expect(Math.abs(mean(draws.map((z) => z ** 4)) - 3)).toBeLessThan(4 * Math.sqrt(96) * error)
  for (const value of autocorrelations(draws, 5)) expect(Math.abs(value)).toBeLessThan(4 * error)
})
