// Jobs, each beside QuantLib's in the same run, on one thread each.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { FULL_CHAIN } from './full-chain.js'
import {
  brief,
  BUILT_ON_A_SOURCE,
  inTurns,
  library,
  market,
  option,
  params,
  timed,
} from './measure.js'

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
  const [{ milliseconds, result }, theirs] = await inTurns(
    () => timed(run, 40),
    () => peer('surface', 3, { rows }),
  )
  if (result.some(({ impliedVols }) => impliedVols.includes(null)))
    throw new Error('An implied vol is missing.')
  const truth = peer('reference', 1, { rows })?.prices ?? run('cos').flatMap(({ prices }) => prices)
  const sides = [
    { milliseconds, prices: result.flatMap(({ prices }) => prices) },
    theirs ?? [],
  ].flat()
  return compare(
    'surface of 30 × 101, ours with implied vols',
    [20, 40],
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
    [250, 1000],
    sides.map((side) => ({
      ...side,
      weight: side.error ** 2,
      accuracy: `standard error ${brief(side.error)}, off by ${brief(Math.abs(side.price - EXACT))}`,
      isAccurate: Math.abs(side.price - EXACT) < 4 * side.error,
    })),
  )
}

/** @returns {Promise<Row>} */
async function pde() {
  const { milliseconds, result } = await timed(() => price({ ...option, method: 'pde' }), 25)
  const sides = [{ milliseconds, price: Number(result.prices[0]) }, peer('pde', 9) ?? []].flat()
  return compare(
    'PDE at its default settings',
    [3, 10],
    sides.map((side) => ({
      ...side,
      accuracy: `error ${brief(Math.abs(side.price - EXACT))}`,
      isAccurate: Math.abs(side.price - EXACT) <= 2.5e-3,
    })),
  )
}

/**
 * @param {string} what
 * @param {[must: number, aim: number]} budget
 * @param {number} largest The RMSE that counts as accurate.
 * @param {{ milliseconds: number, result: { rmse: number } }} ours
 * @param {PeerResult | undefined} theirs
 * @returns {Row}
 */
function compareFits(what, budget, largest, { milliseconds, result: { rmse } }, theirs) {
  const sides = [{ milliseconds, rmse }, theirs ?? []].flat()
  return compare(
    what,
    budget,
    sides.map((side) => ({
      ...side,
      accuracy: `RMSE ${(100 * side.rmse).toFixed(4)}`,
      isAccurate: side.rmse <= largest,
    })),
  )
}

/** By model: the most time in units of QuantLib's Heston fit, and the largest RMSE in vol points. */
const OTHER_FITS = { bates: [6, 0.1165], 'rough-bergomi': [25, 0.515], ngarch: [25, 0.245] }

/**
 * @param {string} model
 * @param {PeerResult | undefined} unit
 * @returns {Promise<Row>}
 */
async function otherFit(model, unit) {
  const start = performance.now()
  const { rmse } = calibrate({ model, ...SPX_2004 })
  const milliseconds = performance.now() - start
  const units = unit && milliseconds / unit.milliseconds
  const [must, largest] = OTHER_FITS[/** @type {keyof typeof OTHER_FITS} */ (model)] ?? []
  const aim = library.models.find(({ id }) => id === model)?.methods.includes('fourier') ? 2 : 8
  return {
    what: `${model} on the 88 quotes, with no start`,
    measured: `${units ? `${brief(units)} of QuantLib's Heston fit, ` : ''}${brief(milliseconds)} ms, RMSE ${(100 * rmse).toFixed(4)}`,
    budget: must ? `${must}, aim ${aim}` : `aim ${aim}`,
    isMet: must && units ? units <= must && 100 * rmse <= largest : undefined,
  }
}

/** @returns {AsyncGenerator<Row>} */
export async function* measurePeer() {
  for (const job of [surface, monteCarlo, pde]) yield job()
  const [table, unit] = await inTurns(
    () => timed(() => calibrate({ model: 'heston', ...SPX_2004, start: params }), 25),
    () => peer('calibration', 3, SPX_2004),
  )
  yield compareFits('calibration to 88 SPX quotes', [15, 30], 0.001532, table, unit)
  for (const model of Object.keys(OTHER_FITS)) yield otherFit(model, unit)

  const chain = await timed(() => calibrate({ model: 'heston', ...FULL_CHAIN }), 1)
  const { parameters = [] } = library.models.find(({ id }) => id === 'heston') ?? {}
  const defaults = Object.fromEntries(parameters.map((each) => [each.name, each.default]))
  yield compareFits(
    'Heston on 8,000 quotes, with no start',
    [20, 50],
    0.02269,
    chain,
    peer('chain', 1, { ...FULL_CHAIN, params: defaults }),
  )
}

/** @returns {AsyncGenerator<Row>} */
export async function* measureFits() {
  const unit = peer('calibration', 5, SPX_2004)
  const fitted = library.models.filter(
    ({ id, methods }) =>
      !BUILT_ON_A_SOURCE.includes(id) &&
      methods.some((each) => ['fourier', 'monte-carlo'].includes(each)),
  )
  for (const { id } of fitted) yield otherFit(id, unit)
}
