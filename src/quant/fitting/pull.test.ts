import { expect, test } from 'vitest'
import { price } from '../../index.ts'
import { forwardPrice } from '../market.ts'
import { findModel, MODELS } from '../models/index.ts'
import { defaultParams } from '../models/parameters.ts'
import { pullSmile } from './pull.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const volOf = (model, params, k, expiry = 1) =>
  price({ model, params, market, expiry, strikes: [forwardPrice(market, expiry) * Math.exp(k)] })
    .impliedVols[0]

function pull(model, lift, { k = -0.2, expiry = 1, holds = [], locked = [], ends = {} } = {}) {
  const params = defaultParams(findModel(model).parameters)
  const points = [k, ...holds].map((at, i) => {
    const shown = volOf(model, params, at, expiry)
    return { market, expiry, k: at, shown, vol: shown + (i === 0 ? lift : 0) }
  })
  const pulled = pullSmile({ choice: { model, params }, locked, ends, points })
  const misses = points.map((point) => volOf(model, pulled.params, point.k, expiry) - point.vol)
  return { ...pulled, start: params, misses }
}

test.each(MODELS.filter(({ withSource }) => !withSource).map(({ id }) => id))(
  '%s passes through a point above its smile',
  (model) => {
    const { misses, gap } = pull(model, 0.015, { k: -0.1, expiry: 0.25 })
    expect(Math.abs(misses[0])).toBeLessThan(1.5e-3)
    expect(Math.abs(gap)).toBeLessThan(3e-4)
  },
)

test('the change is less than that of any one parameter alone', () => {
  const { parameters } = findModel('heston')
  const names = Object.keys(parameters)
  function length({ params, start }) {
    const moves = names.map((name) => {
      const { min, max, scale } = parameters[name].slider
      const along = scale === 'log' ? Math.log : Number
      return (along(params[name]) - along(start[name])) / (along(max) - along(min))
    })
    return Math.hypot(...moves)
  }
  const alone = names
    .map((free) => pull('heston', 0.02, { locked: names.filter((name) => name !== free) }))
    .filter(({ gap }) => Math.abs(gap) < 1e-3)
  expect(alone.length).toBeGreaterThan(1)
  expect(length(pull('heston', 0.02))).toBeLessThan(Math.min(...alone.map(length)))
})

test('about a held point Heston tilts and Black–Scholes cannot', () => {
  expect(Math.max(...pull('heston', 0.02, { holds: [0] }).misses.map(Math.abs))).toBeLessThan(1e-4)
  expect(pull('black-scholes', 0.02, { holds: [0] }).gap).toBeCloseTo(-0.01, 4)
})

test("a lock holds, and so do a slider's ends", () => {
  const { params, start } = pull('heston', 0.03, { locked: ['rho', 'v0'] })
  expect([params.rho, params.v0]).toEqual([start.rho, start.v0])
  const [name] = Object.keys(findModel('black-scholes').parameters)
  const stopped = pull('black-scholes', 0.1, { ends: { [name]: [0.1, 0.25] } })
  expect(stopped).toMatchObject({ atEnds: [name], gap: expect.closeTo(-0.05, 6) })
})
