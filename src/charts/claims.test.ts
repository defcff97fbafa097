// What single charts claim, checked against the library or another method.
import { expect, test } from 'vitest'
import { footerOf, textOf } from '../figure/figure.ts'
import { legendOf, legendText } from '../figure/legend.ts'
import { besselK, figure, gammaP, price } from '../index.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const simulation = { paths: 10_000 }
const at = ({ x, y }, place) => y[x.indexOf(place)]

async function drawn(chart, models, settings = {}, more = {}) {
  const cards = models.map((model) => (typeof model === 'string' ? { model } : model))
  const whole = await figure({ chart, scene: { cards, settings, ...more } })
  const parts = [...(whole.series ?? whole.sheets ?? []), ...(whole.clouds ?? [])]
  return {
    ...whole,
    ...Object.fromEntries(parts.map((part) => [part.name, part])),
    text: [whole.subtitle, ...legendOf(whole).map(legendText), ...footerOf(whole)].join('\n'),
    table: whole.rows?.map(({ cells }) => cells.map(textOf)),
  }
}

test("the opening cards have a similar at-the-money vol, at the library's values", async () => {
  const { series } = await figure({ chart: 'smile' })
  expect(series.map(({ name }) => name)).toEqual(['Heston', 'Merton', 'SABR'])
  for (const curve of series) {
    expect(Math.abs(at(curve, 102) - 20)).toBeLessThan(0.5)
    const { impliedVols } = price({
      model: curve.name.toLowerCase(),
      market,
      expiry: 1,
      strikes: curve.x,
    })
    curve.y.forEach((vol, i) => expect(vol).toBeCloseTo(100 * impliedVols[i], 6))
  }
  expect((await drawn('density', ['heston'])).text).toContain('skewness −1.54, kurtosis 7.30')
})

test('every x axis shows the same vol at the forward', async () => {
  const volAt = async (axis, place) =>
    at((await drawn('smile', ['heston'], { 'smile.axis': axis })).Heston, place)
  const vol = await volAt('moneyness', 1)
  expect(await volAt('log-moneyness', 0)).toBeCloseTo(vol, 9)
  expect(await volAt('delta', 0.54)).toBeCloseTo(vol, 1)
})

test("Hagan's negative vol is a gap with its reason, and his negative density is shaded", async () => {
  const sabr = (params) => [{ model: 'sabr', params }]
  const smile = await drawn(
    'smile',
    sabr({ sigma: 0.2, beta: 1, nu: 1, rho: -0.95 }),
    {},
    { expiry: 15 },
  )
  expect(new Set(smile.SABR.y)).toEqual(new Set([null]))
  expect(smile.text).toContain('negative vol')
  const density = await drawn(
    'density',
    sabr({ sigma: 0.25, beta: 0.3, nu: 0.3, rho: -0.8 }),
    {},
    { expiry: 10 },
  )
  expect(density.text).toContain('SABR: negative density')
})

test('Black–Scholes has no gap to itself, and its own Greeks', async () => {
  const [{ y }] = (await drawn('price-gap', ['black-scholes'], {}, { expiry: 10 })).series
  expect(Math.max(...y.map(Math.abs))).toBeLessThan(1e-10)
  const [own, black] = (await drawn('vega', ['black-scholes'], {}, { expiry: 10 })).series
  own.y.forEach((value, i) => expect(value).toBeCloseTo(black.y[i], 5))
})

test('CEV and BCG plot their σ(S)', async () => {
  const { CEV, BCG } = await drawn('level-vol', ['cev', 'bcg'])
  expect(at(CEV, 64)).toBeCloseTo(20 / 0.512, 9)
  expect(BCG.y[0]).toBeGreaterThan(BCG.y.at(-1))
})

test('two surfaces and their difference', async () => {
  const settings = { 'surface.comparison': 'side-by-side' }
  const { Heston, Merton } = await drawn('implied-surface', ['heston', 'merton'], settings)
  const { z } = (await drawn('implied-difference', ['heston', 'merton']))['Heston minus Merton']
  expect(z[7]).toEqual(Heston.z[7].map((vol, i) => vol - Merton.z[7][i]))
})

test('negative local variance is marked and explained', async () => {
  const slices = [
    [0.5, 0.3],
    [1, 0.2],
  ].map(([expiry, vol]) => ({
    expiry,
    forward: 100,
    discount: 1,
    strikes: [50, 100, 200],
    impliedVols: [vol, vol, vol],
  }))
  const data = { quotes: { id: 'falling', name: 'Falling', content: { spot: 100, slices } } }
  const surface = await drawn('local-surface', [], { 'surface.from': 'quotes' }, { data })
  expect(surface.text).toContain('a calendar arbitrage')
  expect(Math.min(...surface['Negative variance'].y)).toBeGreaterThan(0.5)
})

