// The four ways to name a strike.
import { linearGrid } from '../math/grid.ts'
import { normalCdf } from '../math/normal.ts'
import { solveRising } from '../math/solvers.ts'
import { atTheMoneyDeviation, checked, type Reading, type Smile } from './smile.ts'

export const STRIKE_AXES = ['strike', 'moneyness', 'log-moneyness', 'delta'] as const

export type StrikeAxis = (typeof STRIKE_AXES)[number]

/** Positions along one axis. Delta is the forward call delta N(d₁) at the strike's own vol. */
export interface StrikeGrid<Axis extends StrikeAxis = StrikeAxis> {
  axis: Axis
  values: number[]
}

export type PriceAxis = Exclude<StrikeAxis, 'delta'>

export function toLogMoneyness(axis: PriceAxis, value: number, forward: number): number {
  if (axis === 'log-moneyness') return value
  return Math.log(axis === 'strike' ? value / forward : value)
}

/** The positions that lie about `reach` either side of the forward, in ln(K/F). */
export function priceSpan(axis: PriceAxis, forward: number, reach: number): [number, number] {
  if (axis === 'log-moneyness') return [-reach, reach]
  // On a linear axis the right wing is cut short, or it would crowd out the rest.
  const unit = axis === 'strike' ? forward : 1
  return [unit * Math.exp(-reach), unit * (1 + reach)]
}

/** The implied vol at the strike that has this delta. */
function volAtDelta(smile: Smile, delta: number): Reading {
  const deviation = atTheMoneyDeviation(smile)
  if (deviation === null) return { value: null, warning: smile.volAt(0).warning ?? 'the vol is 0' }
  const excess = (k: number): number | null => {
    const { value } = smile.volAt(k)
    if (!value) return null
    const s = value * Math.sqrt(smile.expiry)
    return delta - normalCdf(s / 2 - k / s)
  }
  const k = solveRising(excess, 0, deviation / 2, 1e-9)
  return k === null ? { value: null, warning: 'no strike has this delta' } : checked(smile, k)
}

export function volsAlong(smile: Smile, { axis, values }: StrikeGrid, forward: number): Reading[] {
  return values.map((value) =>
    axis === 'delta'
      ? volAtDelta(smile, value)
      : checked(smile, toLogMoneyness(axis, value, forward)),
  )
}

/** Where a simulation must be tallied to be read on these grids, and at the forward. Rising. */
export function nodesFor(grids: StrikeGrid[], forward: number, deviation: () => number): number[] {
  const nodes = grids.flatMap(({ axis, values }) => {
    if (axis !== 'delta') return values.map((value) => toLogMoneyness(axis, value, forward))
    // Deltas are solved for between nodes, which lie closest where most deltas do.
    const s = deviation()
    return linearGrid(-2.6, 2.6, 64).map((t) => s * (Math.sinh(t) * 1.5 + s / 2))
  })
  return [...new Set([0, ...nodes])].sort((a, b) => a - b)
}
