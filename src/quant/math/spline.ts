export type Curve = (x: number) => number

/** The natural cubic spline through values at rising nodes. Outside them it continues the end cubic. */
export function cubicSpline(nodes: ArrayLike<number>, values: ArrayLike<number>): Curve {
  const last = nodes.length - 1
  const [curvatures, ratios] = [new Float64Array(last + 1), new Float64Array(last + 1)]
  for (let i = 1; i < last; i++) {
    const left = nodes[i] - nodes[i - 1]
    const right = nodes[i + 1] - nodes[i]
    const bend = (values[i + 1] - values[i]) / right - (values[i] - values[i - 1]) / left
    const pivot = 2 * (left + right) - left * ratios[i - 1]
    ratios[i] = right / pivot
    curvatures[i] = (6 * bend - left * curvatures[i - 1]) / pivot
  }
  for (let i = last - 1; i > 0; i--) curvatures[i] -= ratios[i] * curvatures[i + 1]

  return (x) => {
    const low = intervalOf(nodes, x)
    const width = nodes[low + 1] - nodes[low]
    const t = (x - nodes[low]) / width
    const bulge = (2 - t) * curvatures[low] + (1 + t) * curvatures[low + 1]
    return values[low] + t * (values[low + 1] - values[low] - ((1 - t) * bulge * width * width) / 6)
  }
}

/** Straight lines through values at rising nodes, and flat beyond them. */
export function interpolate(
  nodes: ArrayLike<number>,
  values: ArrayLike<number>,
  x: number,
): number {
  const last = nodes.length - 1
  if (x <= nodes[0] || x >= nodes[last]) return values[x <= nodes[0] ? 0 : last]
  const low = intervalOf(nodes, x)
  return (
    values[low] +
    ((x - nodes[low]) / (nodes[low + 1] - nodes[low])) * (values[low + 1] - values[low])
  )
}

/** The index of the node that starts the interval with x, or the nearest interval. */
export function intervalOf(nodes: ArrayLike<number>, x: number): number {
  let low = 0
  for (let high = nodes.length - 1; high - low > 1;) {
    const middle = (low + high) >> 1
    if (nodes[middle] <= x) low = middle
    else high = middle
  }
  return low
}
