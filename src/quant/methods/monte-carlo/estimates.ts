// From sums to estimates with their standard errors. The forward is the control variate, with its
// coefficient fitted to the same paths, so calls and puts keep parity exactly.
import { TABLE_ERROR } from '../../math/normal-table.ts'
import { type Estimate, missing } from '../method.ts'
import { HEAD, PAYOFFS } from './tally.ts'

export interface Average {
  mean: number
  standardError: number
}

/** One expiry's paths, read at the nodes of its probe. */
export interface Sample {
  paths: number
  /** Every path has a value. */
  isSound: boolean
  option(node: number, k: number): Estimate
  /** The chance of ending above the node. */
  exceedance(node: number): Average
  density(node: number): Average
  /** The means of the first four powers of ln(S/F). */
  powers: number[]
}

const NO_NUMBER =
  'some paths have no value, as after an overflow or the root of a negative v (the floor prevents that)'
const TOO_FEW = 'too few paths end in the money to trust the price'
const CAN_LOSE =
  'the model can lose part of its forward, so parity can fail and no control variate is used'
const MISSES =
  'the paths miss the forward by more than chance allows, so the price and its error are unreliable'
/** Fewer pairs than this give no usable variance. */
const FEWEST_PAIRS = 8
/** A miss of the forward by this many standard errors is no chance. */
const SIGNIFICANT = 5

export function readSample(sums: Float64Array, canLoseForward = false): Sample {
  const n = sums[HEAD.pairs]
  const drift = sums[HEAD.control] / n
  const spread = Math.max(sums[HEAD.controlSquared] / n - drift * drift, 0)
  const missesForward = Math.abs(drift) > SIGNIFICANT * Math.sqrt(spread / n) + 1e-9
  const usesControl = !canLoseForward && !missesForward
  const forwardWarning = canLoseForward ? CAN_LOSE : MISSES

  function moments(node: number, payoff: number) {
    const at = HEAD.size + PAYOFFS.size * node + payoff
    const mean = sums[at] / n
    return {
      mean,
      variance: sums[at + 1] / n - mean * mean,
      covariance: sums[at + 2] / n - mean * drift,
    }
  }
  const errorOf = (variance: number): number => Math.sqrt(Math.max(variance, 0) / (n - 2))

  function average(node: number, payoff: number, isControlled = usesControl): Average {
    const { mean, variance, covariance } = moments(node, payoff)
    const slope = isControlled && spread > 1e-24 ? covariance / spread : 0
    return { mean: mean - slope * drift, standardError: errorOf(variance - slope * covariance) }
  }

  function option(node: number, k: number): Estimate {
    if (n < FEWEST_PAIRS)
      return missing(`a standard error needs at least ${2 * FEWEST_PAIRS} paths`)
    const { mean, standardError: measured } = average(node, PAYOFFS.option)
    if (!Number.isFinite(mean + measured + drift)) return missing(NO_NUMBER)
    const strike = Math.exp(k)
    // A sample cannot show outcomes that are rarer than about one path.
    const unseen = (Math.min(strike, 1) * Math.min(Math.sqrt(spread), 1)) / n
    const standardError = Math.hypot(measured, unseen)
    if (mean < -TABLE_ERROR) return missing(TOO_FEW)
    const price = Math.max(mean, 0)
    const estimate = { price, standardError, error: TABLE_ERROR * Math.min(1e3 * price, 1) }
    if (usesControl) return price < 3 * standardError ? { ...estimate, warning: TOO_FEW } : estimate

    // The other option pays the same, and the share less the strike or the reverse.
    const side = k < 0 ? 1 : -1
    const { variance, covariance } = moments(node, PAYOFFS.option)
    const inTheMoney = {
      price: price + side * (1 + drift - strike),
      standardError: errorOf(variance + spread + 2 * side * covariance),
    }
    const own = { price, standardError }
    // Rare paths that the sample lacks hold the rest of the forward. A put does not depend on them, so
    // the call follows from it.
    if (!canLoseForward && drift < 0) {
      const bounded =
        k < 0
          ? own
          : { price: price - drift, standardError: Math.hypot(inTheMoney.standardError, unseen) }
      return { ...estimate, ...bounded }
    }
    const sides = k < 0 ? { call: inTheMoney, put: own } : { call: own, put: inTheMoney }
    return { ...estimate, sides, warning: forwardWarning }
  }

  return {
    paths: 2 * n,
    isSound: Number.isFinite(drift),
    option,
    exceedance: (node) => average(node, PAYOFFS.exceedance, false),
    density: (node) => average(node, PAYOFFS.density, false),
    powers: [...sums.subarray(HEAD.powers, HEAD.powers + 4)].map((sum) => sum / n),
  }
}
