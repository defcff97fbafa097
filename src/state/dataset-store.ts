// Quotes and prices that the user loaded. A scene names them, and this holds their content.
import { createStore } from 'zustand/vanilla'
import type { History } from '../quant/fitting/history.ts'
import type { QuoteSet } from '../quant/slice.ts'
import { unlinkedData } from '../scene/data.ts'
import type { Scene } from '../scene/schema.ts'

interface Stored<Kind, Content> {
  version: 1
  kind: Kind
  id: string
  /** What version 1 called the same file, by less of its content. */
  formerId?: string
  name: string
  content: Content
  /** What the reader assumed or dropped. */
  warnings: string[]
  /** It is out of the list, but a scene or an undo step may still name it. */
  isRemoved?: boolean
}

export type Dataset = Stored<'quotes', QuoteSet> | Stored<'prices', History>

export const datasetStore = createStore<{ all: Dataset[]; isRead: boolean }>(() => ({
  all: [],
  isRead: false,
}))

export function findDataset(id: string | undefined): Dataset | undefined {
  const { all } = datasetStore.getState()
  return all.find((each) => each.id === id) ?? all.find((each) => id && each.formerId === id)
}

function filled({ quotes, prices, ...rest }: Scene['data']): Scene['data'] {
  const contentOf = <Content>(id: string) => findDataset(id)?.content as Content | undefined
  return {
    ...rest,
    quotes: quotes && { ...quotes, content: quotes.content ?? contentOf(quotes.id) },
    prices: prices && { ...prices, content: contentOf(prices.id) },
  }
}

/** The scene as charts are drawn from it: with the content of the data that it and its pins name. */
export function withData(scene: Scene): Scene {
  const charts = Object.entries(scene.charts).map(([id, state]) => {
    const pins = state.pins.map((pin) => ({
      ...pin,
      inputs: { ...pin.inputs, data: filled(pin.inputs.data) },
    }))
    return [id, { ...state, pins }]
  })
  return { ...scene, data: filled(scene.data), charts: Object.fromEntries(charts) }
}

/** The scene names data that may be among the stored sets, which are still being read. */
export const awaitsData = (scene: Scene): boolean =>
  !datasetStore.getState().isRead && unlinkedData(scene).length > 0
