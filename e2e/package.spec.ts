import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { expect, test } from '@playwright/test'
import manifest from '../package.json' with { type: 'json' }

// The files that `npm pack` would ship, with only the declared dependencies beside them.
let project
const command = () => join(project, 'node_modules/smile-lab', manifest.bin['smile-lab'])

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'smile-lab-'))
  for (const path of [...manifest.files, 'package.json']) {
    cpSync(path, join(project, 'node_modules/smile-lab', path), { recursive: true })
  }
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(project, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(resolve('node_modules', name), link, 'junction')
  }
})
test.afterAll(() => rmSync(project, { recursive: true }))

test('the library imports, with types', () => {
  const source = `import { price } from 'smile-lab'
    const market = { spot: 100, rate: 0.03, dividend: 0.01 }
    const params = { v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7 }
    const prices: (number | null)[] =
      price({ model: 'heston', params, market, expiry: 1, strikes: [100] }).prices
    // @ts-expect-error A request needs a market.
    void (() => price({ model: 'heston', expiry: 1, strikes: [100] }))
    console.log(String(prices[0]))`
  writeFileSync(join(project, 'use.mts'), source)
  const node = (...args) => execFileSync(process.execPath, args, { cwd: project }).toString()
  node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.mts')
  expect(Number(node('use.mjs'))).toBeCloseTo(8.3629432268, 9)
})

for (const page of ['README.md', 'docs/library.md']) {
  test(`the examples in ${page} give what their comments say`, () => {
    const blocks = [...readFileSync(page, 'utf8').matchAll(/```js\n([^]*?)```/g)].map(
      ([, code]) => code,
    )
    // A line that ends in a number claims that value, to the digits that it shows.
    const checked = blocks
      .join('\n')
      .replace(
        /^(.+) \/\/ (-?\d+\.(\d+))$/gm,
        (_, code, value, digits) => `equal((${code}).toFixed(${digits.length}), '${value}')`,
      )
    expect(checked).toContain('equal(')
    writeFileSync(join(project, 'example.mjs'), `import { equal } from 'node:assert'\n${checked}`)
    const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd: project })
    expect([status, String(stderr)]).toEqual([0, ''])
  })
}

test('the command serves the app on 127.0.0.1, and names a port that is taken', async ({
  page,
}) => {
  const server = spawn(process.execPath, [command(), '--port', '0'])
  try {
    const [line] = await once(server.stdout, 'data')
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(line)
    await page.goto(url)
    await expect(page.locator('.js-line').first()).toBeVisible()
    const second = spawnSync(process.execPath, [command(), '--port', port])
    expect([second.status, String(second.stderr)]).toEqual([1, expect.stringContaining('in use')])
  } finally {
    server.kill()
  }
})

test('the command explains a bad port', () => {
  const { status, stderr } = spawnSync(process.execPath, [command(), '--port', 'many'])
  expect([status, String(stderr)]).toEqual([1, expect.stringContaining('--port must be')])
})

const run = (...args) =>
  spawnSync(process.execPath, [command(), ...args], { cwd: project, encoding: 'utf8' })

test('the command lists the charts, and exports one from a link, a file or an image', () => {
  expect(run('charts').stdout).toMatch(/^smile +Implied volatility smile/m)
  const fixture = (name) => resolve('src/scene/fixtures/1', name)
  const sources = [
    readFileSync(fixture('link.txt'), 'utf8').trim(),
    fixture('scene.json'),
    fixture('chart.png'),
  ]
  const [first, ...others] = sources.map(
    (source) => run('export', source, '--chart', 'density').stdout,
  )
  expect(first).toContain('ξ = 0.8')
  expect(others).toEqual([first, first])
  for (const [name, content] of [
    ['a.tex', 'Week 3: skew'],
    ['a.json', '"layout"'],
    ['a.csv', '# Week 3'],
  ]) {
    expect(run('export', fixture('chart.png'), '--output', name).status).toBe(0)
    expect(readFileSync(join(project, name), 'utf8')).toContain(content)
  }
  expect(run('export', '--chart', 'price-history').stdout).toContain('2008-10-31,968.75')
})

test('the command names what it cannot use, and fails', () => {
  writeFileSync(join(project, 'bad.json'), '{"version": 2, "expiry": -1}')
  writeFileSync(join(project, 'notes.txt'), 'hello')
  for (const [args, cause] of [
    [['--chart', 'smlie'], /got "smlie"/],
    [['bad.json'], /bad\.json: .*expiry/],
    [['notes.txt'], /notes\.txt: .*not JSON/],
    [['missing.png'], /missing\.png cannot be read/],
    [['--output', 'a.docx'], /one of: csv, tex, json; got "docx"/],
    [[resolve('src/scene/fixtures/1/scene.json'), '--chart', 'price-history'], /XYZ\.csv/],
  ]) {
    const { status, stderr } = run('export', ...args)
    expect([status, stderr]).toEqual([1, expect.stringMatching(cause)])
  }
})
