import { describe, expect, test } from 'vitest'
import { termCurves } from '../../jobs/curves.ts'
import { openStudy } from '../../jobs/study.ts'
import { resolveChoice } from '../analytics/choice.ts'
import { runSeries } from '../analytics/series.ts'
import { localVol, price } from '../index.ts'
import { linearGrid } from '../math/grid.ts'
import { normalDensity } from '../math/normal.ts'
import { integrate } from '../math/quadrature.ts'
import { kernelTerms } from '../models/rough-bergomi.ts'
import { blockMean, overBlocks, walk } from './blocks.ts'
import { conditionalVariance } from './conditional-variance.ts'
import { exoticPrices } from './exotics.ts'
import { forwardSmile } from './forward-smile.ts'
import { hedgingErrors } from './hedging.ts'
import { priceBand } from './price-band.ts'
import { recalibration } from './recalibration.ts'
import { movedSmiles } from './spot-move.ts'
import { callDrifts, evolvingSmile } from './stochastic-smile.ts'
import { meanOf, VIX_WINDOW } from './vix.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const heston = { model: 'heston' }
const local = { model: 'local-vol', source: heston }

const expectNear = ({ value, standardError }, truth) =>
  expect(Math.abs(value - truth)).toBeLessThan(4 * standardError)
const errorsApart = (a, b) =>
  Math.abs(a.value - b.value) / Math.hypot(a.standardError, b.standardError)
const blackCall = (spot, strike, expiry, sigma = 0.2) =>
  price({
    model: 'black-scholes',
    params: { sigma },
    market: { ...market, spot },
    expiry,
    strikes: [strike],
  }).prices[0]

describe('exotics', () => {
  const request = {
    market,
    expiry: 1,
    strike: 100,
    digitalStrikes: [100],
    compoundStrikes: [6],
    barriers: [130],
  }
  const pricesOf = (choice) => runSeries(exoticPrices, { ...request, choice })

  test("have Black–Scholes's closed forms, with the barrier on four steps", () => {
    const { digital, compound, barrier } = pricesOf({
      model: 'black-scholes',
      steps: 4,
      paths: 262_144,
    })
    expectNear(digital[0], Math.exp(-0.03) / 2)
    const halfWay = (z) =>
      normalDensity(z) *
      Math.max(blackCall(100 * Math.exp(0.2 * Math.SQRT1_2 * z), 100, 0.5) - 6, 0)
    expectNear(compound[0], Math.exp(-0.015) * integrate(halfWay, [-8, 0, 8], 1e-8))
    // By reflection, as ln S has no drift in this market.
    const top = Math.log(1.3)
    const alive = (x) =>
      (100 * Math.expm1(x) * (normalDensity(x / 0.2) - normalDensity((x - 2 * top) / 0.2))) / 0.2
    expectNear(barrier[0], Math.exp(-0.03) * integrate(alive, [0, top], 1e-10))
  })

  test.each([
    ['heston', [110, 120, 130], [0.3055, 2.604, 5.877], 0],
    ['variance-gamma', [110], [0.452], 0.006],
  ])("watch %s's barrier continuously", (model, barriers, values, noise) => {
    const own = { market: { spot: 100, rate: 0.03, dividend: 0.01 }, barriers }
    const { barrier } = runSeries(exoticPrices, {
      ...request,
      ...own,
      choice: { model, paths: 120_000 },
    })
    barrier.forEach(({ value, standardError }, i) =>
      expect(Math.abs(value - values[i])).toBeLessThan(2.5 * Math.hypot(standardError, noise)),
    )
  })

  test('with one smile, agree on the digital and not on the barrier', () => {
    const [a, b] = [heston, local].map((choice) => pricesOf({ ...choice, paths: 50_000 }))
    expect(errorsApart(a.digital[0], b.digital[0])).toBeLessThan(4)
    expect(errorsApart(a.barrier[0], b.barrier[0])).toBeGreaterThan(6)
  })
})

