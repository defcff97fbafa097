// Static arbitrage among quotes. Where they have spreads, it counts only if it can be traded.
import { blackCall } from '../math/black.ts'
import { interpolate } from '../math/spline.ts'
import { nodesOf, type Slice } from '../slice.ts'

export interface Arbitrage {
  /** The indices of the quotes, for each slice. A call spread with a wrong price counts as a butterfly. */
  butterfly: number[][]
  calendar: number[][]
}

/** Per forward. Less than this is rounding. */
const LEAST_PROFIT = 1e-9

/** A side with no vol is as bad as it can be. */
function deviationsOf({
  expiry,
  impliedVols,
  bidVols,
  askVols,
}: Slice): Record<'bids' | 'asks', number[]> {
  const side = (vols: (number | null)[], worst: number): number[] =>
    vols.map((vol) => (vol === null ? worst : vol * Math.sqrt(expiry)))
  return { bids: side(bidVols ?? impliedVols, 0), asks: side(askVols ?? impliedVols, 100) }
}

function butterflies(slice: Slice): number[] {
  const nodes = nodesOf(slice)
  const strikes = nodes.map(Math.exp)
  const { bids, asks } = deviationsOf(slice)
  const [sell, buy] = [bids, asks].map((side) => side.map((s, i) => blackCall(nodes[i], s)))
  // The share is the call at strike zero, and past the last strike the price can only stay or fall.
  return [...nodes.keys()].filter((i) => {
    const [lowStrike, low] = i > 0 ? [strikes[i - 1], buy[i - 1]] : [0, 1]
    const share = i + 1 < nodes.length ? (strikes[i] - lowStrike) / (strikes[i + 1] - lowStrike) : 0
    const wings = low + share * ((buy[i + 1] ?? 0) - low)
    return sell[i] - Math.min(wings, low) > LEAST_PROFIT
  })
}

/** At one moneyness a call must be worth more the later it expires. */
function calendars(slice: Slice, earlier: Slice[]): number[] {
  const { asks } = deviationsOf(slice)
  const before = earlier.map((each) => ({ nodes: nodesOf(each), bids: deviationsOf(each).bids }))
  return nodesOf(slice).flatMap((k, i) => {
    const isCheaper = before.some(({ nodes, bids }) => {
      if (k < nodes[0] - 1e-12 || k > nodes[nodes.length - 1] + 1e-12) return false
      const bid = interpolate(nodes, bids, k)
      return bid > asks[i] && blackCall(k, bid) - blackCall(k, asks[i]) > LEAST_PROFIT
    })
    return isCheaper ? [i] : []
  })
}

export const findArbitrage = ({ slices }: { slices: Slice[] }): Arbitrage => ({
  butterfly: slices.map(butterflies),
  calendar: slices.map((slice, i) => calendars(slice, slices.slice(0, i))),
})
