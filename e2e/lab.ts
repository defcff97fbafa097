// Every browser test runs on the built site, from a sub-path, under its content security policy.
// It fails on a console error or a request to another origin.
import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { test as base, expect } from '@playwright/test'
import { serveSite } from '../bin/site.js'
import { sceneInLink } from '../lib/scene/link.js'

export const cardsOf = (...models) =>
  models.map((each, slot) => {
    const card = typeof each === 'string' ? { model: each } : each
    return { slot, name: card.model, ...card }
  })

export const codeOf = (scene) =>
  deflateSync(JSON.stringify({ version: 2, cards: [], ...scene })).toString('base64url')

export function labOn(page, url) {
  const figure = (name) => page.getByRole('figure', { name })
  const plot = (name) => figure(name).locator('.js-plotly-plot')
  const card = (name) => page.getByRole('region', { name, exact: true })

  /** Until nothing has been calculated or drawn for longer than a slider's rest. */
  async function rest() {
    await page.getByRole('figure').first().waitFor()
    await page.evaluate(async () => {
      for (let calm = 0; calm < 9; calm++) {
        await new Promise((resolve) => setTimeout(resolve, 50))
        if (document.querySelector('[aria-busy=true], [data-drawing], progress')) calm = 0
      }
    })
  }

  return {
    url,
    figure,
    plot,
    card,
    rest,
    async open(view, scene) {
      await page.goto(`${url}#/${view}${scene ? `?s=${codeOf(scene)}` : ''}`)
      await rest()
    },
    scene: () => sceneInLink(page.url()),
    /** The drawn curves by name. */
    curves: (name) =>
      plot(name).evaluate((element) =>
        Object.fromEntries(
          element.data
            .filter((trace) => !trace.meta)
            .map(({ name, x, y, z }) => [name, { x, y, z }]),
        ),
      ),
    ranges: (name) => plot(name).evaluate(({ layout }) => [layout.xaxis.range, layout.yaxis.range]),
    async type(cardName, label, text) {
      const field = card(cardName).getByRole('textbox', { name: label })
      await field.fill(text)
      await field.press('Enter')
      await rest()
    },
    /** Leaves the mouse button down. */
    async drag(slider, from, to, steps = 12) {
      await slider.scrollIntoViewIfNeeded()
      const { x, y, width, height } = await slider.boundingBox()
      await page.mouse.move(x + from * width, y + height / 2)
      await page.mouse.down()
      await page.mouse.move(x + to * width, y + height / 2, { steps })
    },
    async download(name, format) {
      await figure(name).getByRole('button', { name: 'Export' }).click()
      const arrival = page.waitForEvent('download')
      await page.getByRole('menuitem', { name: format }).click()
      const file = await arrival
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) }
    },
  }
}

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const site = await serveSite(0, '/courses/finance/')
      await provide(site.url)
      site.close()
    },
    { scope: 'worker' },
  ],
  /** For a test that breaks something on purpose. */
  expectedErrors: [/$^/, { option: true }],
  lab: async ({ page, context, site, expectedErrors }, provide) => {
    const errors = []
    context.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    context.on('weberror', (error) => errors.push(error.error().message))
    context.on('request', (request) => {
      if (!/^(blob|data|file):/.test(request.url()) && !request.url().startsWith(site)) {
        errors.push(`A request left the site: ${request.url()}`)
      }
    })
    await provide(labOn(page, site))
    expect(errors.filter((error) => !expectedErrors.test(error))).toEqual([])
  },
})

export { expect }
