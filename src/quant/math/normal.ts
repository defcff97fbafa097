import erfc from '@stdlib/math-base-special-erfc'
import erfcx from '@stdlib/math-base-special-erfcx'

export const SQRT_TWO_PI = Math.sqrt(2 * Math.PI)
export const LOG_SQRT_TWO_PI = Math.log(SQRT_TWO_PI)

export const normalDensity = (z: number): number => Math.exp((-z * z) / 2) / SQRT_TWO_PI

export const normalCdf = (z: number): number => erfc(-z * Math.SQRT1_2) / 2

/** N(z)/n(z), which stays in range far into the left tail. */
export const cdfOverDensity = (z: number): number => (SQRT_TWO_PI / 2) * erfcx(-z * Math.SQRT1_2)
