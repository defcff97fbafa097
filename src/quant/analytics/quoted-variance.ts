// An index of variance from quotes, by the rule of Cboe's VIX.
import { VIX_WINDOW } from '../dynamics/vix.ts'
import { blackPrice } from '../math/black.ts'
import { interpolate } from '../math/spline.ts'
import { nodesOf, type QuoteSet, type Slice } from '../slice.ts'
import { endlessStrip, stripWeights } from './variance-swap.ts'

export interface QuotedVariance {
  expiry: number
  /** Per year. Null unless there are strikes on both sides of the forward. */
  variance: number | null
  /** What the smile would add to it, as a share, if it went on past the last strikes. */
  cutOff: number
  atTheMoney: number | null
}

/** Puts below K₀, the last strike up to the forward, calls above it, and the mean of the two at it. */
function indexOf(slice: Slice): QuotedVariance {
  const { expiry, impliedVols } = slice
  const nodes = nodesOf(slice)
  const centre = nodes.findLastIndex((k) => k <= 0)
  if (centre < 0 || centre === nodes.length - 1)
    return { expiry, variance: null, cutOff: 0, atTheMoney: null }
  const strikes = nodes.map(Math.exp)
  const priceOf = (k: number, vol: number): number => blackPrice(k, vol * Math.sqrt(expiry))
  const sum = stripWeights(strikes).reduce(
    (total, weight, i) =>
      total +
      weight * (priceOf(nodes[i], impliedVols[i]) + (i === centre ? (1 - strikes[i]) / 2 : 0)),
    0,
  )
  const total = sum - (1 / strikes[centre] - 1) ** 2
  const atTheMoney = interpolate(nodes, impliedVols, 0)
  const beyond = endlessStrip(
    (k) => priceOf(k, interpolate(nodes, impliedVols, k)),
    atTheMoney * Math.sqrt(expiry),
  )
  return {
    expiry,
    variance: total > 0 ? total / expiry : null,
    cutOff: beyond / total - 1,
    atTheMoney,
  }
}

export interface VarianceIndex {
  slices: QuotedVariance[]
  /** The vol at 30 days. Null unless an expiry lies on each side of that. */
  thirtyDays: number | null
}

export function varianceIndex({ slices: quoted }: Pick<QuoteSet, 'slices'>): VarianceIndex {
  const slices = quoted.map(indexOf)
  const known = slices.filter(({ variance }) => variance !== null)
  const expiries = known.map(({ expiry }) => expiry)
  const isBetween = expiries[0] <= VIX_WINDOW + 1e-9 && expiries.at(-1)! >= VIX_WINDOW - 1e-9
  const totals = known.map(({ expiry, variance }) => expiry * variance!)
  return {
    slices,
    thirtyDays: isBetween
      ? Math.sqrt(interpolate(expiries, totals, VIX_WINDOW) / VIX_WINDOW)
      : null,
  }
}
