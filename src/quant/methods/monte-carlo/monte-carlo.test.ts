import { describe, expect, test } from 'vitest'
import { smileCurves, termCurves } from '../../../jobs/curves.ts'
import { samplePaths } from '../../../jobs/sample-paths.ts'
import { openStudy, readStudy, tallyChunk } from '../../../jobs/study.ts'
import { priceSpan } from '../../analytics/strike-axis.ts'
import { models, price } from '../../index.ts'
import { roundGrid } from '../../math/grid.ts'
import { mean } from '../../math/statistics.ts'
import { sourceFor } from '../../models/example-source.ts'
import { findModel, GARCH_MODELS, MODELS } from '../../models/index.ts'
import { defaultParams } from '../../models/parameters.ts'
import { addTally } from './chunks.ts'

const market = { spot: 100, rate: 0.05, dividend: 0.01 }
const base = { market, expiry: 0.75, strikes: [75, 100, 120] }

/** The gaps between two results, in their combined standard errors. */
const scores = (a, b) =>
  a.prices.map(
    (value, i) =>
      (value - b.prices[i]) / Math.hypot(a.standardErrors[i], b.standardErrors?.[i] ?? 0, 1e-7),
  )
const expectAgreement = (a, b) => expect(Math.max(...scores(a, b).map(Math.abs))).toBeLessThan(4)

function finished(study, input) {
  const { output, refinement } = openStudy(study, input)
  if (!refinement) return output
  for (let chunk = 1; chunk < refinement.chunks; chunk++) {
    addTally(refinement.tally, tallyChunk({ plan: refinement.plan, chunk }))
  }
  return readStudy(study, input, refinement)
}

const SIMULATED = MODELS.filter((model) => model.simulation)

describe.each(SIMULATED.filter((model) => model.transform || model.closedForm))('$id', (model) => {
  const methods = models
    .find(({ id }) => id === model.id)
    .methods.filter((id) => /mixing|monte/.test(id))
  test.each(methods)('by %s agrees with its exact prices in every preset', (method) => {
    for (const { params } of model.presets) {
      const request = { ...base, model: model.id, params }
      expectAgreement(price({ ...request, method, paths: 30_000 }), price(request))
    }
  })
})

test.each([
  ['sabr', { sigma: 0.6, beta: 0.2, nu: 0, rho: 0 }, 'cev', { sigma: 0.6, beta: 0.2 }],
  ['cev', { sigma: 0.6, beta: -1 }, 'cev', { sigma: 0.6, beta: -1 }],
  [
    'hull-white',
    { v0: 0.04, mu: -0.5, xi: 0 },
    'deterministic-variance',
    { v0: 0.04, kappa: 0.5, theta: 0 },
  ],
  [
    'hull-white-jumps',
    { v0: 0.03, xi: 0, extraVol: 0.1, lambda: 1, jumpSize: -0.2 },
    'merton',
    { sigma: 0.2, lambda: 1, jumpMean: Math.log(0.8), jumpVol: 0 },
  ],
  ['garch', { omega: 0, alpha: 0, beta: 1, h0: 0.04 / 252 }, 'black-scholes', { sigma: 0.2 }],
])('simulated %s %o has the prices of its exact case', (model, params, exact, exactParams) => {
  const request = {
    ...base,
    market: { spot: 100, rate: 0, dividend: 0 },
    expiry: 2,
    strikes: [20, 100, 130],
  }
  const result = price({ ...request, model, params, method: 'monte-carlo', paths: 20_000 })
  expectAgreement(result, price({ ...request, model: exact, params: exactParams }))
})

describe('standard errors', () => {
  test.each([
    ['heston', 'monte-carlo'],
    ['heston', 'mixing'],
    ['variance-gamma', 'mixing'],
    ['cev', 'monte-carlo'],
  ])('of %s by %s cover the true price 95 times in 100', (model, method) => {
    const exact = price({ ...base, model })
    const all = Array.from({ length: 200 }, (_, seed) =>
      scores(price({ ...base, model, method, paths: 4000, seed }), exact),
    ).flat()
    const covered = mean(all.map((score) => Number(Math.abs(score) < 1.96)))
    expect(covered).toBeGreaterThan(0.92)
    expect(covered).toBeLessThan(0.98)
  })

  test('are not 0 where no path ends in the money', () => {
    const result = price({ ...base, model: 'garch', strikes: [900], paths: 2000 })
    expect(result.standardErrors[0]).toBeGreaterThan(0)
    expect(result.impliedVols).toEqual([null])
    expect(result.warnings.join()).toContain('too few paths')
  })
})

test("Euler's bias shows where QE has none", () => {
  const params = { v0: 0.04, kappa: 0.5, theta: 0.04, xi: 1, rho: -0.9 }
  const request = { ...base, model: 'heston', params, expiry: 2, strikes: [100] }
  const simulated = (scheme) => price({ ...request, method: 'monte-carlo', steps: 16, scheme })
  expectAgreement(simulated('qe'), price(request))
  expect(scores(simulated('euler'), price(request))[0]).toBeGreaterThan(10)
})

