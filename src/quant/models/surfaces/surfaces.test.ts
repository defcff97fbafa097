import { describe, expect, test } from 'vitest'
import { resolveChoice } from '../../analytics/choice.ts'
import { greekCurves } from '../../analytics/greeks.ts'
import { runSeries } from '../../analytics/series.ts'
import { impliedTreePicture } from '../../../jobs/source-pictures.ts'
import { stability } from '../../../jobs/stability.ts'
import { calibrate, InputError, localVol, price } from '../../index.ts'
import { SPX_2004 } from '../../reference/spx-2004.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const option = { market, expiry: 1, strikes: [80, 85, 90, 95, 100, 105, 110, 115, 120] }
const heston = {
  model: 'heston',
  params: { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 },
}
const steep = { model: 'heston', params: { v0: 0.03, kappa: 3, theta: 0.03, xi: 0.9, rho: -0.8 } }

const worst = (a, b) =>
  Math.max(...a.map((value, i) => (value === null ? Infinity : Math.abs(value - b[i]))))
const missOf = (choice, source) =>
  worst(
    price({ ...option, ...choice, source }).impliedVols,
    price({ ...option, ...source }).impliedVols,
  )

function flatSlices(...vols) {
  return vols.map(([expiry, vol]) => ({
    expiry,
    forward: 100 * Math.exp(0.02 * expiry),
    discount: Math.exp(-0.03 * expiry),
    strikes: [60, 80, 100, 120, 150],
    impliedVols: Array(5).fill(vol),
  }))
}

describe('local vol', () => {
  test('is flat for a flat vol', () => {
    expect(worst(localVol({ ...option, model: 'black-scholes' }), Array(9).fill(0.2))).toBeLessThan(
      1e-8,
    )
    expect(
      worst(localVol({ ...option, slices: flatSlices([0.5, 0.2], [2, 0.2]) }), Array(9).fill(0.2)),
    ).toBeLessThan(1e-8)
  })

  test("is CEV's own power of the spot", () => {
    const own = option.strikes.map((strike) => 0.2 * (strike / 100) ** -1.5)
    expect(worst(localVol({ ...option, model: 'cev' }), own)).toBeLessThan(1e-6)
  })

  test('of a simulated model is near that of its exact twin', () => {
    expect(
      worst(localVol({ ...option, model: 'custom' }), localVol({ ...option, model: 'heston' })),
    ).toBeLessThan(0.006)
  })

  test('interpolates quotes in total variance, and has no value beyond them', () => {
    const request = { market, slices: flatSlices([0.5, 0.2], [1, 0.25]), strikes: [100, 300] }
    expect(localVol({ ...request, expiry: 0.75 })).toEqual([
      expect.closeTo(Math.sqrt(0.085), 8),
      null,
    ])
    expect(localVol({ ...request, expiry: 1.5 })).toEqual([null, null])
  })

  test('has no value where forward variance is negative, and the pricer warns', () => {
    const source = { slices: flatSlices([0.5, 0.3], [1, 0.2]) }
    expect(localVol({ market, source, expiry: 0.75, strikes: [100] })).toEqual([null])
    expect(price({ ...option, model: 'local-vol', source }).warnings.join()).toMatch(/arbitrage/)
    expect(price({ ...option, model: 'local-vol', source, expiry: 0.4 }).warnings).toEqual([])
  })
})

describe.each([heston, steep, { model: 'sabr' }, { model: 'cev' }, { model: 'bates' }])(
  'the smile of $model comes back',
  (source) => {
    test('by PDE', () => expect(missOf({ model: 'local-vol' }, source)).toBeLessThan(1e-4))
    test('from the tree', () =>
      expect(missOf({ model: 'derman-kani' }, source)).toBeLessThan(0.005))
  },
)

test.each(['merton', 'variance-gamma', 'heston-nandi', 'nig'])('so does that of %s', (model) => {
  expect(missOf({ model: 'local-vol' }, { model })).toBeLessThan(5e-4)
})

test('so does a smile by simulation, within its standard errors', () => {
  const { prices, standardErrors } = price({
    ...option,
    model: 'local-vol',
    source: heston,
    method: 'monte-carlo',
  })
  price({ ...option, ...heston }).prices.forEach((exact, i) =>
    expect(Math.abs(prices[i] - exact)).toBeLessThan(3 * standardErrors[i]),
  )
})

