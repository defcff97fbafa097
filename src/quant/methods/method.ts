import type { Model, Params } from '../models/model.ts'

/** The out-of-the-money option at one strike, per prepaid forward. */
export interface Estimate {
  /** Null where the method has no trustworthy value; `warning` then says why. */
  price: number | null
  /** An estimate of the absolute numerical error. */
  error: number
  /** The implied vol, from a method that finds it before the price. */
  vol?: number
  warning?: string
}

/** Prices one expiry at k = ln(K/F). Work that strikes can share is done once. */
export type Pricer = (k: number) => Estimate

export interface Method {
  id: string
  /** Shown on every chart drawn by a method that is not exact. */
  approximation?: string
  supports(model: Model): boolean
  prepare(model: Model, params: Params, expiry: number): Pricer
}

export const missing = (warning: string): Estimate => ({ price: null, error: Infinity, warning })