test.each(SIMULATED)(
  '$id glides: a small move of a slider is far smaller than the noise',
  (model) => {
    const params = defaultParams(model.parameters)
    const request = {
      ...base,
      model: model.id,
      source: sourceFor(model.id),
      method: 'monte-carlo',
      paths: 2000,
      strikes: [100],
    }
    const before = price({ ...request, params })
    for (const [name, value] of Object.entries(params)) {
      const after = price({ ...request, params: { ...params, [name]: value * (1 - 1e-5) } })
      expect(Math.abs(scores(after, before)[0])).toBeLessThan(0.2)
    }
  },
)

test('a lost forward is warned of, and shows in parity', () => {
  const params = { v0: 0.04, mu: 0, xi: 2, rho: 0.9 }
  const request = {
    model: 'hull-white',
    params,
    market: { spot: 100, rate: 0, dividend: 0 },
    expiry: 5,
    strikes: [100],
    paths: 20_000,
  }
  const [call, put] = ['call', 'put'].map((type) => price({ ...request, type }))
  expect(call.warnings.join()).toContain('lose part of its forward')
  expect(put.prices[0] - call.prices[0]).toBeGreaterThan(2.5)
})

test('simulated curves match exact ones within their bands', () => {
  const grid = { axis: 'strike', values: roundGrid(...priceSpan('strike', 103, 0.35), 12) }
  const both = (study, input) =>
    ['mixing', 'fourier'].map((method) =>
      finished(study, { ...input, market, choice: { model: 'heston', method } }),
    )
  const [smile, exactSmile] = both(smileCurves, {
    expiry: 1,
    volGrid: { axis: 'delta', values: [0.1, 0.5, 0.9] },
    densityGrid: grid,
  })
  const [term, exactTerm] = both(termCurves, { expiries: [0.05, 0.5, 2] })
  for (const [simulated, exact] of [
    [smile.vols, exactSmile.vols],
    [smile.densities, exactSmile.densities],
    [term.vols, exactTerm.vols],
    [term.skews, exactTerm.skews],
  ]) {
    simulated.forEach(({ value, standardError }, i) =>
      expect(Math.abs(value - exact[i].value)).toBeLessThan(4 * standardError),
    )
  }
  expect(smile.moments.skewness).toBeCloseTo(exactSmile.moments.skewness, 1)
})

describe('sample paths', () => {
  const pathsOf = (model, params) =>
    samplePaths({ choice: { model, params, source: sourceFor(model) }, market, expiry: 0.25 })

  test('share their shocks: three ways to a constant vol give one path', () => {
    const [reference, ...others] = [
      pathsOf('black-scholes', { sigma: 0.2 }),
      pathsOf('heston', { v0: 0.04, theta: 0.04, xi: 0, rho: -0.7 }),
      pathsOf('garch', { omega: 0, alpha: 0, beta: 1, h0: 0.04 / 252 }),
    ].map(({ spot }) => spot.samples[1].at(-1))
    for (const end of others) expect(end).toBeCloseTo(reference, 2)
  })

  test.each(SIMULATED)('of $id start at the spot and fan out in order', (model) => {
    const { spot } = pathsOf(model.id)
    expect(spot.samples.map((path) => path[0])).toEqual(
      [100, 100, 100].map((value) => expect.closeTo(value, 9)),
    )
    const ends = spot.quantiles.map((row) => row.at(-1))
    expect(ends).toEqual(ends.toSorted((a, b) => a - b))
    expect(ends[4] - ends[0]).toBeGreaterThan(15)
  })

  test('mark each jump', () => {
    const { jumps, times, spot } = pathsOf('merton', {
      sigma: 0,
      lambda: 10,
      jumpMean: -0.1,
      jumpVol: 0,
    })
    const falls = spot.samples.flatMap((path) => times.filter((_, i) => path[i] < path[i - 1]))
    expect(falls.length).toBeGreaterThan(2)
    expect(jumps.map(({ time }) => time).sort()).toEqual(falls.sort())
  })
})

describe.each(GARCH_MODELS.map(({ id }) => id))('%s with a shrinking step', (id) => {
  const model = findModel(id)
  const params = defaultParams(model.parameters)
  const request = {
    market: { spot: 100, rate: 0, dividend: 0 },
    strikes: [97, 100, 102],
    paths: 200_000,
  }

  test.each(['nelson', 'corradi'])("nears its limit under %s's scaling", (scaling) => {
    const limit = model.diffusionLimit(params, scaling)
    const target = price({
      ...request,
      model: limit.model,
      params: limit.params,
      formulas: limit.formulas,
      expiry: 3 / 252,
    }).prices
    const gap = (steps) => {
      const { prices } = price({
        ...request,
        model: id,
        params: limit.refine(steps),
        expiry: (3 * steps) / 252,
      })
      return Math.hypot(...prices.map((value, i) => value - target[i]))
    }
    for (const [name, value] of Object.entries(limit.refine(1)))
      expect(value).toBeCloseTo(params[name], 12)
    expect(gap(64)).toBeLessThan(Math.max(gap(1) / 4, model.transform ? 0 : 0.004))
  })
})
