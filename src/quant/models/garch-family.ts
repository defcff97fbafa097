// What the discrete GARCH models share. Their variances are per trading day.
import { InputError } from '../input-error.ts'
import { NON_NEGATIVE, POSITIVE } from '../validation.ts'
import type { Condition, DiffusionLimit, Parameter, Params, Recursion, Scaling } from './model.ts'
import { annualVol, asPercent, TRADING_DAYS } from './readouts.ts'
import { BLOCK, type Simulation } from './simulation.ts'

export const RETURN_EQUATION = String.raw`\ln(S'/S) = \tfrac{r-q}{252} - \tfrac h2 + \sqrt h\,z,\quad z \sim \mathcal N(0,1)`

export const omegaParameter = (value: number): Parameter => ({
  symbol: 'ω',
  label: 'Base variance',
  meaning: "Added to each day's variance. Sets the long-run level.",
  domain: NON_NEGATIVE,
  slider: { min: 1e-8, max: 5e-5, scale: 'log' },
  default: value,
})

export const alphaParameter = (value: number, slider: Parameter['slider']): Parameter => ({
  symbol: 'α',
  label: 'Reaction',
  meaning: "How strongly today's shock raises tomorrow's variance.",
  domain: NON_NEGATIVE,
  slider,
  default: value,
})

export const betaParameter = (value: number): Parameter => ({
  symbol: 'β',
  label: 'Memory',
  meaning: "The share of today's variance that carries over.",
  domain: NON_NEGATIVE,
  slider: { min: 0, max: 1 },
  default: value,
})

export const leverageParameter = (value: number, reach: number): Parameter => ({
  symbol: 'c',
  label: 'Leverage',
  meaning: 'Above zero, a fall raises variance more than a rise.',
  domain: {},
  slider: { min: -reach, max: reach },
  default: value,
})

export const FIRST_VARIANCE: Parameter = {
  symbol: 'h₀',
  label: 'First variance',
  meaning: 'The variance of the first day.',
  domain: POSITIVE,
  slider: { min: 1e-5, max: 4e-3, scale: 'log' },
  default: 1.6e-4,
  readout: (variance) => `${asPercent(annualVol(variance))} a year`,
}

/** For a recursion with E[h′ | h] = intercept + persistence × h. */
export const linearMean = (
  intercept: number,
  persistence: number,
): Omit<Recursion, 'firstVariance' | 'next'> => ({
  persistence,
  forecast(variance, days) {
    const expected = [variance]
    while (expected.length < days) expected.push(intercept + persistence * expected.at(-1)!)
    return expected.slice(0, days)
  },
  longRun: () => intercept / (1 - persistence),
})

/** Variance stops here and does not overflow. The spot has gone to zero long before. */
const RUNAWAY = 1e100

type Weights = Params<'omega' | 'alpha' | 'beta' | 'gamma' | 'c'>

function growth(z: number, alpha: number, beta: number, gamma: number, c: number): number {
  const fall = (Math.abs(z) - z) / 2
  return beta + alpha * (z - c) * (z - c) + gamma * fall * fall
}

function growAll(variances: Float64Array, z: Float64Array, weights: Weights): void {
  const { omega, alpha, beta, gamma, c } = weights
  for (let i = 0; i < BLOCK; i++)
    variances[i] = Math.min(omega + variances[i] * growth(z[i], alpha, beta, gamma, c), RUNAWAY)
}

/** h′ = ω + βh + αh(z − c)², and γhz² more after a fall. */
export function proportionalRecursion({
  omega,
  alpha,
  beta,
  h0,
  gamma = 0,
  c = 0,
}: Params<'omega' | 'alpha' | 'beta' | 'h0'> & Partial<Weights>): Recursion {
  const weights = { omega, alpha, beta, gamma, c }
  return {
    firstVariance: h0,
    next: (h, z) => omega + h * growth(z, alpha, beta, gamma, c),
    nextAll: (variances, z) => growAll(variances, z, weights),
    ...linearMean(omega, beta + alpha * (1 + c * c) + gamma / 2),
  }
}

/** Null where variance has no level to return to. */
export function longRunVariance({ longRun, persistence }: Recursion): number | null {
  // α + β = 1 in decimals can fall short of 1 by a rounding error.
  return persistence < 1 - 1e-14 ? longRun() : null
}

