// Jumps that move the spot and a square-root variance together.
import { InputError } from '../../input-error.ts'
import {
  add,
  complex,
  type Complex,
  divide,
  expm1,
  expm1Ratio,
  log1p,
  log1pRatio,
  multiply,
  quadratic,
  scale,
  shift,
  squaredModulus,
  subtract,
} from '../../math/complex.ts'
import { gammaPInverse } from '../../math/incomplete-gamma.ts'
import { gaussLegendre } from '../../math/legendre.ts'
import type { DiscreteLaw, Params, Transform } from '../model.ts'
import { BLOCK, type Step } from '../simulation.ts'
import { decayIntegral } from './brownian.ts'
import { totalVariance } from './diffusions.ts'
import { jumpCounter, type JumpName, normalJumpTransform } from './jumps.ts'
import { squareRootForwardVariance } from './square-root-law.ts'
import {
  type Riccati,
  smallRoot,
  solveRiccati,
  spotRiccati,
  type SquareRootName,
} from './square-root.ts'

export type SvjjName = SquareRootName | JumpName | 'varianceJump' | 'jumpLink'
type Svjj = Params<SvjjName>

/** E[e^J − 1]. */
const meanJump = ({ jumpMean, jumpVol, varianceJump, jumpLink }: Svjj): number =>
  (Math.expm1(jumpMean + (jumpVol * jumpVol) / 2) + varianceJump * jumpLink) /
  (1 - varianceJump * jumpLink)

/**
 * ∫ aB/(1 − aB) dt for Heston's B = sE/(2 + mE). With g = (m − as)/2 it is as/2 × ∫E/(1 + gE) dt, and
 * since E′ = 1 − dE, that integral is [T − ln(1 + gE)/g]/(g + d).
 */
function jumpIntegral(riccati: Riccati, a: Complex, T: number): Complex {
  const { d } = riccati
  const half = scale(multiply(a, riccati.s), 0.5)
  if (squaredModulus(half) === 0) return half
  const halfM = scale(smallRoot(riccati).m, 0.5)
  const g = subtract(halfM, half)
  const sum = add(g, d)
  const lessLog = (ratio: Complex, over: Complex): Complex =>
    multiply(half, divide(shift(scale(ratio, -1), T), over))

  // The same about g + d = 0, where the usual form cancels.
  const grown = squaredModulus(sum) < squaredModulus(g) && scale(expm1Ratio(scale(d, T)), T)
  if (grown && squaredModulus(multiply(sum, grown)) < 0.25)
    return lessLog(multiply(grown, log1pRatio(multiply(sum, grown))), g)

  const E = scale(expm1Ratio(scale(d, -T)), T)
  const gE = multiply(g, E)
  if (squaredModulus(gE) < 0.25) return lessLog(multiply(E, log1pRatio(gE)), sum)
  // Neither factor of 1 + gE crosses the branch cut, though their product can.
  const first = multiply(halfM, E)
  const second = scale(divide(multiply(half, E), shift(first, 1)), -1)
  return lessLog(divide(add(log1p(first), log1p(second)), g), sum)
}

/** What the jumps add to Heston's cumulant: λ∫(E[e^(wJ + BV)] − 1 − w E[e^J − 1]) dt. */
export function jointJumpTransform(params: Svjj, T: number): Transform {
  const { kappa, xi, rho, lambda, jumpMean, jumpVol, varianceJump, jumpLink } = params
  if (lambda === 0 || varianceJump === 0) return normalJumpTransform(params, T)
  const link = varianceJump * jumpLink
  const exponentOf = (w: Complex): Complex => quadratic(w, 0, jumpMean, (jumpVol * jumpVol) / 2)
  const drift = T * meanJump(params)

  /** ∫(E[e^(wJ + BV)] − 1) dt. */
  function excess(w: Complex): Complex {
    const left = shift(scale(w, -link), 1)
    const atOnce = divide(add(expm1(exponentOf(w)), scale(w, link)), left)
    const later = jumpIntegral(
      spotRiccati(w, kappa, xi, rho),
      divide(complex(varianceJump), left),
      T,
    )
    return add(scale(atOnce, T), multiply(shift(atOnce, 1), later))
  }
  /** The least of 1 − m(ℓc + B) over the option's life. B is monotone, so that is at an end. */
  const margin = (c: number): number =>
    1 -
    link * c -
    varianceJump * Math.max(solveRiccati(spotRiccati(complex(c), kappa, xi, rho), 1, 0, T).re, 0)

  return {
    cumulant: (w) => scale(add(excess(w), scale(w, -drift)), lambda),
    hasMoment: (c) => margin(c) > 0,
    roundings: 2 + lambda * T,
    revivals(w) {
      const size = lambda * (T + excess(complex(w.re)).re)
      const amplitude = size * Math.exp(-((w.im * jumpVol) ** 2) / 2)
      const frequency = Math.abs(jumpMean + jumpVol * jumpVol * w.re) + Math.abs(link)
      return {
        headroom: Math.max(amplitude - lambda * (T + excess(w).re), 0),
        peakWidth: 1 / (frequency * Math.sqrt(amplitude)),
      }
    },
  }
}

