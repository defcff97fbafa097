// The numbers of a scene that belong to no model. They are declared like a model's parameters, so
// the same row edits them and the same domain guards them.
import type { Parameter } from '../quant/models/model.ts'
import { asDuration, asPercent } from '../quant/models/readouts.ts'

const RATE = { domain: { min: -1, max: 1 }, slider: { min: -0.05, max: 0.15 } }

export const MARKET = {
  spot: {
    symbol: 'S',
    label: 'Spot',
    meaning: "Today's price of the underlying.",
    domain: { min: 1e-6, max: 1e9 },
    slider: { min: 1, max: 10_000, scale: 'log' },
    default: 100,
  },
  rate: {
    symbol: 'r',
    label: 'Rate',
    meaning: 'The interest rate, continuously compounded.',
    ...RATE,
    default: 0.03,
  },
  dividend: {
    symbol: 'q',
    label: 'Dividend',
    meaning: 'The dividend yield, continuously compounded.',
    ...RATE,
    default: 0.01,
  },
} satisfies Record<string, Parameter>

export const EXPIRY: Parameter = {
  symbol: 'T',
  label: 'Expiry',
  meaning: 'In years. You can also type 10d, 2w or 3m.',
  domain: { min: 1e-5, max: 100 },
  slider: { min: 1 / 365, max: 30, scale: 'log' },
  default: 1,
  readout: asDuration,
}

export const LONGEST_EXPIRY: Parameter = {
  ...EXPIRY,
  label: 'Longest expiry',
  meaning: 'How far the surface reaches, in years.',
  domain: { min: 0.01, max: 100 },
  slider: { min: 0.1, max: 30, scale: 'log' },
  default: 2,
}

export const GARCH_DAYS: Parameter = {
  symbol: 'n',
  label: 'Days',
  meaning: 'Trading days to simulate, 252 to a year.',
  domain: { min: 110, max: 10_000, whole: true },
  slider: { min: 250, max: 5000 },
  default: 1500,
}

export const WINDOW: Parameter = {
  symbol: 'n',
  label: 'Window',
  meaning: 'Returns in each estimate. More is smoother, and slower to react.',
  domain: { min: 2, max: 10_000, whole: true },
  slider: { min: 5, max: 250 },
  default: 30,
}

export const STEPS_PER_DAY: Parameter = {
  symbol: 'm',
  label: 'Steps a day',
  meaning: 'More steps bring the recursion closer to its limit.',
  domain: { min: 1, max: 256, whole: true },
  slider: { min: 1, max: 64 },
  default: 8,
}

export const HORIZON: Parameter = {
  symbol: 'n',
  label: 'Days to expiry',
  meaning: 'The step matters most for the shortest options.',
  domain: { min: 1, max: 252, whole: true },
  slider: { min: 1, max: 30 },
  default: 3,
}

export const MONEYNESS: Parameter = {
  symbol: 'K/F',
  label: 'Moneyness',
  meaning: "The call's strike over the forward.",
  domain: { min: 0.01, max: 100 },
  slider: { min: 0.5, max: 1.5 },
  default: 1,
}

export const STRIKE: Parameter = {
  ...MONEYNESS,
  symbol: 'K/S',
  label: 'Strike',
  meaning: "The option's strike over today's spot.",
}

export const BENCHMARK_VOL: Parameter = {
  symbol: 'σ',
  label: 'Black–Scholes vol',
  meaning: 'The vol of the price that is taken off.',
  domain: { min: 0, max: 100 },
  slider: { min: 0.02, max: 1, scale: 'log' },
  default: 0.2,
  readout: asPercent,
}

export const CONTOUR: Parameter = {
  symbol: 'c',
  label: 'Contour',
  meaning: 'The line Re w = c along which the transform is integrated.',
  domain: { min: -1000, max: 1000 },
  slider: { min: -12, max: 12 },
  default: -1.5,
}

export const TREE_STEPS: Parameter = {
  symbol: 'n',
  label: 'Steps',
  meaning: 'Up to ten steps, every node is labelled.',
  domain: { min: 1, max: 60, whole: true },
  slider: { min: 1, max: 30 },
  default: 5,
}

export const FUNCTION_ARGUMENTS = {
  order: {
    symbol: 'ν',
    label: 'Order',
    meaning: 'A higher order is steeper near zero. Its sign makes no difference.',
    domain: { min: -100, max: 100 },
    slider: { min: -6, max: 6 },
    default: 2.5,
  },
  argument: {
    symbol: 'x',
    label: 'Argument',
    meaning: 'Where K is read for the chart against the order.',
    domain: { min: 1e-6, max: 500 },
    slider: { min: 0.1, max: 8, scale: 'log' },
    default: 1.5,
  },
  shape: {
    symbol: 'a',
    label: 'Shape',
    meaning: '1 is the exponential law. A large shape is nearly normal.',
    domain: { min: 0.01, max: 1000 },
    slider: { min: 0.2, max: 12, scale: 'log' },
    default: 3,
  },
  scale: {
    symbol: 's',
    label: 'Scale',
    meaning: 'Stretches the density: its mean is a × s.',
    domain: { min: 1e-3, max: 1000 },
    slider: { min: 0.25, max: 4, scale: 'log' },
    default: 1,
  },
} satisfies Record<string, Parameter>
