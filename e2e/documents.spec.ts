import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import sirv from 'sirv'
import { cardsOf, codeOf, expect, labOn, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const QUOTES = 'Quotes and models'
const press = (page, name) => page.getByRole('button', { name, exact: true }).click()

/** More than a link carries. */
const quotes = (shift = 0) =>
  ['years,strike,vol,forward']
    .concat(Array.from({ length: 600 }, (_, i) => `1,${70 + shift + i / 10},${0.3 - i / 5000},100`))
    .join('\n')

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([content], fileName))
      return transfer
    },
    [name, text],
  )
  await page.dispatchEvent('body', 'drop', { dataTransfer })
}

async function load(page, name, text) {
  await drop(page, name, text)
  await press(page, 'Load')
  await expect(page.getByRole('figure', { name: QUOTES })).toContainText(name)
}

async function saved(page, button) {
  const arrival = page.waitForEvent('download')
  await press(page, button)
  return readFileSync(await (await arrival).path(), 'utf8')
}

async function serve(handle) {
  const server = createServer(handle)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() }
}

test('scenes are listed, renamed, duplicated, deleted, backed up and restored', async ({
  lab,
  page,
  browser,
}) => {
  await lab.open('smile')
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
  await lab.type('Heston', 'Name', 'Mine')
  await load(page, 'a.csv', quotes())
  await lab.open('smile', { cards: cardsOf('merton') })
  await page.reload()
  await page.evaluate(() => localStorage.setItem('smile-lab:unreadable-scene', '{"version":9}'))
  await press(page, 'Save or open a scene')
  expect(await saved(page, 'Download Unreadable scene')).toBe('{"version":9}')
  await press(page, 'Rename Mine, Merton, SABR')
  await page.keyboard.type('Week 3\n')
  await press(page, 'Duplicate Week 3')
  await press(page, 'Delete Week 3')
  await press(page, 'Bring back Week 3')
  await expect(page.getByRole('listitem').locator('strong')).toHaveText([
    'Week 3',
    'Week 3 (copy)',
    'Unreadable scene',
  ])
  const backup = await saved(page, 'Back up everything')

  const other = await browser.newPage()
  await other.goto(lab.url)
  await drop(other, 'backup.json', backup)
  await expect(other.getByRole('alert')).toContainText('3 scenes, 0 lessons and 1 data set')
  await press(other, 'Save or open a scene')
  await press(other, 'Open Week 3')
  await other.getByRole('link', { name: 'Market' }).click()
  await expect(other.getByRole('figure', { name: QUOTES })).toContainText('600 quotes')
  await expect(labOn(other, lab.url).card('Mine')).toBeVisible()
  await other.close()
})

test('quotes outlast a lesson, a file with other strikes, and a removal that is undone', async ({
  lab,
  page,
}) => {
  await lab.open('lessons')
  await load(page, 'a.csv', quotes())
  await load(page, 'b.csv', quotes(1))
  await expect(
    page.getByLabel('Data', { exact: true }).getByRole('option', { name: '.csv' }),
  ).toHaveCount(2)
  await press(page, 'Remove data')
  await press(page, 'Undo')
  await lab.rest()
  await page.reload()
  await expect(lab.figure(QUOTES)).toContainText('b.csv')
  await expect(page.getByText(/^Fit to .* 600 quotes/)).toBeVisible()
})

test("a fit's result goes when its inputs change", async ({ lab, page }) => {
  await lab.open('market', { cards: cardsOf('sabr', 'heston') })
  const note = lab.card('heston').getByText(/RMSE/)
  await press(page, 'Fit heston')
  for (const change of [
    () => load(page, 'a.csv', quotes()),
    () => page.getByLabel('Weights').selectOption('vega'),
    () => page.getByRole('combobox', { name: 'Expiry' }).selectOption({ index: 2 }),
  ]) {
    await expect(note).toBeVisible()
    await change()
    await expect(note).toBeHidden()
    await press(page, 'Undo')
  }
  await lab.card('heston').getByRole('button', { name: 'Match' }).click()
  await page.getByRole('menuitem', { name: 'sabr' }).click()
  await expect(note).toContainText('Matched to sabr')
  await lab.type('sabr', 'Correlation', '0.4')
  await expect(note).toBeHidden()
})

test('a link is short after a few edits, and a long one offers the file', async ({ lab, page }) => {
  await page.context().grantPermissions(['clipboard-write'])
  await lab.open('smile')
  await lab.type('Heston', 'Correlation', '0.31')
  await lab.type('Merton', 'Name', 'Jumps')
  await lab.type('SABR', 'Correlation', '-0.2')
  expect(page.url().length).toBeLessThanOrEqual(300)
  const rows = Array.from(
    { length: 400 },
    (_, i) => `1,${80 + i / 9},${0.2 + Math.sin(i) / 99},100`,
  )
  await load(page, 'a.csv', `years,strike,vol,forward\n${rows.join('\n')}`)
  await press(page, 'Copy link')
  await expect(page.getByRole('alert')).toContainText(
    `${page.url().length.toLocaleString('en')} ch`,
  )
  expect(JSON.parse(await saved(page, 'Save as a file')).data.quotes.name).toBe('a.csv')
})

test('"Copy image" works in our iframe on another origin', async ({ lab, page, browser }) => {
  await lab.open('smile')
  await press(page, 'Share by QR code, or embed')
  await page.getByText('Embed in a page').click()
  const html = await page.getByLabel('HTML', { exact: true }).inputValue()
  const course = await serve((_, response) =>
    response.setHeader('content-type', 'text/html').end(html),
  )
  const reader = await browser.newPage({ permissions: ['clipboard-write'] })
  await reader.goto(course.url)
  const frame = reader.frameLocator('iframe')
  await frame.locator('.scatterlayer .trace').first().waitFor()
  await frame.getByRole('button', { name: 'Export' }).click()
  await frame.getByRole('menuitem', { name: 'Copy image' }).click()
  await expect(frame.getByText('Image copied')).toBeVisible()
  await reader.close()
  course.close()
})

test('a cached site opens offline with a query, and updates for a link that it cannot read', async ({
  browser,
}) => {
  const folder = mkdtempSync(`${tmpdir()}/site-`)
  cpSync('dist', folder, { recursive: true })
  const site = await serve(sirv(folder, { dev: true }))
  const page = await browser.newPage({ serviceWorkers: 'allow' })
  await page.goto(site.url)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  await page.context().setOffline(true)
  await page.goto(`${site.url}?from=lms#/smile`)
  await expect(page.getByRole('figure', { name: SMILE })).toBeVisible()
  await page.context().setOffline(false)

  const link = `${site.url}#/smile?s=${codeOf({ cards: cardsOf('rough-sabr') })}`
  await page.goto(link)
  await expect(page.getByRole('alert')).toContainText('"rough-sabr", which this version')
  await press(page, 'Update now')
  await expect(page.getByRole('alert')).toContainText('No newer version')
  const rewrite = (name, ...change) =>
    writeFileSync(`${folder}/${name}`, readFileSync(`${folder}/${name}`, 'utf8').replace(...change))
  rewrite('index.html', '<html', '<html data-newer')
  rewrite('sw.js', /(?<=index\.html",revision:")\w+/, 'newer')
  await press(page, 'Update now')
  await expect(page.locator('html[data-newer]')).toBeAttached()
  expect(page.url()).toBe(link)
  await page.close()
  site.close()
})
