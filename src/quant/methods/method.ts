import type { Market, OptionType } from '../market.ts'
import type { Model, Params } from '../models/model.ts'
import type { Scheme } from '../models/simulation.ts'
import type { Pace } from './monte-carlo/block.ts'
import type { Tape } from './monte-carlo/shocks.ts'

/** The out-of-the-money option at one strike, per prepaid forward. */
export interface Estimate {
  /** Null where the method has no trustworthy value; `warning` then says why. */
  price: number | null
  /** An estimate of the absolute rounding error. */
  error: number
  /** An estimate of the error of a grid or a truncated sum, which is smooth across strikes. */
  bias?: number
  /** Of a simulated price. */
  standardError?: number
  /** The implied vol, from a method that finds it before the price. */
  vol?: number
  /** The call and the put themselves, where parity does not give one from the other. */
  sides?: Record<OptionType, { price: number; standardError?: number }>
  warning?: string
  /** The warning is of digits that a vol does not need. */
  isOfPriceAlone?: boolean
}

/** Prices one expiry at k = ln(K/F). Work that strikes can share is done once. */
export type Pricer = (k: number) => Estimate

export const EXPANSIONS = ['price', 'vol'] as const

/** What a user may set of a method. One that has no use for a setting ignores it. */
export interface Settings {
  /** Both antithetic twins count. */
  paths?: number
  /** The total to expiry. */
  steps?: number
  seed?: number
  scheme?: Scheme
  /** What the vol-of-vol series expands. */
  expansion?: (typeof EXPANSIONS)[number]
  /** Whether the PDE extrapolates from two grids. By default it does, unless `steps` is given. */
  extrapolate?: boolean
  /** Whose implied vol is meant, where calls and puts disagree. */
  type?: OptionType
}

/** A valid model in a market, ready to be priced. */
export interface Problem extends Settings {
  model: Model
  params: Params
  market: Market
  /** In place of the simulation's own, which follows the parameters. */
  pace?: Pace
  tape?: Tape
}

export interface Method {
  id: string
  name: string
  /** Shown on every chart drawn by a method that is not exact. */
  approximation?: string
  /** What it asks of the parameters, for the error that it gives otherwise. */
  needs?: string
  /** What `steps` or `paths` counts, and values that show the convergence. */
  sizes?: { unit: string; counts: number[] }
  supports(model: Model, params: Params): boolean
  /** A method that simulates has none, since it must know every strike before it starts. */
  prepare?(problem: Problem, expiry: number): Pricer
  /** Here an estimate's price is that of the American option itself. */
  american?(problem: Problem, expiry: number, type: OptionType): Pricer
  /** For an approximation that cannot tell its own error: why its vol at k is likely to be off. */
  doubts?(problem: Problem, expiry: number): (k: number) => string | undefined
  /** The gap in k below which its prices have no shape. */
  graininess?(problem: Problem, expiry: number): number
}

export const missing = (warning: string): Estimate => ({ price: null, error: Infinity, warning })
