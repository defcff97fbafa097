// Summaries of lists that may hold a million items, which rules out spreading them into a call.

export function median(values: readonly (number | undefined)[]): number | undefined {
  const sorted = Float64Array.from(values.filter((value) => value !== undefined)).sort()
  const middle = sorted.length >> 1
  if (sorted.length === 0) return undefined
  return sorted.length % 2 ? sorted[middle] : sorted[middle - 1] / 2 + sorted[middle] / 2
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
