// The modified Bessel function of the second kind, of real order, from
//   K_ν(x) = ½ ∫ exp(νt − x cosh t) dt over the whole line.
// The integrand is entire and falls doubly exponentially, so the trapezoid rule around its peak
// reaches full precision for every order and argument, and the peak factors out in logarithms.
import { ANY_NUMBER, POSITIVE, requireNumber } from '../validation.ts'

const NEGLIGIBLE_TERM = 1e-18

/** weight × (e^δ − 1 − δ), for a weight given by its logarithm so that it cannot underflow. */
function weightedExcess(logWeight: number, delta: number): number {
  if (delta > 40) return Math.exp(logWeight + delta)
  const excess =
    Math.abs(delta) < 1e-3
      ? ((delta * delta) / 2) * (1 + (delta / 3) * (1 + (delta / 4) * (1 + delta / 5)))
      : Math.expm1(delta) - delta
  return Math.exp(logWeight) * excess
}

/** ln K_ν(x) for real ν and x > 0. It stays finite where K itself overflows or underflows. */
export function logBesselK(nu: number, x: number): number {
  const order = Math.abs(requireNumber('nu', nu, ANY_NUMBER))
  requireNumber('x', x, POSITIVE)

  const radius = Math.hypot(order, x)
  const ratio = order / x
  const peak = ratio < Infinity ? Math.asinh(ratio) : Math.log(2 * order) - Math.log(x)
  const logHalfX = Math.log(x) - Math.LN2
  const step = Math.min(0.15, 0.4 / Math.sqrt(radius))

  let sum = 1
  for (const direction of [-1, 1]) {
    for (let n = 1, term = 1; term > NEGLIGIBLE_TERM; n++) {
      const delta = direction * n * step
      const drop = weightedExcess(logHalfX + peak, delta) + weightedExcess(logHalfX - peak, -delta)
      term = Math.exp(-drop)
      sum += term
    }
  }
  return order * peak - radius + Math.log((sum * step) / 2)
}

/** K_ν(x) for real ν and x > 0. Past the range of a double it is Infinity or 0. */
export function besselK(nu: number, x: number): number {
  return Math.exp(logBesselK(nu, x))
}
