// American premiums less what early exercise is worth, so that parity and Black's formula hold of
// them. The worth is that on a binomial tree at each strike's own vol (Burkovska and others, 2018).
import { intrinsicValue } from '../../quant/market.ts'
import { impliedDeviation } from '../../quant/math/black.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { interpolate } from '../../quant/math/spline.ts'
import { best, median, runsOf } from '../lists.ts'
import type { Terms } from './forwards.ts'
import { pairsOf, roughSlope } from './parity.ts'
import type { Quote } from './quote.ts'
import type { Series } from './series.ts'

const STEPS = 60
/** Between them the worth is interpolated. */
const MOST_STRIKES = 40
const FITTED_STRIKES = 9

interface Market {
  spot: number
  rate: number
  forward: number
  expiry: number
}

const [american, european] = [new Float64Array(STEPS + 1), new Float64Array(STEPS + 1)]

function earlyWorth(
  { spot, rate, forward, expiry }: Market,
  side: number,
  strike: number,
  vol: number,
): number {
  const move = Math.exp(vol * Math.sqrt(expiry / STEPS))
  const growth = (forward / spot) ** (1 / STEPS)
  const discount = Math.exp((-rate * expiry) / STEPS)
  const [up, down] = [discount / (move + 1), (discount * move) / (move + 1)]
  for (let step = STEPS; step >= 0; step--) {
    for (
      let node = 0, level = spot * (growth / move) ** step;
      node <= step;
      node++, level *= move * move
    ) {
      const payoff = Math.max(side * (level - strike), 0)
      european[node] = step === STEPS ? payoff : down * european[node] + up * european[node + 1]
      american[node] =
        step === STEPS ? payoff : Math.max(down * american[node] + up * american[node + 1], payoff)
    }
  }
  return american[0] - european[0]
}

const sideOf = ({ type }: Quote): number => (type === 'put' ? -1 : 1)

/** The quotes as European ones, in this market. */
function asEuropean(quotes: Quote[], market: Market): Quote[] {
  const { forward, rate, expiry } = market
  const rows = [...runsOf(quotes, ({ strike }) => strike)]
  const picked = linearGrid(0, rows.length - 1, Math.min(rows.length, MOST_STRIKES)).map(
    (at) => rows[Math.round(at)],
  )
  const known = picked.flatMap((sides) => {
    const quote = sides.find((each) => sideOf(each) * (each.strike - forward) >= 0) ?? sides[0]
    const { strike, type = 'call', price = 0 } = quote
    const k = Math.log(strike / forward)
    let vol = 0
    for (let round = 0; round < 4; round++) {
      const rest = price - (vol && earlyWorth(market, sideOf(quote), strike, vol))
      const timeValue = (rest * Math.exp(rate * expiry)) / forward - intrinsicValue(type, k)
      vol = ((timeValue > 0 && impliedDeviation(k, timeValue)) || 0) / Math.sqrt(expiry)
    }
    return vol > 0 && vol < 20 ? { strike, vol } : []
  })
  if (known.length === 0) return quotes
  const strikes = picked.map(([{ strike }]) => strike)
  const vols = strikes.map((strike) =>
    interpolate(
      known.map((each) => each.strike),
      known.map(({ vol }) => vol),
      strike,
    ),
  )
  const [puts, calls] = [-1, 1].map((side) =>
    strikes.map((strike, i) => earlyWorth(market, side, strike, vols[i])),
  )
  return quotes.map((quote) => {
    const worth = interpolate(strikes, quote.type === 'put' ? puts : calls, quote.strike)
    const [price, bid, ask] = [quote.price, quote.bid, quote.ask].map(
      (each) => each && each - worth,
    )
    return { ...quote, price, bid, ask }
  })
}

/** The forward at which parity holds on average once the worth is out, and how badly it then fails. */
function settle(quotes: Quote[], start: Market): { market: Market; misfit: number } {
  const discount = Math.exp(-start.rate * start.expiry)
  const near = pairsOf(quotes)
    .map(({ strike }) => strike)
    .sort((a, b) => a - b)
  const chosen = new Set(
    linearGrid(0, near.length - 1, Math.min(near.length, FITTED_STRIKES)).map(
      (at) => near[Math.round(at)],
    ),
  )
  const some = quotes.filter(({ strike }) => chosen.has(strike))
  let [market, misfit] = [start, 0]
  for (let round = 0; round < 6 && some.length > 0; round++) {
    const pairs = pairsOf(asEuropean(some, market))
    const levels = pairs.map(({ strike, difference }) => strike + difference / discount)
    const forward = median(levels) ?? 0
    if (!(forward > 0)) break
    misfit = pairs.reduce((sum, { error }, i) => sum + Math.abs(levels[i] - forward) / error, 0)
    market = { ...market, forward }
  }
  return { market, misfit }
}

/** The rate that makes the long expiries most nearly obey parity, by a grid that is then refined. */
function fittedRate(
  all: Series[],
  marketOf: (series: Series, rate: number) => Market,
): number | undefined {
  const long = all
    .filter(({ expiry, quotes }) => expiry > 0.2 && pairsOf(quotes).length >= 5)
    .slice(-3)
  if (long.length === 0) return undefined
  const fit = (rate: number): number =>
    -long.reduce((sum, each) => sum + settle(each.quotes, marketOf(each, rate)).misfit, 0)
  return [0.02, 0.005, 0.00125, 0.0003].reduce(
    (rate, step, round) =>
      best(
        (round ? [-2, -1, 0, 1, 2] : [-3, -2, -1, 0, 1, 2, 3, 5]).map((by) => rate + by * step),
        fit,
      )!,
    0.06,
  )
}

/** Undefined if the prices obey parity as they stand, better than with the worth taken out. */
export function withoutEarlyExercise(
  all: Series[],
  first: { spot: number; terms: Terms[] },
  givenRate: number | undefined,
): { series: Series[]; rate: number } | undefined {
  const marketOf = (series: Series, rate: number): Market => ({
    ...{ spot: first.spot, rate, expiry: series.expiry },
    forward: first.terms[all.indexOf(series)].forward,
  })
  const longest = all.at(-1)!
  const { discount } = first.terms.at(-1)!
  const rate = givenRate ?? fittedRate(all, marketOf) ?? -Math.log(discount) / longest.expiry
  const misfitOf = (quotes: Quote[]): number => {
    const pairs = pairsOf(quotes)
    const slope = roughSlope(pairs) ?? 1
    const levels = pairs.map(({ strike, difference }) => difference + slope * strike)
    const centre = median(levels) ?? 0
    return (
      pairs.reduce((sum, { error }, i) => sum + Math.abs(levels[i] - centre) / error, 0) /
      (pairs.length || 1)
    )
  }
  const series = all.map((each) => ({
    ...each,
    quotes: asEuropean(each.quotes, settle(each.quotes, marketOf(each, rate)).market),
  }))
  const [before, after] = [longest, series.at(-1)!].map(({ quotes }) => misfitOf(quotes))
  return after > 2 * before + 0.02 ? undefined : { series, rate }
}
