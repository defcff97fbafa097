import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const simulation = { paths: 1000 }

test('a local vol card follows its source, and says when that is gone', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston', { model: 'local-vol', source: 0 }) })
  await lab.type('heston', 'Correlation', '0.3')
  const curves = await lab.curves(SMILE)
  for (const strike of [80, 100, 120]) {
    const at = curves.heston.x.indexOf(strike)
    expect(curves['local-vol'].y[at]).toBeCloseTo(curves.heston.y[at], 1)
  }
  await page.getByRole('button', { name: 'Remove heston' }).click()
  await expect(lab.card('local-vol')).toContainText('Its source is gone')
  await lab.card('local-vol').getByLabel('Source').selectOption('quotes')
  await lab.rest()
  const { x, y } = (await lab.curves(SMILE))['local-vol']
  expect(y[x.indexOf(102)]).toBeCloseTo(15.51, 1)
})

test('each tab of Dynamics opens on curves, and keeps the focus', async ({ lab, page }) => {
  await lab.open('dynamics', { cards: cardsOf('heston'), simulation })
  for (const name of await page.getByRole('tab').allTextContents()) {
    await page.getByRole('tab', { name }).click()
    await lab.rest()
    await expect(page.getByRole('tab', { name })).toBeFocused()
    await expect(page.locator('.js-line').first()).toBeAttached()
  }
})
