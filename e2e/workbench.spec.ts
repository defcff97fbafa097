import { cardsOf, codeOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const button = (page, name) => page.getByRole('button', { name, exact: true })

test('the opening cards and the expiry are all in sight, and their details a click away', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  await expect(page.getByRole('slider')).toHaveCount(14)
  const rail = page.getByRole('region', { name: 'Controls' })
  expect(await rail.evaluate((element) => element.scrollHeight - element.clientHeight)).toBe(0)
  await expect(page.getByLabel('Method')).toHaveCount(0)
  await lab.card('Heston').getByRole('button', { name: 'Details' }).click()
  await expect(page.getByLabel('Method')).toBeVisible()
})

test('six models crush no plot, and any chart can fill the stage', async ({ lab, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 })
  await lab.open('smile', { cards: cardsOf('heston', 'merton', 'sabr', 'kou', 'bates', 'cev') })
  const heightOf = (name) => lab.plot(name).evaluate((plot) => plot._fullLayout.yaxis._length)
  expect(await heightOf('Implied density')).toBeGreaterThan(110)
  await button(page, 'Go to cev').click()
  await expect(lab.card('cev')).toBeInViewport({ ratio: 1 })
  await lab.figure('Implied density').getByRole('button', { name: 'Fill the stage' }).click()
  await expect.poll(() => heightOf('Implied density')).toBeGreaterThan(400)
  await button(page, 'Show all charts').click()
  await expect(page.getByRole('figure')).toHaveCount(4)
})

test("the rail has only what moves the charts, and the quotes' own spot", async ({ lab, page }) => {
  const cards = cardsOf('heston', { model: 'local-vol', source: 'quotes' })
  await lab.open('surface', { cards, tabs: { surface: 'tree' }, settings: { 'surface.first': 1 } })
  await expect(page.getByRole('region', { name: 'Controls' })).toContainText('spot 1156.86')
  await expect(page.getByRole('textbox', { name: 'Spot' })).toHaveCount(0)
  await expect(lab.card('heston')).toHaveCount(0)
})

test("a slider's ends can be changed", async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  await button(page, 'Ends of κ').click()
  await lab.type('heston', 'Highest', '40')
  await lab.drag(page.getByRole('slider', { name: 'Mean reversion' }), 0.5, 1.05)
  await page.mouse.up()
  await lab.rest()
  expect(lab.scene().cards[0].params.kappa).toBe(40)
})

test('search opens a chart, adds a model and runs a command', async ({ lab, page }) => {
  await lab.open('smile')
  async function find(words) {
    await page.keyboard.press('Control+k')
    await expect(page.getByRole('searchbox')).toBeFocused()
    await page.keyboard.type(words)
    await expect(page.locator('[role=menuitem][data-focused]')).toContainText(
      new RegExp(words, 'i'),
    )
    await page.keyboard.press('Enter')
  }
  await find('vix futures')
  await expect(lab.figure('VIX futures')).toBeVisible()
  await find('volatility against the spot')
  await expect(lab.figure('Volatility against the spot')).toContainText('CEV')
  await find('start over')
  await find('kou')
  await expect(lab.card('Kou')).toBeVisible()
  await button(page, 'Add model').click()
  await expect(page.locator('.miniature:not(:has(path))')).toHaveCount(0)
})

test('GARCH opens on its paths, and Methods on those that work', async ({ lab, page }) => {
  await lab.open('garch')
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Paths')
  await lab.open('methods')
  await expect(page.getByRole('table')).not.toContainText(/geometric/i)
  await page.getByText('All, with those that fail').click()
  await expect(page.getByRole('table')).toContainText(/geometric/i)
})

test('a narrow embed has its sliders under the chart', async ({ lab, page }) => {
  await page.setViewportSize({ width: 720, height: 540 })
  const stage = { charts: ['smile'], sliders: ['expiry'] }
  await page.goto(`${lab.url}#/smile?s=${codeOf({ cards: cardsOf('heston'), stage })}&embed`)
  await lab.rest()
  const [chart, slider] = await Promise.all(
    [lab.figure(SMILE), page.getByRole('slider')].map((each) => each.boundingBox()),
  )
  expect([chart.width > 690, slider.y > chart.y + chart.height]).toEqual([true, true])
})

test('the page links to notices of the code, fonts and data that it holds', async ({
  lab,
  page,
}) => {
  await lab.open('functions')
  const address = await page
    .getByRole('link', { name: 'Sources and licences' })
    .evaluate(({ href }) => href)
  const text = await (await page.request.get(address)).text()
  for (const part of [
    'plotly.js 3',
    'react-dom',
    'katex',
    'pptxgenjs',
    'workbox-core',
    'SIL OPEN FONT',
    'no stated licence',
  ])
    expect(text).toContain(part)
})
