// What a model offers to be simulated. Paths move in blocks, so that each step is one tight loop.

/** Paths in a block. The second half are the antithetic twins of the first. */
export const BLOCK = 512

export const perPath = (): Float64Array => new Float64Array(BLOCK)

export const SCHEMES = ['qe', 'euler'] as const

/** How a square-root variance is stepped. */
export type Scheme = (typeof SCHEMES)[number]

/**
 * Given a path's history, ln(S/F) is normal with variance `pending` and E[S/F] = e^x. Mixing prices
 * that law by Black's formula; plain Monte Carlo draws from it.
 */
export interface Paths {
  /** −∞ once the spot is absorbed at zero. */
  x: Float64Array
  pending: Float64Array
  /** The model's own second variable, such as its variance. */
  state: Float64Array
  /** The time shown by a random clock. */
  clock: Float64Array
  /** How many jumps there have been. */
  jumps: Float64Array
  /** For a model with more than one variable of its own. They start at zero. */
  factors: Float64Array[]
}

/**
 * Each call draws the next number for every path. A step must make the same calls whatever its
 * parameters, so that the same numbers serve every slider position.
 */
export interface Shocks {
  /** The normal that drives the state, and the spot through the correlation. */
  driver(): Float64Array
  /** The normal for the rest of the spot's move, in a model that leaves nothing pending. */
  independent(): Float64Array
  normals(channel: Channel): Float64Array
  uniforms(channel: Channel): Float64Array
}

/** Models that draw the same channel share its numbers: Merton and Bates jump together. */
export const CHANNELS = [
  'driver',
  'independent',
  'jumps',
  'jump sizes',
  'down jumps',
  'gamma',
  'gamma accept',
  'gamma shrink',
  'radial',
  'bridge',
] as const

export type Channel = (typeof CHANNELS)[number]

/** Moves a block from `time` to `time + dt`. */
export type Step = (paths: Paths, shocks: Shocks, dt: number, time: number) => void

export interface Simulation {
  step: Step
  start?: number
  factorCount?: number
  /** However short the expiry, if that is more than is usual. */
  fewestSteps?: number
  /** How many usual steps one of these takes as long as. The first curve then rests on fewer paths. */
  stepCost?: number
  /** What keeps the bias small: 0 if a step of any size is exact. */
  stepsPerYear: number | 'trading days'
  /** Between the driver and the spot's Brownian motion. */
  correlation: number
  /** Nothing is left pending, because the vol depends on the spot's own path. */
  isPathDependent?: boolean
  /** The spot may be a strict local martingale, whose mean is below the forward. */
  canLoseForward?: boolean
  /** Why the steps may have biased this implied vol by more than about 0.2 points. */
  doubt?(
    result: Record<'k' | 'expiry' | 'steps' | 'vol' | 'standardError', number>,
  ): string | undefined
  hasSchemes?: boolean
  /** The instantaneous variance of one path. */
  variance?(paths: Paths, path: number, time: number): number
  hasClock?: boolean
}
