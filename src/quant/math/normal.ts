import erfc from '@stdlib/math-base-special-erfc'
import erfcx from '@stdlib/math-base-special-erfcx'

export const SQRT_TWO_PI = Math.sqrt(2 * Math.PI)
export const LOG_SQRT_TWO_PI = Math.log(SQRT_TWO_PI)

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / SQRT_TWO_PI

export const normalCdf = (z: number): number => erfc(-z * Math.SQRT1_2) / 2

/** N(z)/n(z), which stays in range far into the left tail. */
export const cdfOverDensity = (z: number): number => (SQRT_TWO_PI / 2) * erfcx(-z * Math.SQRT1_2)

/** By Newton's method on ln N, which is concave, so it cannot overshoot twice. */
export function normalQuantile(p: number): number {
  if (p > 0.5) return -normalQuantile(1 - p)
  let z = 0
  for (let step = 1; Math.abs(step) > 1e-12; z += step) {
    const ratio = cdfOverDensity(z)
    step = (Math.log(p / ratio) + (z * z) / 2 + LOG_SQRT_TWO_PI) * ratio
  }
  return z
}
