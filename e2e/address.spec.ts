import { cardsOf, codeOf, expect, labOn, test } from './lab.ts'

const SMILE = 'Implied volatility smile'

test('reload, a bare address and a copied link all restore the scene', async ({
  lab,
  page,
  browser,
}) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await lab.open('smile')
  await lab.type('Heston', 'Correlation', '0.31')
  const curves = await lab.curves(SMILE)
  await page.getByRole('button', { name: 'Copy link' }).click()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  expect(link).toBe(page.url())

  for (const address of [link, lab.url]) {
    await page.goto('about:blank')
    await page.goto(address)
    await lab.rest()
    expect(await lab.curves(SMILE)).toEqual(curves)
  }

  const stranger = await browser.newPage()
  await stranger.goto(link)
  const theirs = labOn(stranger, lab.url)
  await theirs.rest()
  expect(await theirs.curves(SMILE)).toEqual(curves)
  await stranger.close()
})

test('going back changes the view and keeps the edits', async ({ lab, page }) => {
  await lab.open('smile')
  await page.getByRole('link', { name: 'Surface' }).click()
  await lab.type('Heston', 'Correlation', '0.5')
  await page.goBack()
  await expect(lab.figure(SMILE)).toBeVisible()
  await lab.rest()
  expect(lab.scene().cards[0].params.rho).toBe(0.5)
})

test('undo brings back the scene that a link replaced', async ({ lab, page }) => {
  await lab.open('smile')
  await lab.type('Heston', 'Name', 'My work')
  await lab.open('smile', { cards: cardsOf('merton') })
  await expect(lab.card('My work')).toHaveCount(0)
  await page.getByRole('button', { name: 'Undo' }).click()
  await expect(lab.card('My work')).toBeVisible()
})

for (const [kind, code, cause] of [
  ['damaged', codeOf({ cards: cardsOf('merton') }).slice(0, -9), 'damaged or cut short'],
  ['newer', codeOf({ version: 99 }), 'newer Smile Lab'],
]) {
  test(`a ${kind} link says so and leaves the last scene`, async ({ lab, page }) => {
    await lab.open('smile')
    await lab.type('Heston', 'Name', 'My work')
    for (const isFreshLoad of [false, true]) {
      if (isFreshLoad) await page.goto('about:blank')
      await page.goto(`${lab.url}#/smile?s=${code}`)
      await expect(page.getByRole('alert')).toContainText(cause)
      await expect(lab.card('My work')).toBeVisible()
    }
  })
}
