// Draws from other laws. Each uses a fixed number of the caller's random numbers, so that the same
// numbers serve every value of the parameters.
import { Random } from './random.ts'

/**
 * A gamma variable of scale 1 (Marsaglia and Tsang, 2000), from a normal and two uniforms. The few
 * draws that are rejected go on with a private stream, which leaves every other path as it was.
 */
export function gammaVariate(shape: number, z: number, accept: number, shrink: number): number {
  if (shape <= 0) return 0
  const d = (shape < 1 ? shape + 1 : shape) - 1 / 3
  const c = 1 / Math.sqrt(9 * d)
  let spare: Random | undefined
  for (;;) {
    const root = 1 + c * z
    const cube = root * root * root
    const isAccepted =
      root > 0 &&
      (accept < 1 - 0.0331 * z * z * z * z ||
        // Past this the test is all rounding, and would pass all but one draw in 10¹¹.
        d > 1e10 ||
        Math.log(accept) < (z * z) / 2 + d * (1 - cube + 3 * Math.log1p(c * z)))
    if (isAccepted || Number.isNaN(d)) {
      return shape < 1 ? d * cube * Math.exp(Math.log(shrink) / shape) : d * cube
    }
    spare ??= new Random(Math.floor(accept * 2 ** 32), Math.floor(z * 2 ** 24))
    z = spare.normal()
    accept = spare.uniform()
  }
}

/** An inverse Gaussian variable (Michael, Schucany and Haas, 1976). */
export function inverseGaussianVariate(mean: number, shape: number, z: number, u: number): number {
  const a = (mean * z * z) / (2 * shape)
  const ratio = 1 + a + Math.sqrt(a * (a + 2))
  return u * (1 + ratio) <= ratio ? mean / ratio : mean * ratio
}

/** The Poisson count at each probability. Weights start from the mode, so none underflows. */
export function poissonQuantile(mean: number): (u: number) => number {
  const mode = Math.floor(mean)
  const reach = Math.ceil(7 * Math.sqrt(mean) + 12)
  const first = Math.max(mode - reach, 0)
  const cumulative = new Float64Array(mode + reach - first + 1)
  cumulative[mode - first] = 1
  for (let n = mode; n > first; n--) cumulative[n - first - 1] = (cumulative[n - first] * n) / mean
  for (let n = mode + 1; n <= mode + reach; n++) {
    cumulative[n - first] = (cumulative[n - first - 1] * mean) / n
  }
  for (let i = 1; i < cumulative.length; i++) cumulative[i] += cumulative[i - 1]
  const total = cumulative[cumulative.length - 1]
  return (u) => {
    let index = 0
    while (cumulative[index] < u * total) index++
    return first + index
  }
}
