import { describe, expect, test } from 'vitest'
import { answererHere } from '../../jobs/answer-here.ts'
import { resolveChoice } from '../../quant/analytics/choice.ts'
import { blockMean, walk } from '../../quant/dynamics/blocks.ts'
import { payoffOf } from '../../quant/dynamics/position.ts'
import { price } from '../../quant/index.ts'
import { forwardPrice } from '../../quant/market.ts'
import { deviation, mean } from '../../quant/math/statistics.ts'
import { TRADE_NAMES, tradeLegs } from '../../scene/position.ts'
import { readScene } from '../../scene/read-scene.ts'
import { draw } from '../draw.ts'
import { positionProfit } from './profit.ts'
import { positionCosts, positionGreeks } from './tables.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const answer = answererHere()
const sceneOf = (legs, cards = [{ model: 'heston' }], more = {}) =>
  readScene({ version: 2, cards, position: { legs }, simulation: { paths: 20_000 }, ...more })
const drawn = (chart, scene) => answer((ask) => draw(chart, scene, ask))
const rowOf = async (chart, scene) =>
  (await drawn(chart, scene)).rows[0].cells.map((each) => each.value ?? each)
const at = ({ x, y }, place) => y[x.indexOf(place)]
const priced = (choice, { type, strike, expiry = 1 }, spot = 100) =>
  price({ ...choice, market: { ...market, spot }, type, expiry, strikes: [strike] }).prices[0]
const costOf = (choice, legs, spot = 100) =>
  legs.reduce(
    (sum, leg) => sum + leg.amount * (leg.type === 'stock' ? spot : priced(choice, leg, spot)),
    0,
  )
const trade = (name) => tradeLegs(name, sceneOf([]))
const [HESTON, FLAT] = [{ model: 'heston' }, { model: 'black-scholes' }]

describe.each(TRADE_NAMES)('a %s', (name) => {
  const legs = trade(name)

  test('costs the sum of its legs, and the smile adds nothing under Black–Scholes', async () => {
    const [, cost, flat, vol] = await rowOf(positionCosts, sceneOf(legs))
    expect(cost).toBeCloseTo(costOf(HESTON, legs), 9)
    expect(flat).toBeCloseTo(costOf({ ...FLAT, params: { sigma: vol } }, legs), 9)
    expect((await rowOf(positionCosts, sceneOf(legs, [FLAT])))[4]).toBeCloseTo(0, 9)
  })

  test('breaks even where it says, with the chance that the paths give', async () => {
    const [, cost, , , , evens, chance] = await rowOf(positionCosts, sceneOf(legs))
    const valueAt = (spot) =>
      legs.reduce(
        (sum, leg) =>
          sum +
          (leg.expiry
            ? leg.amount * priced(HESTON, { ...leg, expiry: 1 }, spot)
            : payoffOf([leg], spot)),
        0,
      )
    const roots = evens.split(', ').map(Number)
    for (const root of roots)
      expect((valueAt(root - 0.06) - cost) * (valueAt(root + 0.06) - cost)).toBeLessThan(0)

    const [chosen, wins, startsUp] = [
      resolveChoice(HESTON, market),
      [],
      valueAt(roots[0] - 1) > cost,
    ]
    const isUp = (x) =>
      startsUp ===
      (roots.filter((root) => root < forwardPrice(market, 1) * Math.exp(x)).length % 2 === 0)
    for (let block = 0; block < 100; block++)
      walk(
        chosen,
        block,
        [1],
        ({ paths, date }) =>
          date === 0 && wins.push(100 * blockMean((path) => isUp(paths.x[path]))),
      )
    expect(Math.abs(chance - mean(wins))).toBeLessThan(0.4 * deviation(wins) + 0.1)
  })

  test('has the delta and gamma of its cost', async () => {
    const [, delta, gamma] = await rowOf(positionGreeks, sceneOf(legs))
    const [down, now, up] = [99.9, 100, 100.1].map((spot) => costOf(HESTON, legs, spot))
    expect(delta).toBeCloseTo((up - down) / 0.2, 4)
    expect(gamma).toBeCloseTo((up - 2 * now + down) / 0.01, 4)
  })
})

