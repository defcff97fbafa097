// Whole curves for one model, each sized to be one job of a worker.
import { forwardPrice, type Market } from '../market.ts'
import { densityAt, lognormalDensityAt } from './density.ts'
import { logReturnMoments, type Moments } from './moments.ts'
import { atTheMoneyDeviation, type ModelChoice, prepareSmile, type Reading } from './smile.ts'
import { type PriceAxis, type StrikeGrid, toLogMoneyness, volsAlong } from './strike-axis.ts'
import { atTheMoneySkew } from './term-structure.ts'

interface Labelled {
  /** The name of the method, if it is not exact. */
  approximation?: string
}

export interface SmileRequest {
  choice: ModelChoice
  market: Market
  expiry: number
  volGrid: StrikeGrid
  densityGrid: StrikeGrid<PriceAxis>
}

export interface SmileCurves extends Labelled {
  vols: Reading[]
  /** Per unit of the density grid's axis. */
  densities: Reading[]
  /** Black–Scholes's density at this model's at-the-money vol. */
  lognormal: { vol: number; densities: number[] } | null
  moments: Moments | null
}

export function smileCurves(request: SmileRequest): SmileCurves {
  const { expiry, densityGrid } = request
  const smile = prepareSmile(request.choice, expiry)
  const forward = forwardPrice(request.market, expiry)
  const vols = volsAlong(smile, request.volGrid, forward)
  const { approximation } = smile.method

  const deviation = atTheMoneyDeviation(smile)
  if (deviation === null) {
    const warning = smile.volAt(0).warning ?? 'the vol is 0'
    const densities = densityGrid.values.map(() => ({ value: null, warning }))
    return { approximation, vols, densities, lognormal: null, moments: null }
  }

  const points = densityGrid.values.map((position) => ({
    k: toLogMoneyness(densityGrid.axis, position, forward),
    jacobian: densityGrid.axis === 'log-moneyness' ? 1 : 1 / position,
  }))
  const densities = points.map(({ k, jacobian }) => {
    const reading = densityAt(smile, k, deviation)
    return reading.value === null ? reading : { ...reading, value: reading.value * jacobian }
  })
  const lognormal = {
    vol: deviation / Math.sqrt(expiry),
    densities: points.map(({ k, jacobian }) => lognormalDensityAt(k, deviation) * jacobian),
  }
  return { approximation, vols, densities, lognormal, moments: logReturnMoments(smile, deviation) }
}

export interface TermRequest {
  choice: ModelChoice
  expiries: number[]
}

export interface TermCurves extends Labelled {
  vols: Reading[]
  skews: Reading[]
}

export function termCurves({ choice, expiries }: TermRequest): TermCurves {
  const smiles = expiries.map((expiry) => prepareSmile(choice, expiry))
  return {
    approximation: smiles[0].method.approximation,
    vols: smiles.map((smile) => smile.volAt(0)),
    skews: smiles.map(atTheMoneySkew),
  }
}

export interface SurfaceRequest extends TermRequest {
  market: Market
  volGrid: StrikeGrid
}

export interface VolSurface extends Labelled {
  /** A row for each expiry. */
  vols: Reading[][]
}

export function volSurface({ choice, expiries, market, volGrid }: SurfaceRequest): VolSurface {
  const smiles = expiries.map((expiry) => prepareSmile(choice, expiry))
  return {
    approximation: smiles[0].method.approximation,
    vols: smiles.map((smile) => volsAlong(smile, volGrid, forwardPrice(market, smile.expiry))),
  }
}
