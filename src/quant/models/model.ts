// What a model declares. Methods and views are written against these offers, never against an id.
// Throughout, X = ln(S_T/F) and k = ln(K/F), with F the forward.
import type { Market } from '../market.ts'
import type { Complex } from '../math/complex.ts'
import type { Domain } from '../validation.ts'
import type { Scheme, Simulation } from './simulation.ts'
import type { TreeLevel } from './surfaces/implied-tree.ts'
import type { Source } from './surfaces/source.ts'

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
  /** The default is only a slider's starting place, and a request must give a value. */
  isRequired?: boolean
  /** A smile says next to nothing of it, so fits and pulls leave it alone. */
  isHeld?: boolean
}

export interface Preset<Name extends string = string> {
  name: string
  params: Params<Name>
  formulas?: Formulas
}

/** dS/S = (r − q)dt + (S/S₀)^γ f(v) dW and dv = b(v)dt + a(v) dZ. */
export interface Formulas {
  f: string
  b: string
  a: string
  /** The formulas see max(v, 0). */
  floor?: boolean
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
  /** How many times the usual rounding error the cumulant carries, if it is a long calculation. */
  roundings?: number
}

/** The out-of-the-money option per prepaid forward, or its implied vol where that comes first. */
export type Formula =
  { price(k: number): number } | { vol(k: number): number; hasArbitrage?: boolean }

/** A daily variance recursion, driven by the same shock z as the return. */
export interface Recursion {
  firstVariance: number
  next(variance: number, z: number): number
  /** The same for many paths, in place, where one loop is faster than a call for each. */
  nextAll?(variances: Float64Array, z: Float64Array): void
  /** The share of a shock that is left the next day. */
  persistence: number
  /** The expected variance on each of so many days, the first of which has this one. */
  forecast(variance: number, days: number): number[]
  /** Where that tends, if persistence is below 1. */
  longRun(): number
}

/** dv = (pull − κv)dt + ξv^power dZ, and the spot's variance is v. */
export interface PowerVariance extends Params<'v0' | 'pull' | 'kappa' | 'xi' | 'rho'> {
  power: 0.5 | 1
}

/** A second factor s, with ds = drift dt + noise dZ. */
export interface Factor {
  start: number
  rho: number
  vol(state: number): number
  drift(state: number): number
  noise(state: number): number
  /** Its grid, as t runs from 0 to 1. */
  nodeAt(t: number): number
  /** The state whose vol is this multiple of another's, if the dynamics scale with it. */
  scaled?(state: number, volFactor: number): number
}

/** The spot's vol is `vol`, or the factor's, times (e^(carry × t) S/F)^γ. */
export interface Diffusion {
  gamma: number
  carry: number
  /** Roughly that of X, as the scale of a grid. */
  deviation: number
  vol?: number
  factor?: Factor
  /** Multiplies the variance: its mean between two times, at k = ln(S/F). */
  local?(from: number, to: number): (k: number) => number
}

/** Today's expected variance at each later date. */
export interface ForwardCurve {
  /** The same for the same curve. */
  key: string
  /** Its mean between two times. */
  over(from: number, to: number): number
  caveat?(expiry: number): string | undefined
}

export interface DiscreteLaw {
  values: number[]
  chances: number[]
}

/** How a daily recursion's weights shrink with its step: as Nelson (1990) or Corradi (2000) has it. */
export type Scaling = 'nelson' | 'corradi'

export interface DiffusionLimit<Name extends string = string> {
  /** The model that the recursion tends to. */
  model: string
  params: Params
  formulas?: Formulas
  /** If not that model's. */
  name?: string
  /** Of its variance, in plain text. */
  law: string
  /** The recursion with the same limit and this many steps a day. Its variances are per step. */
  refine(stepsPerDay: number): Params<Name>
}

/** The passage from real-world parameters to the risk-neutral ones that price options. */
export interface RiskPremium<Name extends string = string> {
  equation: string[]
  parameters: Record<string, Parameter>
  /** It throws an InputError if no risk-neutral model follows. */
  toRiskNeutral(params: Params<Name>, premium: Params): Params<Name>
}

export const FAMILIES = [
  'No smile',
  'Stochastic volatility',
  'Jumps',
  'Leverage',
  'GARCH',
  'Random clocks and pure jumps',
  'Built on a smile',
  'Curves through quotes',
  'Your own',
] as const

