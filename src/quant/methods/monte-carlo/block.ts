import { tradingDays } from '../../models/garch-family.ts'
import { TRADING_DAYS } from '../../models/readouts.ts'
import {
  BLOCK,
  type Paths,
  perPath,
  type Shocks,
  type Simulation,
} from '../../models/simulation.ts'

/** However short the expiry, a smile's shape needs this many steps. */
const FEWEST_STEPS = 32
const MOST_DEFAULT_STEPS = 4000

/** Equal steps from one date to the next. */
export interface Leg {
  from: number
  dt: number
  count: number
}

export function startPaths({ start = 0, factorCount = 0 }: Simulation, paths?: Paths): Paths {
  const fresh = (name: Exclude<keyof Paths, 'factors'>, value = 0): Float64Array =>
    (paths?.[name] ?? perPath()).fill(value)
  return {
    x: fresh('x'),
    pending: fresh('pending'),
    state: fresh('state', start),
    clock: fresh('clock'),
    jumps: fresh('jumps'),
    factors: Array.from({ length: factorCount }, (_, i) =>
      (paths?.factors[i] ?? perPath()).fill(0),
    ),
  }
}

/** Draws what is pending, after which x is ln(S/F) itself. */
export function settle({ x, pending }: Paths, shocks: Shocks): void {
  const w = shocks.independent()
  for (let i = 0; i < BLOCK; i++) {
    x[i] += Math.sqrt(pending[i]) * w[i] - pending[i] / 2
    pending[i] = 0
  }
}

export type Pace = Pick<Simulation, 'stepsPerYear' | 'fewestSteps'>

/** With this share of its steps, unless they are days. */
export const paceOf = (
  { stepsPerYear, fewestSteps = FEWEST_STEPS }: Simulation,
  share: number,
): Pace => ({
  stepsPerYear: stepsPerYear === 'trading days' ? stepsPerYear : share * stepsPerYear,
  fewestSteps: Math.ceil(share * fewestSteps),
})

export function defaultSteps(
  { stepsPerYear, fewestSteps = FEWEST_STEPS }: Simulation,
  expiry: number,
): number {
  if (stepsPerYear === 'trading days') return tradingDays(expiry)
  if (stepsPerYear === 0) return 1
  return Math.min(Math.max(Math.ceil(stepsPerYear * expiry), fewestSteps), MOST_DEFAULT_STEPS)
}

/** A leg to each of the rising expiries. `steps` is the total to the last. */
export function legsTo(simulation: Simulation, expiries: number[], steps?: number): Leg[] {
  const last = expiries[expiries.length - 1]
  return expiries.map((to, index) => {
    const from = expiries[index - 1] ?? 0
    if (simulation.stepsPerYear === 'trading days') {
      return { from, dt: 1 / TRADING_DAYS, count: tradingDays(to) - tradingDays(from) }
    }
    const wanted = steps
      ? (steps * (to - from)) / last
      : (defaultSteps(simulation, to) * (to - from)) / to
    const count = to === from ? 0 : Math.max(Math.ceil(wanted - 1e-9), 1)
    return { from, dt: (to - from) / count, count }
  })
}
