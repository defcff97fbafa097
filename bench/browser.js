// The budgets that only the built site can show.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { SITE_FOLDER } from '../bin/site.js'
import { FULL_CHAIN } from './full-chain.js'
import { onPages, routeTo, throttle, untilDrawn, watchTasks } from './page.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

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
  return {
    what,
    measured: `${Math.round(bytes / 1000)} kB`,
    budget: '550 kB',
    isMet: bytes <= 5.5e5,
  }
}

/**
 * @param {Page} page
 * @param {string} url
 * @returns {Promise<Row[]>}
 */
async function fitAll(page, url) {
  const rows = FULL_CHAIN.slices.flatMap(({ expiry, strikes, impliedVols }) =>
    strikes.map((strike, i) => [100, 100, 0, expiry, strike, impliedVols[i]].join()),
  )
  const buffer = Buffer.from(['spot,forward,rate,years,strike,implied vol', ...rows].join('\n'))
  await page.goto(`${url}#/market`)
  await page.getByRole('button', { name: 'Load quotes…' }).click()
  const dialog = page.getByRole('dialog')
  await dialog
    .locator('input[type=file]')
    .setInputFiles({ name: 'chain.csv', mimeType: 'text/csv', buffer })
  await dialog.getByRole('button', { name: 'Load', exact: true }).click()
  await untilDrawn(page)
  await throttle(page)
  const longestTask = await watchTasks(page)
  const start = performance.now()
  await page.getByRole('button', { name: 'Fit all' }).click()
  await page.waitForFunction(
    () =>
      [...document.querySelectorAll('.model-card')].every((card) =>
        card.textContent?.includes('RMSE'),
      ),
    null,
    { polling: 100, timeout: 0 },
  )
  const seconds = (performance.now() - start) / 1000
  return [
    {
      what: 'Fit all on 8,000 quotes',
      measured: `${seconds.toFixed(1)} s`,
      budget: '6 s',
      isMet: seconds <= 6,
    },
    { what: '  its longest task', ...(await longestTask()) },
  ]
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

export const measureBrowser = () => onPages([scriptSize, fitAll, twoWorkers, heapGrowth])
