/** `count` evenly spaced values, both ends included. */
export function linearGrid(from: number, to: number, count: number): number[] {
  const last = count - 1
  return Array.from({ length: count }, (_, i) =>
    i === last ? to : from + ((to - from) * i) / last,
  )
}

/** `count` values in constant ratio, both ends included. */
export function geometricGrid(from: number, to: number, count: number): number[] {
  return linearGrid(0, 1, count).map((t) => (t === 1 ? to : from * (to / from) ** t))
}

/** The largest of 1, 2, 2.5 or 5 times a power of ten that does not exceed `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit))
  return power * ([5, 2.5, 2].find((multiple) => multiple * power <= limit) ?? 1)
}

/** About `count` to twice `count` round numbers inside the interval, so that tables read well. */
export function roundGrid(from: number, to: number, count: number): number[] {
  const step = roundStep((to - from) / count)
  const first = Math.ceil(from / step)
  const length = Math.floor(to / step) - first + 1
  // A whole number over a power of ten is the nearest double to the decimal, as a product is not.
  const scale = Number(`1e${Math.max(2 - Math.floor(Math.log10(step)), 0)}`)
  const whole = Math.round(step * scale)
  return Array.from({ length }, (_, i) => ((first + i) * whole) / scale)
}