test('local variance is the mean variance of the paths that end there', () => {
  const strikes = linearGrid(70, 130, 13)
  const { variances } = runSeries(conditionalVariance, {
    choice: heston,
    market,
    expiry: 1,
    strikes,
  })
  localVol({ ...heston, market, expiry: 1, strikes }).forEach((vol, i) =>
    expectNear(variances[i], vol * vol),
  )
})

test("local vol's forward smile flattens, and Heston's does not", () => {
  const moneyness = [0.9, 1, 1.1]
  const volsOf = (choice, start) =>
    runSeries(forwardSmile, {
      choice: { ...choice, paths: 40_000 },
      market,
      start,
      tenor: 0.25,
      moneyness,
    }).vols
  const skewOf = ([low, , high]) => low.value - high.value
  const strikes = moneyness.map((share) => share * 100 * Math.exp(0.005))
  const today = volsOf(heston, 0)
  price({ ...heston, market, expiry: 0.25, strikes }).impliedVols.forEach((vol, i) =>
    expectNear(today[i], vol),
  )
  expect(skewOf(volsOf(heston, 2))).toBeGreaterThan(0.7 * skewOf(today))
  expect(skewOf(volsOf(local, 2))).toBeLessThan(0.45 * skewOf(today))
})

test('under local vol the at-the-money vol moves twice as far as under sticky strike', () => {
  const moves = [0.99, 1.01].map((level) => ({ level, strikes: [100 * level] }))
  const slopeOf = (rule) => {
    const [[down], [up]] = movedSmiles({
      choice: { model: 'cev' },
      market,
      expiry: 0.1,
      rule,
      moves,
    }).vols
    return up.value - down.value
  }
  expect(slopeOf('local-vol') / slopeOf('sticky-strike')).toBeCloseTo(2, 1)
  expect(slopeOf('local-vol') / slopeOf('vol-unchanged')).toBeCloseTo(1, 1.5)
  expect(slopeOf('sticky-delta')).toBeCloseTo(0, 12)
})

test('local vol that was fitted once starts on the market and leaves it', () => {
  const weeks = runSeries(recalibration, {
    choice: { ...heston, seed: 8 },
    market,
    tenor: 0.25,
    strikes: [100],
  })
  const gaps = weeks.map(({ market: quoted, once }) => Math.abs(quoted.value - once.value))
  expect(gaps[0]).toBeLessThan(1e-4)
  expect(Math.max(...gaps)).toBeGreaterThan(0.01)
})

describe('hedging', () => {
  const resultsOf = (params) =>
    runSeries(hedgingErrors, {
      choice: { ...heston, params, paths: 16_384 },
      market,
      expiry: 1,
      strike: 102,
      bins: [0, 1],
    }).results

  test("at a constant vol leaves Kamal and Derman's error", () => {
    const vega = 100 * Math.exp(-0.01) * normalDensity(0.1)
    for (const hedge of resultsOf({ xi: 0, theta: 0.04 })) {
      expectNear(hedge[6].mean, 0)
      expect(hedge[6].deviation.value / ((Math.sqrt(Math.PI / 4) * vega * 0.2) / 8)).toBeCloseTo(
        1,
        1,
      )
    }
  })

  test('in a skewed world is best by the risk-minimising delta, and worst by the model delta', () => {
    const [black, model, minimal] = resultsOf({}).map((hedge) => hedge[6].deviation.value)
    expect(minimal).toBeLessThan(0.95 * black)
    expect(black).toBeLessThan(0.95 * model)
  })
})

