// The chart under a real mouse, fingers and keys.
import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const button = (page, name) => page.getByRole('button', { name, exact: true })

/** Of a pair of values, or of a curve at its first point from x on. */
const pixelOf = (lab, x, y, chart = SMILE) =>
  lab.plot(chart).evaluate(
    (plot, [across, up]) => {
      const { xaxis, yaxis } = plot._fullLayout
      const { left, top } = plot.getBoundingClientRect()
      const curve = plot.data.find(({ name }) => name === up)
      const i = curve?.x.findIndex((at) => at >= across)
      return [
        left + xaxis._offset + xaxis.c2p(curve ? curve.x[i] : across),
        top + yaxis._offset + yaxis.c2p(curve ? curve.y[i] : up),
      ]
    },
    [x, y],
  )

async function drag(page, [x, y], [right, down]) {
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + right, y + down, { steps: 8 })
}

async function choose(lab, page, item, chart = SMILE) {
  await lab.figure(chart).getByRole('button', { name: 'Pin, annotate' }).click()
  await page.getByRole('menuitem', { name: item }).click()
}

const expectThrough = (lab, name, strike, top) =>
  expect.poll(async () => Math.abs((await pixelOf(lab, strike, name))[1] - top)).toBeLessThan(2)

test('a pulled smile follows the pointer with its unlocked sliders, and one undo takes it back', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf({ model: 'heston', locked: ['kappa'] }) })
  const [before, from] = [lab.scene(), await pixelOf(lab, 140, 'heston')]
  await drag(page, from, [0, -70])
  await expectThrough(lab, 'heston', 140, from[1] - 70)
  await expect(page.getByRole('textbox', { name: 'Correlation' })).not.toHaveValue('-0.7')
  await expect(lab.figure(SMILE).locator('.ghost path')).toHaveCount(1)
  await page.mouse.up()
  await lab.rest()
  expect(lab.scene().cards[0].params.kappa).toBe(1.5)
  await button(page, 'Undo').click()
  expect(lab.scene()).toEqual(before)
})

test('with a reading held, Black–Scholes shows its gap', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('black-scholes') })
  await page.mouse.click(...(await pixelOf(lab, 100, 'black-scholes')))
  await expect(lab.figure(SMILE).locator('.marks')).toContainText('20% at 100')
  await drag(page, await pixelOf(lab, 70, 'black-scholes'), [0, -80])
  await expect(lab.figure(SMILE).locator('.overlay')).toContainText(/stops [\d.]+ vol points short/)
  await expect(lab.figure(SMILE).locator('.gap')).toBeAttached()
})

test('a simulated model is fitted on release', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('hull-white'), simulation: { paths: 10_000 } })
  const [{ params }] = lab.scene().cards
  await drag(page, await pixelOf(lab, 80, 'hull-white'), [0, -30])
  await expect(lab.figure(SMILE)).toContainText('Let go to fit')
  await page.mouse.up()
  await expect.poll(() => lab.scene().cards[0].params).not.toEqual(params)
})

test('the wheel, a drag and typed ends frame the chart, in its link and its export', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  const [opening] = await lab.ranges(SMILE)
  const still = await pixelOf(lab, 120, 30)
  await page.mouse.move(...still)
  await page.keyboard.down('Control')
  for (let notch = 0; notch < 3; notch++) await page.mouse.wheel(0, -100)
  await page.keyboard.up('Control')
  await lab.rest()
  const [zoomed] = await lab.ranges(SMILE)
  expect(zoomed[1] - zoomed[0]).toBeLessThan(0.7 * (opening[1] - opening[0]))
  expect(Math.abs((await pixelOf(lab, 120, 30))[0] - still[0])).toBeLessThan(4)

  await drag(page, still, [-100, 0])
  await page.mouse.up()
  await lab.rest()
  expect(Math.abs((await pixelOf(lab, 120, 30))[0] - still[0] + 100)).toBeLessThan(5)

  const { x, y, width, height } = await lab.plot(SMILE).boundingBox()
  const onAxis = [x + 0.8 * width, y + height - 35]
  const { y: heights } = lab.scene().charts.smile
  await drag(page, onAxis, [80, 0])
  await page.mouse.up()
  await lab.rest()
  const [[low, high], after] = await lab.ranges(SMILE)
  expect([high - low < 0.95 * (zoomed[1] - zoomed[0]), after]).toEqual([true, heights])

  await page.mouse.click(...onAxis)
  await page.getByLabel('x from').fill('50')
  await page.getByLabel('x to').fill('200')
  await page.getByLabel('Log x').check()
  await button(page, 'Done').click()
  await page.reload()
  await lab.rest()
  expect((await lab.ranges(SMILE))[0].map((end) => Math.round(10 ** end))).toEqual([50, 200])
  expect(String((await lab.download(SMILE, 'pgfplots')).bytes)).toMatch(
    /xmin=50, xmax=200,\s+xmode=log/,
  )
  await button(page, 'Reset view').click()
  expect(lab.scene().charts).toEqual({})
})

