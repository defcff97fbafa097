import { hasNegativeDensity } from '../math/durrleman.ts'
import { linearGrid } from '../math/grid.ts'
import { ANY_NUMBER, NON_NEGATIVE } from '../validation.ts'
import { SPOT_CORRELATION, startingAt } from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { brief } from './readouts.ts'

type Name = 'a' | 'b' | 'rho' | 'm' | 'sigma'

const totalVariance = ({ a, b, rho, m, sigma }: Params<Name>, k: number): number =>
  a + b * (rho * (k - m) + Math.hypot(k - m, sigma))

const firstArbitrage = (params: Params<Name>): number | undefined =>
  linearGrid(-7, 7, 281)
    .map((t) => params.m + 0.02 * Math.sinh(t))
    .find((node) => hasNegativeDensity((k) => totalVariance(params, k), node))

export const svi: Model<Name> = {
  id: 'svi',
  name: 'SVI',
  family: 'Curves through quotes',
  credit: 'Gatheral, 2004',
  summary: 'A hyperbola through the total variance of one expiry. It has no dynamics.',
  equation: [
    String.raw`\sigma_{\text{imp}}^2 T = a + b\,\big(\rho x + \sqrt{x^2 + \sigma^2}\big)`,
    String.raw`x = \ln(K/F) - m`,
  ],
  parameters: {
    a: {
      symbol: 'a',
      label: 'Level',
      meaning: 'Adds total variance at every strike.',
      domain: ANY_NUMBER,
      slider: { min: 0, max: 0.2 },
      default: 0.02,
    },
    b: {
      symbol: 'b',
      label: 'Wings',
      meaning: 'Steepens both wings.',
      domain: NON_NEGATIVE,
      slider: { min: 0.002, max: 0.5, scale: 'log' },
      default: 0.07,
    },
    rho: startingAt(-0.6, SPOT_CORRELATION, {
      label: 'Tilt',
      meaning: 'Below zero, the left wing is the steeper.',
    }),
    m: {
      symbol: 'm',
      label: 'Shift',
      meaning: 'Moves the smile to higher strikes.',
      domain: ANY_NUMBER,
      slider: { min: -0.5, max: 0.5 },
      default: 0.05,
    },
    sigma: {
      symbol: 'σ',
      label: 'Roundness',
      meaning: 'Widens the bend between the wings.',
      domain: NON_NEGATIVE,
      slider: { min: 0.01, max: 1, scale: 'log' },
      default: 0.2,
    },
  },
  presets: [
    {
      name: 'Equity index, one year',
      params: { a: 0.02, b: 0.07, rho: -0.6, m: 0.05, sigma: 0.2 },
    },
    { name: 'Currency, one year', params: { a: 0.006, b: 0.03, rho: 0, m: 0, sigma: 0.12 } },
  ],
  isOneExpiry: true,

  startsFor(vol, expiry) {
    const s = vol * Math.sqrt(expiry)
    return [-0.6, 0, 0.5].map((rho) => ({ a: (s * s) / 2, b: s / 2, rho, m: 0, sigma: s }))
  },

  conditions(params) {
    const { a, b, rho, sigma } = params
    const least = a + b * sigma * Math.sqrt(1 - rho * rho)
    if (least < 0)
      return [{ status: 'invalid', text: `The total variance falls to ${brief(least)}. Raise a.` }]
    const k = firstArbitrage(params)
    if (k === undefined)
      return [{ status: 'holds', text: 'No butterfly arbitrage: the density is positive.' }]
    return [
      {
        status: 'caution',
        text: `Butterfly arbitrage: the density turns negative at K/F = ${brief(Math.exp(k))}.`,
      },
    ]
  },

  closedForm: (params, expiry) => ({
    vol: (k) => Math.sqrt(totalVariance(params, k) / expiry),
    hasArbitrage: firstArbitrage(params) !== undefined,
  }),
}
