import Papa from 'papaparse'
import { sceneInImage } from '../src/scene/carried-scene.ts'
import { downloaded, openOffline, readPdf } from './export-files.ts'
import { cardsOf, expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'

const textOf = (page, svg) =>
  page.evaluate(
    (source) =>
      new DOMParser().parseFromString(source, 'image/svg+xml').documentElement.textContent,
    svg.toString(),
  )

/** The size of a PNG, its corner pixel, and the share of it that is not white. */
const inspect = (page, bytes) =>
  page.evaluate(async (base64) => {
    const image = new Image()
    image.src = `data:image/png;base64,${base64}`
    await image.decode()
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
    context.drawImage(image, 0, 0)
    const { data } = context.getImageData(0, 0, image.width, image.height)
    const inked = data.filter((value, i) => i % 4 === 0 && value < 240).length
    return {
      size: [image.width, image.height],
      corner: [...data.slice(0, 4)],
      ink: (4 * inked) / data.length,
    }
  }, bytes.toString('base64'))

async function choose(lab, page, figure, item) {
  await lab.figure(figure).getByRole('button', { name: 'Export' }).click()
  await page.getByRole('menuitem', { name: item }).click()
}

/** By a button of the options. */
const saved = (page, name) =>
  downloaded(page, () => page.getByRole('dialog').getByRole('button', { name }).click())

test('a PNG is slide-sized and white, even in the dark theme', async ({ lab, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' })
  await lab.open('smile')
  const { name, bytes } = await lab.download(SMILE, 'PNG')
  expect(name).toBe('implied-volatility-smile-heston-merton-sabr.png')
  const { size, corner, ink } = await inspect(page, bytes)
  expect([size, corner]).toEqual([
    [2560, 1440],
    [255, 255, 255, 255],
  ])
  expect(ink).toBeGreaterThan(0.01)
  expect(ink).toBeLessThan(0.2)
})

test('an SVG has title, legend, axes and parameter values as text', async ({ lab, page }) => {
  await lab.open('smile')
  const text = await textOf(page, (await lab.download(SMILE, 'SVG')).bytes)
  for (const part of [SMILE, "SABR (Hagan's approximation)", 'Strike', 'ρ = −0.7', 'rate 3%']) {
    expect(text).toContain(part)
  }
})

test('a CSV has the numbers on screen', async ({ lab }) => {
  await lab.open('smile')
  const { bytes } = await lab.download(SMILE, 'CSV')
  const [, ...rows] = Papa.parse(bytes.toString().trim(), {
    comments: '#',
    dynamicTyping: true,
  }).data
  const { Heston, Merton, SABR } = await lab.curves(SMILE)
  expect(rows).toEqual(Heston.x.map((x, i) => [x, Heston.y[i], Merton.y[i], SABR.y[i]]))
})

test('markup in a name stays text, on screen and in exports', async ({ lab, page }) => {
  const name = '=<b>A</b> &amp; <a href="x">%{y}</a> $x$'
  await lab.open('smile', {
    cards: cardsOf({ model: 'heston', name }),
    settings: { 'smile.layout': 'side-by-side' },
  })
  await expect(lab.figure(SMILE).getByRole('list', { name: 'Legend' })).toHaveText(name)
  await expect(lab.plot(SMILE)).toContainText(name)
  const text = await textOf(page, (await lab.download(SMILE, 'SVG')).bytes)
  expect(text.split(name)).toHaveLength(4)
  const [header] = Papa.parse((await lab.download(SMILE, 'CSV')).bytes.toString()).data
  expect(header[1]).toBe(`'${name}: Implied volatility (%)`)
  expect(readPdf((await lab.download(SMILE, 'PDF')).bytes).text).toContain(name)
  expect((await lab.download(SMILE, 'pgfplots')).bytes.toString()).toContain(
    String.raw`=$<$b$>$A$<$/b$>$ \&amp;`,
  )
  await openOffline(page, (await lab.download(SMILE, 'HTML')).bytes)
  await page.mouse.move(700, 400)
  await expect(page.getByRole('tooltip')).toContainText(name)
  await expect(page.locator('svg')).toContainText(name)
  await expect(page.locator('a, b')).toHaveCount(0)
})

test('a 3D surface exports as a picture and as numbers', async ({ lab, page }) => {
  await lab.open('surface')
  const { ink } = await inspect(page, (await lab.download('surface', 'PNG')).bytes)
  expect(ink).toBeGreaterThan(0.08)
  const csv = (await lab.download('surface', 'CSV')).bytes.toString()
  const { Heston } = await lab.curves('surface')
  expect(csv).toContain(`${Heston.x[3]},${Heston.y[5]},${Heston.z[5][3]}`)

  await choose(lab, page, 'surface', 'Options…')
  expect(readPdf(await saved(page, 'PDF')).hasImage).toBe(false)
  await page.getByRole('radio', { name: 'Vector contours' }).check()
  const contours = readPdf(await saved(page, 'PDF'))
  expect(contours.hasImage).toBe(false)
  expect(contours.text).toContain('Expiry (years)')
})

test('a PNG and an SVG carry the view and the scene, and not the address', async ({ lab }) => {
  await lab.open('smile', { cards: cardsOf({ model: 'heston', params: { rho: -0.33 } }) })
  for (const format of ['PNG', 'SVG']) {
    const { bytes } = await lab.download(SMILE, format)
    expect(sceneInImage(bytes)).toEqual({ view: 'smile', scene: lab.scene() })
    expect(bytes.includes(new URL(lab.url).host)).toBe(false)
  }
})

test('options change the preview and the files, and are kept', async ({ lab, page }) => {
  await page.addInitScript(() => {
    localStorage['smile-lab:export'] ??= '{"size":"poster","font":"large","isGrey":7}'
  })
  await lab.open('smile')
  await choose(lab, page, SMILE, 'Options…')
  await expect(page.getByRole('radio', { name: '16:9 slide' })).toBeChecked()
  await expect(page.getByRole('radio', { name: 'Large', exact: true })).toBeChecked()

  await page.getByRole('radio', { name: '4:3 slide' }).check()
  await expect(page.getByRole('img', { name: 'Preview' })).toHaveJSProperty('naturalWidth', 960)
  expect((await inspect(page, await saved(page, 'PNG'))).size).toEqual([1920, 1440])

  await page.getByRole('radio', { name: 'Paper column' }).check()
  await page.getByRole('checkbox', { name: 'Greyscale-safe' }).check()
  await page.reload()
  await lab.rest()
  const svg = (await lab.download(SMILE, 'SVG')).bytes.toString()
  expect(svg).toMatch(/^<svg[^>]* width="324"/)
  expect(svg).toContain('font-size: 12px')
  for (const [, ...channels] of svg.matchAll(/rgb\((\d+), (\d+), (\d+)\)/g)) {
    expect(new Set(channels).size).toBe(1)
  }
})

test('an image is copied, or the refusal is explained', async ({ lab, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await lab.open('smile')
  await choose(lab, page, SMILE, 'Copy image')
  await expect(page.getByText('Image copied')).toBeVisible()
  const width = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read()
    return (await createImageBitmap(await item.getType('image/png'))).width
  })
  expect(width).toBe(2560)

  await page.evaluate(() => {
    navigator.clipboard.write = () => Promise.reject(new DOMException('', 'NotAllowedError'))
  })
  await choose(lab, page, SMILE, 'Copy image')
  await expect(page.getByRole('alert')).toContainText('did not allow copying')
})
