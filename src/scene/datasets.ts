// Quotes and prices that the user loaded. A scene names them, and IndexedDB keeps them.
import { createStore } from 'zustand/vanilla'
import type { History } from '../quant/fitting/history.ts'
import { SPX_2004 } from '../quant/reference/spx-2004.ts'
import { countQuotes, type QuoteSet } from '../quant/slice.ts'
import { changeSection } from './changes.ts'
import { notify } from './notices.ts'
import type { Scene } from './schema.ts'
import { edit } from './store.ts'

interface Stored<Kind, Content> {
  version: 1
  kind: Kind
  id: string
  name: string
  content: Content
  /** What the reader assumed or dropped. */
  warnings: string[]
}

export type Dataset = Stored<'quotes', QuoteSet> | Stored<'prices', History>

/** About 8 kB of link, which mail and chat programs still pass on whole. */
export const MOST_LINKED_QUOTES = 500

export const SAMPLE_NAMES = {
  quotes: 'S&P 500 options, 9 March 2004',
  prices: 'S&P 500, 2000 to 2020',
}

/** `removed` lasts for this visit, so that undo can bring a removed set back. */
export const datasetStore = createStore<{ kept?: Dataset[]; removed: Dataset[] }>(() => ({
  removed: [],
}))

const { getState, setState } = datasetStore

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
  const showAll =
    kind === 'quotes'
      ? changeSection('quotes', { expiry: undefined })
      : changeSection('garch', { from: undefined, to: undefined })
  edit((scene) => showAll(changeSection('data', { [kind]: named })(scene)))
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

export function findDataset(id: string | undefined): Dataset | undefined {
  const { kept = [], removed } = getState()
  return [...kept, ...removed].find((each) => each.id === id)
}

/** Undefined if the scene names quotes that this browser does not have, or not yet. */
export function quotesOf({ data: { quotes } }: Scene): QuoteSet | undefined {
  if (!quotes) return SPX_2004
  const stored = findDataset(quotes.id)
  return quotes.content ?? (stored?.kind === 'quotes' ? stored.content : undefined)
}

export const absenceOf = (name: string): string =>
  `This scene uses ${name}, which is too large for a link and is not in this browser. Load that file, or choose other data.`

/** The names of the data that a link to this scene leaves behind. */
export const unlinkedData = ({ data: { quotes, prices } }: Scene): string[] => [
  ...(quotes && !quotes.content ? [quotes.name] : []),
  ...(prices ? [prices.name] : []),
]
