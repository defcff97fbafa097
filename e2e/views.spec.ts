import { price } from '../lib/index.js'
import { cardsOf, expect, test } from './lab.ts'

const market = { spot: 100, rate: 0.03, dividend: 0.01 }

test.describe('Surface', () => {
  const eyeOf = (lab) =>
    lab.plot('surface').evaluate((element) => element._fullLayout.scene._scene.getCamera().eye)

  test('keeps its rotation while a slider moves', async ({ lab, page }) => {
    await lab.open('surface')
    const opening = await eyeOf(lab)
    await lab.drag(lab.plot('surface'), 0.5, 0.55, 2)
    await page.mouse.up()
    await lab.rest()
    const dragged = await eyeOf(lab)
    expect(dragged).not.toEqual(opening)

    await lab.figure('surface').getByRole('application').press('ArrowLeft')
    await lab.rest()
    const turned = await eyeOf(lab)
    expect(Math.hypot(turned.x - dragged.x, turned.y - dragged.y)).toBeCloseTo(0.37, 1)

    await lab.drag(lab.card('Heston').getByRole('slider', { name: 'Correlation ρ' }), 0.16, 0.9, 3)
    await page.mouse.up()
    await lab.rest()
    expect((await eyeOf(lab)).x).toBeCloseTo(turned.x, 2)
    const { x, y, z } = (await lab.curves('surface')).Heston
    const { params } = lab.scene().cards[0]
    const { impliedVols } = price({ model: 'heston', params, market, expiry: y[9], strikes: x })
    z[9].forEach((vol, i) => expect(vol).toBeCloseTo(100 * impliedVols[i], 6))
  })

  test('says why a model has no surface, and draws the next that has one', async ({
    lab,
    page,
  }) => {
    await lab.open('surface', { cards: cardsOf('svi', 'heston') })
    await expect(lab.figure('Implied volatility surface')).toContainText('describes one expiry')
    await page.getByRole('radio', { name: 'Side by side' }).check()
    await lab.rest()
    expect(Object.keys(await lab.curves('Implied volatility surface'))).toEqual(['heston'])
  })

  test('shows two models side by side, and their difference', async ({ lab, page }) => {
    await lab.open('surface')
    await page.getByRole('radio', { name: 'Contours' }).check()
    await page.getByRole('radio', { name: 'Side by side' }).check()
    await lab.rest()
    expect(Object.keys(await lab.curves('surface'))).toEqual(['Heston', 'Merton'])
    await page.getByRole('radio', { name: 'Difference' }).check()
    await lab.rest()
    expect(Object.keys(await lab.curves('difference'))).toEqual(['Heston minus Merton'])
  })
})

test('GARCH shows seeded paths of shared shocks, and what sums them up', async ({ lab, page }) => {
  await lab.open('garch', { tabs: { garch: 'paths' } })
  await expect(page.getByRole('main')).toContainText(/Persistence0\.98.*34\.3 days.*20\.1%/)
  const returns = await lab.curves('Daily returns')

  await page.getByRole('button', { name: 'New seed' }).click()
  await lab.rest()
  expect(await lab.curves('Daily returns')).not.toEqual(returns)
  await page.getByRole('button', { name: 'Undo' }).click()
  await lab.rest()
  expect(await lab.curves('Daily returns')).toEqual(returns)

  await page.getByRole('radio', { name: 'NGARCH' }).check()
  await page.getByRole('tab', { name: 'Clustering and news' }).click()
  await lab.type('NGARCH', 'Memory', '1')
  await expect(page.getByRole('main')).toContainText('Not stationary')
})
