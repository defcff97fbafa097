// Random use of two tabs. The model knows nothing of documents: a state that an edit made is owed to
// the user until they edit on from it.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packScene } from '../scene/link.ts'
import { readScene } from '../scene/read-scene.ts'
import { fakeBrowser, settle } from '../../test/fake-browser.js'

const SITE = 'https://example.org/lab/'
const stateOf = ({ seed, data }) => `${seed} ${data.prices?.id}`
const prices = (n) => ({
  ...{ version: 1, kind: 'prices', id: `data-${n}-`, name: `${n}.csv`, warnings: [] },
  content: { dates: ['2020-01-02'], close: [n] },
})

function world(browser) {
  const owed = new Map()
  let serial = 100
  const inLesson = (tab) => tab.app.viewStore.getState().view === 'lessons'
  const own = (tab) => stateOf(tab.app.ownStep().scene)

  function edited(tab, before) {
    owed.delete(before)
    owed.set(own(tab), { tab, wasRefused: browser.fault !== undefined })
  }
  async function edit(tab, action, isOwn = !inLesson(tab)) {
    const before = own(tab)
    action()
    await settle()
    if (!isOwn || own(tab) === before) return
    tab.edits.add(`${before} to ${own(tab)}`)
    edited(tab, before)
  }
  /** Undo and redo are edits, unless they step across the opening of another scene. */
  function travel(tab, way) {
    tab.wait()
    const [before, { draft }] = [own(tab), tab.app.ownStep()]
    tab.app[way]()
    const step = way === 'undo' ? `${own(tab)} to ${before}` : `${before} to ${own(tab)}`
    if (tab.edits.has(step) && draft.id === tab.app.ownStep().draft.id) edited(tab, before)
  }
  const reseed = (scene) => ({ ...scene, seed: ++serial })

  const changes = {
    edit: (tab) => edit(tab, () => tab.app.edit(reseed)),
    /** Its save is still to come when the next thing happens. */
    slide: (tab) => edit(tab, () => tab.app.slide(`slider ${serial}`, reseed)),
    undo: (tab) => travel(tab, 'undo'),
    redo: (tab) => travel(tab, 'redo'),
    load: (tab, n) => edit(tab, () => tab.app.loadDataset(prices(n + 1)), true),
    remove(tab) {
      const id = tab.scene().data.prices?.id
      return id && !inLesson(tab) && edit(tab, () => tab.app.removeDataset('prices', id))
    },
  }
  const looks = {
    link: (tab) => tab.go(`#/smile?s=${packScene(readScene({ version: 2, seed: ++serial }))}`),
    badLink: (tab) => tab.go('#/smile?s=cut'),
    lesson: (tab) => tab.go('#/lessons'),
    view: (tab) => tab.go('#/surface'),
    back: (tab) => tab.back(),
    reload: (tab) => tab.reload(),
    list(tab, n) {
      const stored = tab.app.listDocuments()[n]
      if (stored) tab.app.openDocument(stored.id)
    },
  }
  return { owed, changes, looks }
}

const NAMES = [
  ...['edit', 'edit', 'slide', 'undo', 'undo', 'redo', 'load', 'remove'],
  ...['link', 'badLink', 'lesson', 'view', 'back', 'reload', 'list', 'newTab', 'storage'],
]
const steps = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.nat(1), fc.nat(2)), {
  maxLength: 30,
  size: 'max',
})

async function run(sequence) {
  const browser = fakeBrowser()
  const { owed, changes, looks } = world(browser)
  const open = async () => Object.assign(await browser.open(SITE), { edits: new Set() })
  const tabs = [await open()]
  const everyTab = [...tabs]
  let hasEverFailed = false

  for (const [name, place, n] of sequence) {
    const tab = tabs[place % tabs.length]
    // Time passes before the user turns to another tab, or the storage changes.
    tabs.forEach((other) => (other !== tab || /storage|newTab/.test(name)) && other.wait())
    const [stored, isPending] = [{ ...browser.texts }, tab.app.sceneStore.getState().isMoving]
    if (name === 'storage')
      hasEverFailed = (browser.fault = [undefined, 'full', 'blocked'][n]) || hasEverFailed
    else if (name === 'newTab') everyTab.push((tabs[1] = (tabs[1]?.close(), await open())))
    else await (changes[name] ?? looks[name])(tab, n)
    await settle()
    if (!changes[name] && !isPending && !hasEverFailed) expect(browser.texts).toEqual(stored)
  }
  tabs.forEach((tab) => tab.close())
  await settle()

  browser.fault = undefined
  const { app } = await browser.open(SITE)
  const told = everyTab.flatMap((tab) => tab.told).join()
  const reached = app.listDocuments().map(({ id }) => {
    app.openDocument(id)
    return app.withData(app.sceneStore.getState().scene)
  })
  for (const [state, { tab, wasRefused }] of owed) {
    const scene = reached.find((each) => stateOf(each) === state)
    if (!scene) {
      expect(wasRefused, `${state} is lost`).toBe(true)
      expect(tab.told.join()).toContain('kept only in the address')
    } else if (scene.data.prices && !scene.data.prices.content) {
      expect(told).toContain(`${scene.data.prices.name} is not kept`)
    }
  }
}

test('the last state of every edited scene can be reached, or the user was told', async () => {
  await fc.assert(fc.asyncProperty(steps, run), {
    seed: 12,
    numRuns: 120,
  })
})
