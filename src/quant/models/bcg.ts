// Amounts are discounted to today and in units of today's share price, so the assets V are a
// martingale, the debt is a constant, and the equity is S/F.
import type { Market } from '../market.ts'
import { blackCall } from '../math/black.ts'
import { normalCdf, normalDensity } from '../math/normal.ts'
import { integrate } from '../math/quadrature.ts'
import { solveRising } from '../math/solvers.ts'
import { NON_NEGATIVE, POSITIVE } from '../validation.ts'
import { DIFFUSION_VOL, startingAt } from './common-parameters.ts'
import type { Model, Params } from './model.ts'
import { asDuration } from './readouts.ts'
import { BLOCK } from './simulation.ts'

type Name = 'assetVol' | 'debt' | 'debtMaturity'

/** A normal density underflows beyond this many deviations. */
const FARTHEST = 38

function firmOf({ assetVol, debt, debtMaturity }: Params<Name>, { rate }: Market) {
  const owed = debt * Math.exp(-rate * debtMaturity)
  const deviationAt = (time: number): number =>
    assetVol * Math.sqrt(Math.max(debtMaturity - time, 0))
  const logEquity = (logAssets: number, time: number): number =>
    owed === 0
      ? logAssets
      : logAssets + Math.log(blackCall(Math.log(owed) - logAssets, deviationAt(time)))

  /** σ_V (V/S) ∂S/∂V. */
  function equityVol(logAssets: number, time: number): number {
    const s = deviationAt(time)
    const delta = normalCdf((logAssets - Math.log(owed)) / s + s / 2)
    return assetVol * delta * Math.exp(logAssets - logEquity(logAssets, time))
  }

  /** Equity is worth at least V − debt, which gives a guess from above. */
  function logAssetsFor(target: number, time: number): number {
    const excess = (logAssets: number): number | null => {
      const value = logEquity(logAssets, time)
      return Number.isFinite(value) ? value - target : null
    }
    const guess = Math.log(Math.exp(target) + owed)
    const tolerance = 1e-13 * (1 + Math.abs(target)) * Math.min(1 + owed / Math.exp(target), 1e4)
    return solveRising(excess, guess, 0.1 * deviationAt(time) + 1e-6, tolerance) ?? NaN
  }
  return { logEquity, equityVol, logAssetsFor, today: logAssetsFor(0, 0) }
}

export const bcg: Model<Name> = {
  id: 'bcg',
  name: 'BCG',
  family: 'Leverage',
  credit: 'Bensoussan, Crouhy and Galai, 1994',
  summary: "A share is a call on the firm's assets, so debt alone makes a skew.",
  equation: [
    String.raw`dV/V = r\,dt + \sigma_V\,dW,\quad S = \mathrm{call}(V,\,D S_0,\,T_D)`,
    String.raw`\sigma(S) = \sigma_V\,(V/S)\,\partial S/\partial V`,
  ],
  parameters: {
    assetVol: startingAt(0.075, DIFFUSION_VOL, {
      symbol: 'σᵥ',
      label: 'Asset vol',
      meaning: "The vol of the firm's assets. Debt gears it up.",
      domain: POSITIVE,
      slider: { min: 0.02, max: 0.6, scale: 'log' },
    }),
    debt: {
      symbol: 'D',
      label: 'Debt',
      meaning: "Its face value over today's share price. Adds skew.",
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 5 },
      default: 2.4,
    },
    debtMaturity: {
      symbol: 'Tᴅ',
      label: 'Debt maturity',
      meaning: 'When the debt is due. Options must expire before it.',
      domain: POSITIVE,
      slider: { min: 5.5, max: 50, scale: 'log' },
      default: 10,
      readout: asDuration,
    },
  },
  presets: [
    { name: 'Indebted firm', params: { assetVol: 0.075, debt: 2.4, debtMaturity: 10 } },
    { name: 'Little debt', params: { assetVol: 0.17, debt: 0.25, debtMaturity: 10 } },
    { name: 'Bank', params: { assetVol: 0.05, debt: 5, debtMaturity: 6 } },
  ],

  conditions: ({ debtMaturity }, expiry) =>
    expiry < debtMaturity
      ? []
      : [
          {
            status: 'invalid',
            text: `The expiry must come before debtMaturity, ${asDuration(debtMaturity)}.`,
          },
        ],

  // Geske's (1979) compound option, as an integral over the assets' shock z from the strike outwards.
  closedForm(params, expiry, market) {
    if (params.debt === 0) return { vol: () => params.assetVol }
    const { logEquity, logAssetsFor, today } = firmOf(params, market)
    const s = params.assetVol * Math.sqrt(expiry)
    const centre = today - (s * s) / 2
    return {
      price(k) {
        const side = k < 0 ? -1 : 1
        const boundary = (side * (logAssetsFor(k, expiry) - centre)) / s
        if (boundary > FARTHEST + s) return 0
        const payoff = (z: number): number =>
          side * Math.expm1(logEquity(centre + side * s * z, expiry) - k) * normalDensity(z)
        const from = Math.max(boundary, -9)
        const to = Math.hypot(Math.max(from - s, 0), 9) + s
        return Math.exp(k) * integrate(payoff, [from, (3 * from + to) / 4, to], 1e-12)
      },
    }
  },

  levelVol(params, market, level) {
    const { equityVol, logAssetsFor } = firmOf(params, market)
    const vol = equityVol(logAssetsFor(Math.log(level), 0), 0)
    return Number.isFinite(vol) ? vol : null
  },

  moved: ({ assetVol, debt, debtMaturity }, level, elapsed) => ({
    params: { assetVol, debt: debt / level, debtMaturity: debtMaturity - elapsed },
  }),

  simulation(params, market) {
    const { logEquity, equityVol, today } = firmOf(params, market)
    return {
      start: today,
      stepsPerYear: 0,
      correlation: 1,
      isPathDependent: true,
      variance: ({ state }, path, time) => equityVol(state[path], time) ** 2,
      step({ x, state }, shocks, dt, time) {
        const z = shocks.driver()
        const s = params.assetVol * Math.sqrt(dt)
        for (let i = 0; i < BLOCK; i++) {
          state[i] += s * (z[i] - s / 2)
          x[i] = logEquity(state[i], time + dt)
        }
      },
    }
  },
}
