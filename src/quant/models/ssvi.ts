// The surface has no static arbitrage if w rises with T, γ ≤ ½ and η²(1 + |ρ|) ≤ 4 (theorems 4.1 and
// 4.2 of the paper). The bend is η as a share of that limit, so every slider position is free of it.
import { UNIT_INTERVAL } from '../validation.ts'
import {
  LONG_RUN_VARIANCE,
  MEAN_REVERSION,
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
} from './common-parameters.ts'
import type { Model } from './model.ts'
import { totalVariance } from './processes/diffusions.ts'

export const ssvi: Model<'v0' | 'kappa' | 'theta' | 'bend' | 'gamma' | 'rho'> = {
  id: 'ssvi',
  name: 'Surface SVI',
  family: 'Curves through quotes',
  credit: 'Gatheral and Jacquier, 2014',
  summary: 'An SVI curve at every expiry, tied together so that there is no static arbitrage.',
  equation: [
    String.raw`\sigma_{\text{imp}}^2 T = \tfrac w2\big(1 + \rho\varphi k + \sqrt{1 + 2\rho\varphi k + \varphi^2k^2}\big)`,
    String.raw`\varphi = 2b\,w^{-\gamma}(1+w)^{\gamma-1}/\sqrt{1+|\rho|}`,
    String.raw`w = \theta T + (v_0 - \theta)(1 - e^{-\kappa T})/\kappa`,
  ],
  parameters: {
    v0: startingAt(0.035, VARIANCE_TODAY),
    kappa: startingAt(1, MEAN_REVERSION, {
      meaning: 'How fast the at-the-money variance moves from v₀ to θ.',
    }),
    theta: startingAt(0.045, LONG_RUN_VARIANCE),
    bend: {
      symbol: 'b',
      label: 'Bend',
      meaning: '0 is flat. Up to 1, there is sure to be no arbitrage.',
      domain: UNIT_INTERVAL,
      slider: { min: 0, max: 1 },
      default: 0.6,
    },
    gamma: {
      symbol: 'γ',
      label: 'Skew decay',
      meaning: 'The skew falls with expiry as about this power.',
      domain: { min: 0, max: 0.5 },
      slider: { min: 0, max: 0.5 },
      default: 0.45,
    },
    rho: startingAt(-0.6, SPOT_CORRELATION, {
      label: 'Tilt',
      meaning: 'Below zero, the left wing is the steeper.',
    }),
  },
  presets: [
    {
      name: 'Equity index',
      params: { v0: 0.035, kappa: 1, theta: 0.045, bend: 0.6, gamma: 0.45, rho: -0.6 },
    },
    {
      name: 'Currency smile',
      params: { v0: 0.01, kappa: 1, theta: 0.012, bend: 0.5, gamma: 0.5, rho: 0 },
    },
  ],

  closedForm({ v0, kappa, theta, bend, gamma, rho }, expiry) {
    const w = totalVariance({ v0, pull: kappa * theta, kappa }, expiry)
    if (w <= 0) return { vol: () => 0 }
    const phi = (2 * bend * w ** -gamma * (1 + w) ** (gamma - 1)) / Math.sqrt(1 + Math.abs(rho))
    const shape = (x: number): number =>
      (1 + rho * x + Math.sqrt((x + rho) ** 2 + 1 - rho * rho)) / 2
    return { vol: (k) => Math.sqrt((w * Math.max(shape(phi * k), 0)) / expiry) }
  },
}
