// What stands in for Plotly, before it has loaded and in a drag, against Plotly's own drawing.
import { cardsOf, codeOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'
const cards = cardsOf('heston', 'merton')

/** The numbers and titles in sight, each with its place along its axis. */
const axesIn = (scope) =>
  scope.locator('.plot text').evaluateAll((texts) =>
    texts
      .filter(
        (text) => text.getBoundingClientRect().width > 0 && !text.closest('.trace, .hoverlayer'),
      )
      .map((text) => {
        const { left, top, width, height } = text.getBoundingClientRect()
        const words = text.textContent.replaceAll('\u200b', '')
        const isOnY = getComputedStyle(text).textAnchor === 'end' || height > 2 * width
        return { words, isOnY, place: isOnY ? top + height / 2 : left + width / 2 }
      })
      .sort((a, b) => a.isOnY - b.isOnY || a.words.localeCompare(b.words) || a.place - b.place),
  )

function expectAlike(ours, theirs) {
  expect(ours.length).toBeGreaterThan(6)
  expect(ours.map(({ words }) => words)).toEqual(theirs.map(({ words }) => words))
  for (const [i, { words, place }] of ours.entries())
    expect(Math.abs(place - theirs[i].place), words).toBeLessThan(3)
}

async function withoutPlotly(lab, page, scene) {
  let arrive
  const arrival = new Promise((resolve) => (arrive = resolve))
  await page.route('**/core-*.js', (route) => arrival.then(() => route.continue()))
  await page.goto(`${lab.url}#/smile?s=${codeOf({ cards, ...scene })}`)
  await expect(page.locator('.preview')).toHaveCount(4)
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0)
  return () => (arrive(), lab.rest())
}

for (const [name, scene] of Object.entries({
  'large and small numbers': { market: { spot: 40_000 } },
  'delta, and a log density': { settings: { 'smile.axis': 'delta', 'smile.densityScale': 'log' } },
})) {
  test(`a preview has Plotly's axes and curves, with ${name}`, async ({ lab, page }) => {
    const loadPlotly = await withoutPlotly(lab, page, scene)
    const endsOf = (path) =>
      path.evaluate((each) =>
        [0, each.getTotalLength()].flatMap((length) => {
          const { x, y } = each.getPointAtLength(length).matrixTransform(each.getScreenCTM())
          return [x, y]
        }),
      )
    const [axes, ends] = [await axesIn(page), await endsOf(page.locator('.preview path').first())]
    await loadPlotly()
    await expect(page.locator('.preview')).toHaveCount(0)
    expectAlike(axes, await axesIn(page))
    for (const [i, end] of (await endsOf(page.locator('.js-line').first())).entries())
      expect(end).toBeCloseTo(ends[i], 1)
  })
}

test('a slider moves the preview', async ({ lab, page }) => {
  await withoutPlotly(lab, page)
  const curve = page.locator('.preview path').first()
  const before = await curve.getAttribute('d')
  await lab.drag(lab.card('heston').getByRole('slider', { name: 'Correlation ρ' }), 0.16, 0.9)
  await expect(curve).not.toHaveAttribute('d', before)
})

for (const layout of ['overlaid', 'side-by-side']) {
  test(`axes that are panned, ${layout}, are those of a full redraw`, async ({ lab, page }) => {
    const charts = { smile: { x: [70, 140], y: [12, 31] } }
    await lab.open('smile', { cards, charts, settings: { 'smile.layout': layout } })
    const [figure, before] = [lab.figure(SMILE), await lab.ranges(SMILE)]
    const { x, y } = await lab.plot(SMILE).boundingBox()
    await page.mouse.move(x + 300, y + 50)
    await page.mouse.down()
    await page.mouse.move(x + 180, y + 140, { steps: 6 })
    await lab.rest()
    await expect(figure.locator('.quick-x, .quick-y')).toHaveCount(2)
    const during = await axesIn(figure)
    await page.mouse.up()
    await lab.rest()
    await expect(figure.locator('.quick-x, .quick-y')).toHaveCount(0)
    expect(await lab.ranges(SMILE)).not.toEqual(before)
    expectAlike(during, await axesIn(figure))
  })
}
