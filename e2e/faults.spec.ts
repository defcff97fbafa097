// In each fault the user keeps the scene, and gets a message that names the cause.
import { price } from '../lib/index.js'
import { cardsOf, codeOf, expect, labOn, test } from './lab.ts'

const SMILE = 'Implied volatility smile'

const SURFACE = 'Implied volatility surface'
const cards = cardsOf({ model: 'heston', params: { rho: 0.25 } })
const linkTo = (lab, view, scene) => `${lab.url}#/${view}?s=${codeOf({ cards, ...scene })}`
const expectKept = (lab) => expect(lab.scene().cards[0].params.rho).toBe(0.25)

// Plotly keeps polling a lost context after its chart is gone, and fails once on 'gl'.
test.use({
  expectedErrors:
    /out of memory|Failed to load|Failed to fetch|did not load|broken chart|reading 'gl'/,
})

test('a worker that dies in a job is replaced, and the curve still arrives', async ({
  lab,
  page,
}) => {
  await lab.open('smile')
  const before = await lab.curves(SMILE)
  const [dying] = page.workers()
  await dying.evaluate(() => {
    self.postMessage = () =>
      setTimeout(() => {
        throw new Error('out of memory')
      })
  })
  await lab.type('Heston', 'Correlation', '0.5')
  expect((await lab.curves(SMILE)).Heston.y[0]).toBeLessThan(before.Heston.y[0] - 5)
  expect(page.workers()).not.toContain(dying)
})

test('a worker that loads late keeps the chart waiting, and one that cannot load says so', async ({
  lab,
  page,
  context,
}) => {
  let resolve
  const arrival = new Promise((settle) => (resolve = settle))
  await context.route('**/quant-*.js', (route) => arrival.then(() => route.continue()))
  await page.goto(linkTo(lab, 'smile'))
  await expect(lab.figure(SMILE)).toContainText('Calculating')
  await page.getByRole('slider', { name: 'Vol of variance' }).press('Home')
  resolve()
  await lab.rest()
  const { y } = (await lab.curves(SMILE)).heston
  expect(y[0]).toBeCloseTo(y.at(-1), 6)

  await context.route('**/quant-*.js', (route) => route.abort())
  await page.reload()
  await expect(lab.figure(SMILE)).toContainText('worker could not be loaded')
  expectKept(lab)
})

for (const [chunk, view, message] of [
  ['tabs', 'methods', 'This view could not be shown: its code did not load'],
  ['gl3d', 'surface', 'This chart could not be shown: its drawing code did not load'],
  ['later-jobs', 'paths', 'The code for this calculation did not load'],
]) {
  test(`a chunk that fails, ${chunk}, is named`, async ({ lab, page, context }) => {
    await context.route(`**/${chunk}-*.js`, (route) => route.abort())
    await page.goto(linkTo(lab, view))
    await expect(page.getByText(message).first()).toBeVisible()
    await page.getByRole('link', { name: 'Smile', exact: true }).click()
    await lab.rest()
    expect((await lab.curves(SMILE)).heston.y[0]).toBeGreaterThan(15)
    expectKept(lab)
  })
}

test('with no WebGL a surface is drawn as contours', async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest)
    }
  })
  await lab.open('surface', { cards })
  await expect(lab.figure(SURFACE)).toContainText('no WebGL')
  await expect(page.locator('.contourlevel').first()).toBeAttached()
})

test('so it is once the context is lost', async ({ lab, page }) => {
  await lab.open('surface', { cards })
  await page
    .locator('.gl-container canvas[style*=width]')
    .first()
    .evaluate((canvas) =>
      canvas.getContext('webgl').getExtension('WEBGL_lose_context').loseContext(),
    )
  await expect(lab.figure(SURFACE)).toContainText('took away its WebGL context')
  await expect(page.locator('.contourlevel').first()).toBeAttached()
  expectKept(lab)
})

