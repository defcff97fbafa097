// A variance swap pays the sum of the squared log returns. Its fair level is that sum's expected value.
// A strip of options pays −2 ln(S/F) instead, which has the same value unless the spot jumps
// (Neuberger, 1994; Demeterfi, Derman, Kamal and Zou, 1999).
import { blockMean, walk } from '../dynamics/blocks.ts'
import { blackPrice } from '../math/black.ts'
import { complex } from '../math/complex.ts'
import { SQRT_TWO_PI } from '../math/normal.ts'
import { integrate } from '../math/quadrature.ts'
import { closedForm } from '../methods/closed-form.ts'
import type { Problem } from '../methods/method.ts'
import { startPaths } from '../methods/monte-carlo/block.ts'
import { spreadOf, stripEnd } from '../methods/transform-bounds.ts'
import { tradingDays } from '../models/garch-family.ts'
import type { Transform } from '../models/model.ts'
import { totalVariance } from '../models/processes/diffusions.ts'
import type { Paths } from '../models/simulation.ts'
import { sectionOf, type Source } from '../models/surfaces/source.ts'
import type { Chosen } from './choice.ts'

/** In ln(K/F). Puts that still count this far out stand for a spot that reaches zero. */
const FARTHEST = 40
const NEGLIGIBLE = 1e-7

/** 2∫price dK/K² over all strikes. `deviation` is roughly that of ln(S/F). */
export function endlessStrip(priceAt: (k: number) => number, deviation: number): number {
  const weighted = (k: number): number => 2 * priceAt(k) * Math.exp(-k)
  const edges = [0]
  const counts = (k: number): boolean => weighted(k) + weighted(-k) > 1e-6 * NEGLIGIBLE * deviation
  for (let k = deviation / 2; k < 2 * FARTHEST && counts(edges.at(-1)!); k *= 2)
    edges.push(Math.min(k, FARTHEST))
  if (edges.at(-1) === FARTHEST && weighted(-FARTHEST) > NEGLIGIBLE * deviation ** 2)
    return Infinity
  return integrate((k) => weighted(k) + weighted(-k), edges, 1e-9)
}

export function stripOnSource(source: Source, expiry: number): number {
  const { at } = sectionOf(source, expiry)
  return endlessStrip((k) => blackPrice(k, Math.sqrt(Math.max(at(k), 0))), Math.sqrt(at(0)))
}

/** −2E[ln(S/F)], from the slope of the cumulant at zero. */
export function logContract(transform: Transform): number {
  if (!transform.hasMoment(-1e-9)) return Infinity
  const slope = (step: number): number => transform.cumulant(complex(0, step)).im / step
  const step = 1e-3 * Math.min(1, -stripEnd(transform, -1), 1 / spreadOf(transform))
  return (-2 * (4 * slope(step) - slope(2 * step))) / 3
}

/** The expected sum of squared log returns to the expiry. Undefined where only paths can tell. */
export function realisedVariance(
  { model, params, market }: Problem,
  expiry: number,
): number | undefined {
  if (model.realisedVariance) return model.realisedVariance(params, expiry)
  const process = model.powerVariance?.(params)
  if (process) return totalVariance(process, expiry)
  if (model.recursion) {
    const { forecast, firstVariance } = model.recursion(params)
    return forecast(firstVariance, tradingDays(expiry)).reduce((sum, h) => sum + h, 0)
  }
  if (model.surface) return stripOnSource(model.surface(params), expiry)
  if (model.transform) return logContract(model.transform(params, expiry))
  if (!model.closedForm) return undefined
  const pricer = closedForm.prepare!({ model, params, market }, expiry)
  return endlessStrip((k) => pricer(k).price!, SQRT_TWO_PI * pricer(0).price!)
}

/** Along one block of paths, to each of the rising dates. Infinite once a path has reached zero. */
export function realisedOnPaths(chosen: Chosen, block: number, dates: number[]): number[] {
  const totals: number[] = []
  let [total, before]: [number, number?] = [0]
  walk(chosen, block, dates, ({ paths, simulation, time, dt, date }) => {
    const meanAt = (each: Paths, when: number): number =>
      blockMean((path) =>
        each.x[path] === -Infinity ? Infinity : simulation.variance!(each, path, when),
      )
    const now = meanAt(paths, time)
    total += (dt * ((before ?? meanAt(startPaths(simulation), 0)) + now)) / 2
    before = now
    if (date !== undefined) totals[date] = total
  })
  return totals
}

/** The weight 2ΔK/K² of each of these rising strikes, in units of the forward, as Cboe's index has it. */
export const stripWeights = (strikes: number[]): number[] =>
  strikes.map((strike, i) => {
    const [below, above] = [Math.max(i - 1, 0), Math.min(i + 1, strikes.length - 1)]
    return (2 * (strikes[above] - strikes[below])) / (above - below) / strike ** 2
  })

/** Evenly spaced about the forward, which is 1, and above zero. */
export function stripStrikes(reach: number, spacing: number): number[] {
  const count = Math.max(Math.floor(reach / spacing + 1e-9), 1)
  return Array.from({ length: 2 * count + 1 }, (_, i) => 1 + (i - count) * spacing).filter(
    (strike) => strike > 1e-9,
  )
}
