// What a released version stored must open in every later one.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findControls, inputsOf, openTab, settingsIn } from '../charts/chart.ts'
import { CHARTS, TABS } from '../charts/index.ts'
import { figure } from '../index.ts'
import { InputError } from '../quant/input-error.ts'
import { sceneInImage } from './carried-scene.ts'
import { setControl, valueOf } from './controls.ts'
import { packScene, sceneInLink, unpackScene } from './link.ts'
import { parseScene, readScene } from './read-scene.ts'
import { parseSceneFile, toSceneFile } from './scene-file.ts'
import { toggleSweep, valuesAlong } from './sweeps.ts'
import { VERSION_1_CHARTS } from './version-1.ts'

const fixture = (name) => readFileSync(new URL(`fixtures/1/${name}`, import.meta.url))
const { view, ...stored } = JSON.parse(fixture('scene.json'))
const scene = readScene(stored)
const SETTINGS = settingsIn(CHARTS.flatMap((chart) => inputsOf(chart)))

test('a scene of version 1 keeps its cards, data, title, note, pin, sweep and stage', () => {
  const { seed, market, expiry, cards, simulation, data } = stored
  expect(scene).toEqual({
    ...{ version: 2, seed, market, expiry, cards, simulation, data, ends: {} },
    // As version 1 showed them.
    ...{ settings: { 'methods.shown': 'all' }, tabs: { garch: 'history' } },
    sweeps: [{ control: 'card.0.xi', values: [0.2, 0.5, 0.8] }],
    stage: { sliders: ['card.0.rho', 'expiry'], charts: ['smile'] },
    charts: {
      smile: {
        title: 'Week 3: skew',
        notes: [{ text: 'Look here', x: 0.65, y: 0.9 }],
        readings: [],
        pins: [],
        tracings: [
          {
            name: 'Before',
            caption: 'ρ = 0',
            settings: { 'smile.axis': 'strike' },
            x: [80, 100, 120],
            y: [23, 20, 22],
          },
        ],
      },
    },
  })
})

test('so do its links, its file, its image and what the browser kept', () => {
  for (const name of ['link.txt', 'short-link.txt'])
    expect(sceneInLink(String(fixture(name)))).toEqual(scene)
  expect(parseSceneFile(String(fixture('scene.json')))).toEqual({ view, scene })
  expect(sceneInImage(fixture('chart.png'))).toEqual({ view, scene })
  expect(parseScene(JSON.parse(fixture('browser.json')).local['smile-lab:scene'])).toEqual(scene)
})

test('a scene of version 2 opens whole from its link, file, image, backup and browser storage', () => {
  const read = (name) => readFileSync(new URL(`fixtures/2/${name}`, import.meta.url))
  const { view, ...whole } = JSON.parse(read('scene.json'))
  const [, kept] = Object.entries(JSON.parse(read('browser.json')).local).find(([key]) =>
    key.includes(':scene:'),
  )
  const [backedUp] = Object.values(JSON.parse(read('backup.json')).scenes)
  expect(sceneInLink(String(read('link.txt')))).toEqual(whole)
  expect(sceneInImage(read('chart.png'))).toEqual({ view, scene: whole })
  expect(parseSceneFile(String(read('scene.json')))).toEqual({ view, scene: whole })
  for (const text of [kept, backedUp]) expect(parseSceneFile(text).scene).toEqual(whole)
})

test('a pin of points, of version 1, is drawn, and only on its own axis', async () => {
  const { title, labels, series } = await figure({ chart: 'smile', scene: stored })
  expect([title, labels[0].text]).toEqual(['Week 3: skew', 'Look here'])
  expect(series.find(({ name }) => name === 'Before').y).toEqual([23, 20, 22])
  const other = await figure({ chart: 'smile', scene: { ...stored, smile: { axis: 'moneyness' } } })
  expect(other.notes).toContain('Before is hidden, as it was pinned on other axes.')
})

/** Each with its path, which is its setting's id. */
const leavesOf = (value, path) =>
  typeof value === 'object'
    ? Object.entries(value).flatMap(([key, part]) => leavesOf(part, [...path, key]))
    : [[path, value]]

const SECTIONS = [
  'smile',
  'surface',
  'paths',
  'garch',
  'methods',
  'quotes',
  'dynamics',
  'examples',
  'functions',
]
const OLD_SETTINGS = SECTIONS.flatMap((name) => leavesOf(stored[name], [name])).filter(
  ([path]) => path[1] !== 'topic',
)

