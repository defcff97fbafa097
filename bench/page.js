import { deflateSync } from 'node:zlib'
import { chromium } from '@playwright/test'
import { serveSite } from '../bin/site.js'
import { launchOptions } from '../scripts/browser.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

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
  // `waitForSelector` returns a handle, which would keep each view that was left in the heap.
  await page.locator('.js-plotly-plot').first().waitFor()
  await page.waitForTimeout(500)
  await page.waitForFunction(
    () => !document.querySelector('[aria-busy=true], [data-drawing], progress'),
  )
}

/**
 * Half speed stands for a student's laptop. Chromium slows the page's thread alone.
 * @param {Page} page
 * @returns {Promise<() => Promise<number>>} What reads how long that thread has been busy, in milliseconds.
 */
export async function throttle(page) {
  const session = await page.context().newCDPSession(page)
  await session.send('Emulation.setCPUThrottlingRate', { rate: Number(process.env.SLOWDOWN ?? 2) })
  await session.send('Performance.enable')
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN)
  }
}

/**
 * @param {Page} page
 * @returns {Promise<() => Promise<Pick<Row, 'measured' | 'budget' | 'isMet'>>>} What tells of the longest task since.
 */
export async function watchTasks(page) {
  const seen = await page.evaluateHandle(() => {
    const durations = [0]
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: 'longtask' })
    return durations
  })
  return async () => {
    const longest = Math.max(...(await seen.jsonValue()))
    const measured = longest ? `${longest.toFixed(0)} ms` : 'under 50 ms'
    return { measured, budget: '50 ms', isMet: longest <= 50 }
  }
}

/**
 * A function in the page, which gives the time from `start` to the end of the frame that shows a new curve.
 * @param {Page} page
 */
export const stopwatch = (page) =>
  page.evaluateHandle(() => {
    const plot = /** @type {HTMLElement & { data: { z?: number[][] }[] }} */ (
      document.querySelector('.js-plotly-plot')
    )
    const paths = plot.getElementsByClassName('js-line')
    const curves = () =>
      [...paths].map((path) => path.getAttribute('d')).join() || String(plot.data[0].z?.[0])
    return async (/** @type {number} */ start, /** @type {() => void} */ move = () => {}) => {
      const before = curves()
      move()
      do await new Promise(requestAnimationFrame)
      while (curves() === before && performance.now() - start < 5000)
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = resolve
        port2.postMessage(null)
      })
      return performance.now() - start
    }
  })

/**
 * Moves a slider, and times each move.
 * @param {Page} page
 * @param {string} name
 * @param {number} moves
 * @param {boolean} [isOneWay] Else it covers the same stretch again and again, where the axes soon hold.
 * @returns {Promise<number[]>}
 */
export async function timeMoves(page, name, moves, isOneWay = false) {
  const slider = page.getByRole('slider', { name }).first()
  return slider.evaluate(
    async (/** @type {HTMLInputElement} */ input, { count, stride, time }) => {
      const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set
      const [min, max] = [Number(input.min), Number(input.max)]
      const times = []
      input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }))
      for (let move = 0; move < count; move++) {
        await new Promise((resolve) => setTimeout(resolve, 40 + (move % 17)))
        const slide = () => {
          setValue?.call(input, min + (max - min) * (0.2 + ((move * stride) % 0.6)))
          input.dispatchEvent(new Event('input', { bubbles: true }))
        }
        times.push(await time(performance.now(), slide))
        if (times[move] >= 5000) throw new Error('The curve did not move.')
      }
      dispatchEvent(new PointerEvent('pointerup'))
      return times
    },
    { count: moves, stride: isOneWay ? 0.6 / moves : 0.037, time: await stopwatch(page) },
  )
}

/**
 * Runs each measurement on a new page of the built site.
 * @param {((page: Page, url: string) => Promise<Row | Row[]>)[]} measurements
 * @returns {AsyncGenerator<Row>}
 */
export async function* onPages(measurements) {
  const site = await serveSite(0)
  const browser = await chromium.launch(launchOptions())
  try {
    for (const measure of measurements) {
      const page = await browser.newPage(PAGE)
      yield* [await measure(page, site.url)].flat()
      await page.close()
    }
  } finally {
    await browser.close()
    site.close()
  }
}

/** @type {import('@playwright/test').BrowserContextOptions} */
export const PAGE = { viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' }
