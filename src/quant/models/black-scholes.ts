import { NON_NEGATIVE } from '../validation.ts'
import type { Model } from './model.ts'
import { constantVol, normalTransform } from './processes/brownian.ts'
import { asPercent } from './readouts.ts'

export const blackScholes: Model<'sigma'> = {
  id: 'black-scholes',
  name: 'Black–Scholes',
  family: 'No smile',
  credit: 'Black and Scholes, 1973',
  summary: 'Constant volatility: the flat line that every smile is measured against.',
  equation: [String.raw`dS/S = (r-q)\,dt + \sigma\,dW`],
  parameters: {
    sigma: {
      symbol: 'σ',
      label: 'Volatility',
      meaning: 'Lifts the whole line, at every strike and expiry.',
      domain: NON_NEGATIVE,
      slider: { min: 0.02, max: 1.5, scale: 'log' },
      default: 0.2,
      readout: asPercent,
    },
  },
  presets: [
    { name: 'Currency pair', params: { sigma: 0.08 } },
    { name: 'Equity index', params: { sigma: 0.2 } },
    { name: 'Single stock', params: { sigma: 0.4 } },
  ],

  preferredMethod: () => 'closed-form',

  closedForm: ({ sigma }) => ({ vol: () => sigma }),

  transform: ({ sigma }, expiry) => normalTransform(sigma * sigma * expiry),

  diffusion: ({ sigma }, expiry) => ({
    gamma: 0,
    carry: 0,
    deviation: sigma * Math.sqrt(expiry),
    vol: sigma,
  }),

  simulation: ({ sigma }) => constantVol(sigma),
}