test("a surface's camera is in its link, and its export is vectors", async ({ lab, page }) => {
  const name = 'Implied volatility surface'
  await lab.open('surface')
  const before = String((await lab.download(name, 'SVG')).bytes)
  await drag(page, [900, 500], [150, 0])
  await page.mouse.up()
  await expect.poll(() => lab.scene().charts['implied-surface']?.camera).toBeDefined()
  await page.reload()
  await lab.rest()
  const { eye } = await lab.plot(name).evaluate(({ layout }) => layout.scene.camera)
  expect(eye.x).toBeCloseTo(lab.scene().charts['implied-surface'].camera.eye.x, 2)
  const after = String((await lab.download(name, 'SVG')).bytes)
  expect(after.slice(-60_000)).not.toBe(before.slice(-60_000))
  expect(after).not.toMatch(/<image|rotate\(/)
})

test('a note is typed in place, dragged to values, and exported with its maths', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  await page.mouse.dblclick(...(await pixelOf(lab, 130, 30)))
  await page.getByRole('textbox', { name: 'Note' }).fill('$\\rho<0$ <b> $\\input{x}$')
  await page.keyboard.press('Enter')
  const marks = lab.figure(SMILE).locator('.marks')
  await expect(marks).toHaveText(' <b> $\\input{x}$')
  await drag(page, await pixelOf(lab, 130, 30), [0, 0])
  await page.mouse.move(...(await pixelOf(lab, 85, 32)), { steps: 5 })
  await page.mouse.up()
  await lab.rest()
  expect(lab.scene().charts.smile.notes).toMatchObject([
    { x: expect.closeTo(85, -0.3), y: expect.closeTo(32, 0) },
  ])
  const tex = String((await lab.download(SMILE, 'pgfplots')).bytes)
  expect([tex.includes('{$\\rho<0$ '), tex.includes('\\input')]).toEqual([true, false])

  await choose(lab, page, 'Add an arrow')
  await lab.rest()
  await drag(page, await pixelOf(lab, ...lab.scene().charts.smile.notes[1].tip), [0, 0])
  await page.mouse.move(...(await pixelOf(lab, 150, 17)), { steps: 5 })
  await page.mouse.up()
  await lab.rest()
  expect(lab.scene().charts.smile.notes[1].tip).toEqual([
    expect.closeTo(150, 0),
    expect.closeTo(17, 0),
  ])
  await page.getByLabel('X axis').selectOption('delta')
  await expect(marks).toBeEmpty()
})

