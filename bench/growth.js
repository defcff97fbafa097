// Ten times the work must take at most twelve times as long.
import { brief, inTurns, library, option, params, timed } from './measure.js'

/** @typedef {import('./measure.js').Row} Row */

const { calibrate, price, readPrices, readQuotes } = library

/** @param {number} count */
const strikesOf = (count) => Array.from({ length: count }, (_, i) => 70 + (60 * i) / count)

/** @param {string[]} lines */
const fileOf = (lines) => ({ name: 'bench.csv', bytes: new TextEncoder().encode(lines.join('\n')) })

/** @type {Record<string, [size: number, prepare: (size: number) => () => unknown]>} */
const JOBS = {
  paths: [50_000, (paths) => () => price({ ...option, method: 'mixing', paths })],
  strikes: [
    1000,
    (count) => {
      const strikes = strikesOf(count)
      return () => price({ ...option, strikes })
    },
  ],
  'quotes to calibrate to': [
    100,
    (count) => {
      const strikes = strikesOf(count)
      const slices = [0.5, 2].map((expiry) => ({
        expiry,
        forward: 100 * Math.exp(0.02 * expiry),
        discount: Math.exp(-0.03 * expiry),
        strikes,
        impliedVols: price({ ...option, expiry, strikes }).impliedVols.map(Number),
      }))
      return () => calibrate({ model: 'heston', spot: 100, slices, start: { ...params, xi: 0.4 } })
    },
  ],
  'rows of quotes': [
    50_000,
    (count) => {
      const file = fileOf([
        'years,strike,vol',
        ...strikesOf(count).map((strike, i) => `${1 + (i % 10)},${strike.toFixed(4)},0.2`),
      ])
      return () => readQuotes([file], { spot: 100, rate: 0, dividend: 0 })
    },
  ],
  'rows of prices': [
    50_000,
    (count) => {
      const dateOf = (/** @type {number} */ day) =>
        new Date(Date.UTC(1650, 0, day)).toISOString().slice(0, 10)
      const file = fileOf([
        'Date,Close',
        ...strikesOf(count).map((close, i) => `${dateOf(i)},${close.toFixed(2)}`),
      ])
      return () => readPrices(file)
    },
  ],
}

/** @param {number} paths */
function memoryAfter(paths) {
  price({ ...option, method: 'mixing', paths, steps: 2 })
  return process.resourceUsage().maxRSS / 1000
}

/** @returns {AsyncGenerator<Row>} */
export async function* measureGrowth() {
  const [few, many] = [1e6, 1e7].map(memoryAfter)
  yield {
    what: 'peak memory, ten million paths against one',
    measured: `${brief(many / few)}× (${brief(many)} MB)`,
    budget: 'flat',
    isMet: many < 1.1 * few,
  }
  for (const [name, [size, prepare]] of Object.entries(JOBS)) {
    const [smaller, larger] = [size, 10 * size].map(prepare)
    // The median of single small runs would leave out the collections of garbage that they cause.
    const tenSmaller = async () => {
      for (let run = 0; run < 10; run++) await smaller()
    }
    const [ten, one] = await inTurns(
      () => timed(tenSmaller, 1),
      () => timed(larger, 1),
    )
    const [small, large] = [ten.milliseconds / 10, one.milliseconds]
    const measured = `${brief(large / small)}× (${brief(small)} ms for ${size.toLocaleString('en')})`
    yield { what: `ten times the ${name}`, measured, budget: '12×', isMet: large <= 12 * small }
  }
}
