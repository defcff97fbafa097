import { complex } from '../math/complex.ts'
import { linearGrid } from '../math/grid.ts'
import type { Transform } from '../models/model.ts'
import { densityAt } from './density.ts'
import type { Smile } from './smile.ts'

/** The shape of the log return. A normal law has skewness 0 and kurtosis 3. */
export interface Moments {
  skewness: number
  kurtosis: number
  /** Present if the tails were left out: the share of probability that was counted. */
  coverage?: number
}

/** How far a density without a transform is integrated, in at-the-money deviations. */
export const MOMENT_REACH = 6

/**
 * From ln φ(u) = iκ₁u − κ₂u²/2 − iκ₃u³/6 + κ₄u⁴/24 + …, by fitting the first three odd and even
 * terms at u = step, 2·step and 3·step.
 */
function fitCumulants(transform: Transform, step: number): Moments {
  const [a, b, c] = [1, 2, 3].map((n) => transform.cumulant(complex(0, n * step)))
  const second = -(270 * a.re - 27 * b.re + 2 * c.re) / (90 * step ** 2)
  const third = (13 * a.im - 8 * b.im + c.im) / (4 * step ** 3)
  const fourth = -(39 * a.re - 12 * b.re + c.re) / (3 * step ** 4)
  return { skewness: third / second ** 1.5, kurtosis: 3 + fourth / second ** 2 }
}

function fromTransform(transform: Transform, deviation: number): Moments | null {
  const agree = (a: number, b: number): boolean => Math.abs(a - b) < 1e-5 * (1 + Math.abs(b))
  let step = 0.05 / Math.max(deviation, 0.05)
  let coarse = fitCumulants(transform, step)
  for (let halvings = 0; halvings < 30; halvings++) {
    step /= 2
    const fine = fitCumulants(transform, step)
    if (agree(coarse.skewness, fine.skewness) && agree(coarse.kurtosis, fine.kurtosis)) return fine
    coarse = fine
  }
  return null
}

function fromDensity(smile: Smile, deviation: number): Moments | null {
  const reach = MOMENT_REACH * deviation
  const grid = linearGrid(-reach, reach, 241)
  const spacing = grid[1] - grid[0]
  const masses = grid.map((k, i) => {
    const width = i === 0 || i === grid.length - 1 ? spacing / 2 : spacing
    return width * (densityAt(smile, k, deviation).value ?? 0)
  })
  const coverage = masses.reduce((sum, mass) => sum + mass)
  if (masses.some((mass) => mass < 0) || !(coverage > 0.9 && coverage < 1.001)) return null

  const mean = (f: (k: number) => number): number =>
    grid.reduce((sum, k, i) => sum + masses[i] * f(k), 0) / coverage
  const centre = mean((k) => k)
  const [second, third, fourth] = [2, 3, 4].map((power) => mean((k) => (k - centre) ** power))
  return { skewness: third / second ** 1.5, kurtosis: fourth / second ** 2, coverage }
}

function fromPowers([m1, m2, m3, m4]: number[]): Moments | null {
  const second = m2 - m1 ** 2
  const third = m3 - 3 * m1 * m2 + 2 * m1 ** 3
  const fourth = m4 - 4 * m1 * m3 + 6 * m1 ** 2 * m2 - 3 * m1 ** 4
  const moments = { skewness: third / second ** 1.5, kurtosis: fourth / second ** 2 }
  return Number.isFinite(moments.skewness + moments.kurtosis) ? moments : null
}

/**
 * From the paths if there are any, else exact where the model has a transform. Otherwise the density
 * is integrated over a stated range, since an expansion's far tails are not the model's. Null where
 * the spot can reach zero, or the density is no probability density.
 */
export function logReturnMoments(smile: Smile, deviation: number): Moments | null {
  if (smile.sampled) return fromPowers(smile.sampled.sample.powers)
  // A formula that breaks with the model has moments of its own.
  const isFaithful = smile.method.sizes || !smile.method.approximation
  const transform = isFaithful ? smile.model.transform?.(smile.params, smile.expiry) : undefined
  if (!transform) return fromDensity(smile, deviation)
  return transform.hasMoment(-1e-9) ? fromTransform(transform, deviation) : null
}
