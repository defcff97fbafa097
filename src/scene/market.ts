// The market's numbers are declared like a model's, so the same row edits them and the same domain
// guards them.
import type { Parameter } from '../quant/models/model.ts'
import { asDuration, asPercent } from '../quant/models/readouts.ts'

const RATE = {
  domain: { min: -1, max: 1 },
  slider: { min: -0.05, max: 0.15 },
  readout: asPercent,
}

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
