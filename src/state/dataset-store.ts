// Quotes and prices that the user loaded. A scene names them, and this holds their content.
import { createStore } from 'zustand/vanilla'
import type { History } from '../quant/fitting/history.ts'
import { SPX_2004 } from '../quant/reference/spx-2004.ts'
import type { QuoteSet } from '../quant/slice.ts'
import type { Scene } from '../scene/schema.ts'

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

export const SAMPLE_NAMES = {
  quotes: 'S&P 500 options, 9 March 2004',
  prices: 'S&P 500, 2000 to 2020',
}

/** `removed` lasts for this visit, so that undo can bring a removed set back. */
export const datasetStore = createStore<{ kept?: Dataset[]; removed: Dataset[] }>(() => ({
  removed: [],
}))

export function findDataset(id: string | undefined): Dataset | undefined {
  const { kept = [], removed } = datasetStore.getState()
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
