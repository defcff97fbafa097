// Parameters that mean the same in several models.
import { ANY_NUMBER, CORRELATION, NON_NEGATIVE } from '../validation.ts'
import type { Parameter } from './model.ts'
import { asPercent, asVol } from './readouts.ts'

/** The same parameter with another default, and perhaps other words or another slider. */
export const startingAt = (
  value: number,
  parameter: Parameter,
  changes: Partial<Parameter> = {},
): Parameter => ({ ...parameter, default: value, ...changes })

export const VARIANCE_TODAY: Parameter = {
  symbol: 'v₀',
  label: 'Variance today',
  meaning: 'Sets the level of the smile at short expiries.',
  domain: NON_NEGATIVE,
  slider: { min: 0.0025, max: 1, scale: 'log' },
  default: 0.04,
  readout: asVol,
}

export const MEAN_REVERSION: Parameter = {
  symbol: 'κ',
  label: 'Mean reversion',
  meaning: 'How fast variance returns to θ. Flattens long smiles.',
  domain: NON_NEGATIVE,
  slider: { min: 0.05, max: 20, scale: 'log' },
  default: 1.5,
}

export const LONG_RUN_VARIANCE = startingAt(0.06, VARIANCE_TODAY, {
  symbol: 'θ',
  label: 'Long-run variance',
  meaning: 'Sets the level of the smile at long expiries.',
})

export const VOL_OF_VARIANCE: Parameter = {
  symbol: 'ξ',
  label: 'Vol of variance',
  meaning: 'Bends the smile: both tails grow fatter.',
  domain: NON_NEGATIVE,
  slider: { min: 0, max: 2 },
  default: 0.5,
}

export const SPOT_CORRELATION: Parameter = {
  symbol: 'ρ',
  label: 'Correlation',
  meaning: 'Tilts the smile. Below zero, vol rises as the spot falls.',
  domain: CORRELATION,
  slider: { min: -1, max: 1 },
  default: -0.7,
}

export const DIFFUSION_VOL: Parameter = {
  symbol: 'σ',
  label: 'Diffusion vol',
  meaning: 'The volatility between jumps: the floor of the smile.',
  domain: NON_NEGATIVE,
  slider: { min: 0.02, max: 1, scale: 'log' },
  default: 0.15,
  readout: asPercent,
}

export const JUMP_RATE: Parameter = {
  symbol: 'λ',
  label: 'Jump rate',
  meaning: 'Jumps expected in a year.',
  domain: { min: 0, max: 1e6 },
  slider: { min: 0, max: 5 },
  default: 0.4,
}

export const MEAN_JUMP: Parameter = {
  symbol: 'μ',
  label: 'Mean jump',
  meaning: 'The average log jump. Falls lift the left wing.',
  domain: ANY_NUMBER,
  slider: { min: -0.5, max: 0.5 },
  default: -0.15,
}

export const JUMP_SPREAD: Parameter = {
  symbol: 'δ',
  label: 'Jump spread',
  meaning: 'How much jumps differ in size. Lifts both wings.',
  domain: NON_NEGATIVE,
  slider: { min: 0, max: 0.6 },
  default: 0.2,
}
