// Keeps, chooses and removes loaded data. IndexedDB holds it from one visit to the next.
import { countQuotes } from '../quant/slice.ts'
import { changeSection } from '../scene/changes.ts'
import { withSetting } from '../scene/controls.ts'
import { type Dataset, datasetStore } from './dataset-store.ts'
import { notify } from './notices.ts'
import { edit } from './store.ts'

/** About 8 kB of link, which mail and chat programs still pass on whole. */
export const MOST_LINKED_QUOTES = 500

const { setState } = datasetStore

async function database() {
  const library = await import('idb-keyval')
  return { ...library, table: library.createStore('smile-lab', 'datasets') }
}

/** Frozen, so that requests tell it apart by identity. */
function frozen(dataset: Dataset): Dataset {
  Object.freeze(dataset.content)
  if (dataset.kind === 'quotes') dataset.content.slices.forEach(Object.freeze)
  return dataset
}

export async function connectDatasets(): Promise<void> {
  const stored = await database()
    .then(({ values, table }) => values<Dataset>(table))
    // Blocked storage is reported when there is something to keep.
    .catch(() => [])
  setState(({ kept = [] }) => ({
    kept: [...stored.filter(({ version }) => version === 1).map(frozen), ...kept],
  }))
}

export function chooseDataset(kind: Dataset['kind'], dataset?: Dataset): void {
  const isSmall =
    dataset?.kind === 'quotes' && countQuotes(dataset.content.slices) <= MOST_LINKED_QUOTES
  const named = dataset && {
    id: dataset.id,
    name: dataset.name,
    ...(isSmall && { content: dataset.content }),
  }
  const narrowings = kind === 'quotes' ? ['quotes.expiry'] : ['garch.from', 'garch.to']
  edit((scene) =>
    narrowings.reduce(
      (next, id) => withSetting(next, id, undefined),
      changeSection('data', { [kind]: named })(scene),
    ),
  )
}

export async function keepDataset(dataset: Dataset): Promise<void> {
  setState(({ kept = [] }) => ({
    kept: [...kept.filter(({ id }) => id !== dataset.id), frozen(dataset)],
  }))
  chooseDataset(dataset.kind, dataset)
  await database()
    .then(({ set, table }) => set(dataset.id, dataset, table))
    .catch(() =>
      notify(
        `This browser's storage is full or blocked, so ${dataset.name} is not kept for your next visit.`,
      ),
    )
}

export async function removeDataset(kind: Dataset['kind'], id: string): Promise<void> {
  setState(({ kept = [], removed }) => ({
    kept: kept.filter((each) => each.id !== id),
    removed: [...removed, ...kept.filter((each) => each.id === id)],
  }))
  chooseDataset(kind)
  await database()
    .then(({ del, table }) => del(id, table))
    .catch(() => notify("This browser's storage is blocked, so nothing could be removed from it."))
}
