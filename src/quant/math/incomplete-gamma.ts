// The regularised incomplete gamma functions P(a, x) and Q = 1 − P. They are written here because
// @stdlib's is wrong in the third digit for large a, at (1516.49, 1574.68) for one.
import { NON_NEGATIVE, POSITIVE, requireNumber, UNIT_INTERVAL } from '../validation.ts'
import { logGamma } from './gamma.ts'
import { cdfOverDensity, LOG_SQRT_TWO_PI } from './normal.ts'

/** Above this shape the series would need thousands of terms, and Temme's needs two. */
const LARGE_SHAPE = 1e6

/** x/a − 1 − ln(x/a), which is never negative, without cancellation near x = a. */
function deviance(a: number, x: number): number {
  const y = (x - a) / (x + a)
  if (Math.abs(y) > 0.4) return (x - a) / a - (x / a > 0 ? Math.log(x / a) : -Infinity)
  let sum = ((x - a) / a) * y
  for (let n = 3, power = 2 * y ** 3; Math.abs(power) > 1e-17 * sum; n += 2, power *= y * y) {
    sum -= power / n
  }
  return sum
}

/** ln(x^a e^−x / Γ(a)). For large a, Stirling's series cancels the large terms exactly. */
export function logKernel(a: number, x: number): number {
  if (a < 20) return a * Math.log(x) - x - logGamma(a)
  const r = 1 / (a * a)
  const stirling = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r * (1 / 1680 - r / 1188)))) / a
  return Math.log(a) / 2 - LOG_SQRT_TWO_PI - stirling - a * deviance(a, x)
}

/** P over the kernel, by its power series. For x < a + 1. */
function lowerSeries(a: number, x: number): number {
  let sum = 1
  for (let n = 1, term = 1; term > 1e-19 * sum; n++) {
    term *= x / (a + n)
    sum += term
  }
  return sum / a
}

/** Q over the kernel, by Legendre's continued fraction and Lentz's method. For x ≥ a + 1. */
function upperFraction(a: number, x: number): number {
  let denominator = x + 1 - a
  let [value, c, d] = [denominator, denominator, 0]
  for (let n = 1, factor = 0; Math.abs(factor - 1) > Number.EPSILON && n < 1e5; n++) {
    const numerator = n * (a - n)
    denominator += 2
    d = 1 / (denominator + numerator * d)
    c = denominator + numerator / c
    factor = c * d
    value *= factor
  }
  return 1 / value
}

/** The logarithm of the tail beyond x, by Temme's (1979) expansion for large a and x near a. */
function logTemmeTail(a: number, x: number, isUpper: boolean): number {
  const eta = Math.sign(x - a) * Math.sqrt(2 * deviance(a, x))
  const c0 = -1 / 3 + eta * (1 / 12 + eta * (-2 / 135 + eta * (1 / 864 + eta / 2835)))
  const c1 = -1 / 540 - eta / 288
  const side = isUpper ? 1 : -1
  const z = eta * Math.sqrt(a)
  const ratio = cdfOverDensity(-side * z) + (side * (c0 + c1 / a)) / Math.sqrt(a)
  return Math.log(ratio) - (z * z) / 2 - LOG_SQRT_TWO_PI
}

/** ln Q(a, x) or ln P(a, x), for x > 0. */
function logTail(a: number, x: number, isUpper: boolean): number {
  const upperIsSmall = x >= a + 1
  const logSmall =
    a > LARGE_SHAPE && Math.abs(x - a) < 0.04 * a
      ? logTemmeTail(a, x, upperIsSmall)
      : logKernel(a, x) + Math.log(upperIsSmall ? upperFraction(a, x) : lowerSeries(a, x))
  const small = Math.min(logSmall, 0)
  return isUpper === upperIsSmall ? small : Math.log(-Math.expm1(small))
}

/** The regularised lower incomplete gamma function P(a, x), for a > 0 and x ≥ 0. */
export function gammaP(a: number, x: number): number {
  requireNumber('a', a, POSITIVE)
  if (x === Infinity) return 1
  requireNumber('x', x, NON_NEGATIVE)
  return x === 0 ? 0 : Math.exp(logTail(a, x, false))
}

/** The x at which P(a, x) = p. It is Infinity at p = 1. */
export function gammaPInverse(a: number, p: number): number {
  requireNumber('a', a, POSITIVE)
  requireNumber('p', p, UNIT_INTERVAL)
  if (p === 0) return 0
  if (p === 1) return Infinity

  // P(a, x) = x^a / Γ(a + 1) × (1 − O(x)), which settles the smallest roots and bounds the rest.
  const lowerBound = Math.exp((Math.log(p) + logGamma(a + 1)) / a)
  if (lowerBound < 1e-17) return lowerBound

  // Either tail's logarithm is concave in ln x, so from its far side Newton's method cannot overshoot.
  const isUpper = p > 0.5
  const target = isUpper ? Math.log1p(-p) : Math.log(p)
  let x = isUpper ? a + 9 * Math.sqrt(a) + 40 : Math.max(lowerBound, a - 40 * Math.sqrt(a))
  for (let iteration = 0, step = 1; Math.abs(step) > 1e-13 && iteration < 100; iteration++) {
    const tail = logTail(a, x, isUpper)
    step = (isUpper ? tail - target : target - tail) * Math.exp(tail - logKernel(a, x))
    x *= Math.exp(step)
  }
  return x
}
