/**
 * The values z that make Σ weight × (z − value)² + penalty × ∫z″² least, with z″ from differences
 * (Whittaker, 1923). The equations have five diagonals.
 */
export function smoothed(
  nodes: number[],
  values: number[],
  penalty: number,
  weights = nodes.map(() => 1),
): number[] {
  const count = nodes.length
  /** Row i holds the diagonal and the two entries to its right. */
  const bands = weights.map((weight) => [weight, 0, 0])
  for (let i = 1; i < count - 1; i++) {
    const [left, right] = [nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]]
    const bend = [1 / left, -1 / left - 1 / right, 1 / right]
    for (let a = 0; a < 3; a++) {
      for (let b = a; b < 3; b++)
        bands[i - 1 + a][b - a] += (2 * penalty * bend[a] * bend[b]) / (left + right)
    }
  }
  const z = values.map((value, i) => weights[i] * value)
  for (let i = 0; i < count; i++) {
    for (let a = 1; a < 3 && i + a < count; a++) {
      const ratio = bands[i][a] / bands[i][0]
      for (let b = a; b < 3; b++) bands[i + a][b - a] -= ratio * bands[i][b]
      z[i + a] -= ratio * z[i]
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    z[i] = (z[i] - bands[i][1] * (z[i + 1] ?? 0) - bands[i][2] * (z[i + 2] ?? 0)) / bands[i][0]
  }
  return z
}
