// What a released version stored must open in every later one.
import { readFileSync } from 'node:fs'
import { readScene } from '../lib/scene/read-scene.js'
import { expect, test } from './lab.ts'

const fixture = (name) => `src/scene/fixtures/1/${name}`
const read = (name) => readFileSync(fixture(name), 'utf8').trim()
const { view, ...stored } = JSON.parse(read('scene.json'))

test('an image of version 1 brings back its scene, with its title, note, pin and sweep', async ({
  lab,
  page,
}) => {
  await lab.open('functions')
  await page.getByRole('button', { name: 'Save or open a scene' }).click()
  await page.locator('input[type=file]').setInputFiles(fixture('chart.png'))
  await expect(lab.figure('Week 3: skew')).toContainText(/ξ = 0\.8.*Before.*Look here/)
  expect(page.url()).toContain(`#/${view}?`)
  expect(lab.scene()).toEqual(readScene(stored))
})

async function fillStorage(lab, page, version) {
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="icon.svg">' }),
  )
  await page.goto(`${lab.url}blank`)
  await page.evaluate(
    async ({ local, datasets }) => {
      for (const [key, value] of Object.entries(local))
        localStorage.setItem(
          key.replace(':/:', `:${location.pathname.replace('blank', '')}:`),
          value,
        )
      const opening = indexedDB.open('smile-lab')
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore('datasets')
        for (const dataset of datasets) store.put(dataset, dataset.id)
      }
      await new Promise((resolve) => (opening.onsuccess = resolve))
      opening.result.close()
    },
    JSON.parse(readFileSync(`src/scene/fixtures/${version}/browser.json`, 'utf8')),
  )
}

test('the browser storage of version 1 opens', async ({ lab, page }) => {
  await fillStorage(lab, page, 1)
  await lab.open('garch')
  await expect(lab.figure('Historic volatility')).toContainText('XYZ.csv')
  expect((await lab.curves('Price history')).Close.y.length).toBeGreaterThan(20)
  await page.getByRole('link', { name: 'Market' }).click()
  await page.getByLabel('Data', { exact: true }).selectOption('sample')
  await page.getByLabel('Data', { exact: true }).selectOption('xyz_quotedata.csv')
  await expect(lab.figure('Quotes and models')).toContainText('61 quotes')
  await page.getByRole('button', { name: 'Save or open a scene' }).click()
  await page.getByRole('button', { name: 'Open Week 3' }).click()
  await expect(lab.figure('Week 3: skew')).toBeVisible()
})

test('the browser storage of version 2 opens, with its data, lesson and answer', async ({
  lab,
  page,
}) => {
  await fillStorage(lab, page, 2)
  await lab.open('functions')
  await page.getByRole('button', { name: 'Save or open a scene' }).click()
  await page.getByRole('button', { name: 'Open Week 4' }).click()
  await page.getByRole('link', { name: 'Smile', exact: true }).click()
  await expect(lab.figure('Week 4: wings')).toContainText('Look at')
  await page.getByRole('link', { name: 'GARCH' }).click()
  await expect(lab.figure('Historic volatility')).toContainText('XYZ.csv')
  await page.getByRole('link', { name: 'Lessons' }).click()
  await page
    .getByLabel('Lesson', { exact: true })
    .and(page.getByRole('combobox'))
    .selectOption({ label: '17. Heston, a parameter at a time (copy)' })
  await expect(page.locator('.rail')).toContainText(/My own first step.*Not quite/)
})
