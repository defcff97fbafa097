import Papa from 'papaparse'
import { expect, test } from 'vitest'
import { legendOf } from '../figure/legend.ts'
import { figure, InputError, price, toCsv } from '../index.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const EXPIRIES = { control: 'expiry', values: [1 / 12, 0.25, 1] }
const cardsOf = (...models) => models.map((model) => ({ model }))
const names = (some) => some.map(({ name }) => name)

function expectSmile({ x, y }, model, expiry, params) {
  const { impliedVols } = price({ model, params, market, expiry, strikes: x })
  y.forEach((vol, i) => expect(vol).toBeCloseTo(100 * impliedVols[i], 6))
}

test('three expiries give three smiles, in their own units, and no word of any one', async () => {
  const drawn = await figure({
    chart: 'smile',
    scene: { cards: cardsOf('heston'), sweeps: [EXPIRIES] },
  })
  expect(names(legendOf(drawn))).toEqual(['T = 1 month', 'T = 3 months', 'T = 1 year'])
  expect(names(drawn.series)).toEqual(names(legendOf(drawn)).map((label) => `Heston, ${label}`))
  drawn.series.forEach((series, i) => expectSmile(series, 'heston', EXPIRIES.values[i]))
  expect([drawn.subtitle, drawn.guides, drawn.notes]).toEqual([undefined, [], []])
  expect(drawn.caption).toEqual([
    'Spot 100 · rate 3% · dividend 1%',
    'Heston: v₀ = 0.04 · κ = 1.5 · θ = 0.06 · ξ = 0.5 · ρ = −0.7',
    'Swept: Expiry T = 1 month, 3 months, 1 year',
  ])
  const lines = toCsv(drawn).trim().split('\r\n')
  expect(lines.slice(1).filter((line) => !/^(# |[\d.,]+$)/.test(line))).toEqual([])
})

test("a card's sweep leaves the other cards alone, and its own value out of the caption", async () => {
  const sweeps = [{ control: 'card.0.v0', values: [0.01, 0.09] }]
  const drawn = await figure({
    chart: 'smile',
    scene: { cards: cardsOf('heston', 'merton'), sweeps },
  })
  expect(names(drawn.series)).toEqual(['Heston, v₀ = 0.01', 'Heston, v₀ = 0.09', 'Merton'])
  expectSmile(drawn.series[1], 'heston', 1, { v0: 0.09 })
  expect(drawn.caption).toContain('Heston: κ = 1.5 · θ = 0.06 · ξ = 0.5 · ρ = −0.7')
  expect(drawn.subtitle).toBe('expiry 1 year · forward 102.02')
})

test('of two sweeps, the first goes by colour and the second by panel', async () => {
  const sweeps = [EXPIRIES, { control: 'card.0.rho', values: [-0.5, 0.5] }]
  const drawn = await figure({
    chart: 'smile',
    scene: { cards: cardsOf('heston', 'sabr'), sweeps },
  })
  expect(drawn.panels).toEqual([
    'Heston, ρ = −0.5',
    'Heston, ρ = 0.5',
    "SABR (Hagan's approximation)",
  ])
  expect([drawn.series.length, legendOf(drawn).length]).toEqual([9, 3])
  const series = drawn.series.find(({ name }) => name === 'Heston, T = 3 months, ρ = 0.5')
  expect(series.panel).toBe(1)
  expectSmile(series, 'heston', 0.25, { rho: 0.5 })
})

test('a swept surface gives surfaces side by side', async () => {
  const sweeps = [{ control: 'card.0.rho', values: [-0.5, 0, 0.5] }]
  const { sheets } = await figure({ chart: 'implied-surface', scene: { sweeps } })
  expect(names(sheets)).toEqual(['Heston, ρ = −0.5', 'Heston, ρ = 0', 'Heston, ρ = 0.5'])
  expectSmile({ x: sheets[2].x, y: sheets[2].z[9] }, 'heston', sheets[2].y[9], { rho: 0.5 })
})

test('surfaces on different grids keep their own places in a CSV', async () => {
  const sweeps = [{ control: 'surface.longestExpiry', values: [1, 3] }]
  const drawn = await figure({ chart: 'implied-surface', scene: { sweeps } })
  const rows = Papa.parse(toCsv(drawn).trim(), { comments: '#', dynamicTyping: true }).data
  const { name, x, y, z } = drawn.sheets[1]
  expect(rows.at(-1)).toEqual([name, x.at(-1), y.at(-1), z.at(-1).at(-1)])
})

test('a value with no model says so, and leaves the others', async () => {
  const sweeps = [{ control: 'card.0.theta', values: [-0.1, 9] }]
  const drawn = await figure({
    chart: 'smile',
    scene: { cards: cardsOf('variance-gamma'), sweeps },
  })
  expect(drawn.series.map(({ y }) => y.length > 0)).toEqual([true, false])
  expect(drawn.notes).toEqual([expect.stringMatching(/^At θ = 9, .*No forward exists/)])
})

test('a table has rows for each value', async () => {
  const sweeps = [{ control: 'card.0.sigma', values: [0.1, 0.2] }]
  const { columns, rows } = await figure({
    chart: 'ranking',
    scene: { cards: cardsOf('cev'), sweeps },
  })
  expect([columns[1], ...rows.map(({ cells }) => cells[1])]).toEqual(['σ', '10%', '20%'])
})

test.each([
  [{ control: 'card.0.rhu', values: [0] }, /card\.0\.rhu/],
  [{ control: 'card.0.rho', values: [0, 2] }, /card\.0\.rho must be a number from -1 to 1/],
  [{ control: 'expiry', values: [] }, /sweeps\.0\.values/],
])('a bad sweep %# is refused by name', async (sweep, cause) => {
  const drawing = figure({ chart: 'smile', scene: { sweeps: [sweep] } })
  await expect(drawing).rejects.toThrow(InputError)
  await expect(drawing).rejects.toThrow(cause)
})

test('a difference is each card less the chosen one, at each value of a sweep', async () => {
  const scene = { cards: cardsOf('heston', 'merton'), sweeps: [EXPIRIES] }
  const plain = await figure({ chart: 'smile', scene })
  const drawn = await figure({
    chart: 'smile',
    scene: { ...scene, charts: { smile: { baseline: 1 } } },
  })
  const curve = ({ series }, wanted) => series.find(({ name }) => name === wanted).y
  const [heston, merton] = ['Heston', 'Merton'].map((name) => curve(plain, `${name}, T = 3 months`))
  expect(curve(drawn, 'Heston − Merton, T = 3 months')).toEqual(
    heston.map((vol, i) => vol - merton[i]),
  )
  expect(new Set(curve(drawn, 'Merton'))).toEqual(new Set([0]))
  expect(drawn.y.title).toBe('Implied volatility less Merton (points)')
})

test('a difference pairs like curves, and says when its card is hidden', async () => {
  const charts = { delta: { baseline: 0 } }
  const { series } = await figure({
    chart: 'delta',
    scene: { cards: cardsOf('black-scholes', 'black-scholes'), charts },
  })
  expect(new Set(series.flatMap(({ y }) => y))).toEqual(new Set([0]))
  const cards = [{ model: 'heston', hidden: true }, { model: 'merton' }]
  expect((await figure({ chart: 'delta', scene: { cards, charts } })).notes[0]).toMatch(
    /Nothing is subtracted/,
  )
})
