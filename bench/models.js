// From a slider's move to the first changed curve, for every model, in Smile and in Surface.
import { BUILT_ON_A_SOURCE, library, quantile } from './measure.js'
import { onPages, routeTo } from './page.js'

/** @typedef {import('@playwright/test').Page} Page */
/** @typedef {import('./measure.js').Row} Row */

const MOVES = 3

/**
 * Moves one of the first card's sliders. Null if the view has nothing to draw for this model.
 * @param {Page} page
 * @param {number} slider
 * @returns {Promise<number | null>}
 */
async function firstCurve(page, slider) {
  await page.waitForSelector('figure[aria-busy=false] .js-plotly-plot:not([data-drawing])', {
    timeout: 0,
  })
  const times = await page
    .locator('.model-card input[type=range]')
    .nth(slider)
    .evaluate(async (/** @type {HTMLInputElement} */ input, moves) => {
      const plot = /** @type {HTMLElement & { data: { y: unknown, z: unknown }[] }} */ (
        document.querySelector('.js-plotly-plot')
      )
      const values = () => JSON.stringify(plot.data.map(({ y, z }) => z ?? y))
      const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set
      const pause = (/** @type {number} */ ms) => new Promise((resolve) => setTimeout(resolve, ms))
      if (!/\d/.test(values())) return []
      const measured = []
      input.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }))
      for (let move = 0; move < moves; move++) {
        // Stopping what is left of the last simulation keeps the old curve from changing by itself.
        do {
          const stop = /** @type {HTMLElement | null} */ (
            document.querySelector('.progress button')
          )
          stop?.click()
          await pause(150)
        } while (document.querySelector('[aria-busy=true], [data-drawing], progress'))
        const [before, start] = [values(), performance.now()]
        setValue?.call(input, input.valueAsNumber + 2 * Number(input.step))
        input.dispatchEvent(new Event('input', { bubbles: true }))
        while (values() === before && performance.now() - start < 20_000)
          await new Promise(requestAnimationFrame)
        measured.push(performance.now() - start)
      }
      return measured
    }, MOVES)
  return times.length > 0 ? quantile(times, 0.5) : null
}

export const measureModels = () =>
  onPages(
    library.models.map(({ id }) => async (page, url) => {
      const isBuilt = BUILT_ON_A_SOURCE.includes(id)
      const cards = [
        { slot: 0, model: id, name: id, ...(isBuilt && { source: 1 }) },
        { slot: 1, model: 'heston', name: 'source', hidden: true },
      ]
      const times = []
      for (const view of ['smile', 'surface']) {
        await page.goto('about:blank')
        await page.goto(url + routeTo(view, [], { cards }))
        // A surface shows only the top of a band, which its second slider moves.
        const time = await firstCurve(page, id === 'uncertain-vol' ? 1 : 0)
        times.push(`${view} ${time === null ? 'none' : `${time.toFixed(0)} ms`}`)
      }
      return {
        what: `slider to first curve, ${id}`,
        measured: times.join(', '),
        budget: '',
        isMet: undefined,
      }
    }),
  )
