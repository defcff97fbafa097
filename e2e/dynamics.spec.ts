import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const simulation = { paths: 10_000 }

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

test('negative local variance is marked and explained', async ({ lab }) => {
  const slices = [
    [0.5, 0.3],
    [1, 0.2],
  ].map(([expiry, vol]) => ({
    expiry,
    forward: 100,
    discount: 1,
    strikes: [50, 100, 200],
    impliedVols: [vol, vol, vol],
  }))
  const quotes = { id: 'falling', name: 'Falling', content: { spot: 100, slices } }
  await lab.open('surface', {
    data: { quotes },
    surface: { topic: 'local', from: 'quotes', drawing: 'contour' },
  })
  await expect(lab.figure('Local volatility surface')).toContainText('a calendar arbitrage')
  expect(
    Math.min(...(await lab.curves('Local volatility surface'))['Negative variance'].y),
  ).toBeGreaterThan(0.5)
})

for (const [view, topics] of [
  ['surface', ['Implied tree', 'Stability', 'As an average', 'Leverage']],
  ['dynamics'],
]) {
  test(`each topic of ${view} opens on curves`, async ({ lab, page }) => {
    test.slow()
    await lab.open(view, { cards: cardsOf('heston'), simulation, surface: { topic: 'tree' } })
    for (const name of topics ?? (await page.getByRole('tab').allTextContents())) {
      await page.getByRole('tab', { name }).click()
      await lab.rest()
      await expect(page.getByRole('tab', { name })).toBeFocused()
      for (const plot of await page.locator('.js-plotly-plot').all()) {
        const counts = await plot.evaluate(({ data }) =>
          data
            .filter(({ meta, name }) => !meta && name !== 'Overridden')
            .map(({ y }) => y.filter(Number.isFinite).length),
        )
        expect(Math.min(...counts), name).toBeGreaterThan(3)
        expect(counts).not.toEqual([])
      }
    }
  })
}
