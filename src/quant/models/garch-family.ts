// What the three discrete GARCH models share. Their variances are per trading day.
import { NON_NEGATIVE, POSITIVE } from '../validation.ts'
import type { Condition, Parameter, Recursion } from './model.ts'
import { annualVol, asPercent } from './readouts.ts'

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

export function stationarity(recursion: Recursion, formula: string): Condition[] {
  const longRun = longRunVariance(recursion)
  const persistence = `persistence ${formula} = ${Number(recursion.persistence.toPrecision(4))}`
  if (longRun === null) {
    const text = `Not stationary: ${persistence} is not below 1, so there is no long-run vol.`
    return [{ status: 'caution', text }]
  }
  const text = `Stationary: ${persistence}, long-run vol ${asPercent(annualVol(longRun))}.`
  return [{ status: 'holds', text }]
}