describe('the VIX', () => {
  const lawOf = (choice, expiry) => {
    const { model, params } = resolveChoice(choice, market)
    return model.forwardVariance(params, expiry, VIX_WINDOW)
  }

  test.each([0, 1 / 52, 0.25, 2])(
    'squared has the forward variance for its mean at %d years',
    (expiry) => {
      const square = (choice) => meanOf(lawOf(choice, expiry), (vix) => vix * vix)
      for (const gamma of [0, 0.4])
        expect(square({ model: 'bergomi', params: { gamma } })).toBeCloseTo(0.04, 6)
      const forward =
        0.06 -
        (0.02 * Math.exp(-1.5 * expiry) * -Math.expm1(-1.5 * VIX_WINDOW)) / (1.5 * VIX_WINDOW)
      for (const xi of [0, 0.05, 0.5, 1.5])
        expect(square({ ...heston, params: { xi } }) / forward).toBeCloseTo(1, 2.7)
    },
  )

  const bergomiVix = ({ factors: [X, Y] }, i) => {
    const [alpha, dates] = [3.48 / Math.hypot(0.755, 0.245) / 0.66, linearGrid(1 / 20, 19 / 20, 10)]
    const forwards = dates.map((share) => {
      const [a, b] = [
        0.755 * Math.exp(-5.35 * share * VIX_WINDOW),
        0.245 * Math.exp(-0.28 * share * VIX_WINDOW),
      ]
      const h =
        alpha ** 2 *
        ((a * a * -Math.expm1(-10.7 * 0.25)) / 10.7 + (b * b * -Math.expm1(-0.56 * 0.25)) / 0.56)
      const x = alpha * (a * X[i] + b * Y[i])
      return 0.04 * (0.6 * Math.exp(x - h / 2) + 0.4 * Math.exp(0.15 * x - (0.15 ** 2 * h) / 2))
    })
    return Math.sqrt(forwards.reduce((sum, each) => sum + each) / 10)
  }
  const hestonVix = ({ state }, i) =>
    Math.sqrt(0.06 + ((state[i] - 0.06) * -Math.expm1(-1.5 * VIX_WINDOW)) / (1.5 * VIX_WINDOW))

  test.each([
    [{ model: 'bergomi', params: { gamma: 0.4 } }, bergomiVix],
    [heston, hestonVix],
  ])('by quadrature agrees with simulation under %j', (choice, vixOf) => {
    const payoffs = [(vix) => vix, (vix) => Math.max(vix - 0.25, 0)]
    const series = overBlocks(
      () => (block) => {
        let row
        walk(resolveChoice(choice, market), block, [0.25], ({ paths, date }) => {
          if (date === 0) row = payoffs.map((payoff) => blockMean((i) => payoff(vixOf(paths, i))))
        })
        return row
      },
      (_, { estimate }) => ({ prices: [0, 1].map((i) => estimate((means) => means[i])) }),
    )
    runSeries(series, { choice }).prices.forEach((each, i) =>
      expectNear(each, meanOf(lawOf(choice, 0.25), payoffs[i])),
    )
  })
})

describe('Bergomi', () => {
  const option = { market, expiry: 1, strikes: [80, 100, 120] }

  test('with one factor that does not revert is Hull–White', () => {
    const params = { v0: 0.04, nu: 0.5, theta: 1, k2: 0, rhoSX: 0.3, rhoSY: -0.6 }
    const exact = price({
      ...option,
      model: 'hull-white',
      method: 'pde',
      params: { v0: 0.04, xi: 1, rho: -0.6 },
    }).prices
    for (const choice of [
      { model: 'bergomi', params },
      { model: 'rough-bergomi', params: { v0: 0.04, hurst: 0.5, eta: 1, rho: -0.6 } },
    ]) {
      const { prices, standardErrors } = price({ ...option, ...choice, paths: 30_000 })
      prices.forEach((value, i) =>
        expectNear({ value, standardError: standardErrors[i] }, exact[i]),
      )
    }
  })

  test('explains correlations that cannot coexist', () => {
    expect(() =>
      price({ ...option, model: 'bergomi', params: { rhoSX: -0.9, rhoSY: -0.9 } }),
    ).toThrow(/cannot coexist.*−0.436 to 0.436/)
  })

  test.each([0.02, 0.1, 0.5, 0.8])(
    'the rough kernel at H = %d is a sum of exponentials',
    (hurst) => {
      for (const time of [1e-6, 1e-3, 0.1, 1, 10]) {
        const sum = kernelTerms(hurst).reduce(
          (all, { rate, weight }) => all + weight * Math.exp(-rate * time),
          0,
        )
        expect(sum / time ** (hurst - 0.5)).toBeCloseTo(1, hurst > 0.5 ? 1 : 2)
      }
    },
  )

  test('the rough skew is a power of the expiry', () => {
    const choice = { model: 'rough-bergomi', params: { hurst: 0.1, eta: 1 } }
    const [short, long] = [0.002, 0.2].map(
      (expiry) =>
        openStudy(termCurves, { choice, market, expiries: [expiry] }).output.skews[0].value,
    )
    expect(Math.log(long / short) / Math.log(100)).toBeCloseTo(-0.4, 1.3)
  })
})

