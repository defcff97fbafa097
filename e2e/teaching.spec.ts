import { readPdf } from './export-files.ts'
import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const button = (within, name) => within.getByRole('button', { name, exact: true })

async function chartMenu(lab, page, item) {
  await button(lab.figure(SMILE), 'Pin, annotate or read').click()
  await page.getByRole('menuitem', { name: item }).click()
}

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, numbers]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(numbers)], fileName))
      return transfer
    },
    [name, [...bytes]],
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
}

test('the slide of three expiries takes three clicks, and its GIF opens on the expiry', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  await button(page, 'Sweep T').click()
  await lab.rest()
  const legend = lab.figure(SMILE).getByRole('listitem')
  await expect(legend).toHaveText(['T = 1 month', 'T = 3 months', 'T = 1 year'])
  expect(String((await lab.download(SMILE, 'SVG')).bytes)).not.toMatch(/expiry 1 year|forward/)
  expect(String((await lab.download(SMILE, 'HTML')).bytes)).toContain('type="range"')

  await lab.type('Market', 'Values of the sweep', '1w, 2y')
  await expect(legend).toHaveText(['T = 7 days', 'T = 2 years'])
  await lab.type('Market', 'Values of the sweep', '1w, -2y')
  await expect(lab.card('Market').getByRole('alert')).toContainText('-2y is not')
  await page.keyboard.press('Escape')

  await button(page, 'Sweep T').click()
  await button(page, 'Sweep ρ').click()
  await button(lab.figure(SMILE), 'Export').click()
  await page.getByRole('menuitem', { name: 'GIF' }).click()
  await expect(page.getByRole('dialog').locator('option:checked')).toHaveText(
    'heston: Correlation ρ',
  )
})

test('a swept slider shows its own curve only while it is dragged', async ({ lab, page }) => {
  await lab.open('smile', {
    cards: cardsOf('heston'),
    sweeps: [{ control: 'card.0.rho', values: [-0.5, 0.5] }],
  })
  const legend = lab.figure(SMILE).getByRole('listitem')
  await lab.drag(page.getByRole('slider', { name: 'Correlation' }), 0.16, 0.6)
  await expect(legend).toHaveCount(3)
  await page.mouse.up()
  await expect(legend).toHaveText(['ρ = −0.5', 'ρ = 0.5'])
})

test('a chart subtracts a card, and a change of axis drops its frame', async ({ lab, page }) => {
  await lab.open('smile', {
    cards: cardsOf('heston', 'merton'),
    charts: { smile: { x: [90, 110] } },
  })
  await chartMenu(lab, page, 'Subtract merton')
  await lab.rest()
  expect(Object.keys(await lab.curves(SMILE))).toEqual(['heston − merton', 'merton'])
  expect((await lab.ranges(SMILE))[0]).toEqual([90, 110])
  await page.getByLabel('X axis').selectOption('Moneyness')
  await lab.rest()
  expect((await lab.ranges(SMILE))[0][1]).toBeLessThan(2)
})

test('a table exports as a chart does', async ({ lab }) => {
  await lab.open('market')
  for (const format of ['SVG', 'CSV', 'pgfplots', 'HTML'])
    expect(String((await lab.download('Which model fits', format)).bytes)).toContain('Worst error')
  expect(readPdf((await lab.download('Which model fits', 'PDF')).bytes).text).toContain(
    'Worst error',
  )
})

test('a slider plays as one undo step, and makes a GIF', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  await button(page, 'Play ρ').click()
  await expect.poll(() => lab.scene().cards[0].params.rho).toBeGreaterThan(0)
  const { name, bytes } = await lab.download(SMILE, 'GIF')
  expect([name, bytes.toString('latin1', 0, 6), bytes.readUInt16LE(6)]).toEqual([
    'implied-volatility-smile-heston.gif',
    'GIF89a',
    1280,
  ])
  expect(bytes.toString('latin1').split('\x00\x21\xf9\x04').length).toBeGreaterThan(40)
  await button(page, 'Undo').click()
  await lab.rest()
  expect(lab.scene().cards[0].params.rho).toBe(-0.7)

  await button(lab.figure(SMILE), 'Export').click()
  await page.getByRole('menuitem', { name: 'GIF' }).click()
  await expect(page.getByRole('dialog')).toContainText('Which slider')
})

test('with reduced motion a slider steps', async ({ lab, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await lab.open('smile', { cards: cardsOf('heston') })
  await button(page, 'Play ρ').click()
  const seen = await page.getByRole('slider', { name: 'Correlation' }).evaluate(async (slider) => {
    const values = new Set()
    for (let frame = 0; frame < 30; frame++)
      values.add(await new Promise(requestAnimationFrame).then(() => slider.value))
    return values.size
  })
  expect(seen).toBeLessThan(6)
})

test('pins, titles and notes are part of the scene, and stay text', async ({ lab, page }) => {
  const text = '<i>%{x} & $5_</i>'
  await lab.open('smile', { cards: cardsOf('heston') })
  const before = (await lab.curves(SMILE)).heston
  await chartMenu(lab, page, 'heston')
  await chartMenu(lab, page, 'Add a note')
  await page.getByRole('textbox', { name: 'Note' }).fill(text)
  await page.keyboard.press('Enter')
  await chartMenu(lab, page, 'Title, notes')
  await page.getByRole('textbox', { name: 'Title' }).fill(`${SMILE} today`)
  await button(page, 'Done').click()
  await lab.type('heston', 'Correlation', '0.5')
  await page.reload()
  await lab.rest()
  await expect(lab.figure(`${SMILE} today`).locator('.marks')).toHaveText(text)
  expect((await lab.curves(SMILE))['heston, ρ = −0.7']).toEqual(before)
  const exported = async (format) => String((await lab.download(SMILE, format)).bytes)
  for (const [format, type] of [
    ['SVG', 'image/svg+xml'],
    ['HTML', 'text/html'],
  ]) {
    const shown = await page.evaluate(
      ([source, kind]) =>
        new DOMParser().parseFromString(source, kind).querySelector('rect[rx] + g text')
          .textContent,
      [await exported(format), type],
    )
    expect(shown).toBe(text)
  }
  expect(await exported('CSV')).toContain(text)
  expect(await exported('pgfplots')).toMatch(/\\%.*\\& \{\\char36\}5/)
})

test('a chart has a description and a data table, and ? lists the shortcuts', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf('black-scholes') })
  await expect(lab.figure(SMILE)).toHaveAccessibleDescription(
    /against Strike.*black-scholes is 20\./,
  )
  await chartMenu(lab, page, 'Data table')
  await expect(page.getByRole('row', { name: '100 20', exact: true })).toHaveCount(1)
  await page.keyboard.press('Escape')
  await page.keyboard.press('?')
  await expect(page.getByRole('dialog')).toContainText('Ctrl+Z')
})

