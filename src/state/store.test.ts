import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { findModel } from '../quant/models/index.ts'
import { addCard, duplicateCard, removeCard } from '../scene/changes.ts'
import { openingScene } from '../scene/read-scene.ts'
import { edit, hold, redo, release, sceneStore, slide, startWith, undo } from './store.ts'

const state = () => sceneStore.getState()
const expiry = (value) => (scene) => ({ ...scene, expiry: value })

function drag(...values) {
  hold('pointer')
  for (const value of values) {
    slide('expiry', expiry(value))
    vi.advanceTimersByTime(1000)
  }
  release()
}

beforeEach(() => {
  vi.useFakeTimers()
  startWith({ scene: openingScene() })
})
afterEach(() => vi.useRealTimers())

test('one drag is one undo step, however long it pauses', () => {
  drag(2, 3, 4)
  drag(5, 6)
  undo()
  expect(state().scene.expiry).toBe(4)
  undo()
  expect(state()).toMatchObject({ scene: { expiry: 1 }, past: [] })
  redo()
  expect(state().scene.expiry).toBe(4)
})

test('the settled scene follows only after a rest', () => {
  drag(2, 3)
  expect(state()).toMatchObject({ isMoving: true, settled: { expiry: 1 } })
  vi.advanceTimersByTime(300)
  expect(state()).toMatchObject({ isMoving: false, settled: { expiry: 3 } })
})

test('an edit ends the redo list, and one that changes nothing is no step', () => {
  edit(expiry(2))
  undo()
  edit(expiry(1))
  expect(state().future).toHaveLength(1)
  edit(expiry(3))
  expect(state().future).toEqual([])
})

test('cards get free names and colours, keep them, and stop at six', () => {
  edit(duplicateCard(state().scene.cards[0]))
  edit(removeCard(1))
  for (let i = 0; i < 5; i++) edit(addCard(findModel('heston')))
  expect(state().scene.cards.map(({ name, slot }) => `${name}/${slot}`)).toEqual([
    'Heston/0',
    'Heston 2/3',
    'SABR/2',
    'Heston 3/1',
    'Heston 4/4',
    'Heston 5/5',
  ])
})
