// Jumps in variance, Jones's model, Bergomi on a curve, and the trinomial tree.
import { describe, expect, test } from 'vitest'
import { resolveChoice } from '../analytics/choice.ts'
import { logContract, realisedOnPaths } from '../analytics/variance-swap.ts'
import { walk } from '../dynamics/blocks.ts'
import { meanOf, VIX_WINDOW, vixCurves } from '../dynamics/vix.ts'
import { InputError, price } from '../index.ts'
import { add, complex, divide, exp, quadratic, scale, shift } from '../math/complex.ts'
import { dot } from '../math/descent.ts'
import { linearGrid } from '../math/grid.ts'
import { integrate } from '../math/quadrature.ts'
import { Random } from '../math/random.ts'
import { deviation, mean } from '../math/statistics.ts'
import { bates } from './bates.ts'
import { completeParams } from './parameters.ts'
import { solveRiccati, spotRiccati } from './processes/square-root.ts'
import { jointJumpTransform } from './processes/variance-jumps.ts'
import { svjj } from './svjj.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const chosenOf = (choice) => resolveChoice(choice, market)
const meanSquare = (law) => meanOf(law, (vix) => vix * vix)
const lawOf = (choice, expiry) => {
  const { model, params } = chosenOf(choice)
  return model.forwardVariance(params, expiry, VIX_WINDOW)
}

function expectAlike(request, other, slack = 0) {
  const [found, wanted] = [
    price(request),
    price({ ...request, params: undefined, method: undefined, ...other }),
  ]
  found.prices.forEach((value, i) =>
    expect(Math.abs(value - wanted.prices[i])).toBeLessThan(
      4 * (found.standardErrors?.[i] ?? 0) + slack + 1e-9,
    ),
  )
}

describe('jumps in variance', () => {
  const request = { model: 'svjj', market, expiry: 1, strikes: [75, 100, 120] }

  test.each([
    [{}, 1],
    [{ kappa: 0, xi: 0 }, 2],
    [{ kappa: 0.1, xi: 2, rho: 0.9, varianceJump: 0.3, jumpLink: 1 }, 20],
    [{ kappa: 8, xi: 1e-9, varianceJump: 1e-9 }, 0.01],
    [{ rho: -1, xi: 1.5, varianceJump: 2, jumpLink: -2 }, 7],
  ])('the cumulant at %j is its integral over time', (given, expiry) => {
    const params = completeParams(svjj, given)
    const { kappa, xi, rho, lambda, jumpMean, jumpVol, varianceJump, jumpLink } = params
    const meanOfJump = (w, B) =>
      divide(
        exp(quadratic(w, 0, jumpMean, jumpVol ** 2 / 2)),
        shift(scale(add(scale(w, jumpLink), B), -varianceJump), 1),
      )
    const drift = meanOfJump(complex(1), complex(0)).re - 1
    for (const u of [0, 0.3, 2, 11, 60]) {
      const w = complex(0.5, u)
      const rate = (t) =>
        add(
          meanOfJump(w, solveRiccati(spotRiccati(w, kappa, xi, rho), 1, 0, t)),
          shift(scale(w, -drift), -1),
        )
      const found = jointJumpTransform(params, expiry).cumulant(w)
      for (const part of ['re', 'im'])
        expect(found[part]).toBeCloseTo(
          lambda * integrate((t) => rate(t)[part], [0, expiry / 100, expiry], 1e-13),
          10,
        )
    }
  })

  test('is Bates as the jumps in variance vanish', () => {
    const params = completeParams(bates)
    expectAlike({ ...request, params: { ...params, varianceJump: 1e-11 } }, { model: 'bates' })
  })

  test.each(['mixing', 'monte-carlo'])('%s agrees with the transform', (method) => {
    const params = { lambda: 2, varianceJump: 0.15 }
    expectAlike({ ...request, params, method }, { params })
  })

  test('its VIX has the law of the simulated variance, and a smile that rises', () => {
    const chosen = chosenOf({ model: 'svjj' })
    const strip = (v0) =>
      logContract(svjj.transform({ ...chosen.params, v0 }, VIX_WINDOW)) / VIX_WINDOW
    const [floor, slope] = [strip(0), strip(1) - strip(0)]
    const vixes = []
    for (let block = 0; block < 300; block++)
      walk(
        chosen,
        block,
        [0.25],
        ({ paths, date }) =>
          date === 0 && vixes.push(...paths.state.map((v) => Math.sqrt(floor + slope * v))),
      )
    const law = lawOf({ model: 'svjj' }, 0.25)
    expect(meanOf(law, () => 1)).toBeCloseTo(1, 6)
    for (const strike of [0, 0.2, 0.3]) {
      const call = (vix) => Math.max(vix - strike, 0)
      expect(Math.abs(meanOf(law, call) - mean(vixes.map(call)))).toBeLessThan(
        (4 * deviation(vixes.map(call))) / Math.sqrt(vixes.length),
      )
    }
    const { vols } = vixCurves({
      choice: { model: 'svjj' },
      market,
      dates: [],
      expiry: 0.25,
      moneyness: [1, 1.6],
    })
    expect(vols[1].value).toBeGreaterThan(vols[0].value + 0.05)
  })

  test('has no forward if the linked jump is too large', () =>
    expect(() => price({ ...request, params: { varianceJump: 0.5, jumpLink: 2 } })).toThrow(
      /jumpLink must be below 1/,
    ))
})

