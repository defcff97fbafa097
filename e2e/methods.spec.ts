import { cardsOf, expect, test } from './lab.ts'

const cellsOf = (page, name) => page.getByRole('row', { name }).first().getByRole('cell')

test('one option is priced every way, with its error', async ({ lab, page }) => {
  const params = { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 }
  await lab.open('methods', {
    cards: cardsOf({ model: 'heston', params }),
    methods: { type: 'call' },
  })
  await expect(cellsOf(page, 'COS').first()).toHaveText('8.362943')
  await expect(cellsOf(page, 'Mixing').nth(1)).toContainText('±')
  await expect(lab.figure('One option')).toContainText('geometric formula is outside its range')
  const errors = await lab.curves('Error across strikes')
  expect(Math.max(...errors.PDE.y)).toBeLessThan(0.005)

  await page.getByRole('radio', { name: 'American' }).check()
  await expect(lab.figure('One option').getByRole('rowheader')).toHaveText(['PDE'])
})

test('convergence shows the order of the tree and of the PDE', async ({ lab }) => {
  await lab.open('methods', { cards: cardsOf('black-scholes'), methods: { topic: 'convergence' } })
  const curves = await lab.curves('Error against size')
  const slope = ({ x, y }) => Math.log(y.at(-1) / y.at(-3)) / Math.log(x.at(-1) / x.at(-3))
  expect(slope(curves['Binomial tree'])).toBeCloseTo(-1, 1)
  expect(slope(curves.PDE)).toBeCloseTo(-2, 1)
})

test('the contour moves and the price does not, until it leaves the strip', async ({ lab }) => {
  await lab.open('methods', { cards: cardsOf('heston'), methods: { topic: 'fourier' } })
  for (const c of ['-1', '0.5', '3']) {
    await lab.type('Market', 'Contour', c)
    await expect(lab.figure('The integrand')).toContainText('= put 7.085096')
  }
  await lab.type('Market', 'Contour', '-9')
  await expect(lab.figure('The integrand')).toContainText('no transform')
})

test('the tree marks early exercise, and the PDE its boundary', async ({ lab, page }) => {
  await lab.open('methods', { cards: cardsOf('black-scholes'), methods: { topic: 'tree' } })
  const tree = await lab.curves('Cox')
  expect(tree.Nodes.x).toHaveLength(21)
  expect(Math.max(...tree['Early exercise'].y)).toBeLessThan(100)
  await page.getByRole('tab', { name: 'PDE' }).click()
  await lab.rest()
  const { y } = (await lab.curves('Exercise boundary'))['black-scholes']
  expect(y[0]).toBeLessThan(80)
  expect(y.at(-1)).toBeGreaterThan(98)
})

test("Dell'Era's table stands beside the exact prices", async ({ lab, page }) => {
  await lab.open('methods', { cards: cardsOf('merton'), methods: { topic: 'published' } })
  await expect(page.getByRole('row').nth(1)).toContainText(/3\.299.*3\.299.*3\.451/)
  expect(Object.keys(await lab.curves('Error of the geometric'))).toEqual([
    'As published',
    'Corrected',
  ])
})

test('the Smile view has prices, Greeks and shaded arbitrage', async ({ lab, page }) => {
  const params = { sigma: 0.25, beta: 0.3, nu: 0.3, rho: -0.8 }
  await lab.open('smile', {
    expiry: 10,
    cards: cardsOf({ model: 'sabr', params }, 'black-scholes'),
  })
  await expect(lab.figure('Implied density')).toContainText('sabr: negative density')
  await page.getByRole('tab', { name: 'Prices' }).click()
  await lab.rest()
  const { y } = (await lab.curves('Difference from'))['black-scholes']
  expect(Math.max(...y.map(Math.abs))).toBeLessThan(1e-10)
  await page.getByRole('tab', { name: 'Greeks' }).click()
  await lab.rest()
  const [, own, , black] = Object.values(await lab.curves('Vega'))
  own.y.forEach((value, i) => expect(value).toBeCloseTo(black.y[i], 5))
})
