import { models, price } from '../lib/index.js'
import { cardsOf, codeOf, expect, labOn, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const market = { spot: 100, rate: 0.03, dividend: 0.01 }

test('the picker groups models and can be searched', async ({ lab, page }) => {
  await lab.open('smile')
  await page.getByRole('button', { name: 'Add model' }).click()
  await expect(page.getByRole('menuitem')).toHaveCount(models.length)
  await expect(page.getByRole('group', { name: 'Leverage' })).toContainText('CEV')
  await page.keyboard.type('schobel')
  await expect(page.getByRole('menuitem')).toHaveCount(1)
  await page.getByRole('menuitem').click()
  await expect(lab.card('Stein–Stein')).toBeVisible()
})

test("a simulated smile is the library's, with a band, on any number of workers", async ({
  lab,
  browser,
}) => {
  const scene = { seed: 9, cards: cardsOf('hull-white') }
  await lab.open('smile', scene)
  await expect(lab.figure(SMILE)).toContainText('100,000 paths')
  await expect(lab.figure(SMILE).locator('.js-fill')).toHaveCount(1)
  const curve = (await lab.curves(SMILE))['hull-white']
  const { impliedVols } = price({
    model: 'hull-white',
    market,
    expiry: 1,
    strikes: curve.x,
    seed: 9,
  })
  curve.y.forEach((vol, i) => expect(vol).toBeCloseTo(100 * impliedVols[i], 7))

  const single = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  await single.addInitScript(() =>
    Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 }),
  )
  const other = labOn(single, lab.url)
  await other.open('smile', scene)
  expect(single.workers()).toHaveLength(1)
  expect((await other.curves(SMILE))['hull-white']).toEqual(curve)
  await single.close()
})

test('a long run shows at once, yields to a slider, and can be stopped', async ({ lab, page }) => {
  await page.goto(
    `${lab.url}#/smile?s=${codeOf({ cards: cardsOf('garch-diffusion'), simulation: { paths: 1e7 } })}`,
  )
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(lab.figure(SMILE).locator('.js-fill')).toHaveCount(1)
  await page.getByRole('slider', { name: 'Correlation ρ' }).fill('0')
  const leftWing = async () => (await lab.curves(SMILE))['garch-diffusion'].y[10]
  await expect.poll(leftWing).toBeLessThan(24)
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(async () => {
    if (await page.getByRole('progressbar').isVisible())
      await page.getByRole('button', { name: 'Stop' }).click()
    await page.waitForTimeout(600)
    await expect(page.getByRole('progressbar')).toBeHidden({ timeout: 100 })
  }).toPass()
  await expect(lab.figure(SMILE)).not.toContainText('10,000,000 paths')
  expect(await leftWing()).toBeLessThan(24)
})

test('a new name in a formula becomes a slider, and a mistake keeps the curve', async ({
  lab,
  page,
}) => {
  await lab.open('smile', { cards: cardsOf('custom'), simulation: { paths: 10_000 } })
  await lab.type('custom', 'f(v)', 'boost*sqrt(v)')
  await expect(page.getByRole('slider', { name: 'boost' })).toBeVisible()
  const before = await lab.curves(SMILE)
  await lab.type('custom', 'b(v)', 'kappa*(theta-v')
  await expect(lab.card('custom').getByRole('alert')).toContainText('b(v) cannot be read')
  expect(await lab.curves(SMILE)).toEqual(before)
  await page.reload()
  await lab.rest()
  expect(await lab.curves(SMILE)).toEqual(before)
})

test('a card takes real-world parameters and shows the risk-neutral ones', async ({ lab }) => {
  await lab.open('smile')
  await lab.card('Heston').getByRole('button', { name: 'Details' }).click()
  await lab.card('Heston').getByRole('checkbox', { name: 'real-world' }).check()
  await expect(lab.card('Heston')).toContainText('κ* = 1.25, θ* = 0.072')
})

test('σ(S) and the clock have a place only with a model that has them', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('cev', 'vgg'), simulation: { paths: 1000 } })
  await page.getByRole('tab', { name: 'Level-dependent vol' }).click()
  await page.getByRole('button', { name: 'Remove cev' }).click()
  await expect(page.getByRole('tab')).toHaveText(['Smile', 'Prices', 'Greeks', 'Positions'])
  await page.getByRole('link', { name: 'Paths' }).click()
  await expect(page.locator('figure .title')).toHaveText(['Spot paths', 'Clock paths'])
})

test("the diffusion limit shows its parameter map, and Corradi's has no noise", async ({
  lab,
  page,
}) => {
  await lab.open('garch', { tabs: { garch: 'limit' }, settings: { 'garch.model': 'heston-nandi' } })
  await expect(page.getByRole('main')).toContainText(/ξ = 0\.417.*ρ = −1/)
  expect(Object.keys(await lab.curves('and of its limit'))).toContain('Limit: Heston')
  await page.getByRole('radio', { name: 'Corradi' }).check()
  await expect(page.getByRole('main')).toContainText('ξ = 0 the noise dies out')
})
