import axe from 'axe-core'
import { cardsOf, expect, test } from './lab.ts'

const VIEWS = [
  'smile',
  'surface',
  'paths',
  'garch',
  'methods',
  'market',
  'dynamics',
  'functions',
  'lessons',
]

async function expectAccessible(page) {
  const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa']
  // Loading axe anew, or having it describe what passes, takes several times as long as its checks.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const faults = await page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] })
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
  }, tags)
  expect(faults).toEqual([])
}

for (const view of VIEWS) {
  test(`${view} meets WCAG 2 AA in both themes, and fits a phone`, async ({ lab, page }) => {
    await lab.open(view, {
      cards: cardsOf('heston', 'merton', 'sabr'),
      simulation: { paths: 1000 },
    })
    await expectAccessible(page)
    for (const tab of (await page.getByRole('tab').all()).reverse()) {
      await tab.click()
      await expect(page.getByText('Calculating…')).toHaveCount(0)
      await expectAccessible(page)
    }
    await page.getByRole('button', { name: 'Switch to dark theme' }).click()
    await lab.rest()
    await expectAccessible(page)

    await page.setViewportSize({ width: 390, height: 844 })
    await lab.rest()
    await page.getByRole('slider').last().scrollIntoViewIfNeeded()
    const chart = page.getByRole('figure').first()
    await expect(chart).toBeInViewport({ ratio: 0.99 })
    expect((await chart.boundingBox()).height).toBeGreaterThan(260)
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  })
}

for (const colorScheme of ['light', 'dark']) {
  test(`the dialogs meet WCAG 2 AA in the ${colorScheme} theme`, async ({ lab, page }) => {
    await page.emulateMedia({ colorScheme })
    await lab.open('market')
    const press = (name, role = 'button') => page.getByRole(role, { name }).first().click()
    const openers = [
      ...['Save or open', 'Share by', 'Search'].map((name) => () => press(name)),
      () => page.keyboard.press('?'),
      ...['Title, notes', 'Data table', 'Axes'].map(
        (item) => () => press('Pin, annotate').then(() => press(item, 'menuitem')),
      ),
      () => press('Export').then(() => press('Options', 'menuitem')),
      () => press('Export').then(() => press('GIF', 'menuitem')),
      async () => {
        await press('Load quotes')
        await page
          .locator('input[type=file]')
          .setInputFiles('src/data/samples/quotes/xyz_quotedata.csv')
        await page.getByText('Option chain').waitFor()
      },
      () => press('Present').then(() => press('What to show')),
    ]
    for (const open of openers) {
      await open()
      await page.locator('dialog').waitFor()
      await expectAccessible(page)
      await press('Close')
    }
  })
}

test.describe('by touch on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } })

  test('a slider drags, the charts swipe, and a menu opens', async ({ lab, page, context }) => {
    await lab.open('smile')
    const session = await context.newCDPSession(page)
    async function swipe(locator, from, to) {
      await locator.scrollIntoViewIfNeeded()
      const { x, y, width, height } = await locator.boundingBox()
      for (let step = 0; step <= 10; step++) {
        const touchPoints = [
          { x: x + width * (from + ((to - from) * step) / 10), y: y + 0.3 * height },
        ]
        await session.send('Input.dispatchTouchEvent', {
          type: step === 0 ? 'touchStart' : 'touchMove',
          touchPoints,
        })
      }
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
      await lab.rest()
    }
    await swipe(page.getByRole('slider', { name: 'Correlation' }).first(), 0.17, 0.8)
    expect(lab.scene().cards[0].params.rho).toBeGreaterThan(0.4)
    await page.getByRole('button', { name: 'Undo' }).tap()
    await lab.rest()
    expect(lab.scene().cards[0].params.rho).toBe(-0.7)

    await swipe(page.getByRole('figure').first(), 0.9, 0.1)
    await expect(page.getByRole('figure').first()).not.toBeInViewport({ ratio: 0.5 })
    await page.getByRole('button', { name: 'Add model' }).tap()
    await page.getByRole('menuitem', { name: /^Kou/ }).tap()
    await expect(lab.card('Kou')).toBeVisible()
  })
})
