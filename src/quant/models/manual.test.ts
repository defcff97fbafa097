import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { expect, test } from 'vitest'
import { price } from '../index.ts'
import { methodsOf } from '../methods/index.ts'
import { MODELS } from './index.ts'
import { FAMILIES } from './model.ts'

function interval({ min, max, excludesMin, excludesMax }) {
  if (min === undefined && max === undefined) return 'any'
  const low = min === undefined ? '(−∞' : `${excludesMin ? '(' : '['}${min}`
  return `${low}, ${max === undefined ? '∞)' : `${max}${excludesMax ? ')' : ']'}`}`
}

function entryOf(model) {
  const parameters = Object.entries(model.parameters).map(
    ([name, spec]) =>
      `\`${name}\`${spec.symbol && spec.symbol !== name ? ` (${spec.symbol})` : ''} ${spec.default}, ${interval(spec.domain)}`,
  )
  return [
    `**${model.name}**, \`${model.id}\`. ${model.summary} ${model.credit}.\n`,
    `- ${model.equation.map((line) => `$\`${line}\`$`).join('; ')}`,
    `- Parameters: ${parameters.join('; ')}.`,
    `- Methods: ${methodsOf(model)
      .map(({ id }) => id)
      .join(', ')}.\n`,
  ].join('\n')
}

// `npm run docs` writes it.
test('the list of models in the manual is that of the declarations', async () => {
  const list = FAMILIES.flatMap((family) => [
    `## ${family}\n`,
    ...MODELS.filter((model) => model.family === family).map(entryOf),
  ])
  const page = readFileSync('docs/models.md', 'utf8').replace(
    /(?<=<!-- prettier-ignore-start -->\n)[^]*(?=<!-- prettier-ignore-end -->)/,
    () => `<!-- Written from the declarations by \`npm run docs\`. -->\n\n${list.join('\n')}\n`,
  )
  await expect(page).toMatchFileSnapshot(resolve('docs/models.md'))
})

test("the manual's example of a new model prices as it says", async () => {
  const [, code] = /```ts\n([^]*?)```/.exec(readFileSync('docs/architecture.md', 'utf8'))
  const folder = mkdtempSync(join(tmpdir(), 'smile-lab-'))
  const file = join(folder, 'example.ts')
  writeFileSync(
    file,
    code.replace(
      /from '(\.[^']*)'/g,
      (_, path) => `from ${JSON.stringify(resolve('src/quant/models', path))}`,
    ),
  )
  const { twoStates } = await import(/* @vite-ignore */ file).finally(() =>
    rmSync(folder, { recursive: true }),
  )
  MODELS.push(twoStates)
  const option = { market: { spot: 100, rate: 0.03, dividend: 0 }, expiry: 1, strikes: [90] }
  const priceOf = (model, params, method) => price({ ...option, model, params, method }).prices[0]
  const mixed =
    0.8 * priceOf('black-scholes', { sigma: 0.15 }) + 0.2 * priceOf('black-scholes', { sigma: 0.4 })
  for (const method of ['fourier', 'cos'])
    expect(priceOf('two-states', {}, method)).toBeCloseTo(mixed, 6)
})