export function jointJumps(params: Svjj): Step {
  const { lambda, jumpMean, jumpVol, varianceJump, jumpLink } = params
  const counter = jumpCounter(lambda)
  return ({ x, pending, state, jumps }, shocks, dt) => {
    const [u, sizes, countAt] = [
      shocks.uniforms('jumps'),
      shocks.uniforms('jump sizes'),
      counter(dt),
    ]
    const compensator = lambda * dt * meanJump(params)
    for (let i = 0; i < BLOCK; i++) {
      x[i] -= compensator
      const count = countAt(u[i])
      if (count === 0) continue
      // A sum of exponentials is gamma.
      const rise =
        varianceJump * (count === 1 ? -Math.log1p(-sizes[i]) : gammaPInverse(count, sizes[i]))
      x[i] += count * (jumpMean + (jumpVol * jumpVol) / 2) + jumpLink * rise
      pending[i] += count * jumpVol * jumpVol
      state[i] += rise
      jumps[i] += count
    }
  }
}

const CELLS = 800
/** Past this many, the chance of none is too small for a number. */
const MOST_JUMPS = 600

/**
 * What the jumps have added to v by the expiry. One of age t is left as an exponential of mean
 * me^(−κt) + ξ²(1 − e^(−κt))/2κ, or has died out, so their sum is compound Poisson. It is summed by
 * Panjer's (1981) recursion, on a lattice that keeps each exponential's mean.
 */
function addedVariance(
  params: Svjj,
  expiry: number,
  room: number,
): { step: number; chances: Float64Array } {
  const { kappa, xi, lambda, varianceJump } = params
  const { nodes, weights } = gaussLegendre(24)
  const oldest = Math.min(expiry, 20 / kappa)
  const ages = nodes.map((node, i) => {
    const age = (oldest * (1 + node)) / 2
    const kept = varianceJump * Math.exp(-kappa * age)
    const size = kept + (xi * xi * decayIntegral(kappa, age)) / 2
    return { size, count: (lambda * oldest * weights[i] * kept) / (2 * size) }
  })
  const moment = (power: number): number =>
    ages.reduce((sum, { size, count }) => sum + count * size ** power, 0)
  if (moment(0) > MOST_JUMPS)
    throw new InputError('There are too many jumps to sum for the VIX. Lower lambda.')
  const largest = Math.max(...ages.map(({ size }) => size))
  const step = (room + moment(1) + 7 * Math.sqrt(2 * moment(2)) + 14 * largest) / CELLS

  const rates = new Float64Array(CELLS)
  for (const { size, count } of ages) {
    const fall = Math.exp(-step / size)
    let rate = (count * size * (1 - fall) ** 2) / step
    for (let j = 1; j < CELLS; j++, rate *= fall) rates[j] += rate
  }
  const chances = new Float64Array(CELLS)
  chances[0] = Math.exp(-rates.reduce((sum, rate) => sum + rate))
  for (let n = 1; n < CELLS; n++)
    for (let j = 1; j <= n; j++) chances[n] += (j * rates[j] * chances[n - j]) / n
  return { step, chances }
}

/** The square of the VIX is that of a strip of options, so the spot's jumps count as a log contract has them. */
export function jumpingForwardVariance(params: Svjj, expiry: number, window: number): DiscreteLaw {
  const { kappa, lambda, jumpMean, varianceJump, jumpLink } = params
  const toCome = totalVariance({ v0: 0, pull: lambda * varianceJump, kappa }, window) / window
  const ofSpot = 2 * lambda * (meanJump(params) - jumpMean - jumpLink * varianceJump)
  const calm = squareRootForwardVariance(params, expiry, window)
  const values = calm.values.map((value) => value + toCome + ofSpot)
  if (lambda * varianceJump * expiry === 0) return { values, chances: calm.chances }

  const kept = decayIntegral(kappa, window) / window
  const added = addedVariance(params, expiry, (values.at(-1)! - values[0]) / kept)
  const step = kept * added.step
  // Paths with no jump keep their own fine cells. The others are spread wide, and share the lattice.
  const onLattice = new Float64Array(CELLS + 1)
  values.forEach((value, i) => {
    const place = (value - values[0]) / step
    onLattice[Math.floor(place)] += calm.chances[i] * (1 - (place % 1))
    onLattice[Math.floor(place) + 1] += calm.chances[i] * (place % 1)
  })
  const jumped = Array<number>(2 * CELLS).fill(0)
  onLattice.forEach((chance, i) => {
    for (let j = 1; chance > 0 && j < CELLS; j++) jumped[i + j] += chance * added.chances[j]
  })
  return {
    values: [...values, ...jumped.map((_, i) => values[0] + i * step)],
    chances: [...calm.chances.map((chance) => chance * added.chances[0]), ...jumped],
  }
}
