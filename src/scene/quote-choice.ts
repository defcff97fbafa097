// Which of the quotes are fitted and scored: those inside some ranges, less those left out by hand.
import { normalCdf } from '../quant/math/normal.ts'
import type { Parameter } from '../quant/models/model.ts'
import { asDuration, asPercent } from '../quant/models/readouts.ts'
import { memory } from '../quant/remember.ts'
import { countQuotes, type QuoteSet, type Slice } from '../quant/slice.ts'
import { formatNumber } from '../text/numbers.ts'
import { changeSection } from './changes.ts'
import { withSetting } from './controls.ts'
import { quotesOf } from './data.ts'
import { EXPIRY } from './market.ts'
import type { Change, Scene } from './schema.ts'
import { slider } from './settings.ts'

const expiryEnd = (label: string, usual: number): Parameter => ({
  ...EXPIRY,
  label,
  meaning: 'Quotes past it are left out of fits and errors. You can type 10d, 2w or 3m.',
  domain: { min: 0, max: 100 },
  default: usual,
})

const strikeEnd = (label: string, slider: Parameter['slider'], usual: number): Parameter => ({
  ...{ symbol: 'K/F', label, slider, default: usual },
  meaning: 'Strike over forward. Quotes past it are left out.',
  domain: { min: 0, max: 1000 },
})

const LONGEST = slider('quotes.longest', expiryEnd('Longest', 100))
const SHORTEST = slider('quotes.shortest', expiryEnd('Shortest', 0))
const LOWEST = slider('quotes.lowest', strikeEnd('Lowest', { min: 0, max: 1 }, 0))
const HIGHEST = slider('quotes.highest', strikeEnd('Highest', { min: 1, max: 2 }, 1000))
const LEAST_DELTA = slider('quotes.leastDelta', {
  symbol: 'Δ',
  label: 'Least delta',
  meaning: 'Out-of-the-money options with less delta are left out.',
  domain: { min: 0, max: 0.5 },
  slider: { min: 0, max: 0.4 },
  default: 0,
  readout: asPercent,
})

export const QUOTE_RANGES = [LONGEST, SHORTEST, LOWEST, HIGHEST, LEAST_DELTA]

export interface QuoteChoice extends QuoteSet {
  /** How many were left out, by reason. */
  counts: [reason: string, count: number][]
}

const keyOf = (expiry: number, strike: number): string =>
  [expiry, strike].map((each) => each.toPrecision(7)).join(' ')

/** Returns why a quote is left out, if it is. */
export function reasonsIn(scene: Scene): (slice: Slice, i: number) => string | undefined {
  const [longest, shortest, lowest, highest, leastDelta] = QUOTE_RANGES.map(({ of }) => of(scene))
  const byHand = new Set(scene.data.leftOut)
  return ({ expiry, forward, strikes, impliedVols }, i) => {
    const [moneyness, s] = [strikes[i] / forward, impliedVols[i] * Math.sqrt(expiry)]
    if (byHand.size > 0 && byHand.has(keyOf(expiry, strikes[i]))) return 'by hand'
    if (expiry < shortest * (1 - 1e-9)) return `shorter than ${asDuration(shortest)}`
    if (expiry > longest * (1 + 1e-9)) return `longer than ${asDuration(longest)}`
    if (moneyness < lowest) return `below K/F = ${formatNumber(lowest)}`
    if (moneyness > highest) return `above K/F = ${formatNumber(highest)}`
    const delta = leastDelta && normalCdf(s / 2 - Math.log(moneyness) / s)
    return Math.min(delta, 1 - delta) < leastDelta
      ? `with a delta under ${asPercent(leastDelta)}`
      : undefined
  }
}

function choose(scene: Scene, { spot, slices }: QuoteSet): QuoteChoice {
  const [reasonOf, counts] = [reasonsIn(scene), new Map<string, number>()]
  const chosen = slices.flatMap((slice) => {
    const reasons = slice.strikes.map((_, i) => reasonOf(slice, i))
    for (const reason of reasons) if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1)
    if (!reasons.some(Boolean)) return slice
    const kept = <Value>(values: Value[]): Value[] => values.filter((_, i) => !reasons[i])
    const { strikes, impliedVols, bidVols, askVols } = slice
    const rest = {
      strikes: kept(strikes),
      impliedVols: kept(impliedVols),
      bidVols: bidVols && kept(bidVols),
      askVols: askVols && kept(askVols),
    }
    return rest.strikes.length > 0 ? Object.freeze({ ...slice, ...rest }) : []
  })
  return { spot, slices: chosen, counts: [...counts] }
}

/** The last few, so that equal choices are the same slices, and their requests are too. */
const choices = new WeakMap<QuoteSet, (key: string, make: () => QuoteChoice) => QuoteChoice>()

export function chosenQuotes(scene: Scene): QuoteChoice | undefined {
  const quotes = quotesOf(scene)
  if (!quotes) return undefined
  if (!choices.has(quotes)) choices.set(quotes, memory(30))
  const key = JSON.stringify([QUOTE_RANGES.map(({ of }) => of(scene)), scene.data.leftOut])
  return choices.get(quotes)!(key, () => choose(scene, quotes))
}

/** Empty if none is. */
export function leftOutText(scene: Scene): string {
  const parts = (chosenQuotes(scene)?.counts ?? []).map(
    ([reason, count]) => `${count.toLocaleString('en')} ${reason}`,
  )
  return parts.length > 0 ? `Left out: ${parts.join(', ')}.` : ''
}

export const toggleQuote =
  (expiry: number, strike: number): Change =>
  (scene) => {
    const [{ leftOut = [] }, key] = [scene.data, keyOf(expiry, strike)]
    const next = leftOut.includes(key)
      ? leftOut.filter((other) => other !== key)
      : [...leftOut, key]
    return changeSection('data', { leftOut: next.length > 0 ? next : undefined })(scene)
  }

export const chooseAllQuotes: Change = (scene) =>
  QUOTE_RANGES.reduce(
    (next, { id }) => withSetting(next, id, undefined),
    changeSection('data', { leftOut: undefined })(scene),
  )

const FULL_CHAIN = 300

/** A full chain starts without its last days and its far wings, which no model of this kind fits. */
export function withFirstChoice(scene: Scene, quotes: QuoteSet | undefined): Scene {
  const all = chooseAllQuotes(scene)
  if (!quotes || countQuotes(quotes.slices) < FULL_CHAIN) return all
  const hasLonger = quotes.slices.filter(({ expiry }) => expiry >= 7 / 365).length >= 3
  return withSetting(
    withSetting(all, LEAST_DELTA.id, 0.05),
    SHORTEST.id,
    hasLonger ? 7 / 365 : undefined,
  )
}
