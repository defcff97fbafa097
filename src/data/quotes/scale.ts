// Strikes and premiums that are not in money: moneyness, thousandths and coins.
import { keyOf } from '../cells/words.ts'
import { distinct, extent, groupBy, median, most } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import type { Hints } from '../types.ts'
import { pairsOf, roughSlope } from './parity.ts'
import { isSound, type Quote, type QuoteTable } from './quote.ts'

type StrikeUnit = NonNullable<Hints['strikeUnit']>

/** Without the noise of a product such as 0.82 × 5000. */
const rounded = (value: number): number => Number(value.toPrecision(14))

/** How fast call minus put falls with the strike: near 1 when both are in the same money. */
function paritySlope(quotes: Quote[]): number | undefined {
  const series = groupBy(quotes, ({ expiry }) => expiry)
  return median(Array.from(series.values(), (each) => roughSlope(pairsOf(each))))
}

function isInCoins(table: QuoteTable, quotes: Quote[], level: number | undefined): boolean {
  const isSmall = ({ type, price = Infinity }: Quote): boolean => type === 'put' || price <= 1.05
  if (!quotes.every(isSmall) || !most(quotes, ({ price = Infinity }) => price < 1)) return false
  if (table.isCrypto) return true
  const slope = paritySlope(quotes)
  const strike = level ?? median(quotes.map((quote) => quote.strike)) ?? 0
  if (slope !== undefined) return slope < 0.1 && Math.abs(Math.log(slope * strike)) < 1
  // In money, an option is worth at least what exercise would pay.
  const payoff = (quote: Quote): number => (quote.type === 'put' ? 1 : -1) * (quote.strike - strike)
  const deep = quotes.filter((quote) => payoff(quote) > Math.max(0.05 * strike, 5))
  return (
    level !== undefined &&
    most(deep, (quote) => Math.abs(Math.log(((quote.price ?? 0) * level) / payoff(quote))) < 1)
  )
}

/** OptionMetrics multiplies strikes by 1,000. */
function isInThousandths(quotes: Quote[], level: number | undefined): boolean {
  const slope = paritySlope(quotes)
  if (slope !== undefined) return slope > 0.0005 && slope < 0.0015
  const ratio = (median(quotes.map(({ strike }) => strike)) ?? 0) / (level ?? Infinity)
  return ratio > 300 && ratio < 3000 && quotes.every(({ strike }) => strike % 10 === 0)
}

function findStrikeUnit(
  table: QuoteTable,
  strikes: number[],
  level: number | undefined,
): StrikeUnit {
  const { min, max } = extent(strikes)
  const key = keyOf(table.strikeLabel)
  const relative = Math.abs(median(strikes) ?? 0) > 10 || min < -5 ? 'percent' : 'ratio'
  if (table.strikeLabel.includes('%')) return 'percent'
  if (/moneyness|^t?k[sf]|pct|relative/.test(key)) return relative
  const centre = relative === 'percent' ? 100 : 1
  if (level === undefined || min > centre || max < centre) return 'absolute'
  if (level < min / 1.5 || level > max * 1.5) return relative
  if (level === centre || /strike|^k/.test(key) || !strikes.includes(centre)) return 'absolute'
  return ask(
    ['strikeUnit'],
    `With a spot of ${level}, the strikes of ${table.name} (${min} to ${max}) may be prices or ` +
      `moneyness. Say which they are.`,
  )
}

/**
 * Puts strikes into money and marks premiums in coins. `forwardOf` serves moneyness that is
 * measured from the forward.
 */
export function settleScale(
  table: QuoteTable,
  spot: number | undefined,
  forwardOf: (quote: Quote) => number | undefined,
  { hints, understood, notes }: Reading,
): void {
  const quotes = table.quotes.filter(isSound)
  if (quotes.length === 0 || table.isInMoney) return
  const level = spot ?? median(quotes.map(({ forward }) => forward))
  if (isInCoins(table, quotes, level)) {
    notes.add('Premiums were read in coins, as fractions of the forward.')
    for (const quote of table.quotes) quote.inCoins = true
    return
  }
  if (!hints.strikeUnit && isInThousandths(quotes, level)) {
    notes.add('Strikes were divided by 1,000, as the other numbers require.')
    for (const quote of table.quotes) quote.strike /= 1000
    return
  }

  const strikes = distinct(quotes.map(({ strike }) => strike))
  const unit = hints.strikeUnit ?? findStrikeUnit(table, strikes, level)
  if (!hints.strikeUnit) understood.strikeUnit = unit
  if (unit === 'absolute') return
  const key = keyOf(table.strikeLabel)
  const isLog = key.includes('log')
  const isOffset = !isLog && extent(strikes).min < 0
  const base = isLog || /forward|^t?kf/.test(key) ? 'forward' : 'spot'
  for (const quote of table.quotes) {
    const reference = base === 'forward' ? forwardOf(quote) : spot
    if (reference === undefined) {
      if (!isSound(quote)) continue
      ask(
        ['spot'],
        `The strikes of ${table.name} are moneyness, so they need a spot. Give the spot.`,
      )
    }
    const ratio = quote.strike / (unit === 'percent' ? 100 : 1)
    quote.strike = rounded(reference * (isLog ? Math.exp(ratio) : isOffset ? 1 + ratio : ratio))
  }
  const form = isLog
    ? 'log-moneyness from'
    : isOffset
      ? 'distances from'
      : unit === 'percent'
        ? 'percentages of'
        : 'multiples of'
  notes.add(`Strikes were read as ${form} the ${base}.`)
}
