import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import page from '../../docs/lessons.md?raw'
import { findChart } from '../charts/index.ts'
import { InputError } from '../quant/input-error.ts'
import { removeCard } from '../scene/changes.ts'
import { unpackJson } from '../scene/link.ts'
import { readScene } from '../scene/read-scene.ts'
import { codeOfLesson, readLesson, writeLesson } from './lesson-file.ts'
import { homeOfStep } from './lesson.ts'
import { stepWith, withChart } from './step-changes.ts'

const FILES = import.meta.glob('./content/*.json', { eager: true, import: 'default' })

const example = JSON.parse(/```json\n(.*?)```/s.exec(page)![1])
const withStep = (patch: object): unknown => ({
  ...example,
  steps: [example.steps[0], { ...example.steps[0], ...patch }],
})

test('the example in the docs reads', () => {
  expect(readLesson(example).steps).toMatchObject([
    {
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
    [
      'too many steps',
      { ...example, steps: Array(51).fill(example.steps[0]) },
      /too large at steps: a lesson can have 50 steps/,
    ],
    [
      'too long a text',
      withStep({ text: 'a'.repeat(5001) }),
      /steps\.1\.text: it can have 5000 characters/,
    ],
    [
      'too many charts',
      withStep({ charts: Array(5).fill('smile') }),
      /^Step 2: A step can have 4 charts/,
    ],
    [
      'no such option',
      withStep({ question: { kind: 'choice', options: ['a', 'b'], correct: 2 } }),
      /correct option/,
    ],
    [
      'no tolerance',
      withStep({ question: { kind: 'sketch', tolerance: 0 } }),
      /question\.tolerance/,
    ],
    ['a question about no chart', withStep({ about: 1 }), /^Step 2: about must be/],
    [
      'an answer out of range',
      withStep({ set: { 'card.0.pUp': 2 } }),
      /^Step 2: set\.card\.0\.pUp/,
    ],
    [
      "a chart's bad scene",
      withStep({ charts: [{ chart: 'smile', scene: { expiry: 0 } }] }),
      /^Step 2: .*at expiry/,
    ],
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

test('a lesson of version 2 opens whole, from its file and from its link', () => {
  const read = (name) => readFileSync(`src/lessons/fixtures/2/${name}`, 'utf8')
  const file = JSON.parse(read('lesson.json'))
  const lesson = readLesson(file)
  expect(JSON.parse(JSON.stringify(writeLesson(lesson)))).toEqual(file)
  expect(new Set(lesson.steps.map(({ question }) => question.kind)).size).toBe(4)
  expect(readLesson(unpackJson(read('link.txt').match(/\bl=([\w-]+)/)[1]))).toEqual(lesson)
})

test.each(['05-heston', '07-garch'])('the lesson file %s of version 1 opens whole', (name) => {
  const old = JSON.parse(readFileSync(`src/lessons/fixtures/1/${name}.json`, 'utf8'))
  const { steps } = readLesson(old)
  expect(steps.map(({ charts }) => charts.map(({ chart }) => chart.id))).toEqual(
    name === '07-garch'
      ? [['autocorrelation'], ['limit-shocks'], ['limit-smile'], ['vol-term']]
      : [['vol-term'], ['vol-term'], ['smile'], ['smile'], ['price-gap'], ['price-gap']],
  )
  old.steps.forEach(({ title, text, predict, answer, view, sliders, scene }, i) => {
    expect(steps[i]).toMatchObject({ title, text, predict, answer, sliders })
    expect(homeOfStep(steps[i]).view).toBe(view)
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
      .steps[0].charts[0].chart.id
  expect(['paths', 'limit'].map(chartIn)).toEqual(['garch-vol', 'limit-vol'])
})

test.each(Object.keys(FILES))('%s comes back whole from its link', (name) => {
  const lesson = readLesson(FILES[name])
  const again = readLesson(unpackJson(codeOfLesson(lesson)))
  expect(again).toEqual(lesson)
  expect(codeOfLesson(again)).toBe(codeOfLesson(lesson))
})

test('every built-in lesson has its claims', () => {
  const claims = Object.values(
    import.meta.glob('./claims/*.ts', { eager: true, query: '?raw', import: 'default' }),
  ).join()
  for (const { id } of Object.values(FILES)) expect(claims).toContain(`checkLesson('${id}'`)
})

describe('a chart that joins a step', () => {
  const scene = readScene({
    version: 2,
    expiry: 2,
    charts: { smile: { title: 'Mine' }, density: { x: [50, 150] } },
  })
  const step = stepWith(findChart('smile'), scene)

  test('shares the scene that draws it as it is, and brings its frame', () => {
    const joined = withChart(step, findChart('density'), scene)
    expect(joined.charts.map((each) => each.scene)).toEqual([undefined, undefined])
    expect([step.scene.charts.density, joined.scene.charts.density.x]).toEqual([
      undefined,
      [50, 150],
    ])
  })

  test('else keeps its own, also through a link', () => {
    const joined = withChart(
      withChart(step, findChart('density'), { ...scene, expiry: 3 }),
      findChart('smile'),
      scene,
    )
    const [{ charts }] = readLesson(
      unpackJson(codeOfLesson({ id: 'a', title: 'A', steps: [joined] })),
    ).steps
    expect(charts.map((each) => each.scene?.expiry)).toEqual([undefined, 3, 2])
  })

  test('a slider whose card has gone does not spoil the lesson', () => {
    const lost = {
      ...step,
      sliders: ['card.0.rho'],
      set: { 'card.0.rho': 0 },
      scene: removeCard(0)(step.scene),
    }
    expect(readLesson(writeLesson({ id: 'a', title: 'A', steps: [lost] })).steps[0]).toMatchObject({
      sliders: [],
      set: {},
    })
  })
})
