// Loads, chooses and removes the data of the scene.
import { MADE_UP_NAMES, madeUpQuotes } from '../quant/reference/made-up.ts'
import { countQuotes, type QuoteSet } from '../quant/slice.ts'
import { changeSection } from '../scene/changes.ts'
import { withSetting } from '../scene/controls.ts'
import { namedData } from '../scene/data.ts'
import { chooseAllQuotes, withFirstChoice } from '../scene/quote-choice.ts'
import type { Change } from '../scene/schema.ts'
import { openSketch, SKETCH, sketchOf } from '../scene/sketch.ts'
import { goTo } from './address.ts'
import { eraseRemoved, readDatasets, rememberDatasets, storeDatasets } from './dataset-storage.ts'
import { type Dataset, findDataset } from './dataset-store.ts'
import { notify } from './notices.ts'
import { edit, ownStep, sceneStore, unpark } from './store.ts'

/** About 8 kB of link, which mail and chat programs still pass on whole. */
export const MOST_LINKED_QUOTES = 500

export async function connectDatasets(): Promise<void> {
  sceneStore.subscribe(({ draft, scene }, before) => {
    if (draft !== before.draft && !namedData(scene).every(findDataset)) void readDatasets()
  })
  await readDatasets()
  if (ownStep().draft) await eraseRemoved(ownStep().scene).catch(() => {})
}

const withDataset =
  (kind: Dataset['kind'], dataset?: Dataset): Change =>
  (scene) => {
    const isSmall =
      dataset?.kind === 'quotes' &&
      !madeUpQuotes(dataset.id) &&
      countQuotes(dataset.content.slices) <= MOST_LINKED_QUOTES
    const named = dataset && {
      id: dataset.id,
      name: dataset.name,
      ...(isSmall && { content: dataset.content }),
    }
    const sketch = (kind === 'quotes' && sketchOf(scene)) || scene.data.sketch
    const narrowings = kind === 'quotes' ? ['quotes.expiry'] : ['garch.from', 'garch.to']
    const chosen = narrowings.reduce(
      (next, id) => withSetting(next, id, undefined),
      changeSection('data', { [kind]: named, sketch })(scene),
    )
    return kind === 'quotes'
      ? withFirstChoice(chosen, dataset?.content as QuoteSet | undefined)
      : chosen
  }

/** A kept set or a made-up one, and with any other id the first sample. */
export function chooseDataset(kind: Dataset['kind'], id = ''): void {
  const content = madeUpQuotes(id)
  const madeUp: Dataset | undefined = content && {
    version: 1,
    kind: 'quotes',
    id,
    name: MADE_UP_NAMES[id],
    content,
    warnings: [],
  }
  edit(withDataset(kind, madeUp ?? findDataset(id)))
}

/** Into the user's own scene, also from a lesson, and shows it. */
export function loadDataset(dataset: Dataset): void {
  void storeDatasets([dataset])
  unpark()
  edit((before) => {
    const scene = withDataset(dataset.kind, dataset)(before)
    const showsIt = dataset.kind === 'quotes' || scene.tabs.garch === 'fit'
    return showsIt ? scene : changeSection('tabs', { garch: 'history' })(scene)
  })
  goTo(dataset.kind === 'quotes' ? 'market' : 'garch')
}

/** This tab remembers it, so that undo can bring it back. */
export async function removeDataset(kind: Dataset['kind'], id: string): Promise<void> {
  if (id === SKETCH.id) return edit(changeSection('data', { quotes: undefined }))
  chooseDataset(kind)
  const dataset = findDataset(id)
  if (!dataset) return
  const removed = { ...dataset, isRemoved: true }
  rememberDatasets([removed])
  await eraseRemoved(ownStep().scene, removed).catch(() =>
    notify("This browser's storage is blocked, so nothing could be removed from it."),
  )
}

export function showSketch(): void {
  unpark()
  edit((scene) => changeSection('tabs', { market: 'smiles' })(chooseAllQuotes(openSketch(scene))))
  goTo('market')
}
