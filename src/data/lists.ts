// Summaries of lists that may hold a million items, which rules out spreading them into a call.

function sortedNumbers(values: readonly (number | undefined)[]): Float64Array {
  const numbers = new Float64Array(countOf(values, (value) => value !== undefined))
  let filled = 0
  for (const value of values) if (value !== undefined) numbers[filled++] = value
  return numbers.sort()
}

export function median(values: readonly (number | undefined)[]): number | undefined {
  const sorted = sortedNumbers(values)
  const middle = sorted.length >> 1
  if (sorted.length === 0) return undefined
  return sorted.length % 2 ? sorted[middle] : sorted[middle - 1] / 2 + sorted[middle] / 2
}

/** Rising. By sorting, since a set of very many numbers outgrows the processor's cache. */
export const distinct = (values: readonly number[]): number[] =>
  Array.from(sortedNumbers(values)).filter((value, i, all) => i === 0 || value !== all[i - 1])

/** The stretches of neighbours that share a key. */
export function* runsOf<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => number,
): Generator<Item[]> {
  for (let start = 0, end = 1; start < items.length; end++) {
    if (end < items.length && keyOf(items[end]) === keyOf(items[start])) continue
    yield items.slice(start, end)
    start = end
  }
}

export function extent(values: Iterable<number>): { min: number; max: number } {
  let min = Infinity
  let max = -Infinity
  for (const value of values) {
    if (value < min) min = value
    if (value > max) max = value
  }
  return { min, max }
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** The first of the items that score highest. */
export function best<Item>(items: Iterable<Item>, score: (item: Item) => number): Item | undefined {
  let winner: Item | undefined
  let highest = -Infinity
  for (const item of items) {
    const value = score(item)
    if (value > highest) [winner, highest] = [item, value]
  }
  return winner
}

export const countOf = <Item>(items: readonly Item[], test: (item: Item) => unknown): number =>
  items.reduce((count, item) => count + (test(item) ? 1 : 0), 0)

/** True of more than half. */
export const most = <Item>(items: readonly Item[], test: (item: Item) => unknown): boolean =>
  2 * countOf(items, test) > items.length

/** At most `size` items, from end to end. */
export function sampleOf<Item>(items: readonly Item[], size = 400): readonly Item[] {
  if (items.length <= size) return items
  const stride = (items.length - 1) / (size - 1)
  return Array.from({ length: size }, (_, index) => items[Math.round(index * stride)])
}
