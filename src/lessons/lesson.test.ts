import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import page from '../../docs/lessons.md?raw'
import { InputError } from '../quant/input-error.ts'
import { readLesson } from './lesson.ts'

const FILES = import.meta.glob('./content/*.json', { eager: true, import: 'default' })

const example = JSON.parse(/```json\n(.*?)```/s.exec(page)![1])
const withStep = (patch: object): unknown => ({
  ...example,
  steps: [example.steps[0], { ...example.steps[0], ...patch }],
})

test('the example in the docs reads', () => {
  expect(readLesson(example).steps).toMatchObject([
    {
      view: 'smile',
      toolbar: false,
      sliders: ['card.0.pUp'],
      scene: { expiry: 0.25, cards: [{ slot: 0, name: 'Kou', params: { lambda: 2, pUp: 0.3 } }] },
    },
  ])
})

test('the docs list every lesson, in order', () => {
  const listed = [...page.matchAll(/^\| \d+ +\| `(.+?)`/gm)].map(([, id]) => id)
  expect(listed).toEqual(
    Object.keys(FILES)
      .sort()
      .map((name) => readLesson(FILES[name]).id),
  )
})

test("a key of a step's scene replaces the lesson's whole, and leaves the others", () => {
  const { steps } = readLesson(withStep({ scene: { cards: [{ model: 'kou' }] } }))
  expect(steps[1].scene).toMatchObject({ expiry: 0.25, cards: [{ params: { lambda: 1 } }] })
})

describe('a bad lesson gets an InputError that names the fault', () => {
  test.each<[string, unknown, RegExp]>([
    ['no object', null, /at its top/],
    ['an id with a space', { ...example, id: 'week 3' }, /at id: must be lower-case/],
    ['no title', { ...example, title: undefined }, /at title/],
    ['no steps', { ...example, steps: [] }, /at steps/],
    ['a newer format', { ...example, version: 99 }, /newer Smile Lab/],
    ['no answer', withStep({ answer: undefined }), /at steps\.1\.answer/],
    ['an unknown view', withStep({ view: 'lessons' }), /the view "lessons"/],
    ['an empty list of charts', withStep({ charts: [] }), /at steps\.1\.charts/],
    ['an unknown chart', withStep({ charts: ['Smile'] }), /^Step 2: chart must be one of/],
    ['an unknown slider', withStep({ sliders: ['card.0.rho'] }), /^Step 2: .*card\.0\.rho/],
    ['a slider of no card', withStep({ sliders: ['card.1.pUp'] }), /^Step 2: .*card\.1\.pUp/],
    [
      'an unknown model',
      withStep({ scene: { cards: [{ model: 'x' }] } }),
      /^Step 2: .*the model "x"/,
    ],
    ['cards that are no list', withStep({ scene: { cards: 'kou' } }), /^Step 2: .*at cards/],
    ['a negative expiry', withStep({ scene: { expiry: -1 } }), /^Step 2: .*at expiry/],
    [
      'a parameter out of range',
      withStep({ scene: { cards: [{ model: 'kou', params: { pUp: 2 } }] } }),
      /^Step 2: .*pUp/,
    ],
  ])('%s', (_, lesson, fault) => {
    expect(() => readLesson(lesson)).toThrow(InputError)
    expect(() => readLesson(lesson)).toThrow(fault)
  })
})

test.each(['05-heston', '07-garch'])('the lesson file %s of version 1 opens whole', (name) => {
  const old = JSON.parse(readFileSync(`src/lessons/fixtures/1/${name}.json`, 'utf8'))
  const { steps } = readLesson(old)
  expect(steps.map(({ charts }) => charts.map(({ id }) => id))).toEqual(
    name === '07-garch'
      ? [['autocorrelation'], ['limit-shocks'], ['limit-smile'], ['vol-term']]
      : [['vol-term'], ['vol-term'], ['smile'], ['smile'], ['price-gap'], ['price-gap']],
  )
  old.steps.forEach(({ title, text, predict, answer, view, sliders, scene }, i) => {
    expect(steps[i]).toMatchObject({ title, text, predict, answer, view, sliders })
    expect(steps[i].scene).toMatchObject({ market: old.scene.market, cards: scene.cards ?? [] })
    expect(steps[i].scene.sweeps.map(({ control }) => control)).toEqual(
      scene.sweep ? [scene.sweep.control] : [],
    )
  })
})

test('a title that two charts had in version 1 names the one in the open tab', () => {
  const step = { ...example.steps[0], view: 'garch', charts: ['Volatility path'], sliders: [] }
  const chartIn = (topic) =>
    readLesson({ ...example, version: 1, steps: [{ ...step, scene: { garch: { topic } } }] })
      .steps[0].charts[0].id
  expect(['paths', 'limit'].map(chartIn)).toEqual(['garch-vol', 'limit-vol'])
})
