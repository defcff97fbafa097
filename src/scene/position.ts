// The scene's position, and the usual trades.
import { expiriesIn, type Leg, LEG_TYPES } from '../quant/dynamics/position.ts'
import { InputError } from '../quant/input-error.ts'
import { roundStep } from '../quant/math/grid.ts'
import { asDuration } from '../quant/models/readouts.ts'
import { describeDomain, isInDomain, POSITIVE } from '../quant/validation.ts'
import { formatNumber } from '../text/numbers.ts'
import { EXPIRY } from './market.ts'
import type { Change, Scene } from './schema.ts'

export type StoredLeg = NonNullable<Scene['position']>['legs'][number]

/** Strikes are in widths from the spot, and expiries in the scene's. */
type Recipe = [amount: number, type: Leg['type'], strike?: number, expiry?: number][]

// prettier-ignore
const TRADES = {
  Straddle: [[1, 'put', 0], [1, 'call', 0]],
  Strangle: [[1, 'put', -1], [1, 'call', 1]],
  'Risk reversal': [[-1, 'put', -1], [1, 'call', 1]],
  Butterfly: [[1, 'call', -1], [-2, 'call', 0], [1, 'call', 1]],
  'Call spread': [[1, 'call', 0], [-1, 'call', 1]],
  Collar: [[1, 'stock'], [1, 'put', -1], [-1, 'call', 1]],
  Calendar: [[-1, 'call', 0], [1, 'call', 0, 2]],
} satisfies Record<string, Recipe>

export type Trade = keyof typeof TRADES
export const TRADE_NAMES = Object.keys(TRADES) as Trade[]

/** About the spot, in round numbers, and wider for a later expiry. */
export function tradeLegs(trade: Trade, { market: { spot }, expiry }: Scene): StoredLeg[] {
  const width = spot * Math.min(0.15 * Math.sqrt(expiry), 0.5)
  const step = roundStep(width / 2)
  const rounded = (value: number): number => step * Math.round(value / step)
  return (TRADES[trade] as Recipe).map(([amount, type, place, life]) => ({
    type,
    ...(place !== undefined && {
      strike: Number((rounded(spot) + place * rounded(width)).toPrecision(12)),
    }),
    amount,
    ...(life && { expiry: life * expiry }),
  }))
}

export const storedLegs = (scene: Scene): StoredLeg[] =>
  scene.position?.legs ?? tradeLegs('Strangle', scene)

export const changeLegs =
  (change: (legs: StoredLeg[]) => StoredLeg[]): Change =>
  (scene) => ({ ...scene, position: { legs: change(storedLegs(scene)) } })

export const LEG_NUMBERS = {
  amount: { min: -1e9, max: 1e9 },
  strike: { ...POSITIVE, max: 1e12 },
  expiry: EXPIRY.domain,
}

/** Why a leg makes no sense, if it does not. */
export function faultOfLeg({ type, strike, amount, expiry }: StoredLeg): string | undefined {
  if (!LEG_TYPES.some((known) => known === type)) return 'it must be a call, a put or stock'
  const numbers =
    type === 'stock' ? { amount } : { amount, strike, ...(expiry !== undefined && { expiry }) }
  for (const [name, value] of Object.entries(numbers)) {
    const domain = LEG_NUMBERS[name as keyof typeof LEG_NUMBERS]
    if (!isInDomain(value, domain)) return `its ${name} must be ${describeDomain(domain)}`
  }
  return amount === 0 ? 'its amount is 0' : undefined
}

export interface Position {
  /** Those that make sense. */
  legs: Leg[]
  /** The first expiry. */
  horizon: number
  notes: string[]
}

export function positionOf(scene: Scene): Position {
  const stored = storedLegs(scene)
  const legs = stored
    .filter((leg) => !faultOfLeg(leg))
    .map(
      ({ type, strike, amount, expiry }) =>
        ({ type, strike: strike ?? 0, amount, expiry: expiry ?? scene.expiry }) as Leg,
    )
  const notes = stored.flatMap((leg, i) =>
    faultOfLeg(leg) ? `Leg ${i + 1} is left out, as ${faultOfLeg(leg)}.` : [],
  )
  if (legs.length === 0)
    throw new InputError(
      [...notes, 'The position has no legs. Add one, or choose a trade.'].join(' '),
    )
  return { legs, horizon: expiriesIn(legs)[0] ?? scene.expiry, notes }
}

export const legWords = ({ amount, type }: Leg): string =>
  `${amount > 0 ? '+' : ''}${formatNumber(amount)} ${type}`

/** Such as "+1 put 85, +1 call 115". */
export function positionWords({ legs, horizon }: Position): string {
  const words = legs.map((leg) =>
    leg.type === 'stock'
      ? legWords(leg)
      : `${legWords(leg)} ${formatNumber(leg.strike)}${leg.expiry === horizon ? '' : ` at ${asDuration(leg.expiry)}`}`,
  )
  return words.join(', ')
}