describe("Jones's model", () => {
  const request = { model: 'jones', market, expiry: 1, strikes: [70, 100, 130], paths: 60_000 }
  const drift = { v0: 0.04, kappa: 1.5, theta: 0.05 }

  test.each([
    [-0.6, 0.8],
    [0.3, 0],
    [0, 0],
  ])("is Heston's at powers of a half, with ξ₁ = %f and ξ₂ = %f", (xi1, xi2) => {
    const xi = Math.hypot(xi1, xi2)
    const params = { ...drift, xi1, xi2, gamma1: 0.5, gamma2: 0.5 }
    expectAlike(
      { ...request, params },
      { model: 'heston', params: { ...drift, xi, rho: xi && xi1 / xi } },
      1e-5,
    )
  })

  test('is the GARCH diffusion at powers of 1', () =>
    expectAlike(
      { ...request, params: { ...drift, xi1: -1.2, xi2: 0.9, gamma1: 1, gamma2: 1 } },
      { model: 'garch-diffusion', method: 'pde', params: { ...drift, xi: 1.5, rho: -0.8 } },
      0.003,
    ))

  test("agrees with Euler's scheme on its own equation when the powers differ", () => {
    const [random, dt, calls] = [new Random(5), 0.5 / 250, []]
    for (let path = 0; path < 40_000; path++) {
      let [x, v] = [0, 0.04]
      for (let step = 0; step < 250; step++) {
        const [w, b] = [random.normal() * Math.sqrt(dt), random.normal() * Math.sqrt(dt)]
        x += Math.sqrt(v) * w - (v * dt) / 2
        v = Math.max(v + 1.5 * (0.05 - v) * dt - 3 * v ** 1.3 * w + 0.3 * v ** 0.6 * b, 0)
      }
      calls.push(100 * Math.max(Math.exp(x) - 1.15, 0))
    }
    const params = { ...drift, xi1: -3, gamma1: 1.3, xi2: 0.3, gamma2: 0.6 }
    const [found] = price({
      ...request,
      market: { spot: 100, rate: 0, dividend: 0 },
      expiry: 0.5,
      strikes: [115],
      params,
    }).prices
    expect(Math.abs(found - mean(calls))).toBeLessThan((4 * deviation(calls)) / 200)
  })
})

