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

test('a clicker goes through every step, which fits 1280 × 720 with its answer', async ({
  lab,
  page,
}) => {
  test.slow()
  await page.setViewportSize({ width: 1280, height: 720 })
  await page.goto(`${lab.url}#/lessons`)
  await button(page, 'Present').click()
  const [rail, answer] = ['Controls', 'Answer'].map((name) => page.getByRole('region', { name }))
  for (const { id: lesson, steps } of LESSONS) {
    await page.evaluate((hash) => (location.hash = hash), `#/lessons?lesson=${lesson}`)
    for (const [index, step] of steps.entries()) {
      await expect(heading(page)).toHaveText(`Step ${index + 1} of ${steps.length} ${step.title}`)
      for (const slider of step.sliders ?? [])
        await expect(row(page, slider).getByRole('slider')).toBeVisible()
      for (const id of step.charts ?? [])
        await expect(page.locator(`[data-chart=${id}] :is(.js-plotly-plot, table)`)).toBeVisible()
      if (step.charts) await expect(page.getByRole('figure')).toHaveCount(step.charts.length)
      await expect(page.locator('.meaning, .verdict')).toHaveCount(0)
      await page.keyboard.press('PageDown')
      await expect(answer).toBeInViewport({ ratio: 1 })
      await expect(page.locator('.katex-error')).toHaveCount(0)
      const [overflow, share] = await rail.evaluate((each) => [
        each.scrollHeight - each.clientHeight,
        each.style.getPropertyValue('--fit'),
      ])
      expect([overflow, share > 0.83], step.title).toEqual([0, true])
      await page.keyboard.press(['PageDown', 'Space', 'ArrowRight'][index % 3])
    }
  }
})

test('a clicker works after a drag, and goes back too', async ({ lab, page }) => {
  await page.goto(`${lab.url}#/lessons?lesson=jumps&step=2`)
  await button(page, 'Present').click()
  await lab.drag(row(page, 'card.0.jumpVol').getByRole('slider'), 0.1, 0.8)
  await page.mouse.up()
  await page.keyboard.press('ArrowRight')
  await expect(field(page, 'card.0.jumpVol')).toHaveValue('0.2')
  await page.keyboard.press('PageUp')
  await expect(page.locator('.verdict')).toHaveCount(0)
  await page.keyboard.press('PageUp')
  await expect(heading(page)).toContainText('Step 1')
})

test('on a phone, the chart that a question is about is in sight', async ({ lab, page }) => {
  await page.setViewportSize({ width: 390, height: 844 })
  await page.goto(`${lab.url}#/lessons?lesson=smile-and-density&step=3`)
  await lab.rest()
  await expect(lab.figure('Implied density')).toBeInViewport({ ratio: 0.95 })
})

test('answers of all four kinds are checked, outlast a reload, and are handed in', async ({
  lab,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  const verdict = page.locator('.verdict')
  async function answer(step, give, outcome) {
    await page.goto(`${lab.url}#/lessons?lesson=heston&step=${step}`)
    await expect(heading(page)).toContainText(`Step ${step}`)
    await lab.rest()
    await expect(verdict).toHaveCount(0)
    await give()
    await button(page, 'Check my answer').click()
    await expect(verdict).toContainText(outcome)
  }
  await answer(1, () => page.getByRole('radio').first().check(), 'Not quite.')
  await answer(2, () => page.getByLabel('Your answer').fill('26,5%'), 'Right.')
  await answer(
    3,
    async () => {
      const { x, y, width } = await lab.plot('Implied volatility smile').boundingBox()
      await page.mouse.move(x + 70, y + 200)
      await page.mouse.down()
      await page.mouse.move(x + width - 20, y + 220, { steps: 9 })
      await page.mouse.up()
    },
    /Not quite. It is off by [\d.]+ percentage points/,
  )
  await page.reload()
  await lab.rest()
  const curves = await lab.curves('Implied volatility smile')
  expect(Object.keys(curves)).toEqual(['Your sketch', 'Heston'])
  expect(Math.min(...curves.Heston.y)).toBeCloseTo(16.8, 0)
  await answer(
    7,
    async () => {
      const score = async () => Number(await page.locator('.score b').innerText())
      const before = await score()
      await lab.drag(row(page, 'card.0.xi').getByRole('slider'), 0.12, 0.41)
      await expect.poll(score).toBeGreaterThan(before)
      await page.mouse.up()
      await type(page, 'card.0.xi', 0.8)
      await type(page, 'card.0.rho', -0.44)
    },
    'Right.',
  )

  await page.reload()
  await expect(field(page, 'card.0.rho')).toHaveValue('-0.44')
  await button(page, 'Copy answers').click()
  const text = await page.evaluate(() => navigator.clipboard.readText())
  expect(text).toMatch(
    /2 of 7 right[^]*Answer: θ the short end, v_0 the long. Not quite[^]*Answer: 26.5. Right[^]*a sketch[^]*Not answered[^]*ρ = −0.44/,
  )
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
