// Sorts quotes by expiry, and leaves one for each strike and side.
import { InputError } from '../../quant/input-error.ts'
import { best, groupBy } from '../lists.ts'
import { drop, type Reading } from '../reading.ts'
import { isSound, type Quote } from './quote.ts'

export interface Series {
  expiry: number
  /** The sound ones, by rising strike. */
  quotes: Quote[]
}

/** SPX and SPXW are one underlying, and so are a stock and its adjusted contracts. */
function requireOneUnderlying(quotes: Quote[]): void {
  const roots = [...new Set(quotes.map(({ root }) => root))].flatMap((root) => root ?? [])
  const families = groupBy(roots, (root) => root.replace(/\d/g, '').slice(0, 3))
  if (families.size > 1) {
    const names = Array.from(families.values(), ([root]) => root).slice(0, 5)
    throw new InputError(
      `The quotes are on several underlyings (${names.join(', ')}). Load one at a time.`,
    )
  }
}

const spreadOf = ({ bid, ask }: Quote): number => (bid && ask ? ask - bid : Number.MAX_VALUE)

const isBetter = (quote: Quote, other: Quote): boolean =>
  ((quote.time ?? 0) - (other.time ?? 0) || spreadOf(other) - spreadOf(quote)) > 0

function withoutDuplicates(quotes: Quote[], reading: Reading): Quote[] {
  // Roots that share a date settle at different hours, so their quotes make different smiles.
  const roots = groupBy(quotes, ({ root }) => root)
  const unnamed = roots.get(undefined) ?? []
  roots.delete(undefined)
  const [root, main = []] = best(roots, ([, group]) => group.length) ?? []
  const candidates = [...main, ...unnamed]
  drop(
    reading,
    `duplicate series, on a date that ${root} also has`,
    quotes.length - candidates.length,
  )

  candidates.sort((a, b) => a.strike - b.strike)
  const kept: Quote[] = []
  for (const quote of candidates) {
    let place = kept.length - 1
    while (place >= 0 && kept[place].strike === quote.strike && kept[place].type !== quote.type)
      place--
    if (place < 0 || kept[place].strike !== quote.strike) kept.push(quote)
    else if (isBetter(quote, kept[place])) kept[place] = quote
  }
  drop(reading, 'duplicate (the latest or tightest was kept)', candidates.length - kept.length)
  return kept
}

export function toSeries(all: Quote[], reading: Reading): Series[] {
  requireOneUnderlying(all)
  for (const quote of all) {
    if (!(quote.strike > 0 && quote.strike < Infinity)) quote.fault ??= 'strike of zero or less'
    if (quote.fault) drop(reading, quote.fault)
  }
  return Array.from(
    groupBy(all.filter(isSound), ({ expiry }) => expiry),
    ([expiry, quotes]) => {
      const kept = withoutDuplicates(quotes, reading)
      return { expiry: expiry ?? 0, quotes: kept }
    },
  ).sort((a, b) => a.expiry - b.expiry)
}
