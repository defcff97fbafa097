export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length

/** The sample autocorrelations at lags 1 to `lags`. They are NaN for a constant series. */
export function autocorrelations(values: readonly number[], lags: number): number[] {
  const centre = mean(values)
  const deviations = values.map((value) => value - centre)
  const covariance = (lag: number): number => {
    let sum = 0
    for (let i = lag; i < deviations.length; i++) sum += deviations[i] * deviations[i - lag]
    return sum
  }
  const variance = covariance(0)
  return Array.from({ length: lags }, (_, index) => covariance(index + 1) / variance)
}

/** Of rising values, interpolating between neighbours. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const place = share * (sorted.length - 1)
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
  return below === above ? below : below + (place % 1) * (above - below)
}

export function deviation(values: readonly number[]): number {
  const centre = mean(values)
  return Math.sqrt(mean(values.map((value) => (value - centre) ** 2)))
}
