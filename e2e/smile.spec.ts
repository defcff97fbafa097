import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const at = ({ x, y }, position) => y[x.indexOf(position)]
const skewOf = (curve) => at(curve, 110) - at(curve, 90)

test('opens on three models, with their equations', async ({ lab }) => {
  await lab.open('smile')
  expect(Object.keys(await lab.curves(SMILE))).toEqual(['Heston', 'Merton', 'SABR'])
  await expect(lab.figure('Implied density')).toContainText('skewness −1.54, kurtosis 7.30')
  await lab.card('Heston').getByRole('button', { name: 'Details' }).click()
  await expect(lab.card('Heston').locator('.katex')).toHaveCount(2)
})

test('dragging ρ turns the skew on axes that only grow, over a ghost, as one undo step', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  const [before, frame] = [await lab.curves(SMILE), await lab.ranges(SMILE)]
  const steps = await page.evaluate(() => history.length)

  await lab.drag(lab.card('Heston').getByRole('slider', { name: 'Correlation ρ' }), 0.16, 0.95)
  await lab.rest()
  const during = await lab.curves(SMILE)
  expect(skewOf(before.Heston)).toBeLessThan(-2)
  expect(skewOf(during.Heston)).toBeGreaterThan(2)
  expect(during.Merton).toEqual(before.Merton)
  const [across, [bottom, top]] = await lab.ranges(SMILE)
  expect(across).toEqual(frame[0])
  expect(bottom).toBeLessThan(Math.min(frame[1][0], ...during.Heston.y.filter(Boolean)) + 1e-9)
  expect(top).toBeGreaterThan(Math.max(frame[1][1], ...during.Heston.y) - 1e-9)

  await page.mouse.up()
  await lab.rest()
  await expect(lab.figure(SMILE).locator('.ghost path')).toHaveCount(1)
  const [, [low, high]] = await lab.ranges(SMILE)
  expect(Math.min(...during.Heston.y.filter(Boolean))).toBeGreaterThan(low)
  expect(Math.max(...during.Heston.y)).toBeLessThan(high)
  expect(await page.evaluate(() => history.length)).toBe(steps)

  await page.getByRole('button', { name: 'Undo' }).click()
  await lab.rest()
  expect(await lab.curves(SMILE)).toEqual(before)
  await expect(lab.figure(SMILE).locator('.ghost')).toHaveCount(0)
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled()
  await page.keyboard.press('Control+Shift+Z')
  await lab.rest()
  expect(await lab.curves(SMILE)).toEqual(during)
})

test('a curve in a drag lies exactly where a full redraw puts it', async ({ lab, page }) => {
  await lab.open('smile')
  const box = () =>
    lab
      .figure(SMILE)
      .locator('.js-line')
      .first()
      .evaluate((path) => {
        const { x, y, width, height } = path.getBBox()
        return [x, y, width, height]
      })
  const before = await box()
  await lab.drag(lab.card('Heston').getByRole('slider', { name: 'Correlation ρ' }), 0.16, 0.4)
  await lab.rest()
  const during = await box()
  await page.mouse.up()
  await lab.rest()
  expect(during[3]).not.toBeCloseTo(before[3], 0)
  for (const [i, value] of (await box()).entries()) expect(value).toBeCloseTo(during[i], 1)
})

test('a doubtful stretch turns faint in a drag, with no redraw, and stays so at rest', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf({ model: 'sabr', params: { nu: 0.1 } }), expiry: 2 })
  const drawn = () =>
    lab.plot(SMILE).evaluate((plot) => {
      const { uid } = plot.data.find(({ meta }) => meta === 'doubt') ?? {}
      const paths = [...plot.querySelectorAll(`.veil, .trace${uid} .js-line`)]
      const length = paths.reduce((sum, path) => sum + path.getTotalLength(), 0)
      return { isFaint: length > 20, redraws: plot.layout.datarevision }
    })
  const { redraws, isFaint } = await drawn()
  expect(isFaint).toBe(false)
  await lab.drag(lab.card('sabr').getByRole('slider', { name: 'Vol of vol' }), 0.08, 0.42)
  await lab.rest()
  expect(await drawn()).toEqual({ isFaint: true, redraws })
  await page.mouse.up()
  await lab.rest()
  expect((await drawn()).isFaint).toBe(true)
  await expect(lab.plot(SMILE).locator('.veil')).toHaveCount(0)
})