test('a scene comes back from a PNG, an SVG, a file and its name', async ({ lab, page }) => {
  await lab.open('surface', { cards: cardsOf('kou'), settings: { 'surface.drawing': 'contour' } })
  const scene = lab.scene()
  const files = [
    await lab.download('Implied volatility surface', 'PNG'),
    await lab.download('Implied volatility surface', 'SVG'),
  ]
  await button(page, 'Save or open a scene').click()
  await page.getByLabel('Name of this scene').fill('Week 3')
  await button(page, 'Keep').click()
  const arrival = page.waitForEvent('download')
  await button(page, 'Save as JSON').click()
  const path = await (await arrival).path()

  const dialog = () => button(page, 'Save or open a scene').click()
  const ways = [
    ...files.map(
      ({ name, bytes }) =>
        () =>
          drop(page, name, bytes),
    ),
    () => dialog().then(() => page.locator('input[type=file]').setInputFiles(path)),
    () => dialog().then(() => button(page, 'Open Week 3').click()),
  ]
  await button(page, 'Close').click()
  for (const open of ways) {
    await lab.open('smile', { cards: cardsOf('merton') })
    await open()
    await expect(lab.figure('Implied volatility surface')).toContainText('kou')
    expect(lab.scene()).toEqual(scene)
  }
  await drop(page, 'notes.json', Buffer.from('{"a": 1}'))
  await expect(page.getByRole('alert')).toContainText('no Smile Lab scene')
  expect(lab.scene()).toEqual(scene)
})

test('Present opens on the main chart with its sliders, and then shows what is chosen', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  const width = () => lab.plot(SMILE).evaluate(({ data }) => data[0].line.width)
  const before = await width()
  await button(page, 'Present').click()
  await expect(page.getByRole('slider')).toHaveCount(14)
  await button(page, 'What to show').click()
  await button(page, 'No sliders').click()
  await page.getByLabel('Heston: Correlation').check()
  await button(page, 'Done').click()
  await lab.rest()
  await expect(page.getByRole('slider')).toHaveCount(1)
  await expect(page.getByRole('figure')).toHaveCount(1)
  expect(await width()).toBeGreaterThan(1.3 * before)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('figure')).toHaveCount(4)
})

test("an embedded page shows one chart, and leaves the reader's scene alone", async ({
  lab,
  page,
  context,
}) => {
  await lab.open('smile')
  await button(page, 'Share by QR code, or embed').click()
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible()
  await page.getByRole('radio', { name: 'Embed' }).check()
  await page.getByRole('dialog').getByLabel('Chart').selectOption('Implied density')
  await button(page, 'No sliders').click()
  await page.getByLabel('Merton: Jump rate').check()
  const snippet = await page.getByRole('textbox', { name: 'HTML' }).inputValue()
  await page.keyboard.press('Escape')
  await lab.type('Merton', 'Name', 'Mine')

  const course = await context.newPage()
  await course.route('**/course', (route) =>
    route.fulfill({ contentType: 'text/html; charset=utf-8', body: snippet }),
  )
  await course.goto(`${lab.url}course`)
  const frame = course.frameLocator('iframe')
  await expect(frame.getByRole('figure')).toContainText('Implied density')
  await frame.getByRole('slider').press('End')
  await expect(frame.getByRole('navigation')).toHaveCount(0)
  await course.goto(lab.url)
  await expect(course.getByRole('figure', { name: SMILE })).toContainText('Mine')
})

test.describe('with its service worker', () => {
  test.use({ serviceWorkers: 'allow' })

  test('the site works with no network after one visit', async ({ lab, page, context }) => {
    await lab.open('smile', { cards: cardsOf('kou') })
    await page.waitForFunction(() => navigator.serviceWorker.controller)
    const manifest = await page.evaluate(async () =>
      (await fetch(document.querySelector('link[rel=manifest]').href)).json(),
    )
    expect(manifest).toMatchObject({ display: 'standalone', start_url: './' })
    await context.setOffline(true)
    await page.reload()
    await expect(lab.figure(SMILE)).toContainText('kou')
    expect((await lab.download(SMILE, 'PDF')).bytes.toString('latin1', 0, 4)).toBe('%PDF')
    await page.getByRole('link', { name: 'GARCH' }).click()
    await page.getByRole('tab', { name: 'Historical' }).click()
    await lab.rest()
    expect((await lab.curves('Historic volatility')).Parkinson.y.length).toBeGreaterThan(5000)
  })
})
