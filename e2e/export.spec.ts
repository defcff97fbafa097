import Papa from 'papaparse'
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
  for (const part of [SMILE, "SABR (Hagan's approximation)", 'Strike K', 'ρ = −0.7', 'rate 3%']) {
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
    smile: { layout: 'side-by-side' },
  })
  await expect(lab.figure(SMILE).getByRole('list', { name: 'Legend' })).toHaveText(name)
  await expect(lab.plot(SMILE)).toContainText(name)
  const text = await textOf(page, (await lab.download(SMILE, 'SVG')).bytes)
  expect(text.split(name)).toHaveLength(4)
  const [header] = Papa.parse((await lab.download(SMILE, 'CSV')).bytes.toString()).data
  expect(header[1]).toBe(`'${name}: Implied volatility (%)`)
})

test('a 3D surface exports as a picture and as numbers', async ({ lab, page }) => {
  await lab.open('surface')
  const { ink } = await inspect(page, (await lab.download('surface', 'PNG')).bytes)
  expect(ink).toBeGreaterThan(0.08)
  const csv = (await lab.download('surface', 'CSV')).bytes.toString()
  const { Heston } = await lab.curves('surface')
  expect(csv).toContain(`${Heston.x[3]},${Heston.y[5]},${Heston.z[5][3]}`)
})
