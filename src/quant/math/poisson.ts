/** E[f(N)] for a Poisson count N and an f between 0 and 1, to relative precision. */
export function poissonMean(mean: number, f: (count: number) => number): number {
  // Weights are relative to the largest, since the weight of zero underflows for a large mean.
  const mode = Math.floor(mean)
  let totalWeight = 1
  let sum = f(mode)
  for (const direction of [1, -1]) {
    let weight = 1
    for (let count = mode + direction; count >= 0; count += direction) {
      weight *= direction > 0 ? mean / count : (count + 1) / mean
      if (weight <= 1e-18 * sum + 1e-305) break
      totalWeight += weight
      sum += weight * f(count)
    }
  }
  return sum / totalWeight
}
