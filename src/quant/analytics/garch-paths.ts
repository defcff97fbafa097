import type { Market } from '../market.ts'
import { Random } from '../math/random.ts'
import { linearMean, longRunVariance } from '../models/garch-family.ts'
import type { Recursion } from '../models/model.ts'
import { annualVol, TRADING_DAYS } from '../models/readouts.ts'

/** `prices` starts with the spot, so it is one longer than the daily log returns and their vols. */
export interface DailyPath {
  prices: number[]
  returns: number[]
  vols: number[]
}

export interface GarchSummary {
  persistence: number
  /** Days until half of an excess of variance is expected to be gone. */
  halfLife: number | null
  longRunVol: number | null
}

/** The shocks depend on the seed alone, so every model and every slider position shares them. */
export function simulateDaily(
  recursion: Recursion,
  market: Market,
  days: number,
  seed: number,
): DailyPath {
  const random = new Random(seed)
  const drift = (market.rate - market.dividend) / TRADING_DAYS
  const path: DailyPath = { prices: [market.spot], returns: [], vols: [] }
  let variance = recursion.firstVariance
  for (let day = 0; day < days; day++) {
    const z = random.normal()
    const logReturn = drift - variance / 2 + Math.sqrt(variance) * z
    path.returns.push(logReturn)
    path.vols.push(annualVol(variance))
    path.prices.push(path.prices[day] * Math.exp(logReturn))
    variance = recursion.next(variance, z)
  }
  return path
}

export const constantVariance = (variance: number): Recursion => ({
  firstVariance: variance,
  next: () => variance,
  ...linearMean(variance, 0),
})

export function summariseGarch(recursion: Recursion): GarchSummary {
  const { persistence } = recursion
  const longRun = longRunVariance(recursion)
  if (longRun === null) return { persistence, halfLife: null, longRunVol: null }
  return {
    persistence,
    halfLife: Math.log(0.5) / Math.log(persistence),
    longRunVol: annualVol(longRun),
  }
}

/** Tomorrow's annualised vol after today's surprise return √h·z (Engle and Ng, 1993). */
export const newsImpact = (recursion: Recursion, variance: number, surprise: number): number =>
  annualVol(recursion.next(variance, surprise / Math.sqrt(variance)))
