import type { Market } from './market.ts'
import { POSITIVE, refuse, requireNumber, requireObject } from './validation.ts'

/** The quotes of one expiry, with rising strikes. */
export interface Slice {
  expiry: number
  forward: number
  discount: number
  strikes: number[]
  impliedVols: number[]
  /** Null where a bid or an ask has no vol. Left out if the source has no spreads. */
  bidVols?: (number | null)[]
  askVols?: (number | null)[]
}

export interface QuoteSet {
  spot: number
  /** By expiry. */
  slices: Slice[]
}

/** The flat rates that give this slice's forward and discount. */
export function marketOf(spot: number, { expiry, forward, discount }: Slice): Market {
  const rate = 0 - Math.log(discount) / expiry
  return { spot, rate, dividend: rate - Math.log(forward / spot) / expiry }
}

/** One market for all expiries, as a simulation needs. */
export const commonMarket = ({ spot, slices }: QuoteSet): Market => marketOf(spot, slices.at(-1)!)

/** Each strike as k = ln(K/F). */
export const nodesOf = ({ strikes, forward }: Slice): number[] =>
  strikes.map((strike) => Math.log(strike / forward))

export const countQuotes = (slices: readonly Slice[]): number =>
  slices.reduce((count, { strikes }) => count + strikes.length, 0)

export function nearestSlice(slices: readonly Slice[], expiry: number): Slice {
  const distance = (slice: Slice): number => Math.abs(Math.log(slice.expiry / expiry))
  return slices.reduce((best, next) => (distance(next) < distance(best) ? next : best))
}

function requireSlice(field: string, slice: Slice): Slice {
  requireObject(field, slice)
  for (const name of ['expiry', 'forward', 'discount'] as const) {
    requireNumber(`${field}.${name}`, slice[name], POSITIVE)
  }
  const { strikes } = slice
  if (!Array.isArray(strikes) || strikes.length === 0) {
    refuse(`${field}.strikes`, 'a list of at least one number', strikes)
  }
  const order = [...strikes.keys()].sort((a, b) => strikes[a] - strikes[b])
  const sorted = { ...slice }
  for (const name of ['strikes', 'impliedVols', 'bidVols', 'askVols'] as const) {
    const [values, isOptional] = [slice[name], name === 'bidVols' || name === 'askVols']
    if (isOptional && values === undefined) continue
    if (!Array.isArray(values) || values.length !== strikes.length) {
      refuse(`${field}.${name}`, `a list of ${strikes.length}, one for each strike`, values)
    }
    sorted[name] = order.map((i) =>
      isOptional && values[i] === null
        ? null
        : requireNumber(`${field}.${name}[${i}]`, values[i], POSITIVE),
    ) as number[]
  }
  return sorted
}

/** Checked, and with expiries and strikes rising. */
export function requireSlices(field: string, slices: readonly Slice[]): Slice[] {
  if (!Array.isArray(slices) || slices.length === 0)
    refuse(field, 'a list of at least one slice', slices)
  return Array.from(slices, (slice, i) => requireSlice(`${field}[${i}]`, slice)).sort(
    (a, b) => a.expiry - b.expiry,
  )
}
