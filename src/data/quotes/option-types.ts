// Tells calls from puts where a file does not: a call falls in strike and a put rises.
import type { OptionType } from '../../quant/market.ts'
import { parseType } from '../cells/contracts.ts'
import { wordsOf } from '../cells/words.ts'
import { groupBy } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import type { Sheet } from '../table/sheets.ts'
import { isSound, type Quote } from './quote.ts'

const seriesOf = (quote: Quote): string => `${quote.quoteDay} ${quote.expiryDay ?? quote.expiry}`

function typeBySlope(quotes: Quote[]): OptionType | undefined {
  let falls = 0
  let rises = 0
  for (const series of groupBy(quotes.filter(isSound), seriesOf).values()) {
    series.sort((a, b) => a.strike - b.strike)
    for (let index = 1; index < series.length; index++) {
      const [lower, upper] = [series[index - 1], series[index]]
      const change = upper.strike > lower.strike ? (upper.price ?? 0) - (lower.price ?? 0) : 0
      if (change < 0) falls++
      if (change > 0) rises++
    }
  }
  if (falls > 4 * rises) return 'call'
  return rises > 4 * falls ? 'put' : undefined
}

function typeInName({ title, fileName }: Sheet): OptionType | undefined {
  const words = wordsOf(`${title} ${fileName}`).filter((word) => /^(call|put)/.test(word))
  const types = new Set(words.map(parseType))
  return types.size === 1 ? [...types][0] : undefined
}

/** Calls stacked on puts list each strike twice. */
function splitByRepeat(quotes: Quote[]): Quote[][] {
  const seen = new Set<string>()
  const isRepeat = (quote: Quote): boolean =>
    seen.size === seen.add(`${seriesOf(quote)} ${quote.strike}`).size
  const [first, second] = groupBy(quotes, isRepeat).values()
  return second && typeBySlope(second) ? [first, second] : [quotes]
}

/** Gives a type to the premiums of one leg. Side by side, its place suggests one. */
export function assignTypes(
  sheet: Sheet,
  quotes: Quote[],
  byPlace: OptionType | undefined,
  { hints, understood, notes }: Reading,
): void {
  const untyped = quotes.filter((quote) => !quote.type && isSound(quote))
  if (untyped.length === 0) return
  if (2 * untyped.length < quotes.filter(isSound).length) {
    for (const quote of untyped) quote.fault = 'neither call nor put'
    return
  }
  const groups = byPlace ? [untyped] : splitByRepeat(untyped)
  for (const group of groups) {
    const sloped = typeBySlope(group)
    const hinted = byPlace || groups.length > 1 ? undefined : hints.type
    const type = hinted ?? sloped ?? byPlace ?? typeInName(sheet)
    if (!type) {
      ask(['type'], `${sheet.name} does not show whether it holds calls or puts. Say which.`)
    }
    if (sloped && !byPlace && groups.length === 1) understood.type = sloped
    const trend = sloped === 'call' ? 'fall' : 'rise'
    if (sloped && type !== sloped) {
      notes.add(`The prices ${trend} with the strike, as ${sloped}s do, but you chose ${type}s.`)
    } else if (sloped && !hinted && type !== byPlace) {
      notes.add(`Prices that ${trend} with the strike were read as ${type}s.`)
    }
    for (const quote of group) quote.type = type
  }
}
