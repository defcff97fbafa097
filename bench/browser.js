// The budgets that only the built site can show.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { SITE_FOLDER } from '../bin/site.js'
import { quantile } from './measure.js'
import { onPages, routeTo, timeMoves, untilDrawn } from './page.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

const MOVES = 120
const WARM_UP = 10

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row>}
 */
async function scriptSize(page, url) {
  await page.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('path.js-line')) return
      performance.mark('first-chart')
      observer.disconnect()
    }).observe(document, { childList: true, subtree: true })
  })
  await page.goto(url)
  await untilDrawn(page)
  const scripts = await page.evaluate(() => {
    const [chart] = performance.getEntriesByName('first-chart')
    return performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < chart.startTime)
      .map(({ name }) => name)
  })
  const files = new Set([...scripts, ...page.workers().map((worker) => worker.url())])
  const bytes = [...files]
    .map((file) => gzipSync(readFileSync(join(SITE_FOLDER, new URL(file).pathname))).length)
    .reduce((sum, size) => sum + size)
  const what = 'script before the first chart, worker included, gzipped'
  return { what, measured: `${Math.round(bytes / 1000)} kB`, budget: '600 kB', isMet: bytes <= 6e5 }
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row[]>}
 */
async function dragging(page, url) {
  await page.goto(url + routeTo('smile', ['heston', 'merton', 'variance-gamma', 'heston']))
  await untilDrawn(page)
  const rows = []
  let longest = 0
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const busySeconds = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    )?.value ?? NaN
  for (const name of ['Correlation ρ', 'Expiry T']) {
    const before = await busySeconds()
    const { times, longestTask } = await timeMoves(page, name, MOVES + WARM_UP)
    const busy = (1000 * ((await busySeconds()) - before)) / times.length
    const [median, p95] = [0.5, 0.95].map((share) => quantile(times.slice(WARM_UP), share))
    longest = Math.max(longest, longestTask)
    rows.push({
      what: `${name} to painted curve, four transform models, p95`,
      measured: `${p95.toFixed(0)} ms (median ${median.toFixed(0)}; main thread ${busy.toFixed(0)} ms a move)`,
      budget: '50 ms',
      isMet: p95 <= 50,
    })
    await untilDrawn(page)
  }
  const measured = longest ? `${longest.toFixed(0)} ms` : 'under 50 ms'
  const what = 'longest main-thread task during those drags'
  return [...rows, { what, measured, budget: '50 ms', isMet: longest <= 50 }]
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row[]>}
 */
async function firstNoisyCurve(page, url) {
  const rows = []
  for (const model of ['garch-diffusion', 'custom']) {
    await page.goto(url + routeTo('smile', [model]))
    await untilDrawn(page)
    const { times } = await timeMoves(page, 'Correlation ρ', 40 + WARM_UP)
    const p95 = quantile(times.slice(WARM_UP), 0.95)
    const what = `ρ to first simulated curve, ${model}, p95`
    rows.push({ what, measured: `${p95.toFixed(0)} ms`, budget: '150 ms', isMet: p95 <= 150 })
  }
  return rows
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row>}
 */
async function twoWorkers(page, url) {
  const seconds = []
  for (const workers of [1, 2]) {
    await page.goto('about:blank')
    await page.addInitScript((value) => {
      Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true })
    }, workers)
    await page.goto(url + routeTo('smile', ['garch-diffusion'], { simulation: { paths: 1e6 } }))
    await page.waitForSelector('progress')
    const start = performance.now()
    await page.waitForFunction(() => !document.querySelector('progress'), null, {
      polling: 100,
      timeout: 0,
    })
    seconds.push((performance.now() - start) / 1000)
  }
  const gain = seconds[0] / seconds[1]
  const measured = `${gain.toFixed(2)}× (${seconds.map((time) => time.toFixed(1)).join(' s against ')} s)`
  return {
    what: 'a million paths, one worker against two',
    measured,
    budget: '1.6×',
    isMet: gain >= 1.6,
  }
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row>}
 */
async function heapGrowth(page, url) {
  const session = await page.context().newCDPSession(page)
  await page.goto(
    url + routeTo('smile', ['heston', 'merton', 'sabr'], { simulation: { paths: 10_000 } }),
  )
  await untilDrawn(page)
  /** @param {string[]} views */
  async function heapAfter(views) {
    for (const name of views) {
      await page.getByRole('link', { name, exact: true }).click()
      await untilDrawn(page)
      if (name !== 'Smile') continue
      await page.getByRole('slider', { name: 'Correlation ρ' }).first().focus()
      for (let move = 0; move < 200; move++)
        await page.keyboard.press(move % 40 < 20 ? 'ArrowRight' : 'ArrowLeft')
    }
    await untilDrawn(page)
    await session.send('HeapProfiler.collectGarbage')
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1e6
  }
  const round = ['Surface', 'Paths', 'GARCH', 'Smile']
  const early = await heapAfter(round)
  const late = await heapAfter(Array(9).fill(round).flat())
  return {
    what: 'heap after 2,000 moves and 40 changes of view, against 200 and 4',
    measured: `${(late / early).toFixed(2)}× (${late.toFixed(1)} MB)`,
    budget: '1.2×',
    isMet: late <= 1.2 * early,
  }
}

export const measureBrowser = () =>
  onPages([scriptSize, dragging, firstNoisyCurve, twoWorkers, heapGrowth])