// The fixture has every setting of version 1 at its default.
test.each(OLD_SETTINGS.map(([path, usual]) => [path.join('.'), path, usual]))(
  '%s of version 1 keeps its default, and any other value',
  (id, path, usual) => {
    const setting = SETTINGS.find((each) => each.id === id)
    expect(String(setting.parameter?.default ?? setting.default)).toBe(String(usual))
    const other =
      setting.kind === 'slider'
        ? usual + 1
        : setting
            .options(scene)
            .map(([value]) => value)
            .findLast((value) => String(value) !== String(usual))
    const old = path.reduceRight((inner, key) => ({ [key]: inner }), other)
    expect(readScene({ version: 1, cards: [], ...old }).settings).toEqual({
      [id]: other,
      'methods.shown': 'all',
    })
    if (setting.kind !== 'slider') return
    const { min, max } = setting.parameter.slider
    const { sweeps } = readScene({
      version: 1,
      sweep: { control: id, from: min, to: max, count: 4 },
    })
    expect(sweeps).toEqual([{ control: id, values: valuesAlong(setting.parameter, [min, max], 4) }])
  },
)

test('every tab and title of version 1 is a tab and a chart of that tab', () => {
  for (const [name, tabs] of Object.entries(VERSION_1_CHARTS)) {
    for (const [topic, titles] of Object.entries(tabs)) {
      const charts = Object.fromEntries(
        Object.keys(titles).map((title) => [`${name}: ${title}`, { title: 'Mine' }]),
      )
      const cards = [{ slot: 0, model: 'cev', name: 'CEV' }]
      const opened = readScene({
        version: 1,
        cards,
        charts,
        [name === 'market' ? 'quotes' : name]: { topic },
      })
      const tab = openTab(name, TABS[name], opened)
      expect(tab.id).toBe(topic)
      for (const id of Object.values(titles)) {
        expect(tab.charts.map((chart) => chart.id)).toContain(id)
        expect(opened.charts[id].title).toBe('Mine')
      }
    }
  }
})

test('a scene survives a file and a link', () => {
  expect(parseSceneFile(`\uFEFF${toSceneFile(scene, 'paths')}`)).toEqual({ scene, view: 'paths' })
  expect(unpackScene(packScene(scene))).toEqual(scene)
})

test('every slider can be found, set and swept by its id', () => {
  const ids = [
    ...SETTINGS.map(({ id }) => id),
    'expiry',
    'market.rate',
    'card.0.rho',
    'premium.0.lambda',
  ]
  const controls = findControls(ids, scene, CHARTS)
  expect(controls.length).toBeGreaterThan(60)
  for (const control of controls) {
    const [{ values }] = readScene(toggleSweep(control)({ ...scene, sweeps: [] })).sweeps
    expect(values.length, control.id).toBeGreaterThanOrEqual(3)
    expect(valueOf(readScene(setControl(control, values[1])(scene)), control)).toBe(values[1])
  }
  const strangers = [
    '',
    '__proto__.x',
    'constructor',
    'card.0.toString',
    'card.9.rho',
    'smile.axis',
  ]
  expect(findControls(strangers, scene, CHARTS)).toEqual([])
})

test.each([stored, scene])(
  'any change to a file of version $version gives a valid scene or an InputError',
  (whole) => {
    const text = JSON.stringify({ ...whole, data: {} })
    const holds = (at, length, inserted) => {
      let read
      try {
        read = parseSceneFile(text.slice(0, at) + inserted + text.slice(at + length)).scene
      } catch (error) {
        return error instanceof InputError
      }
      expect(readScene(read)).toEqual(read)
    }
    const inserted = fc.oneof(
      fc.string({ maxLength: 3 }),
      fc.json({ maxDepth: 1 }),
      fc.constantFrom('1e999', '-', '0', 'null'),
    )
    fc.assert(fc.property(fc.noBias(fc.nat(text.length)), fc.nat(8), inserted, holds), {
      seed: 4,
      numRuns: 3000,
    })
  },
)

test('a file past the limit, or nested without end, is refused', () => {
  expect(() => parseSceneFile(' '.repeat(5_000_001))).toThrow('5 MB')
  expect(() => parseSceneFile('['.repeat(1e6) + ']'.repeat(1e6))).toThrow(InputError)
})
