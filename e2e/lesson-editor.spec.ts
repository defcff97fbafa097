import { readFileSync } from 'node:fs'
import { deflateSync } from 'node:zlib'
import { strFromU8, unzipSync } from 'fflate'
import { cardsOf, expect, labOn, test } from './lab.ts'

const button = (page, name) => page.getByRole('button', { name, exact: true })
const box = (page, name) => page.getByRole('textbox', { name, exact: true })
const stepsIn = (page) => page.getByRole('navigation', { name: 'Steps' }).getByRole('button')
const linkTo = (lab, lesson) =>
  `${lab.url}#/lessons?l=${deflateSync(JSON.stringify({ version: 2, id: 'a', title: 'Week 3', ...lesson })).toString('base64url')}`

async function exported(page, name) {
  await button(page, 'Export lesson').click()
  const arrival = page.waitForEvent('download')
  await page.getByRole('menuitem', { name, exact: true }).click()
  return readFileSync(await (await arrival).path())
}

test('a lesson is made by clicking, undone, kept, and sent whole in a link', async ({
  lab,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const add = (name) => lab.figure(name).getByRole('button', { name: 'Add to lesson' }).click()
  await lab.open('smile', { cards: cardsOf('heston') })
  await add('Implied volatility smile')
  await lab.type('Market', 'Expiry T value', '3m')
  await add('Implied density')
  await expect(page.getByText('as step 2')).toBeVisible()
  await page.getByRole('link', { name: 'Edit lesson' }).click()

  await button(page, 'Arrange').click()
  await page.getByRole('menuitem', { name: /^1\. / }).click()
  await expect(stepsIn(page)).toHaveCount(1)
  await box(page, 'Text').click()
  await page.keyboard.type('A *skew* of $\\rho$\n- one')
  await page.getByText('Choose the sliders').click()
  await page.getByLabel('heston: Correlation ρ', { exact: true }).check()
  await lab.drag(page.getByRole('slider', { name: 'Correlation ρ' }), 0.17, 0.8)
  await page.mouse.up()
  await lab.rest()
  await button(page, 'Duplicate step').click()
  await box(page, 'Step title').fill('Second')
  await button(page, 'Move step earlier').click()
  await expect(stepsIn(page)).toHaveText(['1. Second', /^2\. Implied/])
  await button(page, 'Delete step').click()
  for (const count of [2, 2, 2, 1]) {
    await button(page, 'Undo').click()
    await expect(stepsIn(page)).toHaveCount(count)
  }
  await page.reload()
  await expect(box(page, 'Text')).toHaveValue('A *skew* of $\\rho$\n- one')

  await button(page, 'Copy link').click()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  const student = await browser.newPage()
  const theirs = labOn(student, lab.url)
  await student.goto(link)
  await theirs.rest()
  await expect(student.locator('.prose :is(em, li)')).toHaveText(['skew', 'one'])
  await expect(student.getByRole('figure')).toHaveText([/expiry 1 year/, /expiry 3 months/])
  const { y } = (await theirs.curves('Implied volatility smile')).heston
  expect(y.at(-1)).toBeGreaterThan(y[0])
  expect(await student.evaluate(() => Object.keys(localStorage).join())).not.toContain(':lesson:')
  await student.close()
})

test('a built-in lesson is copied, and two tabs or an older file lose no edit of it', async ({
  lab,
  page,
  context,
}) => {
  await page.goto(`${lab.url}#/lessons?lesson=jumps`)
  await button(page, 'Copy and edit').click()
  const file = await exported(page, 'Lesson file')
  const other = await context.newPage()
  await other.goto(page.url())
  await box(other, 'Step title').fill('Theirs')
  await box(other, 'Step title').blur()
  await box(page, 'Step title').fill('Mine')
  await expect(page.getByRole('alert')).toContainText('your edit is in a copy')

  await button(page, 'Save or open a scene').click()
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'old.json', mimeType: 'application/json', buffer: file })
  await expect(page.getByRole('heading', { name: /Prices jump/ })).toBeVisible()
  const titles = await page.evaluate(() =>
    Object.entries(localStorage).flatMap(([key, text]) =>
      key.includes(':lesson:') ? JSON.parse(text).steps[0].title : [],
    ),
  )
  expect(titles.sort()).toEqual(['Mine', 'Prices jump', 'Theirs'])
})

test("a link's text is never markup, and one past a limit is refused", async ({ lab, page }) => {
  const text = String.raw`<img src=x> ![a](b.png) [c](javascript:d) $\href{javascript:e}{f}$ $\includegraphics{g.png}$`
  const question = { kind: 'choice', options: [text, '<b>'], correct: 0 }
  await page.goto(
    linkTo(lab, { steps: [{ title: text, text, predict: text, question, charts: ['smile'] }] }),
  )
  await lab.rest()
  await expect(page.locator('.rail')).toContainText('<img src=x> ![a](b.png)')
  await expect(page.locator('.rail').locator('img, a:not(.sources), b')).toHaveCount(0)

  const long = linkTo(lab, { steps: Array(51).fill({ charts: ['smile'] }) })
  await page.goto(long)
  await expect(page.locator('.rail')).toContainText('a lesson can have 50 steps at most')
  expect(page.url()).toContain(long.split('l=')[1])
})

test('slides have editable text, notes and a live link, and handouts are vectors', async ({
  lab,
  page,
}) => {
  const step = {
    title: 'Two & <one>',
    text: 'The vol $\\sigma_0^2$',
    predict: 'Which?',
    answer: 'The secret one.',
    charts: ['smile', { chart: 'bessel-k', scene: {} }],
  }
  await page.goto(
    linkTo(lab, { scene: { cards: [{ model: 'kou' }] }, steps: [{ charts: ['density'] }, step] }),
  )
  await lab.rest()
  const parts = unzipSync(await exported(page, 'PowerPoint'))
  const [slide, notes, links] = [
    'slides/slide2.xml',
    'notesSlides/notesSlide2.xml',
    'slides/_rels/slide2.xml.rels',
  ].map((name) => strFromU8(parts[`ppt/${name}`]))
  expect(slide).toMatch(/Two &amp; &lt;one&gt;[^]*>σ<[^]*baseline="-[^]*Which\?/)
  expect([slide, notes].map((part) => part.includes('secret'))).toEqual([false, true])

  const [bare, answered] = [await exported(page, 'PDF'), await exported(page, 'PDF with answers')]
  expect(answered.length).toBeGreaterThan(bare.length)
  expect(bare.toString('latin1')).toMatch(/^%PDF[^]*\/URI/)
  expect(bare.toString('latin1')).not.toContain('/Subtype /Image')

  await page.goto(/Target="(http[^"]*lessons[^"]*)"/.exec(links)[1].replaceAll('&amp;', '&'))
  await expect(page.getByRole('heading', { name: /Step 2 of 2 Two & <one>/ })).toBeVisible()
  expect((await exported(page, 'Figure (SVG)')).toString()).toMatch(
    /\(a\) Implied volatility smile[^]*\(b\) /,
  )
})
