// The spot, and each expiry's forward and discount: from the user, from parity or from the file.
import { best, median, sampleOf } from '../lists.ts'
import { ask, type Reading } from '../reading.ts'
import type { Facts } from './facts.ts'
import {
  coinForward,
  type Pair,
  pairsOf,
  parityForward,
  parityRate,
  pooledRates,
} from './parity.ts'
import { positive } from './quote.ts'
import type { Series } from './series.ts'

export type Stated = Pick<Facts, 'spot' | 'forward' | 'rate' | 'dividend'>

export interface Terms {
  forward: number
  discount: number
  /** How far each may be off, as a share of itself. */
  doubts: Record<'forward' | 'discount', number>
}

interface Point {
  expiry: number
  value: number
}

const PARITY_NOTE = 'Forwards come from put–call parity where both sides are quoted.'

const COLUMNS = ['spot', 'forward', 'discount', 'rate', 'dividend'] as const

/** What one expiry's quotes say: the median of each column, and the pairs for parity. */
interface Evidence extends Partial<Record<(typeof COLUMNS)[number], number>> {
  expiry: number
  inCoins?: boolean
  pairs: Pair[]
}

function evidenceOf({ expiry, quotes }: Series, hasSpot: boolean): Evidence {
  const stating = quotes.filter(
    ({ spot, forward, discount, rate, dividend }) =>
      (spot ?? forward ?? discount ?? rate ?? dividend) !== undefined,
  )
  // A list of vols with no spot can still show its forward by its last prices.
  const priced =
    hasSpot || !quotes[0].vol
      ? quotes
      : quotes.map((quote) => ({ ...quote, price: quote.last, bid: 0, ask: 0 }))
  const evidence: Evidence = { expiry, inCoins: quotes[0].inCoins, pairs: pairsOf(priced) }
  for (const field of COLUMNS) evidence[field] = median(stating.map((quote) => quote[field]))
  return evidence
}

const pointsOf = (all: Evidence[], values: (number | undefined)[]): Point[] =>
  all.flatMap(({ expiry }, index) => {
    const value = values[index]
    return value === undefined ? [] : { expiry, value }
  })

const nearest = (points: readonly Point[], expiry: number): Point | undefined =>
  best(points, (point) => -Math.abs(Math.log(point.expiry / expiry)))

const shown = (value: number): number => Number(value.toPrecision(6))

function findDiscounts(
  all: Evidence[],
  stated: Stated,
  reading: Reading,
  fitted?: number,
): { discount: number; doubt: number }[] {
  const { hints, understood, notes } = reading
  const estimates = pooledRates(
    all.map(({ inCoins, pairs, expiry }) =>
      fitted === undefined
        ? inCoins
          ? undefined
          : parityRate(pairs, expiry)
        : { rate: fitted, error: 0.005 },
    ),
  )
  const implied = estimates.map((each) => each?.rate)
  const known = sampleOf(pointsOf(all, implied))
  const rates = all.map(({ discount, rate, expiry }, index) => {
    const written = discount ? -Math.log(discount) / expiry : rate
    return implied[index] ?? written ?? stated.rate ?? nearest(known, expiry)?.value
  })
  understood.rate = shown(median(rates) ?? 0)
  if (hints.rate === undefined && rates.includes(undefined)) {
    notes.add('No rate is given or implied, so it was taken as 0. Give a rate to change that.')
  } else if (hints.rate === undefined && known.length > 0 && implied.includes(undefined)) {
    notes.add("Where parity gives no clear discount, the rate is the file's or a near expiry's.")
  } else if (hints.rate === undefined && rates.every((rate) => rate === 0)) {
    notes.add('The file gives a rate of 0, so nothing is discounted. Give a rate to change that.')
  }
  return all.map(({ expiry }, index) => ({
    discount: Math.exp(-(hints.rate ?? rates[index] ?? 0) * expiry),
    doubt:
      expiry *
      (hints.rate === undefined
        ? (estimates[index]?.error ?? (rates[index] === undefined ? 0.03 : 0.002))
        : 0),
  }))
}

