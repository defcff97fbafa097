function isEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((each, i) => isEqual(each, b[i]))
  const [one, other] = [a, b] as Record<string, unknown>[]
  return Object.keys({ ...a, ...b }).every((key) => isEqual(one[key], other[key]))
}

/** For plain data. A field that is undefined counts as left out. */
export const areEqual = (values: unknown[]): boolean =>
  values.every((value) => isEqual(value, values[0]))

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

/**
 * `next`, made of the parts of `before` that are equal to its own, so that a change shows by identity.
 * react-query's `replaceEqualDeep` does the same, but is slower on long lists of numbers.
 */
export function sharing<Value>(before: unknown, next: Value): Value {
  if (before === next) return next
  if (Array.isArray(before) && Array.isArray(next)) {
    const isFlat = next.every((item) => typeof item !== 'object' || item === null)
    const items = isFlat ? next : next.map((item, i) => sharing(before[i], item))
    const isSame =
      before.length === next.length && items.every((item, i) => Object.is(item, before[i]))
    return (isSame ? before : items) as Value
  }
  if (!isPlain(before) || !isPlain(next)) return next
  const fields: Record<string, unknown> = {}
  let isSame = Object.keys(before).length === Object.keys(next).length
  for (const key in next) {
    fields[key] = sharing(before[key], next[key])
    isSame &&= key in before && Object.is(fields[key], before[key])
  }
  return (isSame ? before : fields) as Value
}