test('the histogram lies under the density, and mixing is ahead of plain', async () => {
  const histogram = await drawn('histogram', ['heston'])
  expect(Math.max(...histogram.Heston.y) / Math.max(...histogram['Heston density'].y)).toBeCloseTo(
    1,
    1,
  )
  const { text } = await drawn('convergence', ['heston'], {}, { simulation })
  const [plain, mixed] = [...text.matchAll(/standard error ([\d.]+)/g)].map(([, error]) =>
    Number(error),
  )
  expect(mixed).toBeLessThan(plain / 2)
})

test('GARCH shares its shocks with the constant vol, and NGARCH fears a fall', async () => {
  const [model, constant] = (await drawn('garch-returns', [])).series.map(({ y }) => y)
  expect(
    model.filter((value, day) => value > 0 === constant[day] > 0).length / model.length,
  ).toBeGreaterThan(0.98)
  const { y } = (await drawn('news-impact', [], { 'garch.model': 'ngarch' })).NGARCH
  expect(y[0]).toBeGreaterThan(1.2 * y.at(-1))
})

test('the sample history has the storm of 2008', async () => {
  expect(
    at((await drawn('historic-vol', []))['Close to close'], Date.parse('2008-10-31')),
  ).toBeGreaterThan(70)
})

test('one option is priced every way, with its error', async () => {
  const cards = [
    { model: 'heston', params: { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 } },
  ]
  const { table, text } = await drawn('method-prices', cards, {
    'methods.type': 'call',
    'methods.shown': 'all',
  })
  const row = (name) => table.find(([first]) => first.startsWith(name))
  expect([row('COS')[1], row('Mixing')[2]]).toEqual(['8.362943', expect.stringContaining('±')])
  expect(text).toContain('geometric formula is outside its range')
  expect(
    Math.max(...(await drawn('error-by-strike', cards, { 'methods.type': 'call' })).PDE.y),
  ).toBeLessThan(0.005)
  const american = await drawn('method-prices', cards, { 'methods.exercise': 'american' })
  expect(american.table.map(([name]) => name)).toEqual(['PDE'])
})

test('convergence shows the order of the tree and of the PDE', async () => {
  const curves = await drawn('error-by-size', ['black-scholes'])
  const slope = ({ x, y }) => Math.log(y.at(-1) / y.at(-3)) / Math.log(x.at(-1) / x.at(-3))
  expect(slope(curves['Binomial tree'])).toBeCloseTo(-1, 1)
  expect(slope(curves.PDE)).toBeCloseTo(-2, 1)
})

test('the contour moves and the price does not, until it leaves the strip', async () => {
  const wordsAt = async (c) => (await drawn('integrand', ['heston'], { 'methods.contour': c })).text
  for (const c of [-1, 0.5, 3]) expect(await wordsAt(c)).toContain('= put 7.085096')
  expect(await wordsAt(-9)).toContain('no transform')
})

test('the tree marks early exercise, and the PDE its boundary', async () => {
  const tree = await drawn('binomial-tree', ['black-scholes'])
  expect(tree.Nodes.x).toHaveLength(21)
  expect(Math.max(...tree['Early exercise'].y)).toBeLessThan(100)
  const [{ y }] = (await drawn('exercise-boundary', ['black-scholes'])).series
  expect(y[0]).toBeLessThan(80)
  expect(y.at(-1)).toBeGreaterThan(98)
})

test("Dell'Era's table stands beside the exact prices", async () => {
  expect((await drawn('printed-prices', [])).table[0].join()).toMatch(/3\.299.*3\.299.*3\.451/)
  expect((await drawn('geometric-error', ['merton'])).sheets.map(({ name }) => name)).toEqual([
    'As published',
    'Corrected',
  ])
})

test('with no move of the spot, local vol gives the smile of today', async () => {
  const sweeps = [{ control: 'dynamics.move', values: [-0.1, 0] }]
  const { 'Local vol, ΔS = 0%': still, 'Sticky strike': today } = await drawn(
    'moved-smile',
    ['heston'],
    {},
    { sweeps },
  )
  still.y.forEach((vol, i) => expect(vol).toBeCloseTo(today.y[i], 1))
})

test('the special functions, and one density in two ways', async () => {
  const bessel = (await drawn('bessel-k', []))['ν = 2.5']
  expect(bessel.y[40] / besselK(2.5, bessel.x[40])).toBeCloseTo(1, 12)
  const inverse = (await drawn('incomplete-gamma-inverse', []))['a = 3']
  expect(gammaP(3, inverse.y[60])).toBeCloseTo(inverse.x[60], 10)
  const { 'Bessel formula': line, 'From the transform': dots } = await drawn(
    'variance-gamma-density',
    [],
  )
  expect(dots.x.length).toBeGreaterThan(40)
  dots.x.forEach((x, i) => expect(dots.y[i] / at(line, x)).toBeCloseTo(1, 3))
})