for (const fault of ['full', 'blocked']) {
  test(`storage that is ${fault} leaves the scene in the address, and data for this visit`, async ({
    lab,
    page,
  }) => {
    await page.addInitScript((kind) => {
      const refuse = () => {
        throw new DOMException('Refused', kind === 'full' ? 'QuotaExceededError' : 'SecurityError')
      }
      if (kind === 'full') Storage.prototype.setItem = IDBObjectStore.prototype.put = refuse
      else
        for (const name of ['localStorage', 'indexedDB'])
          Object.defineProperty(window, name, { get: refuse })
    }, fault)
    await lab.open('market', { cards })
    await page.getByRole('button', { name: 'Load quotes' }).click()
    await page
      .locator('input[type=file]')
      .setInputFiles('src/data/samples/quotes/xyz_quotedata.csv')
    await page.getByRole('button', { name: 'Load', exact: true }).click()
    await expect(page.getByRole('alert')).toContainText([
      /only in the address.*Save as a file/,
      'not kept for your next visit',
    ])
    await page.reload()
    await expect(lab.figure('Quotes and models')).toContainText('xyz_quotedata.csv')
    expectKept(lab)
  })
}

test('two tabs that edit at once each keep their scene', async ({ lab, page, context }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  await lab.type('heston', 'Correlation', '0.25')
  const other = labOn(await context.newPage(), lab.url)
  await other.open('smile')
  await other.type('heston', 'Correlation', '-0.1')
  await page.reload()
  await lab.rest()
  expectKept(lab)
  expect(other.scene().cards[0].params.rho).toBe(-0.1)
})

test('an error inside one chart leaves the others', async ({ lab, page }) => {
  await lab.open('smile', { cards: cardsOf('heston') })
  await lab.plot('Implied density').evaluate((element) =>
    Object.defineProperty(element, 'data', {
      set() {
        throw new Error('broken chart')
      },
    }),
  )
  await lab.type('heston', 'Correlation', '0.25')
  await expect(lab.figure('Implied density')).toContainText('broken chart')
  expect((await lab.curves(SMILE)).heston.y.at(-1)).toBeGreaterThan(22)
  await page.getByRole('slider', { name: 'Correlation' }).press('ArrowRight')
  await lab.rest()
  expect((await lab.curves('Implied density')).heston.y.length).toBeGreaterThan(50)
})

test('200 moves in two seconds end on exactly the curve of the last', async ({ lab, page }) => {
  await lab.open('smile', { cards })
  await page.getByRole('slider', { name: 'Correlation' }).evaluate(async (input) => {
    const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')
    const start = performance.now()
    for (let move = 1; move <= 200; move++) {
      set.call(input, move === 200 ? -0.33 : Math.sin(move).toFixed(2))
      input.dispatchEvent(new Event('input', { bubbles: true }))
      if (performance.now() < start + 10 * move)
        await new Promise((resolve) => setTimeout(resolve, 10))
    }
  })
  await lab.rest()
  const { x, y } = (await lab.curves(SMILE)).heston
  const { impliedVols } = price({
    model: 'heston',
    params: { rho: -0.33 },
    market: lab.scene().market,
    expiry: 1,
    strikes: x,
  })
  y.forEach((vol, i) => expect(vol).toBeCloseTo(100 * impliedVols[i], 9))
})

test('a simulation yields to an undo, a change of view and the removal of its card', async ({
  lab,
  page,
}) => {
  await page.goto(
    linkTo(lab, 'smile', {
      cards: [...cards, { slot: 1, model: 'hull-white', name: 'slow' }],
      simulation: { paths: 1e7 },
    }),
  )
  const running = () => expect(page.getByRole('progressbar')).toBeVisible()
  await running()
  await lab.card('slow').getByRole('slider', { name: 'Correlation' }).press('End')
  await page.getByRole('button', { name: 'Undo' }).click()
  await running()
  expect(lab.scene().cards[1].params.rho).toBe(-0.5)
  await page.getByRole('link', { name: 'Functions' }).click()
  await lab.rest()
  await page.getByRole('link', { name: 'Smile', exact: true }).click()
  await running()
  await page.getByRole('button', { name: 'Remove slow' }).click()
  await lab.rest()
  expect(Object.keys(await lab.curves(SMILE))).toEqual(['heston'])
  expectKept(lab)
})

test('markup in a column header appears as typed', async ({ lab, page }) => {
  await lab.open('market')
  await page.getByRole('button', { name: 'Load quotes' }).click()
  await page
    .getByLabel('Paste a table')
    .fill('years,strike,vol,<img src=x> & =1\n1,90,0.2,a\n1,100,0.2,b')
  await expect(page.getByRole('columnheader', { name: '<img src=x> & =1' })).toBeVisible()
})
