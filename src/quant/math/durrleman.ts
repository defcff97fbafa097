/** The density over the lognormal's, at total variance w with these derivatives in k (Durrleman, 2004). */
export const densityFactor = (k: number, w: number, slope: number, curvature: number): number =>
  (1 - (k * slope) / (2 * w)) ** 2 - (slope * slope * (1 / w + 1 / 4)) / 4 + curvature / 2

export function hasNegativeDensity(totalVariance: (k: number) => number, k: number): boolean {
  const w = totalVariance(k)
  const step = 1e-3 * Math.sqrt(w)
  const [below, above] = [totalVariance(k - step), totalVariance(k + step)]
  return densityFactor(k, w, (above - below) / (2 * step), (above - 2 * w + below) / step ** 2) < 0
}
