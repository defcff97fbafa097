// The budgets that only the built site can show.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { deflateSync, gzipSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { serveSite, SITE_FOLDER } from '../bin/site.js'
import { launchOptions } from '../scripts/browser.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {{ what: string, measured: string, budget: string, isMet: boolean }} Row */

const MOVES = 120
const WARM_UP = 10

/**
 * @param {string} view
 * @param {string[]} models
 * @param {object} [more] Other parts of the scene.
 * @returns {string}
 */
export function routeTo(view, models, more) {
  const cards = models.map((model, slot) => ({ slot, model, name: model }))
  return `#/${view}?s=${deflateSync(JSON.stringify({ version: 1, cards, ...more })).toString('base64url')}`
}

/** @param {Page} page */
export async function untilDrawn(page) {
  await page.waitForSelector('.js-plotly-plot')
  await page.waitForTimeout(500)
  await page.waitForFunction(
    () => !document.querySelector('[aria-busy=true], [data-drawing], progress'),
  )
}

/**
 * Moves a slider, and times each move up to the frame that shows the new curve.
 * @param {Page} page
 * @param {string} name
 * @param {number} moves
 * @returns {Promise<{ times: number[], longestTask: number }>}
 */
export function timeMoves(page, name, moves) {
  const slider = page.getByRole('slider', { name }).first()
  return slider.evaluate(async (/** @type {HTMLInputElement} */ input, count) => {
    let longestTask = 0
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) longestTask = Math.max(longestTask, duration)
    }).observe({ type: 'longtask' })
    const curves = () =>
      [...(document.querySelector('figure')?.querySelectorAll('path.js-line') ?? [])]
        .map((path) => path.getAttribute('d'))
        .join()
    const frame = () => new Promise(requestAnimationFrame)
    const painted = () =>
      new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = resolve
        port2.postMessage(null)
      })
    const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set
    const [min, max] = [Number(input.min), Number(input.max)]

    const times = []
    input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }))
    for (let move = 0; move < count; move++) {
      await new Promise((resolve) => setTimeout(resolve, 40 + (move % 17)))
      const before = curves()
      const start = performance.now()
      setValue?.call(input, min + (max - min) * (0.2 + ((move * 0.037) % 0.6)))
      input.dispatchEvent(new Event('input', { bubbles: true }))
      do await frame()
      while (curves() === before && performance.now() - start < 5000)
      await painted()
      times.push(performance.now() - start)
    }
    dispatchEvent(new PointerEvent('pointerup'))
    return { times, longestTask }
  }, moves)
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]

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
  for (const name of ['Correlation ρ', 'Expiry T']) {
    const { times, longestTask } = await timeMoves(page, name, MOVES + WARM_UP)
    const [median, p95] = [0.5, 0.95].map((share) => quantile(times.slice(WARM_UP), share))
    longest = Math.max(longest, longestTask)
    rows.push({
      what: `${name} to painted curve, four transform models, p95`,
      measured: `${p95.toFixed(0)} ms (median ${median.toFixed(0)})`,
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

/** @returns {Promise<Row[]>} */
export async function measureBrowser() {
  const site = await serveSite(0)
  const browser = await chromium.launch(launchOptions())
  const rows = []
  try {
    for (const measure of [scriptSize, dragging, firstNoisyCurve, twoWorkers]) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
      rows.push(await measure(page, site.url))
      await page.close()
    }
    return rows.flat()
  } finally {
    await browser.close()
    site.close()
  }
}
