/** Writes j₀(x) to j_(count−1)(x) into `values`, to about 1e-16 absolute. */
export function sphericalBessels(x: number, count: number, values: Float64Array): void {
  const size = Math.abs(x)
  if (size < 1e-8) {
    values.fill(0)
    values[0] = 1
    values[1] = x / 3
    return
  }
  const inverse = 1 / x
  const j0 = Math.sin(x) * inverse
  const j1 = (j0 - Math.cos(x)) * inverse

  if (size >= count) {
    values[0] = j0
    values[1] = j1
    for (let n = 2; n < count; n++)
      values[n] = (2 * n - 1) * inverse * values[n - 1] - values[n - 2]
    return
  }

  // Upward recurrence is unstable for orders above x, so go down from an order that is
  // negligible and rescale (Miller, 1952).
  const top = Math.ceil(10 + size + 5.5 * Math.sqrt(size))
  for (let n = top; n < count; n++) values[n] = 0
  let above = 0
  let current = 1
  for (let n = top; n > 0; n--) {
    const below = (2 * n + 1) * inverse * current - above
    above = current
    current = below
    if (n <= count) values[n - 1] = below
  }
  const factor = Math.abs(j0) > Math.abs(j1) ? j0 / current : j1 / above
  for (let n = 0; n < count; n++) values[n] *= factor
}
