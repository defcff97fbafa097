import type { Prices, Quotes } from '../../data/types.ts'
import type { Slice } from '../../quant/slice.ts'
import type { Dataset } from '../../state/dataset-store.ts'

/** FNV-1a in two lanes. The same file gets the same id in any browser, so a link finds it again. */
function idOf(numbers: Float32Array | Float64Array): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9]
  for (const word of new Uint32Array(numbers.buffer)) {
    low = Math.imul(low ^ word, 0x01000193)
    high = Math.imul(high ^ (low >>> 15) ^ word, 0x85ebca6b)
  }
  return `data-${(low >>> 0).toString(36)}-${(high >>> 0).toString(36)}`
}

type Column = (number | null)[] | undefined

const idOfAll = (columns: Column[]): string =>
  idOf(
    Float64Array.from(
      columns.flatMap((column = []) => [column.length, ...column]),
      (x) => x ?? -1,
    ),
  )

/** Browsers may differ in the last digits of what they calculate. */
const coarse = (column: Column): Column => column?.map((x) => x && Math.fround(x))

/** Seven digits are far inside any spread, and halve the length of a link. */
const rounded = <Value extends number | null>(vol: Value): Value =>
  (vol && Number(vol.toPrecision(7))) as Value

export function toDataset(fileNames: string[], result: Quotes | Prices): Dataset {
  const more = fileNames.length > 1 ? ` and ${fileNames.length - 1} more` : ''
  const named = {
    version: 1 as const,
    name: fileNames[0].slice(0, 150) + more,
    warnings: result.warnings,
  }
  if ('dates' in result) {
    const { dates, close, high, low } = result
    const id = idOfAll([dates.map(Date.parse), close, high, low])
    const formerId = idOf(Float32Array.from(close.concat(dates.map(Date.parse))))
    return { ...named, kind: 'prices', id, formerId, content: { dates, close, high, low } }
  }
  const slices = result.slices.map(
    ({ expiry, forward, discount, strikes, impliedVols, bidVols, askVols }) => ({
      expiry,
      forward,
      discount,
      strikes,
      impliedVols: impliedVols.map(rounded),
      bidVols: bidVols?.map(rounded),
      askVols: askVols?.map(rounded),
    }),
  )
  const terms = ({ expiry, forward, discount }: Slice) => [expiry, forward, discount, result.spot]
  const id = idOfAll(
    slices.flatMap((slice) => [
      slice.strikes,
      ...[terms(slice), slice.impliedVols, slice.bidVols, slice.askVols].map(coarse),
    ]),
  )
  const formerId = idOf(
    Float32Array.from(slices.flatMap((slice) => terms(slice).concat(slice.impliedVols))),
  )
  return { ...named, kind: 'quotes', id, formerId, content: { spot: result.spot, slices } }
}