test('cards can be added, duplicated, renamed, hidden, reset and removed', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  await page.getByRole('button', { name: 'Add model' }).click()
  await page.getByRole('menuitem', { name: 'Black–Scholes' }).click()
  await page.getByRole('button', { name: 'Duplicate Heston' }).click()
  await lab.type('Heston 2', 'Name', 'Mine')
  await lab.card('Mine').getByLabel('Preset').selectOption('Crisis')
  await page.getByRole('button', { name: 'Hide Merton' }).click()
  await page.getByRole('button', { name: 'Remove SABR' }).click()
  await lab.rest()
  const curves = await lab.curves(SMILE)
  expect(Object.keys(curves)).toEqual(['Heston', 'Mine', 'Black–Scholes'])
  expect(at(curves.Mine, 100)).toBeGreaterThan(28)

  await page.getByRole('button', { name: 'Reset Mine' }).click()
  await lab.rest()
  const reset = await lab.curves(SMILE)
  expect(reset.Mine).toEqual(reset.Heston)

  await page.getByRole('button', { name: 'Duplicate Merton' }).click()
  await page.getByRole('button', { name: 'Duplicate Mine' }).click()
  await expect(page.getByRole('button', { name: 'Add model' })).toBeDisabled()
})

test('fields take commas and percentages, and explain what they refuse', async ({ lab }) => {
  await lab.open('smile')
  await lab.type('Heston', 'Correlation', '0,2')
  await lab.type('Merton', 'Diffusion vol', '20%')
  await lab.type('Market', 'Expiry', '3m')
  await lab.type('Heston', 'Vol of variance', '-1')
  await expect(lab.card('Heston').getByRole('alert')).toContainText('at least 0')
  expect(lab.scene()).toMatchObject({
    expiry: 0.25,
    cards: [{ params: { rho: 0.2, xi: 0.5 } }, { params: { sigma: 0.2 } }, {}],
  })
})

test('parameters with no model say why and leave the other curves alone', async ({ lab }) => {
  const broken = { model: 'variance-gamma', params: { theta: 0.6, nu: 2 } }
  await lab.open('smile', { cards: cardsOf('heston', broken) })
  await expect(lab.card('variance-gamma')).toContainText('No forward exists')
  await expect(lab.figure(SMILE)).toContainText('No forward exists')
  const curves = await lab.curves(SMILE)
  expect(curves['variance-gamma'].y).toEqual([])
  expect(curves.heston.y).not.toContain(null)
})

test('hover reads all models at one strike, overlaid and side by side', async ({ lab, page }) => {
  await lab.open('smile')
  for (const layout of ['Overlaid', 'Side by side']) {
    await page.getByRole('radio', { name: layout }).check()
    await lab.rest()
    const { x, y, width, height } = await lab.plot(SMILE).boundingBox()
    await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 })
    await expect(lab.figure(SMILE).locator('.hoverlayer')).toContainText(
      /Heston.*%.*Merton.*%.*SABR.*%/,
    )
  }
  const layout = await lab.plot(SMILE).evaluate((element) => element.layout)
  expect(layout.yaxis3.range).toEqual(layout.yaxis.range)
})

test('the keyboard moves a slider and reads a chart', async ({ lab, page }) => {
  await lab.open('smile')
  await lab.card('Heston').getByRole('slider', { name: 'Correlation ρ' }).press('ArrowRight')
  await lab.rest()
  expect(lab.scene().cards[0].params.rho).toBe(-0.69)
  await lab.figure(SMILE).getByRole('application').focus()
  await page.keyboard.press('ArrowLeft')
  await expect(lab.figure(SMILE).locator('.hoverlayer')).toContainText('Merton')
})

test('a strike is dragged on the payoff diagram, and a bad leg leaves the rest alone', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf('heston'), tabs: { smile: 'position' } })
  await page.getByLabel('Trade').selectOption('Risk reversal')
  await lab.rest()
  const handle = await lab.plot('Profit of the position').locator('.point').first().boundingBox()
  const [x, y] = [handle.x + handle.width / 2, handle.y - 60]
  await page.mouse.move(x, y)
  await page.mouse.down()
  await page.mouse.move(x + 100, y, { steps: 8 })
  await page.mouse.up()
  await lab.rest()
  const [put, call] = lab.scene().position.legs
  expect(put.strike).toBeGreaterThan(92)
  expect(call.strike).toBe(115)
  const before = await lab.curves('Profit of the position')
  expect(before.heston.x).toContain(put.strike)

  await page.getByRole('button', { name: 'Add a leg' }).click()
  await lab.type('Position', 'Leg 3 strike', '-4')
  await expect(lab.card('Position')).toContainText('its strike must be a number above 0')
  expect(await lab.curves('Profit of the position')).toEqual(before)
})
