// The budgets that are shares of the first release's times, which is built and measured beside this one.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { FOUR_MODELS } from './drags.js'
import { brief, quantile } from './measure.js'
import { onPages, PAGE, routeTo, throttle, timeMoves, untilDrawn } from './page.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

const COMMIT = '8849786'
const FOLDER = join(tmpdir(), `smile-lab-${COMMIT}`)

/** @returns {Promise<{ url: string, close: () => void } | undefined>} Undefined without git's history. */
async function serveRelease() {
  try {
    const root = fileURLToPath(new URL('..', import.meta.url))
    if (!existsSync(FOLDER)) execSync(`git clone -q "${root}" "${FOLDER}"`)
    if (!existsSync(join(FOLDER, 'dist')))
      execSync(`git checkout -q ${COMMIT} && node scripts/install.js && npm run build:site`, {
        cwd: FOLDER,
      })
  } catch {
    return undefined
  }
  return (await import(pathToFileURL(join(FOLDER, 'bin/site.js')).href)).serveSite(0)
}

/**
 * @param {string} curves A selector.
 * @returns {(page: Page, url: string) => Promise<number>}
 */
const untilFirst = (curves) => async (page, url) => {
  await throttle(page)
  await page.addInitScript((selector) => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector(selector)) return
      observer.disconnect()
      requestAnimationFrame(() => setTimeout(() => performance.mark('curve')))
    }).observe(document, { childList: true, subtree: true })
  }, curves)
  await page.goto(url)
  const mark = await page.waitForFunction(
    () => performance.getEntriesByName('curve')[0]?.startTime,
    null,
    { polling: 500 },
  )
  return mark.jsonValue()
}

/**
 * @param {string} slider
 * @returns {(page: Page, url: string) => Promise<number>}
 */
const busyWith = (slider) => async (page, url) => {
  await page.goto(url + routeTo('smile', FOUR_MODELS))
  await untilDrawn(page)
  const busy = await throttle(page)
  await timeMoves(page, slider, 20)
  const before = await busy()
  const { length } = await timeMoves(page, slider, 40)
  return ((await busy()) - before) / length
}

/** @type {[what: string, measure: ReturnType<typeof busyWith>, rounds: number, share?: number][]} */
const SHARES = [
  ['address to first curve', untilFirst('.preview path, path.js-line'), 11, 1 / 2],
  ["  and to Plotly's, which replaces it", untilFirst('path.js-line'), 5],
  ['main thread for a move of ρ', busyWith('Correlation ρ'), 3, 1 / 3],
  ['main thread for a move of expiry', busyWith('Expiry T'), 3, 1 / 3],
]

/** @returns {AsyncGenerator<Row>} */
export async function* measureAgainstRelease() {
  const release = await serveRelease()
  yield* onPages(
    SHARES.map(([what, measure, rounds, share]) => async (first, url) => {
      const browser = /** @type {import('@playwright/test').Browser} */ (first.context().browser())
      const sides = [url, release?.url ?? []]
        .flat()
        .map((address) => ({ address, times: /** @type {number[]} */ ([]) }))
      // In turns, since the machine's speed drifts.
      for (let round = 0; round < rounds; round++) {
        for (const { address, times } of sides) {
          const page = await browser.newPage(PAGE)
          times.push(await measure(page, address))
          await page.close()
        }
      }
      const [ours, theirs] = sides.map(({ times }) => quantile(times, 0.5))
      return {
        what,
        measured: theirs
          ? `${brief(ours / theirs)} of ${COMMIT}'s (${brief(ours)} ms against ${brief(theirs)})`
          : `${brief(ours)} ms; ${COMMIT} could not be built`,
        budget: share ? brief(share) : '',
        isMet: theirs && share ? ours <= share * theirs : undefined,
      }
    }),
  )
  release?.close()
}