test.each([0, 0.5, 1])('local-stochastic vol keeps the smile at a mix of %d', (mix) => {
  expect(missOf({ model: 'lsv', params: { mix } }, heston)).toBeLessThan(0.003)
})

test('the SPX quotes come back', () => {
  expect(calibrate({ model: 'local-vol', ...SPX_2004 }).rmse).toBeLessThan(1e-4)
})

test.each(['local-vol', 'derman-kani'])(
  'an American put under %s is that of the same diffusion',
  (model) => {
    const put = {
      market: { ...market, rate: 0.06 },
      expiry: 1,
      strikes: [90, 110],
      type: 'put',
      exercise: 'american',
    }
    const own = price({ ...put, model: 'cev' }).prices
    expect(worst(price({ ...put, model, source: { model: 'cev' } }).prices, own)).toBeLessThan(
      model === 'local-vol' ? 0.002 : 0.06,
    )
  },
)

test('local vol has the Greeks of the same diffusion', () => {
  const request = { market, expiry: 1, type: 'call', grid: { axis: 'strike', values: [90, 110] } }
  const [own, built] = [{ model: 'cev' }, { model: 'local-vol', source: { model: 'cev' } }].map(
    (choice) => runSeries(greekCurves, { ...request, choice }).own,
  )
  for (const greek of ['delta', 'gamma', 'theta']) {
    own[greek].forEach(({ value }, i) => expect(built[greek][i].value / value).toBeCloseTo(1, 1.7))
  }
})

test("the tree's Arrow–Debreu prices give the discount and the forward", () => {
  const last = impliedTreePicture({
    choice: { model: 'derman-kani', source: steep },
    market,
    expiry: 1,
    steps: 40,
  }).nodes.at(-1)
  expect(Math.min(...last.map(({ arrowDebreu }) => arrowDebreu))).toBeGreaterThan(0)
  expect(last.reduce((sum, node) => sum + node.arrowDebreu, 0)).toBeCloseTo(Math.exp(-0.03), 12)
  expect(last.reduce((sum, node) => sum + node.arrowDebreu * node.spot, 0)).toBeCloseTo(
    100 * Math.exp(-0.01),
    9,
  )
})

test('noise wrecks the local vol, and a penalty or an entropy fit mends it', () => {
  const request = {
    choice: { model: 'local-vol', source: { model: 'heston' } },
    market,
    expiry: 1,
    penalty: 0.2,
  }
  const { localVols, densities } = stability({ ...request, noise: 0.002 })
  const values = (name) => localVols[name].map(({ value }) => value)
  expect(worst(values('noisy'), values('clean'))).toBeGreaterThan(0.1)
  expect(worst(values('smoothed'), values('clean'))).toBeLessThan(0.03)
  expect(worst(densities.fitted, densities.clean)).toBeLessThan(
    worst(densities.prior, densities.clean) / 3,
  )
  const exact = stability({ ...request, noise: 0 }).densities
  // At the lowest quote the prior's thin tail takes over, as the chart says.
  expect(exact.fitted[0] / exact.clean[0]).toBeCloseTo(0.5, 0.5)
  expect(worst(exact.fitted, exact.clean)).toBeLessThan(exact.clean[0])
  const { strikes } = stability({ ...request, noise: 0 })
  expect(
    worst(values('clean'), localVol({ model: 'heston', market, expiry: 1, strikes })),
  ).toBeLessThan(1e-3)
  expect(worst(exact.fitted.slice(10), exact.clean.slice(10))).toBeLessThan(
    0.02 * Math.max(...exact.clean),
  )
})

test.each([
  [{ model: 'local-vol' }, /source must be/],
  [{ model: 'heston', source: heston }, /source must be left out/],
  [{ model: 'lsv', source: { model: 'lsv' } }, /source.model/],
  [{ model: 'local-vol', source: { model: 'svi' } }, /one expiry/],
  [{ model: 'local-vol', source: { slices: [] } }, /source.slices/],
])('%j is refused', (choice, message) => {
  expect(() => resolveChoice(choice, market)).toThrow(InputError)
  expect(() => resolveChoice(choice, market)).toThrow(message)
})
