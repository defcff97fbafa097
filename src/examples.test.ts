// The examples of docs/architecture.md compile where they say that they go, and do what they say.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import ts from 'typescript'
import { afterAll, expect, test } from 'vitest'
import { draw } from './charts/draw.ts'
import { price } from './index.ts'
import { answererHere } from './jobs/answer-here.ts'
import { MODELS } from './quant/models/index.ts'
import { readScene } from './scene/read-scene.ts'

const FOLDER = resolve('node_modules/.cache/examples')
const market = { spot: 100, rate: 0.03, dividend: 0.01 }

mkdirSync(FOLDER, { recursive: true })
afterAll(() => rmSync(FOLDER, { recursive: true }))

const EXAMPLES = readFileSync('docs/architecture.md', 'utf8').matchAll(
  /Write `(.+?)`:\n\n```ts\n([^]*?)```/g,
)

const [model, chart] = [...EXAMPLES].map(([, path, code], index) => {
  const file = `${FOLDER}/${index}.ts`
  const moved = code.replace(
    /from '(\.[^']*)'/g,
    (_, to) => `from ${JSON.stringify(resolve(dirname(path), to))}`,
  )
  writeFileSync(file, moved)
  return file
})

test('they pass the type checker', () => {
  const { options } = ts.convertCompilerOptionsFromJson(
    JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions,
    '.',
  )
  const program = ts.createProgram([model, chart], options)
  const faults = [model, chart].flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  )
  expect(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  ).toEqual([])
})

test('the model prices as a mixture of two Black–Scholes prices', async () => {
  MODELS.push((await import(/* @vite-ignore */ model)).twoStates)
  const priceOf = (id, params, method) =>
    price({ market, expiry: 1, strikes: [90], model: id, params, method }).prices[0]
  const mixed =
    0.8 * priceOf('black-scholes', { sigma: 0.15 }) + 0.2 * priceOf('black-scholes', { sigma: 0.4 })
  for (const method of ['fourier', 'cos'])
    expect(priceOf('two-states', {}, method)).toBeCloseTo(mixed, 6)
})

test('the chart draws σ²T, and has sweeps and frames', async () => {
  const { totalVariance } = await import(/* @vite-ignore */ chart)
  const scene = readScene({
    version: 2,
    cards: [{ model: 'black-scholes' }],
    sweeps: [{ control: 'expiry', values: [0.5, 2] }],
    charts: { 'total-variance': { x: [-0.1, 0.1] } },
  })
  const { series } = await answererHere()((ask) => draw(totalVariance, scene, ask))
  expect(series.map(({ x, y }) => [x[0], y[0]])).toEqual(
    [0.02, 0.08].map((value) => [-0.1, expect.closeTo(value, 10)]),
  )
})
