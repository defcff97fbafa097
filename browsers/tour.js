// The built site in WebKit and Firefox: draw, drag, link, export and 3D.
import assert from 'node:assert/strict'
import { after, before, describe, test } from 'node:test'
import { serveSite } from '../bin/site.js'
import { figure } from '../lib/index.js'
import { sceneInLink } from '../lib/scene/link.js'
import { openBrowser, until } from './webdriver.js'

const BROWSERS = {
  WebKit: ['WebKitWebDriver', {}],
  Firefox: ['geckodriver', { 'moz:firefoxOptions': { prefs: { 'webgl.force-enabled': true } } }],
}

for (const [name, [driver, capabilities]] of Object.entries(BROWSERS)) {
  describe(name, () => {
    let site, browser
    before(async () => {
      site = await serveSite(0, '/class/')
      browser = await openBrowser(driver, capabilities)
    })
    after(() => (site.close(), browser?.close()))

    const boxOf = (selector, text = '') =>
      until(`${selector} ${text}`, () =>
        browser.run(
          (all, words) =>
            [...document.querySelectorAll(all)]
              .find((each) => each.textContent.startsWith(words))
              ?.getBoundingClientRect()
              .toJSON(),
          selector,
          text,
        ),
      )
    async function click(selector, text) {
      const { x, y, width, height } = await boxOf(selector, text)
      await browser.drag([x + width / 2, y + height / 2])
    }
    /** The first trace of the first chart, once all is drawn. */
    const drawn = (isWanted = () => true) =>
      until('a chart', async () => {
        const trace = await browser.run(() => {
          const first = document.querySelector('.js-plotly-plot')?.data?.[0]
          const isBusy = document.querySelector('[aria-busy=true], [data-drawing]')
          return first && !isBusy && { type: first.type, x: first.x, y: first.y, z: first.z }
        })
        return trace && isWanted(trace) && trace
      })

    test('draws the opening smile, with the right numbers', async (context) => {
      context.diagnostic(`${name} ${browser.version}`)
      await browser.open(site.url)
      const { x, y } = await drawn()
      const [heston] = (await figure({ chart: 'smile', scene: { version: 2 } })).series
      assert.deepEqual(x, heston.x)
      assert.ok(y.every((vol, i) => Math.abs(vol - heston.y[i]) < 1e-7))
      assert.ok((await boxOf('path.js-line')).width > 300)
    })

    test('a drag tilts it, and its link brings it back', async () => {
      const { x, y, width, height } = await boxOf('input[aria-label="Correlation ρ"]')
      await browser.drag(
        ...[0.2, 0.4, 0.6, 0.85].map((share) => [x + share * width, y + height / 2]),
      )
      const isRising = (trace) => trace.y.at(-1) > trace.y[0]
      await drawn(isRising)
      const link = await until('the link', () =>
        browser.run(() => location.hash.includes('s=') && location.href),
      )
      assert.ok(sceneInLink(link).cards[0].params.rho > 0.5)
      await browser.run(() => localStorage.clear())
      await browser.open('about:blank')
      await browser.open(link)
      await drawn(isRising)
    })

    for (const [format, signature] of [
      ['PNG', 'PNG'],
      ['SVG', '<svg'],
      ['PDF', '%PDF'],
    ]) {
      test(`exports ${format}`, async () => {
        // The file is read on its way out, since each browser saves it in its own way.
        await browser.run(() => {
          const { createObjectURL } = (window.real ??= { createObjectURL: URL.createObjectURL })
          const blobs = new Map()
          window.saved = undefined
          URL.createObjectURL = (blob) => {
            const url = createObjectURL(blob)
            return (blobs.set(url, blob), url)
          }
          HTMLAnchorElement.prototype.click = async function () {
            const blob = blobs.get(this.href)
            window.saved = { size: blob.size, head: await blob.slice(0, 99).text() }
          }
        })
        await click('figure button', 'Export')
        await click('[role=menuitem]', format)
        const { size, head } = await until('the file', () => browser.run(() => window.saved))
        assert.ok(head.includes(signature) && size > 5000, `${size} bytes: ${head}`)
      })
    }

    test('draws a surface in 3D, which a drag turns', async () => {
      await click('nav a', 'Surface')
      const { z } = await drawn(({ type }) => type === 'surface')
      assert.ok(z.flat().every((vol) => vol > 5 && vol < 60))
      const { x, y, width, height } = await boxOf('.gl-container canvas')
      await browser.drag(...[0.5, 0.55, 0.6].map((share) => [x + share * width, y + height / 2]))
      await until(
        'the turn to be in the link',
        async () =>
          sceneInLink(await browser.run(() => location.href)).charts['implied-surface']?.camera,
      )
    })
  })
}
