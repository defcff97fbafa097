import { expect, test } from 'vitest'
import { models, price } from '../index.ts'
import { sourceFor } from '../models/example-source.ts'
import { drawnTree } from '../../jobs/drawn-tree.ts'
import { fourierContour } from '../../jobs/contour.ts'
import { greekCurves } from './greeks.ts'
import { pdePicture } from '../../jobs/pde-picture.ts'
import { runSeries } from './series.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const strikes = [85, 100, 120]
const NAMES = ['delta', 'gamma', 'vega', 'theta']
const greeksOf = (choice, type = 'call') =>
  runSeries(greekCurves, {
    choice,
    market,
    expiry: 0.5,
    type,
    grid: { axis: 'strike', values: strikes },
  })

test.each(['call', 'put'])(
  'differences give the formulas of Black and Scholes for a %s',
  (type) => {
    const { own, black } = greeksOf({ model: 'black-scholes' }, type)
    for (const name of NAMES) {
      own[name].forEach(({ value }, i) => expect(value / black[name][i]).toBeCloseTo(1, 5))
    }
  },
)

test.each([
  ['heston', 'fourier', 'call'],
  ['heston', 'geometric', 'put'],
  ['driftless-variance', 'bivariate-normal', 'call'],
  ['heston', 'terminal-variance', 'put'],
])("%s's delta and gamma by %s are differences of its %s", (model, method, type) => {
  const { own } = greeksOf({ model, method }, type)
  const [down, now, up] = [99.99, 100, 100.01].map(
    (spot) =>
      price({ model, method, type, market: { ...market, spot }, expiry: 0.5, strikes }).prices,
  )
  strikes.forEach((_, i) => {
    expect(own.delta[i].value).toBeCloseTo((up[i] - down[i]) / 0.02, 5)
    expect(own.gamma[i].value).toBeCloseTo((up[i] - 2 * now[i] + down[i]) / 1e-4, 5)
  })
})

test("CEV's Greeks solve its PDE, so the vol follows the spot", () => {
  const { own } = greeksOf({ model: 'cev' })
  price({ model: 'cev', market, expiry: 0.5, strikes }).prices.forEach((value, i) => {
    const [delta, gamma, , theta] = NAMES.map((name) => own[name][i].value)
    expect(365 * theta + 2 * delta + 200 * gamma - 0.03 * value).toBeCloseTo(0, 4)
  })
})

test.each([
  ['heston', 'mixing'],
  ['heston', 'monte-carlo'],
  ['cev', 'monte-carlo'],
  ['heston-nandi', 'monte-carlo'],
  ['heston', 'pde'],
])('%s by %s has the exact Greeks within its errors', (model, method) => {
  const [exact, { own }] = [greeksOf({ model }).own, greeksOf({ model, method, paths: 60_000 })]
  for (const name of NAMES) {
    const scale = Math.abs(exact[name][1].value)
    own[name].forEach(({ value, standardError = 0 }, i) => {
      expect(Math.abs(value - exact[name][i].value)).toBeLessThan(4 * standardError + 0.015 * scale)
      // On independent numbers the error would be larger than the Greek.
      expect(standardError).toBeLessThan(0.15 * scale)
    })
  }
})

test.each(models)('$id has all four Greeks at the money', ({ id }) => {
  const { own } = greeksOf({ model: id, source: sourceFor(id), paths: 4096 })
  const signs = NAMES.map((name) => Math.sign(own[name][1].value))
  expect(signs).toEqual([1, 1, 1, -1])
})

const option = { type: 'put', exercise: 'american', expiry: 1, strike: 105 }
const put = (model, more) =>
  price({ model, market, expiry: 1, strikes: [105], type: 'put', ...more }).prices[0]

test.each([-2, 0.3, 2.5])('the contour at %d gives the same price', (c) => {
  const { line } = fourierContour({ choice: { model: 'heston' }, market, option, c, lines: [] })
  expect(line.integral + line.residue).toBeCloseTo(put('heston'), 9)
  const area = line.values.reduce((sum, value) => sum + value, -line.values[0] / 2) * line.u[1]
  expect(area).toBeCloseTo(line.integral, 1)
})

test('the drawn tree is the one that prices', () => {
  const { nodes } = drawnTree({ choice: { model: 'black-scholes' }, market, option, steps: 6 })
  expect(nodes[0][0].value).toBeCloseTo(
    put('black-scholes', { method: 'binomial', steps: 6, exercise: 'american' }),
    10,
  )
  expect(nodes[6].reduce((sum, { chance }) => sum + chance, 0)).toBeCloseTo(1, 12)
  expect(nodes[4].map(({ isExercised }) => isExercised)).toEqual([true, true, false, false, false])
})

test('the exercise boundary is where the tree starts to exercise', () => {
  const choice = { model: 'black-scholes' }
  const { boundaries, american } = pdePicture({ choice, market, option, spots: [100] })
  const [edge] = boundaries[0].spots
  const excess = (spot) =>
    put(choice.model, { market: { ...market, spot }, method: 'binomial', exercise: 'american' }) -
    (105 - spot)
  expect(excess(edge - 0.5)).toBeCloseTo(0, 10)
  expect(excess(edge + 1)).toBeGreaterThan(1e-4)
  expect(american[0][0]).toBeCloseTo(excess(100) + 5, 2)
})