/** What the methods price from. */
interface PricingOffers<Name extends string> {
  /** Overrides the order of the method list where another method suits better. */
  preferredMethod?(params: Params<Name>): string | undefined
  closedForm?(params: Params<Name>, expiry: number, market: Market): Formula
  transform?(params: Params<Name>, expiry: number): Transform
  /** Hagan's expansion of the implied vol. It may come out negative. */
  haganVol?(params: Params<Name>, expiry: number, k: number): number
  diffusion?(params: Params<Name>, expiry: number, market: Market): Diffusion
  powerVariance?(params: Params<Name>): PowerVariance | undefined
  tree?(params: Params<Name>, expiry: number, steps?: number): TreeLevel[]
  riskPremium?: RiskPremium<Name>
  /** Why a price should be doubted, whatever the method. */
  caveat?(params: Params<Name>, expiry: number, k: number): string | undefined
  /** For a model whose price is the top of a band: the parameters that give the bottom. */
  lowerBound?(params: Params<Name>): Params<Name>
  /** The lowest and the highest vol of such a model. A position's price is then no sum of its legs'. */
  volBand?(params: Params<Name>): [number, number]
  /**
   * The expected sum of squared log returns, or undefined where only paths can tell. A model that
   * jumps must offer it, since that of any other follows from its prices.
   */
  realisedVariance?(params: Params<Name>, expiry: number): number | undefined
  /** −2E[X], for a model that jumps and has no transform. */
  logContract?(params: Params<Name>, expiry: number): number
}

/** How the model moves: its paths, and what Greeks and hedges change. */
interface MotionOffers<Name extends string> {
  simulation?(params: Params<Name>, market: Market, scheme: Scheme): Simulation
  recursion?(params: Params<Name>): Recursion
  diffusionLimit?(params: Params<Name>, scaling: Scaling): DiffusionLimit<Name>
  /** The law of the VIX's square over `window`, as it will be seen at `expiry`. */
  forwardVariance?(params: Params<Name>, expiry: number, window: number): DiscreteLaw
  /** With today's vol where it is expected to be, given that ln S has just moved by this much. */
  responded?(params: Params<Name>, move: number): Params<Name>
  /**
   * The same dynamics after the spot has become `level` times itself and `elapsed` years have passed,
   * for a model whose parameters are stated from today's spot or date.
   */
  moved?(
    params: Params<Name>,
    level: number,
    elapsed: number,
    market: Market,
  ): { params: Params<Name>; formulas?: Formulas; model?: Model }
  /** What vega moves, if not the first parameter. */
  levelParameter?: Name
  /** A tree grows from today's spot alone, so its Greeks are those of the model that it tends to. */
  limit?: string
}

/** How the model stands to a whole surface of vols. */
interface SurfaceOffers<Name extends string> {
  /** Its parameters describe whichever expiry is asked for, and say nothing of any other. */
  isOneExpiry?: boolean
  /** For a model that is built on a surface: the model on this one, and the surface that it gives back. */
  withSource?(source: Source): Model
  surface?(params: Params<Name>): Source
  /** For a model that may take its forward variance from a source, in place of one of its parameters. */
  onCurve?: { replaces: Name; model(curve: ForwardCurve, params: Params<Name>): Model }
  /** That which it has taken. */
  curve?: ForwardCurve
  /** At its defaults it is its source's local vol, which is then read from the source itself. */
  keepsLocalVol?: boolean
  leverage?(params: Params<Name>, time: number): (k: number) => number
  /** Today's instantaneous vol if the spot were this multiple of what it is. */
  levelVol?(params: Params<Name>, market: Market, level: number): number | null
}

/** Where a fit should start. */
interface FittingOffers<Name extends string> {
  /** For quotes of about this vol, where the presets could be far off. */
  startsFor?(vol: number, expiry: number): Params<Name>[]
  /** A simpler model, and the values of the other parameters that make this one that. */
  contains?: { model: string; at: Partial<Params<Name>> }
  /** A search on returns of unit variance, and the parameters that it means in their own unit. */
  estimation?: {
    starts: Params[]
    /** Where they are not those of the parameters' domains. */
    floors?: Params
    inUnit(found: Params, unit: number): Params
  }
}

export interface Model<Name extends string = string>
  extends PricingOffers<Name>, MotionOffers<Name>, SurfaceOffers<Name>, FittingOffers<Name> {
  id: string
  name: string
  family: (typeof FAMILIES)[number]
  /** Author and year. */
  credit: string
  /** One line on what the model is for. */
  summary: string
  /** The dynamics in TeX, a line each. */
  equation: string[]
  parameters: Record<Name, Parameter>
  presets: Preset<Name>[]
  conditions?(params: Params<Name>, expiry: number): Condition[]
  /** A sentence on several parameters at once, which the card shows. */
  readout?(params: Params<Name>): string
  /** For a model that the user writes: the model with these formulas and their parameters. */
  withFormulas?(formulas: Formulas): Model
  formulas?: Formulas
}
