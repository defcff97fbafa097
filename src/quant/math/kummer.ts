import {
  add,
  type Complex,
  complex,
  divide,
  exp,
  log,
  multiply,
  quadratic,
  scale,
  shift,
  sqrt,
  squaredModulus,
  subtract,
} from './complex.ts'
import { logGammaRatio } from './complex-gamma.ts'
import { logKernel } from './incomplete-gamma.ts'

/** A term this far below the largest, in squared modulus, adds nothing. */
const NEGLIGIBLE = 1e-36

/**
 * ln[z^a M(a, c, −z) Γ(c − a)/Γ(c)], with Kummer's M and z > 0. By his transformation it is the mean
 * of z^a Γ(c − a + n)/Γ(c + n) over a Poisson count n of mean z, summed here from its largest term.
 */
export function logScaledKummer(a: Complex, c: Complex, logZ: number): Complex {
  if (logZ < -60) return add(scale(a, logZ), logGammaRatio(c, scale(a, -1), 1))
  const z = Math.exp(logZ)
  const top = subtract(c, a)
  const logTerm = (n: number): Complex =>
    shift(logGammaRatio(shift(c, n), scale(a, -1), z), logKernel(n + 1, z) - logZ)
  const ratioToNext = (n: number): Complex => scale(divide(shift(top, n), shift(c, n)), z / (n + 1))

  // Terms peak where that ratio is 1: n² + (c − z)n − z(c − a) = 0, near enough.
  const half = scale(shift(c, -z), 0.5)
  const root = sqrt(add(quadratic(half, 0, 0, 1), scale(top, z)))
  const peak = half.re > 0 ? divide(scale(top, z), add(root, half)) : subtract(root, half)
  const centre = Math.max(Math.round(peak.re), 0)

  // A wide peak is smooth, so the trapezoid rule sums it from every `stride`-th term. Multiples of a
  // power of two stay evenly spaced even where doubles no longer hold every whole number.
  const widest = (2 * Math.PI) / (Math.abs(log(ratioToNext(centre)).im) + 13 / Math.sqrt(centre))
  const stride = centre < 500 ? 1 : 2 ** Math.max(Math.floor(Math.log2(widest)), 0)
  const start = stride * Math.round(centre / stride)
  const reference = logTerm(start)
  let sum = complex(1)
  for (const direction of [1, -1]) {
    let [term, largest] = [complex(1), 1]
    for (let n = start + direction * stride; n >= 0; n += direction * stride) {
      if (stride > 1) term = exp(subtract(logTerm(n), reference))
      else term = direction > 0 ? multiply(term, ratioToNext(n - 1)) : divide(term, ratioToNext(n))
      sum = add(sum, term)
      largest = Math.max(largest, squaredModulus(term))
      if (!(squaredModulus(term) > NEGLIGIBLE * largest)) break
    }
  }
  return add(reference, log(scale(sum, stride)))
}
