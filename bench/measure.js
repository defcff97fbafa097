/** @typedef {{ what: string, measured: string, budget: string, isMet: boolean | undefined }} Row */

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]

/**
 * The median time, after as many rounds again in which the code is compiled.
 * @template Result
 * @param {() => Result | Promise<Result>} work
 * @param {number} rounds
 * @returns {Promise<{ milliseconds: number, result: Result }>}
 */
export async function timed(work, rounds) {
  const times = []
  for (let round = 1; ; round++) {
    const start = performance.now()
    const result = await work()
    times.push(performance.now() - start)
    if (round === 2 * rounds) return { milliseconds: quantile(times.slice(rounds), 0.5), result }
  }
}

/**
 * The machine's speed drifts, so two things are timed in turns, and the turn of median ratio counts.
 * @template {{ milliseconds: number }} First
 * @template {{ milliseconds: number } | undefined} Second
 * @param {() => Promise<First>} first
 * @param {() => Second | Promise<Second>} second
 * @returns {Promise<[First, Second]>}
 */
export async function inTurns(first, second) {
  /** @type {[First, Second][]} */
  const turns = []
  for (let turn = 0; turn < 5; turn++) turns.push([await first(), await second()])
  const ratio = (/** @type {[First, Second]} */ [a, b]) => a.milliseconds / (b?.milliseconds ?? 1)
  return turns.sort((a, b) => ratio(a) - ratio(b))[2]
}

/** @param {number} value */
export const brief = (value) =>
  Math.abs(value) < 0.001 ? value.toExponential(1) : String(Number(value.toPrecision(3)))

/** The library as a program gets it. `npm run bench` builds it first. */
export const library = /** @type {typeof import('../src/index.ts')} */ (
  await import(new URL('../lib/index.js', import.meta.url).href)
)

export const market = { spot: 100, rate: 0.03, dividend: 0.01 }
export const params = { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 }
export const option = { model: 'heston', params, market, expiry: 1, strikes: [100] }

export const BUILT_ON_A_SOURCE = ['local-vol', 'derman-kani', 'trinomial-tree', 'lsv']
