// Put–call parity, C − P = D·(F − K), as a line through the strikes that bad quotes cannot bend.
import { median } from '../lists.ts'
import type { Quote } from './quote.ts'

export interface Pair {
  strike: number
  /** The call's mid less the put's. */
  difference: number
  /** How far off that may be, going by the two spreads. */
  error: number
}

/** Far from the money, quotes are wide or stale and early exercise matters most. */
const NEAREST_PAIRS = 40
/** In robust standard deviations. */
const OUTLIER = 4
/** From the median absolute residual to a normal standard deviation. */
const MAD_TO_DEVIATION = 1.4826

const halfSpread = ({ bid, ask }: Quote): number => ((ask ?? 0) - (bid ?? 0)) / 2

/** The strikes of one expiry that have a premium on both sides, nearest the money first. */
export function pairsOf(quotes: Quote[], limit = NEAREST_PAIRS): Pair[] {
  const calls = new Map<number, Quote>()
  for (const quote of quotes) if (quote.type === 'call') calls.set(quote.strike, quote)
  const pairs: Pair[] = []
  if (calls.size === 0) return pairs
  for (const put of quotes) {
    const call = put.type === 'put' ? calls.get(put.strike) : undefined
    if (!call?.price || !put.price) continue
    const floor = 1e-3 * (call.price + put.price)
    const error = Math.max(Math.hypot(halfSpread(call), halfSpread(put)), floor)
    pairs.push({ strike: put.strike, difference: call.price - put.price, error })
  }
  return pairs.sort((a, b) => Math.abs(a.difference) - Math.abs(b.difference)).slice(0, limit)
}

/** D by repeated medians (Siegel, 1982), which bears up to half of the pairs being wrong. */
export function roughSlope(pairs: Pair[]): number | undefined {
  const slope = (a: Pair, b: Pair): number | undefined =>
    a.strike === b.strike ? undefined : (a.difference - b.difference) / (b.strike - a.strike)
  return median(pairs.map((a) => median(pairs.map((b) => slope(a, b)))))
}

function inliers(pairs: Pair[], discount: number): Pair[] {
  const level = ({ strike, difference }: Pair): number => difference + discount * strike
  const centre = median(pairs.map(level)) ?? 0
  const miss = (pair: Pair): number => Math.abs(level(pair) - centre) / pair.error
  const deviation = MAD_TO_DEVIATION * (median(pairs.map(miss)) ?? 0)
  return pairs.filter((pair) => miss(pair) <= Math.max(OUTLIER * deviation, 0.5))
}

function weightedMean(pairs: Pair[], value: (pair: Pair) => number): number {
  const sum = (term: (pair: Pair) => number): number =>
    pairs.reduce((total, pair) => total + term(pair) / pair.error ** 2, 0)
  return sum(value) / sum(() => 1)
}

export const parityForward = (pairs: Pair[], discount: number): number =>
  weightedMean(inliers(pairs, discount), (pair) => pair.strike + pair.difference / discount)

/** In coins, C − P = 1 − K/F. */
export const coinForward = (pairs: Pair[]): number | undefined =>
  median(pairs.map(({ strike, difference }) => strike / (1 - difference)))

export interface RateEstimate {
  rate: number
  error: number
}

/** Mids lean by about this much of the discount, however straight their line is. */
const LEAST_ERROR = 5e-4

/** Undefined where the strikes are too few or too noisy to show a believable rate. */
export function parityRate(all: Pair[], expiry: number): RateEstimate | undefined {
  const rough = roughSlope(all)
  if (rough === undefined) return undefined
  const pairs = inliers(all, rough)
  const strike = weightedMean(pairs, (pair) => pair.strike)
  const difference = weightedMean(pairs, (pair) => pair.difference)
  const variance = weightedMean(pairs, (pair) => (pair.strike - strike) ** 2)
  const discount =
    weightedMean(pairs, (pair) => (strike - pair.strike) * (pair.difference - difference)) /
    variance
  const residual = (pair: Pair): number =>
    pair.difference - difference + discount * (pair.strike - strike)
  // Two pairs leave no residual, so their spreads stand in.
  const noise = weightedMean(pairs, (pair) => (pairs.length > 2 ? residual(pair) : pair.error) ** 2)
  const standardError = Math.sqrt(noise / variance / Math.max(pairs.length - 2, 1))
  const rate = -Math.log(discount) / expiry
  const isSharp = standardError < Math.max(0.02 * expiry, 2e-4)
  return isSharp && rate > -0.03 && rate < 0.5
    ? { rate, error: Math.hypot(standardError, LEAST_ERROR) / expiry }
    : undefined
}

/** The right to exercise early lifts the deepest puts above the line that the rest lie on. */
export function showsEarlyExercise(quotes: Quote[]): boolean {
  const pairs = pairsOf(quotes, Infinity).sort((a, b) => a.strike - b.strike)
  const low = pairs.filter(({ difference }) => difference > 0).slice(-NEAREST_PAIRS)
  const deep = pairs.filter(({ difference }) => difference < 0).slice(-3)
  const slope = roughSlope(low)
  if (!slope || low.length < 4 || deep.length < 3) return false
  const forward = parityForward(low, slope)
  return deep.every(
    ({ strike, difference, error }) => slope * (forward - strike) - difference > error,
  )
}

/** How far a rate may truly differ from one expiry to another. */
const RATE_SPREAD = 0.005

/** Each expiry's rate, drawn to the others' as far as its own error allows. */
export function pooledRates(estimates: (RateEstimate | undefined)[]): (RateEstimate | undefined)[] {
  const known = estimates.filter((each) => each !== undefined)
  const weightOf = ({ error }: RateEstimate): number => 1 / (error ** 2 + RATE_SPREAD ** 2)
  const total = known.reduce((sum, each) => sum + weightOf(each), 0)
  const common = known.reduce((sum, each) => sum + weightOf(each) * each.rate, 0) / total
  // Days alone cannot show a rate, so an odd one is noise.
  if (total ** -0.5 > 0.02 && !(common > -0.01 && common < 0.07))
    return estimates.map(() => undefined)
  return estimates.map((own) => {
    if (!own) return undefined
    const trust = RATE_SPREAD ** 2 * weightOf(own)
    return {
      rate: trust * own.rate + (1 - trust) * common,
      error: Math.min(own.error, total ** -0.5),
    }
  })
}
