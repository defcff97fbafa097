import { readdirSync, readFileSync } from 'node:fs'
import { cardsOf, expect, test } from './lab.ts'
import { CLAIMS } from './lesson-claims.ts'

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

/** Without its gaps, and with a straight line between its points. Beyond its ends it is NaN. */
function curveOf({ x: xs, y: ys, ...rest }) {
  if (rest.z) return { ...rest, x: xs, y: ys }
  const [x, y] = [xs, ys].map((values) => values.filter((_, i) => ys[i] !== null))
  function at(place) {
    const i = x.findIndex((each) => each >= place)
    if (x[i] === place) return y[i]
    return y[i - 1] + ((y[i] - y[i - 1]) * (place - x[i - 1])) / (x[i] - x[i - 1])
  }
  return { ...rest, x, y, at }
}

/** What is on show, once it is at rest. */
async function stageOf(lab, page) {
  await lab.rest()
  await expect(page.locator('.katex-error')).toHaveCount(0)
  const figures = await page.getByRole('figure').evaluateAll((all) =>
    all.map((figure) => ({
      text: figure.textContent,
      rows: [...figure.querySelectorAll('tbody tr')].map(({ cells }) =>
        [...cells].map((cell) => cell.textContent.trim()),
      ),
      traces: (figure.querySelector('.js-plotly-plot')?.data ?? [])
        .filter((trace) => !trace.meta)
        .map(({ name, x, y, z }) => ({ chart: figure.dataset.title, name, x, y, z })),
    })),
  )
  for (const { text, rows, traces } of figures) {
    const hasData = rows.length > 0 || traces.some(({ y }) => y.some(Number.isFinite))
    expect(hasData, text).toBe(true)
  }
  const curves = figures.flatMap(({ traces }) => traces.map(curveOf))
  return {
    curves,
    first: curves[0],
    text: figures.map(({ text }) => text).join('\n'),
    rows: figures.flatMap(({ rows }) => rows),
    curve(name, chart) {
      const found = curves.find((each) => each.name === name && (!chart || each.chart === chart))
      expect(found, `the curve ${name}`).toBeDefined()
      return found
    },
  }
}

test('every step has a claim, and every claim a step', () => {
  expect(Object.entries(CLAIMS).map(([id, claims]) => [id, claims.length])).toEqual(
    LESSONS.map(({ id, steps }) => [id, steps.length]),
  )
})

for (const [place, { id, steps }] of LESSONS.entries()) {
  test(`lesson ${place + 1}, ${id}, says what its charts show`, async ({ lab, page }) => {
    async function set(values) {
      for (const [slider, value] of Object.entries(values)) await type(page, slider, value)
      return stageOf(lab, page)
    }

    await page.goto(`${lab.url}#/lessons?lesson=${id}`)
    for (const [index, step] of steps.entries()) {
      await test.step(`step ${index + 1}, ${step.title}`, async () => {
        if (index > 0) await button(page, 'Next').click()
        await expect(heading(page)).toHaveText(`Step ${index + 1} of ${steps.length} ${step.title}`)
        const { set: values = {}, press, check } = CLAIMS[id][index]
        expect(Object.keys(values)).toEqual(step.sliders ?? [])
        for (const asked of press ? [press] : Object.values(values))
          expect(step.predict.replaceAll('−', '-')).toContain(press ?? `to ${asked}`)
        for (const slider of step.sliders ?? [])
          await expect(row(page, slider).getByRole('slider')).toBeVisible()
        for (const title of step.charts ?? []) await expect(lab.figure(title)).toBeVisible()
        if (step.charts) await expect(page.getByRole('figure')).toHaveCount(step.charts.length)

        const before = await stageOf(lab, page)
        await page.getByText('What happens', { exact: true }).click()
        if (press) await button(page, press).click()
        await check(before, await set(values), set)
      })
    }

    const following = LESSONS[place + 1]
    if (!following) return expect(button(page, 'Next lesson')).toBeDisabled()
    await button(page, 'Next lesson').click()
    await expect(heading(page)).toContainText(following.steps[0].title)
  })
}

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
    expect((await stageOf(lab, page)).first.name).toBe('Kou')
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