test('the profit is the payoff less the cost, and earlier it is the price then', async () => {
  const legs = trade('Collar')
  const [end, earlier] = (await drawn(positionProfit, sceneOf(legs))).series
  const cost = costOf(HESTON, legs)
  expect([85, 100, 115].map((spot) => at(end, spot) + cost)).toEqual(
    [85, 100, 115].map((value) => expect.closeTo(value, 9)),
  )
  expect(at(earlier, 115)).toBeCloseTo(
    costOf(
      HESTON,
      legs.map((leg) => ({ ...leg, expiry: 0.5 })),
      115,
    ) - cost,
    9,
  )
})

test('a vol that depends on the level stays with the level', async () => {
  const legs = [{ type: 'put', strike: 80, amount: 1 }]
  const cev = (sigma) => ({ model: 'cev', params: { sigma, beta: 0.5 } })
  const [, earlier] = (await drawn(positionProfit, sceneOf(legs, [cev(0.2)]))).series
  expect(at(earlier, 80)).toBeCloseTo(
    priced(cev(0.2 / Math.sqrt(0.8)), { ...legs[0], expiry: 0.5 }, 80) - costOf(cev(0.2), legs),
    8,
  )
})

test('a leg that makes no sense says why, and leaves the rest alone', async () => {
  const good = trade('Straddle')
  const bad = [
    { type: 'call', strike: -5, amount: 1 },
    { type: 'swap', amount: 1 },
    { type: 'put', amount: 1 },
    { type: 'put', strike: 90, amount: 1, expiry: 0 },
  ]
  const [whole, mixed] = [
    await drawn(positionProfit, sceneOf(good)),
    await drawn(positionProfit, sceneOf([...bad, ...good])),
  ]
  expect(mixed.series).toEqual(whole.series)
  expect(mixed.notes.join('|')).toMatch(
    /^Leg 1.*strike.*Leg 2.*a call, a put or stock.*Leg 3.*strike.*Leg 4.*expiry/,
  )
  expect((await drawn(positionProfit, sceneOf([]))).notes[0]).toMatch(/no legs/)
})

test('a default counts among the chances', async () => {
  const cards = [{ model: 'jump-to-default', params: { sigma: 0.05, lambda: 0.1 } }]
  const row = await rowOf(positionCosts, sceneOf([{ type: 'put', strike: 50, amount: 1 }], cards))
  expect(row[6]).toBeCloseTo(100 * (1 - Math.exp(-0.1)), 5)
})

describe('under uncertain vol', () => {
  const band = (sigmaMin, sigmaMax) => [{ model: 'uncertain-vol', params: { sigmaMin, sigmaMax } }]
  const flat = (sigma, legs) => costOf({ ...FLAT, params: { sigma } }, legs)

  test.each(TRADE_NAMES)('a %s has its one price in a band of no width', async (name) => {
    const [legs, cards] = [trade(name), [{ ...FLAT, params: { sigma: 0.2 } }]]
    expect((await rowOf(positionCosts, sceneOf(legs, band(0.2, 0.2))))[1]).toBeCloseTo(
      flat(0.2, legs),
      2.5,
    )
    const wanted = await rowOf(positionGreeks, sceneOf(legs, cards))
    const found = await rowOf(positionGreeks, sceneOf(legs, band(0.2, 0.2)))
    for (const i of [1, 2, 4]) expect(found[i]).toBeCloseTo(wanted[i], 3.5)
  })

  test.each(['Butterfly', 'Risk reversal', 'Calendar'])(
    'a %s costs more than at any one vol, and less than its legs apart',
    async (name) => {
      const legs = trade(name)
      const [, cost] = await rowOf(positionCosts, sceneOf(legs, band(0.15, 0.25)))
      expect(cost).toBeGreaterThan(
        Math.max(flat(0.15, legs), flat(0.2, legs), flat(0.25, legs)) + 0.1,
      )
      expect(cost).toBeLessThan(
        legs.reduce((sum, leg) => sum + flat(leg.amount > 0 ? 0.25 : 0.15, [leg]), 0) - 0.1,
      )
    },
  )
})
