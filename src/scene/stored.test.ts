// What a released version stored must open in every later one.
import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../quant/input-error.ts'
import { findControl, setControl, sweptValues, toggleSweep, valuesAlong } from './controls.ts'
import { packScene, unpackScene } from './link.ts'
import { readScene, shortScene } from './read-scene.ts'
import { parseSceneFile, toSceneFile } from './scene-file.ts'

const fixture = (name) => readFileSync(new URL(`fixtures/1/${name}`, import.meta.url), 'utf8')
const { view, ...stored } = JSON.parse(fixture('scene.json'))
const scene = readScene(stored)

test.each(['link.txt', 'short-link.txt'])('%s of version 1 opens whole', (name) => {
  expect(unpackScene(fixture(name).trim().split('?s=')[1])).toMatchObject({
    ...stored,
    version: expect.any(Number),
  })
})

test('a scene file of version 1 opens whole', () => {
  expect(parseSceneFile(fixture('scene.json'))).toMatchObject({
    view,
    scene: { ...stored, version: expect.any(Number) },
  })
})

test('a scene survives a file, and a link without its defaults', () => {
  expect(parseSceneFile(`\uFEFF${toSceneFile(scene, 'paths')}`)).toEqual({ scene, view: 'paths' })
  expect(unpackScene(packScene(shortScene(scene)))).toEqual(scene)
})

const numbersIn = (value, path) =>
  typeof value === 'number'
    ? [path]
    : Object.entries(value ?? {}).flatMap(([key, part]) =>
        typeof part === 'string' ? [] : numbersIn(part, `${path}.${key}`),
      )

test('every slider can be found, set and swept by its id', () => {
  const ids = [
    ...numbersIn(scene, '').map((path) => path.slice(1)),
    'card.0.rho',
    'premium.0.lambda',
  ]
  const controls = ids.flatMap((id) => findControl(scene, id) ?? [])
  expect(controls.length).toBeGreaterThan(60)
  for (const { id, parameter } of controls) {
    const { values } = sweptValues(readScene(toggleSweep(id)({ ...scene, sweep: undefined })))
    expect(values.length, id).toBeGreaterThanOrEqual(4)
    expect(findControl(readScene(setControl(id, values[1])(scene)), id).value).toBe(values[1])
    expect(valuesAlong(parameter, values[1], values[1], 5)).toEqual([values[1]])
  }
  for (const id of [
    '',
    '__proto__.x',
    'constructor',
    'card.0.toString',
    'card.9.rho',
    'smile.axis',
  ]) {
    expect(setControl(id, 1)(scene)).toBe(scene)
  }
})

test('any change to a file gives a valid scene or an InputError', () => {
  const text = JSON.stringify(stored)
  const holds = (at, length, inserted) => {
    let read
    try {
      read = parseSceneFile(text.slice(0, at) + inserted + text.slice(at + length)).scene
    } catch (error) {
      return error instanceof InputError
    }
    expect(readScene(read)).toEqual(read)
    sweptValues(read)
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
})

test('a file past the limit, or nested without end, is refused', () => {
  expect(() => parseSceneFile(' '.repeat(5_000_001))).toThrow('5 MB')
  expect(() => parseSceneFile('['.repeat(1e6) + ']'.repeat(1e6))).toThrow(InputError)
})
