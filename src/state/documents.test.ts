import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { changeCard, changeSection } from '../scene/changes.ts'
import { packScene } from '../scene/link.ts'
import { readScene } from '../scene/read-scene.ts'
import { fakeBrowser, settle } from '../../test/fake-browser.js'

const SITE = 'https://example.org/lab/'
const VERSION_1 = JSON.parse(readFileSync('src/scene/fixtures/1/browser.json', 'utf8'))
const linkTo = (scene) => `#/smile?s=${packScene({ ...readScene({ version: 2 }), ...scene })}`
const rename = (tab, name) => tab.app.edit(changeCard(0, { name }))
const nameIn = (tab) => tab.scene().cards[0].name
const kept = (tab) => tab.app.listDocuments().map(({ text }) => JSON.parse(text).cards[0].name)

function version1Browser() {
  const browser = fakeBrowser({ ...VERSION_1.local })
  for (const dataset of VERSION_1.datasets) browser.sets.set(dataset.id, dataset)
  return browser
}

test('looking writes nothing, and the first edit asks for lasting storage', async () => {
  const browser = fakeBrowser()
  const tab = await browser.open(SITE + linkTo({ seed: 3 }))
  tab.app.edit(changeSection('tabs', { smile: 'greeks' }))
  await tab.go('#/lessons')
  rename(tab, 'In a lesson')
  await tab.reload()
  await tab.go('#/smile')
  expect([tab.scene().seed, browser.texts, browser.persistAsked]).toEqual([3, {}, 0])
  rename(tab, 'Mine')
  expect([kept(tab), browser.persistAsked]).toEqual([['Mine'], 1])
})

test("a link's first edit starts a document, a reload stays in it, and the bare address opens the last", async () => {
  const browser = fakeBrowser()
  const tab = await browser.open(SITE)
  rename(tab, 'Mine')
  await tab.go(linkTo({ seed: 3 }))
  await tab.reload()
  expect(nameIn(await browser.open(SITE))).toBe('Mine')
  rename(tab, 'Theirs')
  await tab.reload()
  rename(tab, 'Theirs, changed')
  expect(kept(tab)).toEqual(['Theirs, changed', 'Mine'])
  expect(nameIn(await browser.open(SITE))).toBe('Theirs, changed')
})

test('a lesson that is reloaded has the newer work of another tab behind it', async () => {
  const browser = fakeBrowser()
  const tab = await browser.open(SITE)
  rename(tab, 'Older')
  await tab.go('#/lessons')
  rename(await browser.open(SITE), 'Newer')
  await tab.reload()
  await tab.go('#/smile')
  expect([nameIn(tab), kept(tab)]).toEqual(['Newer', ['Newer']])
})

test('two tabs on one document end with one each', async () => {
  const browser = fakeBrowser()
  const tab = await browser.open(SITE)
  rename(tab, 'Start')
  rename(await browser.open(SITE), 'Other')
  rename(tab, 'This')
  expect(kept(tab)).toEqual(['This', 'Other'])
  expect(tab.told).toEqual([expect.stringContaining('Both are kept')])
})

test('sites in two folders keep their own scenes, and an embedded page keeps none', async () => {
  const browser = fakeBrowser()
  rename(await browser.open(`${SITE}index.html?from=lms`), 'Here')
  rename(await browser.open(`${SITE}other/`), 'There')
  rename(await browser.open(`${SITE}${linkTo({})}&embed`), 'Embedded')
  expect(kept(await browser.open(SITE))).toEqual(['Here'])
})

test('a link that does not open stays in the address, and in the history after an edit', async () => {
  const link = SITE + linkTo({ version: 3 })
  const tab = await fakeBrowser().open(link)
  expect(tab.location.href).toBe(link)
  expect(tab.app.noticeStore.getState().notices[0].action.label).toBe('Update now')
  rename(tab, 'Mine')
  tab.back()
  expect([tab.location.href, nameIn(tab)]).toEqual([link, 'Mine'])
})

test("version 1's scenes are listed and left as they are, until one is renamed", async () => {
  const browser = version1Browser()
  const tab = await browser.open(SITE)
  const last = readScene(JSON.parse(VERSION_1.local['smile-lab:scene']))
  expect(JSON.parse(JSON.stringify(tab.scene()))).toEqual(last)
  rename(tab, 'Mine')
  expect(browser.texts).toMatchObject(VERSION_1.local)
  tab.app.renameDocument('smile-lab:kept:Week 3', 'Week 4')
  expect(tab.app.listDocuments().flatMap(({ name }) => name ?? [])).toEqual(['Week 4'])
  expect(tab.app.listDocuments()).toHaveLength(3)
})

test('removed data is erased once no scene needs it', async () => {
  const browser = version1Browser()
  const tab = await browser.open(SITE)
  const { id } = tab.scene().data.prices
  await tab.app.removeDataset('prices', id)
  expect(browser.sets.get(id).isRemoved).toBe(true)
  tab.app.listDocuments().slice(1).forEach(tab.app.deleteDocument)
  await tab.reload()
  expect(browser.sets.has(id)).toBe(false)
})

test('a backup restores everything, unreadable scenes too, and replaces nothing', async () => {
  const from = await version1Browser().open(SITE)
  from.app.keepText('smile-lab:unreadable-scene', '{"cut')
  from.app.keptLessons.keep('own-a', '{"id":"a","title":"Theirs"}')
  const file = JSON.parse(await from.app.backUp())

  const browser = fakeBrowser()
  const tab = await browser.open(SITE)
  rename(tab, 'Mine')
  tab.app.keptLessons.keep('own-a', '{"id":"a","title":"Mine"}')
  const before = { ...browser.texts }
  await expect(tab.app.restore({ ...file, data: [{ kind: 'prices' }] })).rejects.toThrow('data.0')
  expect(browser.texts).toEqual(before)

  expect(await tab.app.restore(file)).toMatch(/^Restored 3 scenes, . lessons? and 2 data sets/)
  expect(await tab.app.restore(file)).toContain('0 scenes, 0 lessons and 0 data sets')
  await settle()
  expect(browser.texts).toMatchObject(before)
  expect(tab.app.keptLessons.all().get('own-a-2')).toBe('{"id":"a-2","title":"Theirs"}')
  const again = JSON.parse(await tab.app.backUp())
  expect(again.scenes).toEqual(expect.arrayContaining(file.scenes))
  expect(again.data).toEqual(file.data)
})
