import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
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
