// Four Heston jobs, each beside QuantLib's in the same run, on one thread each.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { brief, library, market, option, params, timed } from './measure.js'

/** @typedef {import('./measure.js').Row} Row */
/** @typedef {{ milliseconds: number, version: string, prices: number[], price: number, error: number, rmse: number }} PeerResult */

const { calibrate, price } = library
const { SPX_2004 } = await import(
  new URL('../lib/quant/reference/spx-2004.js', import.meta.url).href
)
const EXACT = 8.3629432268

/**
 * Undefined where no Python has QuantLib. Debian's package is for Debian's own Python.
 * @param {string} name
 * @param {number} rounds
 * @param {object} [more]
 * @returns {PeerResult | undefined}
 */
function peer(name, rounds, more) {
  const input = JSON.stringify({ name, rounds, market, params, ...more })
  for (const python of ['/usr/bin/python3', 'python3']) {
    const { status, stdout, stderr } = spawnSync(
      python,
      [fileURLToPath(new URL('quantlib.py', import.meta.url))],
      { input, encoding: 'utf8' },
    )
    if (status === 0) return JSON.parse(stdout)
    if (stderr && !stderr.includes('ModuleNotFoundError')) throw new Error(stderr)
  }
  return undefined
}

/**
 * @param {string} what
 * @param {[must: number, aim: number]} budget
 * @param {{ milliseconds: number, accuracy: string, isAccurate: boolean, weight?: number }[]} sides Ours, then QuantLib's.
 * @returns {Row}
 */
function compare(what, [must, aim], sides) {
  const [ours, theirs] = sides.map(
    ({ milliseconds, accuracy, isAccurate }) =>
      `${brief(milliseconds)} ms, ${accuracy}${isAccurate ? '' : ' (INACCURATE)'}`,
  )
  const [cost, peerCost] = sides.map(({ milliseconds, weight = 1 }) => milliseconds * weight)
  return {
    what,
    measured: theirs
      ? `${brief(peerCost / cost)}× (ours ${ours}; QuantLib ${theirs})`
      : `ours ${ours}; QuantLib is not installed`,
    budget: `${must}×, aim ${aim}×`,
    isMet: sides[0].isAccurate && (theirs ? peerCost / cost >= must : undefined),
  }
}

/** @returns {Promise<Row>} */
async function surface() {
  const rows = Array.from({ length: 30 }, (_, i) => {
    const days = 30 * (i + 1)
    return {
      days,
      strikes: Array.from(
        { length: 101 },
        (_, j) => 100 * Math.exp((j / 50 - 1) * 0.6 * Math.sqrt(days / 365)),
      ),
    }
  })
  /** @param {string} [method] */
  const run = (method) =>
    rows.map(({ days, strikes }) => price({ ...option, expiry: days / 365, strikes, method }))
  const { milliseconds, result } = await timed(run, 40)
  if (result.some(({ impliedVols }) => impliedVols.includes(null)))
    throw new Error('An implied vol is missing.')
  const truth = peer('reference', 1, { rows })?.prices ?? run('cos').flatMap(({ prices }) => prices)
  const sides = [
    { milliseconds, prices: result.flatMap(({ prices }) => prices) },
    peer('surface', 9, { rows }) ?? [],
  ].flat()
  return compare(
    'surface of 30 × 101, ours with implied vols',
    [10, 30],
    sides.map((side) => {
      const error = Math.max(
        ...side.prices.map((value, i) => Math.abs(Number(value) - Number(truth[i]))),
      )
      return { ...side, accuracy: `error ${brief(error)}`, isAccurate: error <= 1e-7 }
    }),
  )
}

/** @returns {Promise<Row>} */
async function monteCarlo() {
  const { milliseconds, result } = await timed(
    () => price({ ...option, method: 'mixing', paths: 100_000, steps: 32 }),
    5,
  )
  const sides = [
    { milliseconds, price: Number(result.prices[0]), error: Number(result.standardErrors?.[0]) },
    peer('monte-carlo', 3) ?? [],
  ].flat()
  return compare(
    'Monte Carlo, time × standard error²',
    [40, 200],
    sides.map((side) => ({
      ...side,
      weight: side.error ** 2,
      accuracy: `standard error ${brief(side.error)}, off by ${brief(Math.abs(side.price - EXACT))}`,
      isAccurate: Math.abs(side.price - EXACT) < 4 * side.error,
    })),
  )
}

/**
 * @param {number} [steps]
 * @returns {Promise<Row>}
 */
async function pde(steps) {
  const { milliseconds, result } = await timed(
    () => price({ ...option, method: 'pde', steps, extrapolate: true }),
    25,
  )
  const sides = [{ milliseconds, price: Number(result.prices[0]) }, peer('pde', 9) ?? []].flat()
  return compare(
    `PDE on ${steps ?? 'its default'} steps`,
    [3, 10],
    sides.map((side) => ({
      ...side,
      accuracy: `error ${brief(Math.abs(side.price - EXACT))}`,
      isAccurate: Math.abs(side.price - EXACT) <= 2.5e-3,
    })),
  )
}

/** @returns {Promise<Row>} */
async function calibration() {
  const { milliseconds, result } = await timed(
    () => calibrate({ model: 'heston', ...SPX_2004, start: params }),
    15,
  )
  const sides = [{ milliseconds, rmse: result.rmse }, peer('calibration', 5, SPX_2004) ?? []].flat()
  return compare(
    'calibration to 88 SPX quotes',
    [3, 10],
    sides.map((side) => ({
      ...side,
      accuracy: `RMSE ${(100 * side.rmse).toFixed(4)}`,
      isAccurate: side.rmse <= 0.001532,
    })),
  )
}

/** @returns {AsyncGenerator<Row>} */
export async function* measurePeer() {
  for (const job of [surface, monteCarlo, pde, () => pde(20), calibration]) yield job()
}