/** For parameters that hold these powers of the returns' unit. */
export const byPowers =
  (powers: Params) =>
  (found: Params, unit: number): Params =>
    Object.fromEntries(
      Object.entries(found).map(([name, value]) => [name, value * unit ** (powers[name] ?? 0)]),
    )

export const tradingDays = (expiry: number): number => Math.round(TRADING_DAYS * expiry)

export function garchConditions(
  recursion: Recursion,
  formula: string,
  expiry: number,
): Condition[] {
  const text = 'A daily model needs an expiry of at least half a trading day.'
  const tooShort: Condition[] = tradingDays(expiry) === 0 ? [{ status: 'invalid', text }] : []
  return [...stationarity(recursion, formula), ...tooShort]
}

function stationarity(recursion: Recursion, formula: string): Condition[] {
  const longRun = longRunVariance(recursion)
  const persistence = `persistence ${formula} = ${Number(recursion.persistence.toPrecision(4))}`
  if (longRun === null) {
    const text = `Not stationary: ${persistence} is not below 1, so there is no long-run vol.`
    return [{ status: 'caution', text }]
  }
  const text = `Stationary: ${persistence}, long-run vol ${asPercent(annualVol(longRun))}.`
  return [{ status: 'holds', text }]
}

export const dailySimulation = ({ firstVariance, next, nextAll }: Recursion): Simulation => ({
  start: firstVariance,
  stepsPerYear: 'trading days',
  correlation: 1,
  isPathDependent: true,
  variance: ({ state }, path) => TRADING_DAYS * state[path],
  step({ x, state }, shocks) {
    const z = shocks.driver()
    for (let i = 0; i < BLOCK; i++) {
      const vol = Math.sqrt(state[i])
      x[i] += vol * (z[i] - vol / 2)
    }
    if (nextAll) nextAll(state, z)
    else for (let i = 0; i < BLOCK; i++) state[i] = Math.min(next(state[i], z[i]), RUNAWAY)
  },
})

/** The drift of every limit: dv = κ(θ − v)dt + …, with v the annual variance. */
export function limitDrift(recursion: Recursion): Params<'v0' | 'kappa' | 'theta'> {
  const longRun = longRunVariance(recursion)
  if (longRun === null) {
    throw new InputError(
      'The limit reverts to a mean only if persistence is below 1. Lower α or β.',
    )
  }
  return {
    v0: TRADING_DAYS * recursion.firstVariance,
    kappa: TRADING_DAYS * (1 - recursion.persistence),
    theta: TRADING_DAYS * longRun,
  }
}

export const DRIFT_LAW = 'dv = κ(θ − v)dt'

/** Of the part of h′/h that a day's shock z makes: the weights in it, its variance, and its covariance with z. */
interface Surprise<Name> {
  weights: Name[]
  variance: number
  covariance: number
}

/** For h′ = ω + (β + f(z))h. The surprise survives if its weights shrink as √dt, and vanishes if as dt. */
export function proportionalLimit<Name extends string>(
  params: Params<Name | 'omega' | 'beta' | 'h0'>,
  recursion: Recursion,
  scaling: Scaling,
  { weights, variance, covariance }: Surprise<Name>,
): DiffusionLimit<Name | 'omega' | 'beta' | 'h0'> {
  const { persistence } = recursion
  const drift = limitDrift(recursion)
  const noise = {
    xi: Math.sqrt(TRADING_DAYS * variance),
    rho: covariance / Math.sqrt(variance) || 0,
  }
  return {
    ...(scaling === 'nelson'
      ? { model: 'garch-diffusion', params: { ...drift, ...noise }, law: `${DRIFT_LAW} + ξv dZ` }
      : { model: 'deterministic-variance', params: drift, law: DRIFT_LAW }),
    refine(steps) {
      const shrink = scaling === 'nelson' ? Math.sqrt(steps) : steps
      const beta = 1 - (persistence - params.beta) / shrink - (1 - persistence) / steps
      return {
        ...params,
        ...Object.fromEntries(weights.map((name) => [name, params[name] / shrink])),
        ...{ omega: params.omega / steps ** 2, beta: Math.max(beta, 0), h0: params.h0 / steps },
      }
    },
  }
}