describe('Bergomi on a curve', () => {
  const source = { model: 'heston', params: { v0: 0.16, kappa: 3, theta: 0.03 } }
  const params = { gamma: 0.4, gammaChange: -0.3, betaChange: 0.4 }
  const average = (from, to) =>
    0.03 + (0.13 * (Math.exp(-3 * from) - Math.exp(-3 * to))) / (3 * (to - from))

  test.each([0, 0.1, 0.5, 2])("E[VIX²] at %f is the curve's average over the window", (expiry) =>
    expect(
      meanSquare(lawOf({ model: 'bergomi', params, source }, expiry)) /
        average(expiry, expiry + VIX_WINDOW),
    ).toBeCloseTo(1, 6),
  )

  test('takes the steps of quotes, and passes over an arbitrage with a warning', () => {
    const flat = (expiry, vol) => ({
      expiry,
      forward: 100,
      discount: 1,
      strikes: [80, 100, 120],
      impliedVols: [vol, vol, vol],
    })
    const slices = [flat(0.25, 0.3), flat(0.3, 0.2), flat(1, 0.2)]
    const [early, late, choice] = [
      0.09,
      (0.04 - 0.0225) / 0.75,
      { model: 'bergomi', params, source: { slices } },
    ]
    expect(meanSquare(lawOf(choice, 0.25 - VIX_WINDOW / 4))).toBeCloseTo((early + 3 * late) / 4, 6)
    expect(
      price({ ...choice, market, expiry: 1, strikes: [100], paths: 2000 }).warnings[0],
    ).toMatch(/leaves out 1 of the quoted/)
  })

  test("its paths have the curve's variance, and with no vol of vol its prices too", () => {
    const chosen = chosenOf({ model: 'bergomi', params: { ...params, nu: 0.8 }, source })
    const totals = Array.from({ length: 100 }, (_, block) => realisedOnPaths(chosen, block, [1])[0])
    expect(Math.abs(mean(totals) - average(0, 1))).toBeLessThan(0.4 * deviation(totals) + 1e-4)
    const still = {
      model: 'bergomi',
      params: { nu: 0 },
      source,
      market,
      expiry: 1,
      strikes: [80, 110],
    }
    expectAlike(still, {
      model: 'black-scholes',
      source: undefined,
      params: { sigma: Math.sqrt(average(0, 1)) },
    })
  })

  test('each maturity has the VIX smile of its own γ and β', () => {
    const volsOf = (own) =>
      vixCurves({
        choice: { model: 'bergomi', params: own },
        market,
        dates: [],
        expiry: 1,
        moneyness: [0.8, 1.5],
      }).vols
    const wanted = volsOf({ gamma: 0.1, beta: 0.55 })
    volsOf(params).forEach(({ value }, i) => expect(value).toBeCloseTo(wanted[i].value, 9))
  })

  test('refuses a γ that leaves its range, and a source that can default', () => {
    const request = { model: 'bergomi', market, expiry: 1, strikes: [100] }
    expect(() => price({ ...request, params: { gammaChange: -0.1 } })).toThrow(InputError)
    expect(() => price({ ...request, source: { model: 'jump-to-default' } })).toThrow(
      /can reach zero/,
    )
  })
})

describe('the trinomial tree', () => {
  const sources = ['heston', 'cev', 'bates', 'stein-stein', 'ssvi', 'black-scholes']
  test.each(sources.flatMap((model) => [0.1, 1, 5].map((expiry) => [model, expiry])))(
    'gives back %s at %f within 0.2 points',
    (model, expiry) => {
      const strikes = linearGrid(-2, 1.8, 39).map(
        (z) => 100 * Math.exp(0.2 * z * Math.sqrt(expiry)),
      )
      const wanted = price({ model, market, expiry, strikes }).impliedVols
      price({
        model: 'trinomial-tree',
        source: { model },
        market,
        expiry,
        strikes,
      }).impliedVols.forEach((vol, i) => expect(Math.abs(vol - wanted[i])).toBeLessThan(0.002))
    },
  )

  test('has chances that add to 1 and keep the forward', () => {
    const { model, params } = chosenOf({ model: 'trinomial-tree', source: { model: 'merton' } })
    for (const { levels, chances } of model.tree(params, 2, 30)) {
      expect(Math.min(...chances)).toBeGreaterThanOrEqual(0)
      expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 12)
      expect(dot(levels, chances)).toBeCloseTo(1, 12)
    }
  })

  test("prices an American put as the source's local vol does", () => {
    const put = {
      source: { model: 'heston' },
      market,
      expiry: 1,
      strikes: [90, 110],
      type: 'put',
      exercise: 'american',
    }
    expectAlike({ ...put, model: 'trinomial-tree' }, { model: 'local-vol' }, 0.025)
  })
})
