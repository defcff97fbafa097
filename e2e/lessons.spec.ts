import { readdirSync, readFileSync } from 'node:fs'
import { cardsOf, expect, test } from './lab.ts'

const CONTENT = 'src/lessons/content'
const LESSONS = readdirSync(CONTENT)
  .sort()
  .map((name) => JSON.parse(readFileSync(`${CONTENT}/${name}`, 'utf8')))

const button = (page, name) => page.getByRole('button', { name, exact: true })
const row = (page, id) => page.locator(`[data-control="${id}"]`)
const field = (page, id) => row(page, id).getByRole('textbox').first()
const heading = (page) =>
  page.getByRole('region', { name: 'Lesson' }).getByRole('heading', { level: 2 })
const tab = (page, name) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name })

async function type(page, id, value) {
  await field(page, id).fill(String(value))
  await field(page, id).press('Enter')
}

test('every step shows its charts, its sliders and its equations', async ({ lab, page }) => {
  test.slow()
  await page.goto(`${lab.url}#/lessons`)
  for (const [place, { steps }] of LESSONS.entries()) {
    for (const [index, step] of steps.entries()) {
      await expect(heading(page)).toHaveText(`Step ${index + 1} of ${steps.length} ${step.title}`)
      for (const slider of step.sliders ?? [])
        await expect(row(page, slider).getByRole('slider')).toBeVisible()
      for (const id of step.charts ?? [])
        await expect(page.locator(`[data-chart=${id}] .js-plotly-plot`)).toBeVisible()
      if (step.charts) await expect(page.getByRole('figure')).toHaveCount(step.charts.length)
      await expect(page.locator('.katex-error')).toHaveCount(0)
      if (index < steps.length - 1) await button(page, 'Next').click()
      else if (place < LESSONS.length - 1) await button(page, 'Next lesson').click()
    }
  }
  await expect(button(page, 'Next lesson')).toBeDisabled()
})

/** A scene of her own, with one edit to undo. */
async function openOwnScene(lab, page) {
  await lab.open('smile', { cards: cardsOf('kou') })
  const opened = lab.scene()
  await type(page, 'card.0.sigma', 0.33)
  await lab.rest()
  expect(lab.scene().cards[0].params.sigma).toBe(0.33)
  return [opened, lab.scene()]
}

async function changeLesson(lab, page) {
  await tab(page, 'Lessons').click()
  await page.getByRole('combobox', { name: 'Lesson' }).selectOption('lesson jumps')
  await type(page, 'card.0.lambda', 2)
  await lab.rest()
}

async function sceneInSmile(lab, page) {
  await tab(page, 'Smile').click()
  await lab.rest()
  return lab.scene()
}

test("a lesson leaves the user's scene and its undo history alone", async ({ lab, page }) => {
  const [opened, edited] = await openOwnScene(lab, page)
  await changeLesson(lab, page)
  await button(page, 'Undo').click()
  await expect(field(page, 'card.0.lambda')).toHaveValue('0')
  await expect(button(page, 'Undo')).toBeDisabled()
  await type(page, 'card.0.lambda', 3)
  expect(await sceneInSmile(lab, page)).toEqual(edited)
  await button(page, 'Undo').click()
  await lab.rest()
  expect(lab.scene()).toEqual(opened)
})

test("a reload in a lesson keeps the step, and the user's scene", async ({ lab, page }) => {
  const [, edited] = await openOwnScene(lab, page)
  await changeLesson(lab, page)
  await button(page, 'Next').click()
  await type(page, 'card.0.jumpVol', 0.4)
  await lab.rest()
  await page.reload()
  await expect(heading(page)).toContainText('Fat tails')
  expect(await sceneInSmile(lab, page)).toEqual(edited)
})

test('Explore makes the step her scene, and Undo brings hers back', async ({ lab, page }) => {
  const [, edited] = await openOwnScene(lab, page)
  await changeLesson(lab, page)
  await button(page, 'Explore').click()
  await expect(page).toHaveURL(/#\/smile\?s=/)
  await lab.rest()
  expect(lab.scene().cards).toMatchObject([{ model: 'merton', params: { lambda: 2 } }])
  await button(page, 'Undo').click()
  await lab.rest()
  expect(lab.scene()).toEqual(edited)
})

test('the hint of a first visit leads to lesson 1, and does not come back', async ({
  lab,
  page,
}) => {
  const hint = page.getByRole('complementary', { name: 'Hint' })
  await lab.open('smile')
  await hint.getByRole('link').click()
  await expect(heading(page)).toContainText(LESSONS[0].steps[0].title)
  await expect(hint).toHaveCount(0)
  await sceneInSmile(lab, page)
  await expect(hint).toHaveCount(0)
  await page.reload()
  await lab.rest()
  await expect(hint).toHaveCount(0)
})

test('a dropped lesson opens, survives a reload, and shows markup as typed', async ({
  lab,
  page,
}) => {
  const markup = '<b>bold</b> <img src="none.png"> &amp; **stars**'
  const lesson = {
    version: 1,
    id: 'week-3',
    title: '<i>Week 3</i>',
    scene: { cards: [{ model: 'kou' }] },
    steps: [
      {
        title: '<u>Jumps</u>',
        text: `${markup} costs \\$5 at $\\lambda = 1$.`,
        predict: 'What?',
        answer: 'That.',
        sliders: ['card.0.lambda'],
      },
    ],
  }
  async function expectLesson() {
    const pane = page.getByRole('region', { name: 'Lesson' })
    await expect(heading(page)).toHaveText('Step 1 of 1 <u>Jumps</u>')
    await expect(pane.locator('option:checked')).toHaveText(`${LESSONS.length + 1}. <i>Week 3</i>`)
    await expect(pane).toContainText(`${markup} costs $5 at`)
    await expect(pane.locator('.katex')).toHaveCount(1)
    await expect(pane.locator('b, i, u, img')).toHaveCount(0)
    await lab.rest()
    expect(Object.keys(await lab.curves('Implied volatility smile'))).toEqual(['Kou'])
  }

  await lab.open('smile')
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer()
    transfer.items.add(new File([text], 'week-3.json'))
    return transfer
  }, JSON.stringify(lesson))
  await page.dispatchEvent('main', 'drop', { dataTransfer })
  await expectLesson()
  await page.reload()
  await expectLesson()
})
