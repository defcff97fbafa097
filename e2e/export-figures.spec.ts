// Exports of made-up figures.
import { downloaded, openOffline, readPdf } from './export-files.ts'
import { exported, openModules } from './export-modules.ts'
import { expect, test } from './lab.ts'

const FIGURE = {
  kind: 'lines',
  title: 'Smile',
  caption: [],
  notes: [],
  x: { title: 'Strike' },
  y: { title: 'Vol', suffix: '%' },
  series: [{ name: 'Heston', pen: 0, x: [90, 100, 110], y: [0.001, 1, 1000] }],
}

test.beforeEach(({ lab, page }) => openModules(page, lab.url))

test('a PDF has vector text with every symbol, and exponents', async ({ page }) => {
  const symbols = 'v₀ σᵥ Tᴅ η₊ νₐ σⱼ e⁻ˣ ∂ √ ∫ ∞ ≤ Γ′ αβγδεθκλμξπρτφψω = −0.7'
  const figure = { ...FIGURE, caption: [symbols, 'a 日 b'], y: { title: 'Density', log: true } }
  const { text, size, hasImage } = readPdf(await exported(page, 'PDF', figure))
  expect([size, hasImage]).toEqual([[960, 540], false])
  expect(text).toContain(symbols)
  expect(text).toContain('a \uFFFD b')
  expect(text).toContain('\n−2\n')
})

test('an HTML file works offline, with readings and the slider of a sweep', async ({ page }) => {
  const values = ['−0.5', '0', '</script><b>']
  const series = ['#9ecae1', '#3182bd', '#08306b'].map((pen, sweepStep) => ({
    name: `ρ = ${values[sweepStep]}`,
    pen,
    sweepStep,
    x: [90, 100, 110],
    y: [30, 20 + sweepStep, 10],
  }))
  const html = await exported(page, 'HTML', { ...FIGURE, series, sweep: { name: 'ρ', values } })
  expect(html.length).toBeLessThan(30_000)
  const requests = await openOffline(page, html)
  const opacities = () =>
    page.locator('.trace').evaluateAll((all) => all.map((each) => getComputedStyle(each).opacity))

  expect(await opacities()).toEqual(['0.2', '1', '0.2'])
  await page.getByRole('slider', { name: 'ρ' }).press('ArrowRight')
  expect(await opacities()).toEqual(['0.2', '0.2', '1'])
  await page.mouse.move(740, 400)
  await expect(page.getByRole('tooltip').locator('div')).toHaveText([
    'Strike: 100',
    `ρ = ${values[2]}: 22%`,
  ])
  expect(requests).toEqual([])
})

test('a GIF loops forth and back, and only the curve moves', async ({ page }) => {
  const gif = await downloaded(page, () =>
    page.evaluate((base) => {
      const { saveGif, frameFor } = window.modules
      return saveGif(4, async (index) => {
        const series = [{ ...base.series[0], y: [0, 10 * (index + 1), 0] }]
        const figure = { ...base, series, caption: Array(index + 1).fill('A line more') }
        return { figure, frame: frameFor(figure, undefined, 'still') }
      })
    }, FIGURE),
  )
  const { loops, sums } = await page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    const decoder = new ImageDecoder({ data, type: 'image/gif' })
    await Promise.all([decoder.tracks.ready, decoder.completed])
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack
    const context = new OffscreenCanvas(1280, 720).getContext('2d')
    const sumOf = (...box) => context.getImageData(...box).data.reduce((sum, each) => sum + each, 0)
    const sums = []
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0)
      sums.push({ all: sumOf(0, 0, 1280, 720), yAxis: sumOf(0, 0, 108, 600) })
    }
    return { loops: repetitionCount, sums }
  }, gif.toString('base64'))
  const whole = sums.map(({ all }) => all)
  expect(loops).toBe(Infinity)
  expect(whole.map((sum) => whole.indexOf(sum))).toEqual([0, 1, 2, 3, 2, 1])
  expect(new Set(sums.map(({ yAxis }) => yAxis)).size).toBe(1)
})

test('Stop ends a GIF that is still waiting for a picture', async ({ page }) => {
  const shares = await page.evaluate(async () => {
    const { saveGif, progressStore, stopTasks } = window.modules
    const saving = saveGif(
      4,
      (_, signal) => new Promise((_, reject) => signal.addEventListener('abort', reject)),
    )
    const before = progressStore.getState().share
    stopTasks()
    await saving
    return [before, progressStore.getState().share]
  })
  expect(shares).toEqual([0, undefined])
})

test('settings last for the visit when storage is blocked', async ({ lab, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('', 'SecurityError')
      },
    })
  })
  await openModules(page, lab.url)
  await page.evaluate(() => window.modules.changeSettings({ size: 'standard' }))
  expect((await exported(page, 'SVG', FIGURE)).toString()).toMatch(/^<svg[^>]* width="960"/)
})
