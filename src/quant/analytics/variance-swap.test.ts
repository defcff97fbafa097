import { describe, expect, test } from 'vitest'
import { openStudy } from '../../jobs/study.ts'
import { stripLevels, swapLevels } from '../../jobs/variance-swaps.ts'
import { blockMean, walk } from '../dynamics/blocks.ts'
import { forwardPrice } from '../market.ts'
import { linearGrid } from '../math/grid.ts'
import { deviation, mean } from '../math/statistics.ts'
import { sourceFor } from '../models/example-source.ts'
import { MODELS } from '../models/index.ts'
import { perPath } from '../models/simulation.ts'
import { price } from '../price.ts'
import { resolveChoice } from './choice.ts'
import { varianceIndex } from './quoted-variance.ts'
import { runSeries } from './series.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }
const levelOf = (choice, expiry = 1) =>
  runSeries(swapLevels, { choice, market, expiries: [expiry] }).levels[0]

test('the default Heston card has a fair level of 22.280% at one year', () =>
  expect(100 * levelOf({ model: 'heston' }).value).toBeCloseTo(22.28, 3))

test('a spot that can reach zero has none', () => {
  for (const choice of [
    { model: 'jump-to-default' },
    { model: 'cev', params: { beta: 0, sigma: 0.5 } },
    { model: 'sabr', params: { beta: 0 }, paths: 4000 },
  ])
    expect(levelOf(choice)).toEqual({
      value: null,
      warning: expect.stringMatching(/can reach zero/),
    })
  expect(levelOf({ model: 'jump-to-default', params: { lambda: 0 } }).value).toBeCloseTo(0.18, 12)
})

describe.each(MODELS.filter(({ id }) => id !== 'jump-to-default'))('$id', (model) => {
  const expiry = 0.25
  const choice = { model: model.id, source: sourceFor(model.id), paths: 16_384 }
  const { value, standardError = 0 } = levelOf(choice, expiry)

  if (model.simulation)
    test("its level is the root of its paths' squared returns", () => {
      const chosen = resolveChoice({ ...choice, steps: 64 }, market)
      const totals = Array.from({ length: 64 }, (_, block) => {
        let [total, before] = [0, perPath()]
        walk(chosen, block, [expiry], ({ paths: { x } }) => {
          total += blockMean((path) => (x[path] - before[path]) ** 2)
          before = x.slice()
        })
        return total / expiry
      })
      const noise = Math.hypot(deviation(totals) / 8 / (2 * value), standardError)
      expect(Math.abs(Math.sqrt(mean(totals)) - value)).toBeLessThan(4 * noise + 4e-4)
    })

  test('a wide, fine strip gives the log contract, which is the swap unless it jumps', () => {
    const request = { choice, market, expiry, spacing: 0.01, reaches: [1.5] }
    const { output, refinement } = openStudy(stripLevels, request)
    const [strip] = output.levels
    const noise = Math.hypot(strip.standardError ?? 0, standardError)
    expect(Boolean(refinement) && !strip.standardError).toBe(false)
    expect(Math.abs(strip.value - (output.endless?.value ?? value))).toBeLessThan(4 * noise + 6e-4)
  })
})

test("Merton's gap is the jumps' 2(e^J − 1 − J) less J²", () => {
  const { endless } = openStudy(stripLevels, {
    choice: { model: 'merton' },
    market,
    expiry: 2,
    spacing: 0.1,
    reaches: [0.5],
  }).output
  expect(endless.value ** 2).toBeCloseTo(
    0.15 ** 2 + 2 * 0.4 * (Math.exp(-0.15 + 0.02) - 1 + 0.15),
    10,
  )
  expect(levelOf({ model: 'merton' }).value ** 2).toBeCloseTo(
    0.15 ** 2 + 0.4 * (0.15 ** 2 + 0.2 ** 2),
    12,
  )
})

describe('the index of quotes', () => {
  const sliceOf = (expiry, strikes) => {
    const impliedVols = price({ model: 'heston', market, expiry, strikes }).impliedVols
    return {
      expiry,
      forward: forwardPrice(market, expiry),
      discount: Math.exp(-0.03 * expiry),
      strikes,
      impliedVols,
    }
  }

  test("lies between Heston's swaps about 30 days, on a dense chain", () => {
    const slices = [23, 37].map((days) => sliceOf(days / 365, linearGrid(60, 120, 961)))
    const totals = [23, 37].map(
      (days) => days * levelOf({ model: 'heston' }, days / 365).value ** 2,
    )
    expect(varianceIndex({ slices }).thirtyDays).toBeCloseTo(Math.sqrt(mean(totals) / 30), 4.5)
  })

  test("follows Cboe's sum on a short one, and says what it lacks", () => {
    const strikes = [90, 95, 100, 110]
    const [slice, forward] = [sliceOf(1, strikes), forwardPrice(market, 1)]
    const [calls, puts] = ['call', 'put'].map(
      (type) => price({ model: 'heston', market, expiry: 1, strikes, type }).prices,
    )
    const sum =
      (5 * puts[0]) / 90 ** 2 +
      (5 * puts[1]) / 95 ** 2 +
      (7.5 * (puts[2] + calls[2])) / 2 / 100 ** 2 +
      (10 * calls[3]) / 110 ** 2
    const {
      slices: [found],
      thirtyDays,
    } = varianceIndex({ slices: [slice] })
    expect(found.variance).toBeCloseTo(2 * Math.exp(0.03) * sum - (forward / 100 - 1) ** 2, 10)
    expect(found.cutOff).toBeGreaterThan(0.3)
    expect(thirtyDays).toBeNull()
    expect(varianceIndex({ slices: [sliceOf(1, [80, 90])] }).slices[0].variance).toBeNull()
  })
})
