// From a gesture to the painted curve.
import { quantile } from './measure.js'
import { onPages, routeTo, stopwatch, throttle, timeMoves, untilDrawn, watchTasks } from './page.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

const FRAME_MS = 1000 / 60
const WARM_UP = 20
const RHO = 'Correlation ρ'
export const FOUR_MODELS = ['heston', 'merton', 'variance-gamma', 'heston']

/**
 * @param {string} what
 * @param {number[]} times
 * @param {number} frames
 * @returns {Row}
 */
function inFrames(what, times, frames) {
  const [median, p95] = [0.5, 0.95].map((share) => quantile(times.slice(WARM_UP), share))
  return {
    what: `${what}, p95`,
    measured: `${(p95 / FRAME_MS).toFixed(1)} frames, ${p95.toFixed(0)} ms (median ${median.toFixed(0)})`,
    budget: `${frames} frames`,
    isMet: p95 <= frames * FRAME_MS,
  }
}

const sweeps = [{ control: 'expiry', values: [0.25, 0.5, 1, 2, 4] }]
/** @type {[what: string, route: string, slider: string, frames: number, isOneWay?: boolean][]} */
const SLIDES = [
  ['ρ, four transform models', routeTo('smile', FOUR_MODELS), RHO, 3],
  ['the same in one direction, so that axes grow', routeTo('smile', FOUR_MODELS), RHO, 3, true],
  ['expiry, four transform models', routeTo('smile', FOUR_MODELS), 'Expiry T', 3],
  ['ρ, six cards', routeTo('smile', [...FOUR_MODELS, 'bates', 'kou']), RHO, 3],
  ['ρ, with five expiries swept', routeTo('smile', ['heston'], { version: 2, sweeps }), RHO, 3],
  ['ρ, a surface', routeTo('surface', ['heston']), RHO, 3],
  [
    'ρ, first simulated curve of the GARCH diffusion',
    routeTo('smile', ['garch-diffusion']),
    RHO,
    9,
  ],
  ['ρ, first simulated curve of typed formulas', routeTo('smile', ['custom']), RHO, 9],
]

/**
 * @param {(typeof SLIDES)[number]} slide
 * @returns {(page: Page, url: string) => Promise<Row[]>}
 */
const sliding =
  ([what, route, slider, frames, isOneWay]) =>
  async (page, url) => {
    await page.goto(url + route)
    await untilDrawn(page)
    await throttle(page)
    const longestTask = await watchTasks(page)
    const row = inFrames(what, await timeMoves(page, slider, 80 + WARM_UP, isOneWay), frames)
    // Drawing in 3D has no budget.
    return route.includes('surface')
      ? [row]
      : [row, { what: '  its longest task', ...(await longestTask()) }]
  }

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row>}
 */
async function pulling(page, url) {
  await page.goto(url + routeTo('smile', ['heston']))
  await untilDrawn(page)
  await throttle(page)
  const { x, y } = await page
    .locator('path.js-line')
    .first()
    .evaluate((/** @type {SVGPathElement} */ path) => {
      const { x, y } = path.getPointAtLength(0.75 * path.getTotalLength())
      return new DOMPoint(x, y).matrixTransform(path.getScreenCTM() ?? undefined).toJSON()
    })
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x, y - 10)
  const pending = await (
    await stopwatch(page)
  ).evaluateHandle((time) => {
    /** @type {Promise<number>[]} */
    const moves = []
    addEventListener('pointermove', (event) => moves.push(time(event.timeStamp)), true)
    return moves
  })
  const times = []
  for (let move = 0; move < 80 + WARM_UP; move++) {
    await page.waitForTimeout(40 + (move % 17))
    await page.mouse.move(x, y - 20 - ((7 * move) % 60))
    times.push(await pending.evaluate((moves) => moves[moves.length - 1]))
  }
  return inFrames('pulling a Heston smile', times, 4)
}

export const measureDrags = () => onPages([...SLIDES.map(sliding), pulling])
