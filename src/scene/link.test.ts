import { deflateSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../quant/input-error.ts'
import { changeCard } from './changes.ts'
import { packScene, unpackScene } from './link.ts'
import { openingScene, readScene } from './read-scene.ts'

const codeOf = (value) => deflateSync(JSON.stringify(value)).toString('base64url')
const opening = openingScene()
const withCard = (patch) => ({ ...opening, cards: [{ ...opening.cards[0], ...patch }] })

test('a scene survives a link exactly', () => {
  const scene = changeCard(1, { name: 'Sprünge <b>λ</b> 😀', hidden: true })(opening)
  scene.cards[0] = { ...scene.cards[0], params: { ...scene.cards[0].params, rho: 0.1 + 0.2 } }
  expect(unpackScene(packScene(scene))).toEqual(scene)
  expect(packScene(scene)).toMatch(/^[\w-]+$/)
})

test('a link cut short anywhere is refused', () => {
  const code = packScene(opening)
  for (let length = 0; length < code.length; length++) {
    expect(() => unpackScene(code.slice(0, length))).toThrow(InputError)
  }
})

test('a link with a changed character never opens as another scene', () => {
  const code = packScene(opening)
  for (let at = 0; at < code.length; at++) {
    const changed = code.slice(0, at) + (code[at] === 'A' ? 'B' : 'A') + code.slice(at + 1)
    let outcome
    try {
      outcome = unpackScene(changed)
    } catch (error) {
      outcome = error
    }
    if (!(outcome instanceof InputError)) expect(outcome).toEqual(opening)
  }
})

test('a small link that unpacks past the limit is refused', () => {
  const bomb = deflateSync(Buffer.alloc(200e6, ' ')).toString('base64url')
  expect(() => unpackScene(bomb)).toThrow('5 MB')
})

test.each([
  [{ ...opening, version: 3 }, 'newer Smile Lab'],
  [[1, 2], 'no Smile Lab scene'],
  [{ ...opening, expiry: -1 }, 'expiry: must be a number'],
  [withCard({ model: 'unheard-of' }), 'model "unheard-of", which this version'],
  [withCard({ params: { rho: 7 } }), 'params.rho must be a number from -1 to 1'],
  [withCard({ name: 'x'.repeat(61) }), 'cards.0.name'],
  [{ ...opening, cards: [opening.cards[0], opening.cards[0]] }, 'same slot'],
])('a faulty scene %# is refused with its cause', (scene, cause) => {
  expect(() => unpackScene(codeOf(scene))).toThrow(cause)
})

test('any value in any place gives a valid scene or an InputError', () => {
  const places = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.keys(value).flatMap((key) => [[...path, key], ...places(value[key], [...path, key])])
      : []
  const holds = (path, value) => {
    const scene = structuredClone(opening)
    path.slice(0, -1).reduce((part, key) => part[key], scene)[path.at(-1)] = value
    let read
    try {
      read = unpackScene(codeOf(scene))
    } catch (error) {
      return error instanceof InputError
    }
    expect(readScene(read)).toEqual(read)
  }
  const property = fc.property(fc.constantFrom(...places(opening)), fc.jsonValue(), holds)
  fc.assert(property, { seed: 3, numRuns: 2000 })
})