test('a card takes a colour, and curves take their names at their ends', async ({ lab, page }) => {
  await lab.open('smile')
  await page.getByLabel('Colour of Merton').fill('#aa0099')
  await choose(lab, page, 'Name curves at their ends')
  await expect(lab.figure(SMILE).locator('.marks')).toContainText('Merton')
  await expect(lab.figure(SMILE).getByRole('listitem').filter({ hasText: 'Merton' })).toHaveCount(0)
  expect(String((await lab.download(SMILE, 'SVG')).bytes)).toMatch(/#aa0099[^>]*>Merton</)
})

test('a sketch is placed, dragged, typed and fitted, and says where it has arbitrage', async ({
  lab,
  page,
}) => {
  const chart = 'Quotes and models'
  await lab.open('market', { cards: cardsOf('sabr') })
  await button(page, 'Sketch a smile').click()
  await lab.rest()
  await page.mouse.click(...(await pixelOf(lab, 70, 30, chart)))
  await expect(lab.figure(chart)).toContainText('6 quotes · no arbitrage')
  await lab.rest()
  await drag(page, await pixelOf(lab, 110, 19, chart), [0, -150])
  await expect(lab.figure(chart)).toContainText('Butterfly arbitrage')
  await page.mouse.up()
  await lab.type('Option quotes', 'Vol 5', '19%')
  await button(page, 'Fit sabr').click()
  await expect(lab.card('sabr')).toContainText(/RMSE 0\.[0-3]/)
  await page.getByLabel('Data', { exact: true }).selectOption('sample')
  await button(page, 'Sketch a smile').click()
  await expect(lab.figure(chart)).toContainText('6 quotes')
})

test('the keys reach a plot at once, and pull, read and zoom it', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  for (const key of ['Tab', 'Enter']) await page.keyboard.press(key)
  const plot = lab.figure(SMILE).getByRole('application')
  for (let presses = 0; presses < 5; presses++) await page.keyboard.press('Tab')
  await expect(plot).toBeFocused()
  const volOf = async () => (await lab.curves(SMILE)).heston.y[60]
  const before = await volOf()
  for (const key of ['ArrowRight', 'ArrowUp', 'ArrowUp']) await page.keyboard.press(key)
  await expect.poll(volOf).toBeGreaterThan(before + 0.5)
  await lab.rest()
  for (const key of ['Enter', '+']) await page.keyboard.press(key)
  await lab.rest()
  expect(lab.scene().charts.smile).toMatchObject({
    readings: [{ curve: 'card 0' }],
    x: expect.any(Array),
  })
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true })

  test("a finger pulls, two pinch, and a tap shows a slider's buttons", async ({ lab, page }) => {
    await lab.open('smile', { cards: cardsOf('heston') })
    const screen = await page.context().newCDPSession(page)
    const touch = (type, ...points) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      })
    const [x, y] = await pixelOf(lab, 140, 'heston')
    await touch('touchStart', [x, y])
    for (const lift of [10, 20, 40]) await touch('touchMove', [x, y - lift])
    await expectThrough(lab, 'heston', 140, y - 40)
    await touch('touchEnd')
    await lab.rest()

    const [[low, high]] = await lab.ranges(SMILE)
    const top = y - 150
    await touch('touchStart', [190, top], [250, top])
    for (const apart of [10, 20, 30])
      await touch('touchMove', [190 - apart, top], [250 + apart, top])
    await touch('touchEnd')
    await lab.rest()
    const [from, to] = lab.scene().charts.smile.x
    expect((high - low) / (to - from)).toBeCloseTo(2, 1)

    await page.locator('label', { hasText: 'Mean reversion' }).tap()
    await expect(page.locator('.meaning:visible')).toContainText('Mean reversion')
    await button(page, 'Lock κ in fits').tap()
    expect(lab.scene().cards[0].locked).toEqual(['kappa'])
  })
})

test('a click leaves a quote out of the fit, and another brings it back', async ({ lab, page }) => {
  const QUOTES = 'Quotes and models'
  await lab.open('market', { cards: cardsOf('black-scholes') })
  await page.getByLabel('Data', { exact: true }).selectOption({ label: 'Made up: an FX smile' })
  await page.getByLabel('Expiry', { exact: true }).selectOption('1 year')
  await lab.rest()
  const quote = await pixelOf(lab, 0, 'Quotes', QUOTES)
  await page.mouse.click(...quote)
  await expect(page.getByText('Left out: 1 by hand.').first()).toBeVisible()
  await lab.rest()
  await page.mouse.click(...(await pixelOf(lab, 0, 'Left out', QUOTES)))
  await expect(page.getByText('Fit to all 30 quotes')).toBeVisible()
})

test('a coarse surface stands in for a drag, in the same place, and the true one follows', async ({
  lab,
  page,
}) => {
  await lab.open('surface', { cards: cardsOf('heston') })
  const faces = lab.figure('surface').locator('.overlay [stroke-linejoin] path')
  await lab.drag(page.getByRole('slider', { name: 'Correlation ρ' }), 0.2, 0.8)
  await expect.poll(() => faces.count()).toBeGreaterThan(100)
  const [plot, face] = [await lab.plot('surface').boundingBox(), await faces.last().boundingBox()]
  expect(Math.abs(face.x - plot.x - plot.width / 2)).toBeLessThan(plot.width / 2)
  await page.mouse.up()
  await lab.rest()
  await expect(faces).toHaveCount(0)
  const [{ z }] = Object.values(await lab.curves('surface'))
  expect(z.at(-1).at(-1)).toBeGreaterThan(z.at(-1)[0])
})

test('when an axis grows in a drag, its curve stays true to it', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  const [, before] = await lab.ranges(SMILE)
  await lab.drag(page.getByRole('slider', { name: 'Variance today' }), 0.5, 0.98)
  await expect.poll(async () => (await lab.ranges(SMILE))[1][1]).toBeGreaterThan(before[1] + 10)
  const gap = async () => {
    const [, top] = await pixelOf(lab, 0, 'heston')
    const start = await lab
      .plot(SMILE)
      .locator('.js-line')
      .first()
      .evaluate((path) => path.getPointAtLength(0).matrixTransform(path.getScreenCTM()).y)
    return Math.abs(start - top)
  }
  await expect.poll(gap).toBeLessThan(1)
})
