// Lewis's integral on Re w = ½ by the trapezoid rule, for a transform that falls quickly. With the step
// 2π/L the rule gives the sum of the integral at k, k ± L, k ± 2L and so on. The intrinsic parts of those
// are a geometric series, and Chernoff's bound says how large L must be for the rest not to matter.
import { complex, logChange } from '../math/complex.ts'
import { waveSum } from '../math/wave-sum.ts'
import type { Transform } from '../models/model.ts'
import { spreadOf, tailBound } from './transform-bounds.ts'

/** Writes how the price at k changes with each of some nearby laws, to first order. */
export type Changes = (k: number, changes: Float64Array) => void

export interface Line {
  /** The logarithm of the integrand's peak at this strike. */
  logPeak(k: number): number
  price(k: number): number
  error(k: number): number
  changesTo(nearby: Transform[]): Changes
}

/** Past this many nodes, panels that widen are the cheaper way. */
const MOST_NODES = 360
/** Strikes within this many deviations of the forward get the full precision. */
const REACH = 4
/** A shorter period would leave the geometric series to cancel most of the sum. */
const SHORTEST_PERIOD = 0.25

/** Beyond `distance` on one side, e^(−k/2) × the option is below the tolerance, and falls at `rate`. */
function tailOf(
  transform: Transform,
  side: 1 | -1,
  spread: number,
  tolerance: number,
): { distance: number; rate: number } {
  let best = { distance: Infinity, rate: 0 }
  for (let gap = 8 / spread; gap > 0.2; gap /= 1.3) {
    const rate = gap + 0.5
    if (!transform.hasMoment(0.5 + side * 1.01 * rate)) continue
    const distance =
      (transform.cumulant(complex(0.5 + side * rate)).re - Math.log(tolerance)) / rate
    if (distance >= best.distance) break
    if (distance < best.distance) best = { distance, rate }
  }
  return best
}

/** Undefined where it would need too many nodes. */
export function evenLine(transform: Transform, tolerance: number): Line | undefined {
  const spread = spreadOf(transform)
  const [left, right] = [
    tailOf(transform, -1, spread, tolerance),
    tailOf(transform, 1, spread, tolerance),
  ]
  const period = Math.max(Math.max(left.distance, right.distance) + REACH * spread, SHORTEST_PERIOD)
  const step = (2 * Math.PI) / period
  if (!(step > 0 && tailBound(transform, 0.5, MOST_NODES * step) < tolerance)) return undefined

  const terms: number[] = []
  const logs: number[] = []
  let rounding = 0
  for (let j = 0, isDone = false; j <= MOST_NODES + 1 && !isDone; j++) {
    const u = j * step
    const { re, im } = transform.cumulant(complex(0.5, u))
    const modulus = Math.exp(re)
    const size = ((j === 0 ? 0.5 : 1) * step * modulus) / (Math.PI * (u * u + 0.25))
    logs.push(re, im)
    terms.push(size * Math.cos(im), size * Math.sin(im))
    rounding += size * (4 + j + Math.abs(re) + Math.abs(im))
    isDone = j % 2 === 1 && modulus < tolerance * u && tailBound(transform, 0.5, u) < tolerance
  }
  const error = tolerance + Number.EPSILON * (transform.roundings ?? 1) * rounding
  if (!(error < 20 * tolerance)) return undefined

  const sumAt = waveSum([...terms])
  const series = 1 / Math.expm1(period / 2)
  const logScale = Math.log(4) - (spread * spread) / 8
  return {
    logPeak: (k) => logScale + k / 2,
    price(k) {
      const root = Math.exp(k / 2)
      return (k < 0 ? root * root : 1) + series * (1 + root * root) - root * sumAt(step * k)
    },
    changesTo(nearby) {
      const changed = nearby.map((other) => {
        const own: number[] = []
        for (let at = 0; at < terms.length; at += 2) {
          const { re, im } = logChange(
            other.cumulant(complex(0.5, (at / 2) * step)),
            logs[at],
            logs[at + 1],
          )
          own.push(terms[at] * re - terms[at + 1] * im, terms[at] * im + terms[at + 1] * re)
        }
        return waveSum(own)
      })
      return (k, changes) => {
        const root = Math.exp(k / 2)
        for (let i = 0; i < changed.length; i++) changes[i] = -root * changed[i](step * k)
      }
    },
    error(k) {
      // How far the nearer repeat has come inside its tail's distance, in e-folds.
      const inside = Math.max(
        left.rate * (left.distance + k - period),
        right.rate * (right.distance - k - period),
      )
      if (inside > 1 || Math.abs(k) > period / 2) return Infinity
      return Math.exp(k / 2) * (error + 3 * tolerance) + 2 * Number.EPSILON * (1 + series)
    },
  }
}
