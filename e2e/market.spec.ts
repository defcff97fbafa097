import { readFileSync } from 'node:fs'
import { cardsOf, expect, test } from './lab.ts'

const sample = (name) => `src/data/samples/${name}`
const QUOTES = 'Quotes and models'
const button = (page, name) => page.getByRole('button', { name, exact: true })

async function choose(page, kind, files) {
  await button(page, `Load ${kind}…`).click()
  await page.getByRole('dialog').locator('input[type=file]').setInputFiles(files)
}

test('fitting all ranks the models, and one undo takes it back', async ({ lab, page }) => {
  await lab.open('market')
  const before = lab.scene().cards
  await button(page, 'Fit all').click()
  const rows = lab.figure('Which model fits').getByRole('row')
  await expect(rows.nth(1)).toContainText(/Heston\s*0\.1531/, { timeout: 30_000 })
  await lab.rest()
  await expect(lab.card('SABR')).toContainText('Poorly determined')
  await button(page, 'Undo').click()
  await lab.rest()
  expect(lab.scene().cards).toEqual(before)
})

test('a locked parameter stays, at one expiry', async ({ lab, page }) => {
  await lab.open('market', { cards: cardsOf('sabr') })
  await page.getByLabel('Expiry', { exact: true }).selectOption('2 years')
  await button(page, 'Lock β in fits').click()
  await button(page, 'Fit sabr').click()
  await expect(lab.card('sabr')).toContainText(/Fitted at 2 years: RMSE 0\.0/)
  await lab.rest()
  expect(lab.scene().cards[0].params.beta).toBe(0.7)
})

test('Stop keeps the best so far; undo and removal end a fit', async ({ lab, page }) => {
  await lab.open('market', { cards: cardsOf('egarch'), simulation: { paths: 1000 } })
  const start = lab.scene().cards[0].params
  async function fitAWhile() {
    await button(page, 'Fit egarch').click()
    await expect.poll(() => lab.scene().cards[0].params, { timeout: 20_000 }).not.toEqual(start)
  }
  await fitAWhile()
  await button(page, 'Undo').click()
  await lab.rest()
  expect(lab.scene().cards[0].params).toEqual(start)

  await fitAWhile()
  await page.getByRole('link', { name: 'Functions' }).click()
  await button(page, 'Stop').click()
  await page.getByRole('link', { name: 'Market' }).click()
  await expect(lab.card('egarch')).toContainText('best values so far')

  await button(page, 'Fit egarch').click()
  await button(page, 'Remove egarch').click()
  await lab.rest()
  expect(lab.scene().cards).toEqual([])
})

test("Match lays one smile on another's", async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('sabr', 'heston') })
  await lab.card('sabr').getByRole('button', { name: 'Match' }).click()
  await page.getByRole('menuitem', { name: 'heston' }).click()
  await expect(lab.card('sabr')).toContainText('Matched to heston')
  await lab.rest()
  const { sabr, heston } = await lab.curves('Implied volatility smile')
  const at = sabr.x.indexOf(100)
  expect(Math.abs(sabr.y[at] - heston.y[at])).toBeLessThan(0.3)
})

test('a chain is previewed, kept over a reload, carried by its link and removed', async ({
  lab,
  page,
  browser,
}) => {
  await lab.open('market')
  await choose(page, 'quotes', sample('quotes/xyz_quotedata.csv'))
  await expect(page.getByRole('dialog')).toContainText('with a spot of 5000')
  await button(page, 'Load').click()
  await lab.rest()
  const link = page.url()
  await page.goto(lab.url + '#/market')
  await page.reload()
  await expect(lab.figure(QUOTES)).toContainText('xyz_quotedata.csv')

  const other = await browser.newPage()
  await other.goto(link)
  await expect(other.getByRole('figure', { name: QUOTES })).toContainText(
    /xyz_quotedata.csv · \d+ quotes/,
  )
  await other.close()

  await button(page, 'Remove data').click()
  await lab.rest()
  await page.reload()
  await expect(page.getByLabel('Data').getByRole('option', { name: '.csv' })).toHaveCount(0)
})

test('a file that lacks something asks for it, and a failed load changes nothing', async ({
  lab,
  page,
}) => {
  await lab.open('market')
  await choose(page, 'quotes', sample('quotes/calls_zero_quotes.csv'))
  const dialog = page.getByRole('dialog')
  await expect(dialog.locator('.invalid')).toBeVisible()
  await expect(button(page, 'Load')).toBeDisabled()
  await dialog.locator('input[type=file]').setInputFiles(sample('quotes/homemade_semicolon.csv'))
  await expect(dialog.locator('.invalid')).toContainText(/spot/i)
  await dialog.getByRole('textbox', { name: 'Spot' }).fill('5000')
  await page.keyboard.press('Enter')
  await expect(button(page, 'Load')).toBeEnabled()
  await button(page, 'Cancel').click()
  await expect(lab.figure(QUOTES)).toContainText('88 quotes')
})

test('large quotes stay out of the link, and their arbitrage is marked', async ({
  lab,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-write'])
  await lab.open('market')
  const rows = Array.from(
    { length: 600 },
    (_, i) => `1\t${70 + i / 10}\t${i === 300 ? 0.21 : 0.2}\t100`,
  )
  await button(page, 'Load quotes…').click()
  await page.getByLabel('Paste a table').fill(['years\tstrike\tvol\tspot', ...rows].join('\n'))
  await button(page, 'Load').click()
  await expect(lab.figure(QUOTES)).toContainText('arbitrage: 1 butterfly')
  await button(page, 'Copy link').click()
  await expect(page.getByRole('alert')).toContainText('cannot carry Pasted table')
  await page.reload()
  await expect(lab.figure(QUOTES)).toContainText('Pasted table · 565 quotes')
  await expect(page.getByText('Fit to 565 of 600 quotes')).toBeVisible()
  const other = await browser.newPage()
  await other.goto(page.url())
  await expect(other.getByRole('figure', { name: QUOTES })).toContainText('is not in this browser')
  await other.close()
})

test('history is fitted, and the fit becomes a card', async ({ lab, page }) => {
  await lab.open('garch')
  await page.getByRole('tab', { name: 'Estimation' }).click()
  await page.getByRole('radio', { name: 'NGARCH' }).check()
  await button(page, 'Add as a model card').click()
  await expect(lab.figure('Implied volatility smile')).toContainText('NGARCH from history')
  expect(lab.scene().cards[3].params.c).toBeGreaterThan(1)
})

test('a history that is dropped on any view is told from quotes', async ({ lab, page }) => {
  await lab.open('smile')
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], '<b>XYZ.csv'))
      return transfer
    },
    readFileSync(sample('prices/XYZ.csv'), 'utf8'),
  )
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await button(page, 'Load').click()
  await expect(lab.figure('Historic volatility')).toContainText('<b>XYZ.csv')
})
