// Smiles, term structures and surfaces.
import type { StudyInput } from '../quant/analytics/choice.ts'
import { densityAt, lognormalDensityAt } from '../quant/analytics/density.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import { logReturnMoments, type Moments } from '../quant/analytics/moments.ts'
import {
  atTheMoneyDeviation,
  checked,
  prepareSmile,
  type Reading,
  scaled,
  type Smile,
} from '../quant/analytics/smile.ts'
import {
  nodesFor,
  type PriceAxis,
  type StrikeGrid,
  toLogMoneyness,
  volsAlong,
} from '../quant/analytics/strike-axis.ts'
import { atTheMoneySkew } from '../quant/analytics/term-structure.ts'
import { forwardPrice } from '../quant/market.ts'
import { closedForm } from '../quant/methods/closed-form.ts'
import type { Study } from './study.ts'

export interface SmileRequest extends StudyInput {
  expiry: number
  volGrid: StrikeGrid
  densityGrid: StrikeGrid<PriceAxis>
}

export interface SmileCurves extends Labelled {
  vols: Reading[]
  /** For a model whose price is a band, `vols` is its top and this its bottom. */
  lowerVols?: Reading[]
  /** Per unit of the density grid's axis. */
  densities: Reading[]
  /** Black–Scholes's density at this model's at-the-money vol. */
  lognormal: { vol: number; densities: number[] } | null
  moments: Moments | null
  /** σ(S) at each price of the density grid, for a model whose vol depends on the level. */
  levelVols?: Reading[]
}

/** The kernel that smooths a simulated density, in at-the-money deviations. It lowers a peak by 0.3%. */
const BANDWIDTH = 0.08

function levelVolsAt(
  { model, params, market, expiry }: Smile,
  nodes: number[],
): Reading[] | undefined {
  if (!model.levelVol) return undefined
  const growth = forwardPrice(market, expiry) / market.spot
  return nodes.map((k) => {
    const value = model.levelVol!(params, market, growth * Math.exp(k))
    return value === null
      ? { value, warning: 'no value of the assets gives this price' }
      : { value }
  })
}

export const smileCurves: Study<SmileRequest, SmileCurves> = {
  expiries: ({ expiry }) => [expiry],

  probe({ market, expiry, volGrid, densityGrid }, _, deviation) {
    const forward = forwardPrice(market, expiry)
    const nodes = nodesFor([volGrid, densityGrid], forward, deviation)
    return { nodes, bandwidth: BANDWIDTH * deviation() }
  },

  read({ market, expiry, volGrid, densityGrid }, [smile]) {
    const forward = forwardPrice(market, expiry)
    const { axis, values } = densityGrid
    const nodes = values.map((position) => toLogMoneyness(axis, position, forward))
    const jacobians = values.map((position) => (axis === 'log-moneyness' ? 1 : 1 / position))
    const params = smile.model.lowerBound?.(smile.params)
    const lower = params && prepareSmile({ ...smile, params, method: closedForm }, expiry)
    const curves = {
      ...labelOf([smile]),
      vols: volsAlong(smile, volGrid, forward),
      lowerVols: lower && volsAlong(lower, volGrid, forward),
      levelVols: levelVolsAt(smile, nodes),
    }

    const deviation = atTheMoneyDeviation(smile)
    if (deviation === null) {
      const warning = smile.volAt(0).warning ?? 'the vol is 0'
      const densities = nodes.map(() => ({ value: null, warning }))
      return { ...curves, densities, lognormal: null, moments: null }
    }
    return {
      ...curves,
      densities: nodes.map((k, i) => scaled(densityAt(smile, k, deviation), jacobians[i])),
      lognormal: {
        vol: deviation / Math.sqrt(expiry),
        densities: nodes.map((k, i) => lognormalDensityAt(k, deviation) * jacobians[i]),
      },
      moments: logReturnMoments(smile, deviation),
    }
  },
}

export interface TermRequest extends StudyInput {
  expiries: number[]
}

export interface TermCurves extends Labelled {
  vols: Reading[]
  skews: Reading[]
}

export const termCurves: Study<TermRequest, TermCurves> = {
  expiries: ({ expiries }) => expiries,
  // The skew needs the chance of ending above the forward; the density is not read.
  probe: () => ({ nodes: [0], bandwidth: 1 }),
  read: (_, smiles) => ({
    ...labelOf(smiles),
    vols: smiles.map((smile) => checked(smile, 0)),
    skews: smiles.map(atTheMoneySkew),
  }),
}

export interface SurfaceRequest extends TermRequest {
  volGrid: StrikeGrid
}

export interface VolSurface extends Labelled {
  /** A row for each expiry. */
  vols: Reading[][]
}

export const volSurface: Study<SurfaceRequest, VolSurface> = {
  expiries: ({ expiries }) => expiries,
  probe: ({ market, expiries, volGrid }, index, deviation) => ({
    nodes: nodesFor([volGrid], forwardPrice(market, expiries[index]), deviation),
  }),
  read: ({ market, volGrid }, smiles) => ({
    ...labelOf(smiles),
    vols: smiles.map((smile) => volsAlong(smile, volGrid, forwardPrice(market, smile.expiry))),
  }),
}
