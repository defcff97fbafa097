// The quotes and prices that a scene names.
import { InputError } from '../quant/input-error.ts'
import { madeUpQuotes } from '../quant/reference/made-up.ts'
import { SPX_2004 } from '../quant/reference/spx-2004.ts'
import type { QuoteSet } from '../quant/slice.ts'
import type { Scene } from './schema.ts'

export const SAMPLE_NAMES = {
  quotes: 'S&P 500 options, 9 March 2004',
  prices: 'S&P 500, 2000 to 2020',
}

export type DataKind = keyof typeof SAMPLE_NAMES

export const dataName = ({ data }: Scene, kind: DataKind): string =>
  data[kind]?.name ?? SAMPLE_NAMES[kind]

/** Undefined if the scene names quotes that it does not have. */
export const quotesOf = ({ data: { quotes } }: Scene): QuoteSet | undefined =>
  quotes ? (quotes.content ?? madeUpQuotes(quotes.id)) : SPX_2004

export function requireData(scene: Scene, kind: DataKind): void {
  if (!scene.data[kind] || (kind === 'quotes' ? quotesOf(scene) : scene.data[kind].content)) return
  throw new InputError(
    `This scene uses ${dataName(scene, kind)}, which is too large for a link and is not in this browser. Load that file, or choose other data.`,
  )
}

/** The names of the data that a link to this scene leaves behind. */
export const unlinkedData = ({ data: { quotes, prices } }: Scene): string[] => [
  ...(quotes && !quotes.content && !madeUpQuotes(quotes.id) ? [quotes.name] : []),
  ...(prices ? [prices.name] : []),
]

/** The ids of the data that it and its pins name. */
export const namedData = (scene: Scene): string[] =>
  [
    scene,
    ...Object.values(scene.charts).flatMap(({ pins }) => pins.map((pin) => pin.inputs)),
  ].flatMap(({ data }) => [data.quotes?.id ?? [], data.prices?.id ?? []].flat())
