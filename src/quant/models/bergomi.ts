import { NON_NEGATIVE, UNIT_INTERVAL } from '../validation.ts'
import {
  MEAN_REVERSION,
  SPOT_CORRELATION,
  startingAt,
  VARIANCE_TODAY,
} from './common-parameters.ts'
import type { ForwardCurve, Model, Parameter, Params } from './model.ts'
import {
  type BergomiName,
  explained,
  forDate,
  forwardVariance,
  mixVariance,
  twoFactorSimulation,
} from './processes/two-factor.ts'
import { brief } from './readouts.ts'

const INDEX = {
  v0: 0.04,
  nu: 1.74,
  theta: 0.245,
  k1: 5.35,
  k2: 0.28,
  rhoXY: 0,
  rhoSX: -0.759,
  rhoSY: -0.487,
  gamma: 0,
  beta: 0.15,
  gammaChange: 0,
  betaChange: 0,
}

const changeOf = (symbol: string, label: string): Parameter => ({
  symbol: `Δ${symbol}`,
  label,
  meaning: `Added to ${symbol} over the first year, so that each maturity has its own VIX smile.`,
  domain: { min: -1, max: 1 },
  slider: { min: -0.3, max: 0.3 },
  default: 0,
  isHeld: true,
})

const offersOn = (
  todayOf: (params: Params<BergomiName>) => ForwardCurve['over'],
): Pick<Model<BergomiName>, 'realisedVariance' | 'forwardVariance' | 'simulation'> => ({
  realisedVariance: (params, expiry) => todayOf(params)(0, expiry) * expiry,
  forwardVariance: (params, expiry, window) =>
    forwardVariance(params, expiry, window, todayOf(params)),
  simulation: (params) => twoFactorSimulation(params, todayOf(params)),
})

export const bergomi: Model<BergomiName> = {
  id: 'bergomi',
  name: 'Bergomi',
  family: 'Stochastic volatility',
  credit: 'Bergomi, 2005 and 2008',
  summary: 'A fast and a slow factor move the whole curve of forward variance, and so the VIX.',
  equation: [
    String.raw`dX = dW_1 - k_1X\,dt,\ dY = dW_2 - k_2Y\,dt`,
    String.raw`x \propto (1-\theta)e^{-k_1\tau}X + \theta e^{-k_2\tau}Y`,
    String.raw`\xi_\tau/\xi_{\text{today}} = (1-\gamma)\,\mathcal E(\omega x) + \gamma\,\mathcal E(\beta\omega x)`,
    String.raw`\mathcal E(y) = e^y/E[e^y],\quad \omega = 2\nu/(1-\gamma+\beta\gamma)`,
  ],
  parameters: {
    v0: startingAt(INDEX.v0, VARIANCE_TODAY, {
      label: 'Forward variance',
      meaning: 'The same for every date: the square of the VIX.',
    }),
    nu: {
      symbol: 'ν',
      label: 'Vol of vol',
      meaning: 'Of a very short vol. Lifts the VIX smile.',
      domain: NON_NEGATIVE,
      slider: { min: 0, max: 2.5 },
      default: INDEX.nu,
    },
    theta: {
      symbol: 'θ',
      label: 'Slow share',
      meaning: 'The weight of the slow factor. Makes the skew last.',
      domain: UNIT_INTERVAL,
      slider: { min: 0, max: 1 },
      default: INDEX.theta,
    },
    k1: startingAt(INDEX.k1, MEAN_REVERSION, {
      symbol: 'k₁',
      label: 'Fast reversion',
      meaning: 'How soon a shock to short vols fades.',
      slider: { min: 1, max: 20, scale: 'log' },
    }),
    k2: startingAt(INDEX.k2, MEAN_REVERSION, {
      symbol: 'k₂',
      label: 'Slow reversion',
      meaning: 'How soon a shock to long vols fades.',
      slider: { min: 0.05, max: 2, scale: 'log' },
    }),
    rhoXY: startingAt(INDEX.rhoXY, SPOT_CORRELATION, {
      symbol: 'ρ',
      label: 'Factor correlation',
      meaning: 'Between the fast and the slow factor.',
    }),
    rhoSX: startingAt(INDEX.rhoSX, SPOT_CORRELATION, {
      symbol: 'ρ₁',
      label: 'Spot with fast',
      meaning: 'Tilts the smile at short expiries.',
    }),
    rhoSY: startingAt(INDEX.rhoSY, SPOT_CORRELATION, {
      symbol: 'ρ₂',
      label: 'Spot with slow',
      meaning: 'Tilts the smile at long expiries.',
    }),
    gamma: {
      symbol: 'γ',
      label: 'Calm share',
      meaning: 'The weight of the second exponential. Tilts the VIX smile up.',
      domain: { min: 0, max: 1, excludesMax: true },
      slider: { min: 0, max: 0.6 },
      default: INDEX.gamma,
    },
    beta: {
      symbol: 'β',
      label: 'Calm vol',
      meaning: "The second exponential's vol, as a share of the first's.",
      domain: UNIT_INTERVAL,
      slider: { min: 0, max: 1 },
      default: INDEX.beta,
    },
    gammaChange: changeOf('γ', 'Later calm share'),
    betaChange: changeOf('β', 'Later calm vol'),
  },
  presets: [
    { name: 'Equity index', params: INDEX },
    { name: 'With a VIX smile', params: { ...INDEX, gamma: 0.4 } },
    {
      name: 'A VIX smile that fades',
      params: { ...INDEX, gamma: 0.4, gammaChange: -0.3, betaChange: 0.3 },
    },
  ],

  conditions(params) {
    const { rhoXY, rhoSX } = params
    const { gamma, beta } = forDate(params, 1)
    if (!(gamma > -1e-12 && gamma < 1 && beta > -1e-12 && beta < 1 + 1e-12)) {
      const text = `After a year γ would be ${brief(gamma)} and β ${brief(beta)}. With gammaChange and betaChange they must stay from 0 to 1, and γ below 1.`
      return [{ status: 'invalid', text }]
    }
    if (mixVariance(params) < 1e-12)
      return [{ status: 'invalid', text: 'At ρ = −1 and θ = ½ the two factors cancel.' }]
    if (!Number.isNaN(explained(params).rho)) return []
    const reach = Math.sqrt((1 - rhoXY ** 2) * (1 - rhoSX ** 2))
    const [low, high] = [-reach, reach].map((side) => brief(rhoXY * rhoSX + side))
    const text = `These correlations cannot coexist: the factors would explain more than all of the spot's variance. With this ρ and ρ₁, ρ₂ (rhoSY) must lie from ${low} to ${high}.`
    return [{ status: 'invalid', text }]
  },
  ...offersOn(
    ({ v0 }) =>
      () =>
        v0,
  ),
  onCurve: {
    replaces: 'v0',
    // Vega nudges v₀, which then scales the whole curve.
    model: (curve, given) => ({
      ...bergomi,
      curve,
      caveat: (_, expiry) => curve.caveat?.(expiry),
      ...offersOn(
        ({ v0 }) =>
          (from, to) =>
            curve.over(from, to) * (given.v0 > 0 ? v0 / given.v0 : 1),
      ),
    }),
  },
}
