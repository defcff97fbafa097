// A few hundred quotes that stand for a whole chain.
import { countQuotes, type QuoteSet, type Slice } from '../slice.ts'

const MOST_QUOTES = 200
const MOST_SLICES = 12

/** The middles of `count` equal shares of a list. */
const middles = (length: number, count: number): number[] =>
  Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * length) / count))

/** Each quote that is kept stands for about as many others, so the weights need no change. */
export function thinned({ spot, slices }: QuoteSet): QuoteSet {
  const total = countQuotes(slices)
  if (total <= 2 * MOST_QUOTES && slices.length <= 2 * MOST_SLICES) return { spot, slices }
  const owners = slices.flatMap((slice) => slice.strikes.map(() => slice))
  const picks =
    slices.length <= MOST_SLICES ? owners : middles(total, MOST_SLICES).map((at) => owners[at])
  const shares = new Map<Slice, number>()
  for (const slice of picks) shares.set(slice, (shares.get(slice) ?? 0) + 1 / picks.length)
  const kept = [...shares].map(([slice, share]): Slice => {
    const { length } = slice.strikes
    const rows = middles(length, Math.min(Math.ceil(share * MOST_QUOTES - 1e-9), length))
    const some = <Value>(values: Value[]): Value[] => rows.map((row) => values[row])
    const { strikes, impliedVols, bidVols, askVols } = slice
    return {
      ...slice,
      strikes: some(strikes),
      impliedVols: some(impliedVols),
      bidVols: bidVols && some(bidVols),
      askVols: askVols && some(askVols),
    }
  })
  return { spot, slices: kept }
}
