// What the three discrete GARCH models share. Their variances are per trading day.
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

/** Null where variance has no level to return to. */
export function longRunVariance({ intercept, persistence }: Recursion): number | null {
  // α + β = 1 in decimals can fall short of 1 by a rounding error.
  return persistence < 1 - 1e-14 ? intercept / (1 - persistence) : null
}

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

export const dailySimulation = ({ firstVariance, next }: Recursion): Simulation => ({
  start: firstVariance,
  stepsPerYear: 'trading days',
  correlation: 1,
  isPathDependent: true,
  variance: ({ state }, path) => TRADING_DAYS * state[path],
  step({ x, state }, shocks) {
    const z = shocks.driver()
    for (let i = 0; i < BLOCK; i++) {
      const h = state[i]
      // Variance that runs away takes the spot to zero long before it overflows.
      if (h > 1e100) x[i] = -Infinity
      else {
        x[i] += Math.sqrt(h) * z[i] - h / 2
        state[i] = next(h, z[i])
      }
    }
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

/**
 * NGARCH's limit, and GARCH's at c = 0. The surprise in h′/h is α(z² − 1 − 2cz), with variance
 * α²(2 + 4c²) and covariance −2αc with z. It survives if α shrinks as √dt, and vanishes if as dt.
 */
export function ngarchLimit(
  { omega, alpha, c, h0 }: Params<'omega' | 'alpha' | 'c' | 'h0'>,
  recursion: Recursion,
  scaling: Scaling,
): DiffusionLimit<'omega' | 'alpha' | 'beta' | 'h0'> {
  const drift = limitDrift(recursion)
  const spread = Math.sqrt(2 + 4 * c * c)
  const noise = { xi: alpha * spread * Math.sqrt(TRADING_DAYS), rho: (-2 * c) / spread + 0 }
  return {
    ...(scaling === 'nelson'
      ? { model: 'garch-diffusion', params: { ...drift, ...noise }, noise: 'ξv dZ' }
      : { model: 'deterministic-variance', params: drift }),
    refine(steps) {
      const reaction = alpha / (scaling === 'nelson' ? Math.sqrt(steps) : steps)
      const beta = 1 - reaction * (1 + c * c) - (1 - recursion.persistence) / steps
      return { omega: omega / steps ** 2, alpha: reaction, beta: Math.max(beta, 0), h0: h0 / steps }
    },
  }
}
