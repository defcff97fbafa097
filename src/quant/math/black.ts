// Black's (1976) formula for the out-of-the-money option and its inverse, per prepaid forward, in
// terms of k = ln(K/F) and the total deviation s = σ√T. With h = −|k|/s and t = s/2,
//   price = e^(k/2) · b,   b = vega × [Y(h + t) − Y(h − t)],   vega = n(h) e^(−t²/2),   Y = N/n,
// which keeps relative precision in the far wings (Jäckel, 2015).
import { normalDeviation } from './normal-vol.ts'
import { cdfOverDensity, LOG_SQRT_TWO_PI, SQRT_TWO_PI } from './normal.ts'

const logVega = (h: number, t: number): number => -(h * h + t * t) / 2 - LOG_SQRT_TWO_PI

/** b / vega. */
function priceOverVega(h: number, t: number): number {
  if (t > 0.05 || h * t < -0.5) return cdfOverDensity(h + t) - cdfOverDensity(h - t)
  // The difference would cancel, so sum its Taylor series: Y⁽ⁿ⁺¹⁾ = hY⁽ⁿ⁾ + nY⁽ⁿ⁻¹⁾.
  let even = cdfOverDensity(h)
  let odd = 1 + h * even
  let factor = 2 * t
  let sum = factor * odd
  for (let n = 1; n < 11; n += 2) {
    even = h * odd + n * even
    odd = h * even + (n + 1) * odd
    factor *= (t * t) / ((n + 1) * (n + 2))
    sum += factor * odd
  }
  return sum
}

/** What b lacks of its upper bound, over vega. */
const shortfallOverVega = (h: number, t: number): number =>
  cdfOverDensity(-h - t) + cdfOverDensity(h - t)

/** The most that the out-of-the-money option can be worth: the strike or the share. */
export const upperBound = (k: number): number => Math.exp(Math.min(k, 0))

/** The derivative of the price in s. */
export const blackVega = (k: number, s: number): number => Math.exp(k / 2 + logVega(k / s, s / 2))

export function blackPrice(k: number, s: number): number {
  if (s === 0) return 0
  const h = -Math.abs(k) / s
  const t = s / 2
  const vega = blackVega(k, s)
  if (h + t > 1) return upperBound(k) - vega * shortfallOverVega(h, t)
  return vega === 0 ? 0 : vega * priceOverVega(h, t)
}

/** The call on either side of the money. */
export const blackCall = (k: number, s: number): number =>
  blackPrice(k, s) + Math.max(-Math.expm1(k), 0)

/** The s at which `blackPrice` gives `price`; null if none does. */
export function impliedDeviation(k: number, price: number): number | null {
  const bound = upperBound(k)
  if (!(price > 0 && price < bound)) return null
  const distance = Math.abs(k)

  // Halley's method on the logarithm of the price or, if that is smaller, of its shortfall.
  const usesShortfall = price > bound / 2
  const target = Math.log(usesShortfall ? bound - price : price) - k / 2
  const normal = normalDeviation(distance, price * Math.exp(-k / 2))
  // Hagan and Woodward's (1999) passage from a normal vol, which holds while that is small.
  let s =
    normal !== undefined && normal < 1.5
      ? normal *
        (1 +
          normal * normal * (1 / 24 + (7 * normal * normal) / 1920 - (distance * distance) / 1440))
      : usesShortfall
        ? Math.max(Math.sqrt(2 * distance), 1)
        : Math.max(distance / Math.sqrt(-2 * target), SQRT_TWO_PI * Math.exp(target))

  for (let iteration = 0; iteration < 100; iteration++) {
    const h = -distance / s
    const t = s / 2
    const inverseSlope = usesShortfall ? -shortfallOverVega(h, t) : priceOverVega(h, t)
    const newton = (target - logVega(h, t) - Math.log(Math.abs(inverseSlope))) * inverseSlope
    const curvature = (h * h - t * t) / s - 1 / inverseSlope
    const step = newton / Math.max(1 + (newton * curvature) / 2, 0.4)
    s = Math.max(s + step, s / 2)
    // Convergence is cubic, so the next step would be below rounding.
    if (Math.abs(step) < 1e-5 * s) return s
  }
  return null
}
