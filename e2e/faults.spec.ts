import { expect, test } from './lab.ts'

const SMILE = 'Implied volatility smile'

test.use({ expectedErrors: /out of memory/ })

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
