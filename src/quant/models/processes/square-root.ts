// The transform of the square-root process dv = κ(θ − v)dt + ξ√v dZ and of the spot that it drives.
import {
  add,
  type Complex,
  complex,
  divide,
  expm1Ratio,
  log1pRatio,
  multiply,
  quadratic,
  scale,
  shift,
  sqrt,
  squaredModulus,
  subtract,
} from '../../math/complex.ts'
import type { Params, Transform } from '../model.ts'

export type SquareRootName = 'v0' | 'kappa' | 'theta' | 'xi' | 'rho'

/** The coefficients of B′ = s/2 − bB + ξ²B²/2, with d² = b² − ξ²s. */
export interface Riccati {
  s: Complex
  b: Complex
  d: Complex
  xi: number
}

/** For E[e^(wX)]: s = w² − w and b = κ − ρξw. The square is expanded, as it cancels at ρ = ±1. */
export const spotRiccati = (w: Complex, kappa: number, xi: number, rho: number): Riccati => ({
  s: multiply(w, shift(w, -1)),
  b: shift(scale(w, -rho * xi), kappa),
  d: sqrt(quadratic(w, kappa * kappa, xi * (xi - 2 * kappa * rho), xi * xi * (rho * rho - 1))),
  xi,
})

/** b − d and (b − d)/ξ², by whichever of b − d and ξ²s/(b + d) does not cancel. */
export function smallRoot({ s, b, d, xi }: Riccati): { m: Complex; overXiSquared: Complex } {
  const [sum, difference] = [add(b, d), subtract(b, d)]
  if (squaredModulus(sum) <= squaredModulus(difference)) {
    return { m: difference, overXiSquared: scale(difference, 1 / (xi * xi)) }
  }
  const overXiSquared = divide(s, sum)
  return { m: scale(overXiSquared, xi * xi), overXiSquared }
}

/**
 * start × B(T) + pull × ∫B. This is the form of Albrecher et al. (2007), which crosses no branch
 * cut, rearranged so that nothing cancels as ξ or κ go to 0. With m = b − d and E = (1 − e^(−dT))/d:
 *   B = sE/(2 + mE),   ∫B = (m/ξ²) [T − E ln(1 + mE/2)/(mE/2)].
 */
export function solveRiccati(riccati: Riccati, start: number, pull: number, T: number): Complex {
  const { m, overXiSquared } = smallRoot(riccati)
  const E = scale(expm1Ratio(scale(riccati.d, -T)), T)
  const mE = multiply(m, E)
  const fromToday = scale(divide(multiply(riccati.s, E), shift(mE, 2)), start)
  if (pull === 0) return fromToday
  const bracket = shift(multiply(E, log1pRatio(scale(mE, 0.5))), -T)
  return add(fromToday, scale(multiply(overXiSquared, bracket), -pull))
}

/** When B becomes infinite, for real coefficients (Andersen and Piterbarg, 2007). */
export function explosionTime(s: number, b: number, xi: number): number {
  if (s <= 0) return Infinity
  const discriminant = b * b - xi * xi * s
  const root = Math.sqrt(Math.abs(discriminant))
  if (discriminant < 0) return (2 * Math.atan2(root, -b)) / root
  if (b >= 0) return Infinity
  return root === 0 ? -2 / b : (2 * Math.atanh(-root / b)) / root
}

/**
 * `solveRiccati` for the spot in plain numbers, since it is most of the time of a smile or a fit.
 * Undefined where a term would cancel.
 */
function quickCumulant(
  { v0, kappa, theta, xi, rho }: Params<SquareRootName>,
  T: number,
  w: Complex,
): Complex | undefined {
  const sRe = w.re * (w.re - 1) - w.im * w.im
  const sIm = w.im * (2 * w.re - 1)
  const bRe = kappa - rho * xi * w.re
  const bIm = -rho * xi * w.im
  const d = sqrt(
    quadratic(w, kappa * kappa, xi * (xi - 2 * kappa * rho), xi * xi * (rho * rho - 1)),
  )
  const dSquared = d.re * d.re + d.im * d.im
  if (!(d.re * T > 0.1 && bRe * d.re + bIm * d.im > 0 && dSquared < 1e100)) return undefined
  // q = m/ξ² = s/(b + d)
  const overSum = 1 / ((bRe + d.re) ** 2 + (bIm + d.im) ** 2)
  const qRe = (sRe * (bRe + d.re) + sIm * (bIm + d.im)) * overSum
  const qIm = (sIm * (bRe + d.re) - sRe * (bIm + d.im)) * overSum
  const decay = Math.exp(-d.re * T)
  const leftRe = 1 - decay * Math.cos(d.im * T)
  const leftIm = decay * Math.sin(d.im * T)
  const eRe = (leftRe * d.re + leftIm * d.im) / dSquared
  const eIm = (leftIm * d.re - leftRe * d.im) / dSquared
  // z = mE/2
  const half = (xi * xi) / 2
  const zRe = half * (qRe * eRe - qIm * eIm)
  const zIm = half * (qRe * eIm + qIm * eRe)
  const excess = zRe * (2 + zRe) + zIm * zIm
  if (!(half > 1e-8 && excess > -0.75)) return undefined
  const topRe = sRe * eRe - sIm * eIm
  const topIm = sRe * eIm + sIm * eRe
  const today = v0 / (2 * (1 + excess))
  const pull = kappa * theta
  return complex(
    today * (topRe * (1 + zRe) + topIm * zIm) + pull * (qRe * T - Math.log1p(excess) / (2 * half)),
    today * (topIm * (1 + zRe) - topRe * zIm) + pull * (qIm * T - Math.atan2(zIm, 1 + zRe) / half),
  )
}

export function squareRootTransform(params: Params<SquareRootName>, expiry: number): Transform {
  const { v0, kappa, theta, xi, rho } = params
  return {
    cumulant: (w) =>
      quickCumulant(params, expiry, w) ??
      solveRiccati(spotRiccati(w, kappa, xi, rho), v0, kappa * theta, expiry),
    hasMoment: (c) => expiry < explosionTime(c * (c - 1), kappa - rho * xi * c, xi),
  }
}