describe('uncertain vol', () => {
  const request = {
    params: { sigmaMin: 0.1, sigmaMax: 0.3 },
    market,
    expiry: 1,
    spots: [85, 100, 115],
  }

  test("prices a call as Black–Scholes does at the band's ends", () => {
    const { upper, lower } = priceBand({
      ...request,
      legs: [{ type: 'call', strike: 100, amount: 1, expiry: 1 }],
    })
    request.spots.forEach((spot, i) => {
      expect(upper[i]).toBeCloseTo(blackCall(spot, 100, 1, 0.3), 2)
      expect(lower[i]).toBeCloseTo(blackCall(spot, 100, 1, 0.1), 2)
    })
    const { prices, lowerPrices } = price({ ...request, model: 'uncertain-vol', strikes: [100] })
    expect(prices[0]).toBeCloseTo(blackCall(100, 100, 1, 0.3), 5)
    expect(lowerPrices[0]).toBeCloseTo(blackCall(100, 100, 1, 0.1), 5)
  })

  test('prices a butterfly as Pooley, Forsyth and Vetzal (2003) do', () => {
    const legs = [90, 100, 110].map((strike, i) => ({
      type: 'call',
      strike,
      amount: i === 1 ? -2 : 1,
      expiry: 0.25,
    }))
    const band = priceBand({
      params: { sigmaMin: 0.15, sigmaMax: 0.25 },
      market: { ...market, rate: 0.1, dividend: 0 },
      legs,
      spots: [100],
    })
    expect(band.lower[0]).toBeCloseTo(2.2977, 2)
    expect(band.upper[0]).toBeGreaterThan(Math.max(band.atLow[0], band.atHigh[0]) + 0.1)
  })
})

describe.each([
  { impliedVol: 0.2, spotVol: 0.16, volOfVol: 0.4, rho: -0.6 },
  { impliedVol: 0.12, spotVol: 0.3, volOfVol: 0.8, rho: 0.3 },
])('a random smile from %o', (process) => {
  const request = { choice: { paths: 30_000 }, process, expiry: 1, moneyness: [0.85, 1, 1.15] }

  test('keeps calls martingales up to their payoffs, and only with its drift', () => {
    const { half, whole, driftless } = runSeries(callDrifts, request)
    for (const change of [...half, ...whole]) expectNear(change, 0)
    expect(Math.abs(driftless[1].value)).toBeGreaterThan(10 * driftless[1].standardError)
  })

  test("starts at the given vols, and ends on the spot's own", () => {
    const [first, , , , last] = evolvingSmile(request)
    expect([first.vols[1], first.spotVol]).toEqual(
      [process.impliedVol, process.spotVol].map((vol) => expect.closeTo(vol, 4)),
    )
    expect(evolvingSmile({ ...request, moneyness: [last.spot] })[4].vols[0]).toBeCloseTo(
      last.spotVol,
      9,
    )
  })
})
