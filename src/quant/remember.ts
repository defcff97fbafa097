/** A store of the last few results, for work that the chunks of one request would each repeat. */
export function memory<Value>(size: number): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>()
  return (key, make) => {
    const value = known.get(key) ?? make()
    known.delete(key)
    known.set(key, value)
    if (known.size > size) known.delete(known.keys().next().value!)
    return value
  }
}

/** For a function that is asked the same thing for each path in turn. */
export function lastResult<Value>(valueAt: (time: number) => Value): (time: number) => Value {
  let [known, value]: [number, Value?] = [NaN]
  return (time) => (time === known ? value! : (value = valueAt((known = time))))
}
