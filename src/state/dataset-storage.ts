// IndexedDB holds loaded data from one visit to the next. Ids go by content, so all sites on a host
// can share it.
import { namedData } from '../scene/data.ts'
import { type Dataset, datasetStore } from './dataset-store.ts'
import { notify } from './notices.ts'
import { askToPersist, keysFrom, readText, STORAGE_REFUSED } from './shelf.ts'
import type { Scene } from '../scene/schema.ts'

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

export const rememberDatasets = (datasets: Dataset[]): void =>
  datasetStore.setState(({ all }) => ({
    all: [...new Map([...all, ...datasets.map(frozen)].map((each) => [each.id, each])).values()],
  }))

/** Adds what is stored, also by another tab, to what this tab has. */
export async function readDatasets(): Promise<void> {
  const stored = await database()
    .then(({ values, table }) => values<Dataset>(table))
    // Blocked storage is reported when there is something to keep.
    .catch(() => [])
  const known = datasetStore.getState().all.map(({ id }) => id)
  rememberDatasets(stored.filter(({ version, id }) => version === 1 && !known.includes(id)))
  datasetStore.setState({ isRead: true })
}

/** It gives the names of those that the browser refused, and has told the user of them. */
export async function storeDatasets(datasets: Dataset[]): Promise<string[]> {
  if (datasets.length === 0) return []
  const listed = datasets.map((dataset) => ({ ...dataset, isRemoved: undefined }))
  rememberDatasets(listed)
  askToPersist()
  const refused: string[] = []
  const store = (dataset: Dataset) =>
    database()
      .then(({ set, table }) => set(dataset.id, dataset, table))
      .catch(() => refused.push(dataset.name))
  await Promise.all(listed.map(store))
  if (refused.length > 0)
    notify(`${STORAGE_REFUSED}, so ${refused.join(' and ')} is not kept for your next visit.`)
  return refused
}

/** Removed data stays stored, out of the list, for as long as `scene` or a stored one needs it. */
export async function eraseRemoved(scene: Scene, justRemoved?: Dataset): Promise<void> {
  const removed = datasetStore.getState().all.filter(({ isRemoved }) => isRemoved)
  if (removed.length === 0) return
  const { del, set, table } = await database()
  const texts = [...namedData(scene), ...keysFrom('smile-lab:').map(readText)].join()
  for (const dataset of justRemoved ? [justRemoved] : removed) {
    const isNeeded = [dataset.id, dataset.formerId].some((id) => id && texts.includes(id))
    if (!isNeeded) await del(dataset.id, table)
    else if (justRemoved) await set(dataset.id, dataset, table)
  }
}