function marketForward(
  { pairs, forward: written, inCoins }: Evidence,
  discount: number,
  { notes }: Reading,
): number | undefined {
  if (pairs.length === 0 || (inCoins && written)) return written
  const forward = positive(inCoins ? coinForward(pairs) : parityForward(pairs, discount))
  if (forward) notes.add(PARITY_NOTE)
  return forward ?? written
}

/** The forward at no time to expiry. */
function estimateSpot(forwards: Point[], discount: number, dividend: number | undefined): number {
  const [first] = forwards
  // Close neighbours would magnify their noise.
  const second = forwards.find(({ expiry }) => expiry > 1.5 * first.expiry)
  if (dividend !== undefined || !second) {
    return first.value * discount * Math.exp((dividend ?? 0) * first.expiry)
  }
  const carry = Math.log(second.value / first.value) / (second.expiry - first.expiry)
  return first.value * Math.exp(-carry * first.expiry)
}

export function findTerms(
  series: Series[],
  stated: Stated,
  reading: Reading,
  fittedRate?: number,
): { spot: number; terms: Terms[] } {
  const { hints, understood, notes } = reading
  const all = series.map((each) => evidenceOf(each, (hints.spot ?? stated.spot) !== undefined))
  const found = findDiscounts(all, stated, reading, fittedRate)
  const discounts = found.map(({ discount }) => discount)
  const forwards = all.map(
    (evidence, index) =>
      marketForward(evidence, discounts[index], reading) ??
      (all.length === 1 ? stated.forward : undefined),
  )
  const known = pointsOf(all, forwards)

  // Read again, now that only the latest snapshot is left.
  const written = median(all.map(({ spot }) => spot)) ?? stated.spot
  const given = hints.spot ?? written
  if (given === undefined && known.length === 0) {
    ask(
      ['spot'],
      'The quotes state no spot, and have no calls and puts at one strike to imply a forward. ' +
        'Give the spot, and the rate and dividend unless they are 0.',
    )
  }
  const firstDiscount = discounts[forwards.findIndex(Boolean)]
  const spot = given ?? estimateSpot(known, firstDiscount, hints.dividend ?? stated.dividend)
  if (given === undefined) {
    notes.add(
      `No spot is stated, so ${shown(spot)} was estimated from the forwards. ` +
        'The vols do not depend on it. Give a spot to change it.',
    )
  }
  if (written !== undefined || given === undefined) understood.spot = written ?? shown(spot)

  const impliedYields = all.map(({ expiry }, index) => {
    const forward = forwards[index]
    return forward && Math.log(spot / (forward * discounts[index])) / expiry
  })
  const knownYields = sampleOf(pointsOf(all, impliedYields))
  const yields = all.map(
    ({ dividend, expiry }, index) =>
      impliedYields[index] ?? dividend ?? stated.dividend ?? nearest(knownYields, expiry)?.value,
  )
  understood.dividend = shown(median(yields) ?? 0)

  const terms = all.map(({ expiry, pairs, inCoins }, index): Terms => {
    const { discount, doubt } = found[index]
    const quoted = pairs.length > 0 && hints.dividend === undefined
    const doubts = {
      discount: doubt,
      forward: quoted ? pairs[0].error / (inCoins ? 1 : spot) / Math.sqrt(pairs.length) : doubt,
    }
    const market = forwards[index]
    if (market && (hints.dividend === undefined || given === undefined)) {
      return { forward: market, discount, doubts }
    }
    const dividend = hints.dividend ?? yields[index]
    const forward = (spot * Math.exp(-(dividend ?? 0) * expiry)) / discount
    if (dividend === undefined) {
      notes.add('No dividend yield is given, so it was taken as 0. Give one to change that.')
    } else if (!market && known.length > 0 && hints.dividend === undefined) {
      notes.add("An expiry with no forward of its own takes the file's or a near expiry's carry.")
    } else if (market) {
      notes.delete(PARITY_NOTE)
      if (Math.abs(forward / market - 1) > 1e-3) {
        notes.add('The given spot and rates set forwards that the quotes themselves contradict.')
      }
    }
    return { forward, discount, doubts }
  })
  return { spot, terms }
}
