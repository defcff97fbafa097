import type { Market } from '../market.ts'
import type { Model, Params } from '../models/model.ts'
import type { Scheme } from '../models/simulation.ts'

/** The out-of-the-money option at one strike, per prepaid forward. */
export interface Estimate {
  /** Null where the method has no trustworthy value; `warning` then says why. */
  price: number | null
  /** An estimate of the absolute numerical error. */
  error: number
  /** Of a simulated price. */
  standardError?: number
  /** The implied vol, from a method that finds it before the price. */
  vol?: number
  /** The option on the other side of the money, where parity does not give it. */
  inTheMoney?: { price: number; standardError: number }
  warning?: string
}

/** Prices one expiry at k = ln(K/F). Work that strikes can share is done once. */
export type Pricer = (k: number) => Estimate

/** What a user may set of a method. One that has no use for a setting ignores it. */
export interface Settings {
  /** Both antithetic twins count. */
  paths?: number
  /** The total to expiry. */
  steps?: number
  seed?: number
  scheme?: Scheme
}

/** A valid model in a market, ready to be priced. */
export interface Problem extends Settings {
  model: Model
  params: Params
  market: Market
}

export interface Method {
  id: string
  name: string
  /** Shown on every chart drawn by a method that is not exact. */
  approximation?: string
  supports(model: Model, params: Params): boolean
  /** A method that simulates has none, since it must know every strike before it starts. */
  prepare?(problem: Problem, expiry: number): Pricer
}

export const missing = (warning: string): Estimate => ({ price: null, error: Infinity, warning })
