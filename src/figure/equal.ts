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
