// The sliders of the topics on local vol and on dynamics.
import { SPOT_CORRELATION, startingAt } from '../quant/models/common-parameters.ts'
import type { Parameter } from '../quant/models/model.ts'
import { asDuration, asPercent } from '../quant/models/readouts.ts'
import { TREE_STEPS } from './settings.ts'

const VOL = { domain: { min: 0.01, max: 2 }, slider: { min: 0.1, max: 0.35 }, readout: asPercent }

export const SURFACE_NUMBERS = {
  treeSteps: startingAt(8, TREE_STEPS, {
    meaning: 'Up to eight steps, every node is labelled.',
    slider: { min: 2, max: 60 },
  }),
  noise: {
    symbol: 'ε',
    label: 'Noise',
    meaning: 'The typical error of a quoted vol.',
    domain: { min: 0, max: 0.05 },
    slider: { min: 0, max: 0.005 },
    default: 0.001,
    readout: asPercent,
  },
  penalty: {
    symbol: 'λ',
    label: 'Smoothing',
    meaning: 'The penalty on curvature. Too much flattens the smile itself.',
    domain: { min: 0, max: 1000 },
    slider: { min: 1e-4, max: 10, scale: 'log' },
    default: 0.2,
  },
} satisfies Record<string, Parameter>

export const DYNAMICS_NUMBERS = {
  move: {
    symbol: 'ΔS',
    label: 'Spot move',
    meaning: 'The spot moves by this share, at once.',
    domain: { min: -0.5, max: 0.5 },
    slider: { min: -0.15, max: 0.15 },
    default: -0.05,
    readout: asPercent,
  },
  start: {
    symbol: 't',
    label: 'Start',
    meaning: 'When the strike is set, in years.',
    domain: { min: 0, max: 10 },
    slider: { min: 0, max: 3 },
    default: 1,
  },
  tenor: {
    symbol: 'τ',
    label: 'Life of the option',
    meaning: 'In years.',
    domain: { min: 0.02, max: 5 },
    slider: { min: 0.08, max: 1, scale: 'log' },
    default: 0.25,
    readout: asDuration,
  },
  impliedVol: {
    symbol: 'σ',
    label: 'Implied vol',
    meaning: "Today's, at the money.",
    ...VOL,
    default: 0.2,
  },
  spotVol: {
    symbol: 'θ',
    label: 'Spot vol',
    meaning: 'How much the spot really moves today.',
    ...VOL,
    default: 0.16,
  },
  volOfVol: {
    symbol: 'u',
    label: 'Vol of implied vol',
    meaning: 'All the vols move by this one shock.',
    domain: { min: 0, max: 2 },
    slider: { min: 0, max: 0.8 },
    default: 0.4,
  },
  rho: startingAt(-0.6, SPOT_CORRELATION, { slider: { min: -0.95, max: 0.95 } }),
} satisfies Record<string, Parameter>

/** Models that a topic shows whatever the cards are. */
export const EXAMPLES = ['lsv', 'bergomi', 'rough-bergomi', 'uncertain-vol'] as const
