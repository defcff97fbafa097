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
    let low = 0
    for (let high = last; high - low > 1;) {
      const middle = (low + high) >> 1
      if (nodes[middle] <= x) low = middle
      else high = middle
    }
    const width = nodes[low + 1] - nodes[low]
    const t = (x - nodes[low]) / width
    const bulge = (2 - t) * curvatures[low] + (1 + t) * curvatures[low + 1]
    return values[low] + t * (values[low + 1] - values[low] - ((1 - t) * bulge * width * width) / 6)
  }
}
