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
 * Runs each measurement on a new page of the built site.
 * @param {((page: Page, url: string) => Promise<Row | Row[]>)[]} measurements
 * @returns {AsyncGenerator<Row>}
 */
export async function* onPages(measurements) {
  const site = await serveSite(0)
  const browser = await chromium.launch(launchOptions())
  try {
    for (const measure of measurements) {
      const page = await browser.newPage({
        viewport: { width: 1440, height: 900 },
        serviceWorkers: 'block',
      })
      yield* [await measure(page, site.url)].flat()
      await page.close()
    }
  } finally {
    await browser.close()
    site.close()
  }
}
