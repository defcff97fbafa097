// What a model declares. Methods and views are written against these offers, never against an id.
// Throughout, X = ln(S_T/F) and k = ln(K/F), with F the forward.
import type { Complex } from '../math/complex.ts'
import type { Domain } from '../validation.ts'

export type Params<Name extends string = string> = Record<Name, number>

export interface Parameter {
  symbol: string
  /** The name in words, such as "Correlation". */
  label: string
  /** One line on what moving it does. */
  meaning: string
  domain: Domain
  slider: { min: number; max: number; scale?: 'log' }
  default: number
  /** The value in more familiar terms, such as the vol of a variance. */
  readout?: (value: number) => string
}

export interface Preset<Name extends string = string> {
  name: string
  params: Params<Name>
}

/** A condition on several parameters at once. With an `invalid` one there is no model to price. */
export interface Condition {
  status: 'holds' | 'caution' | 'invalid'
  text: string
}

/** The law of X at one expiry. */
export interface Transform {
  /** ln E[e^(wX)]. The characteristic function at u is its exponential at w = iu. */
  cumulant(w: Complex): Complex
  /** Whether E[e^(cX)] is finite. It always is from 0 to 1. */
  hasMoment(c: number): boolean
  /**
   * For a law whose transform can rise again after it has fallen, as with jumps of nearly one size.
   * Further up the line through w, the cumulant's real part exceeds its value at w by at most
   * `headroom`, and no peak is narrower than `peakWidth`.
   */
  revivals?(w: Complex): { headroom: number; peakWidth: number }
}

/** The out-of-the-money option per prepaid forward, or its implied vol where that comes first. */
export type Formula = { price(k: number): number } | { vol(k: number): number }

/** A daily variance recursion, driven by the same shock z as the return. */
export interface Recursion {
  firstVariance: number
  next(variance: number, z: number): number
  /** E[h′ | h] = intercept + persistence × h. */
  intercept: number
  persistence: number
}

export interface Model<Name extends string = string> {
  id: string
  name: string
  /** Author and year. */
  credit: string
  /** One line on what the model is for. */
  summary: string
  /** The dynamics in TeX, a line each. */
  equation: string[]
  parameters: Record<Name, Parameter>
  presets: Preset<Name>[]
  conditions?(params: Params<Name>, expiry: number): Condition[]
  /** Overrides the order of the method list where another method suits better. */
  preferredMethod?(params: Params<Name>): string | undefined

  closedForm?(params: Params<Name>, expiry: number): Formula
  transform?(params: Params<Name>, expiry: number): Transform
  /** Hagan's expansion of the implied vol. It may come out negative. */
  haganVol?(params: Params<Name>, expiry: number, k: number): number
  recursion?(params: Params<Name>): Recursion
}
