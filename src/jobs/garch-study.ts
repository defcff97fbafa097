// A GARCH path beside the constant-vol path of the same shocks, with what tells them apart.
import type { Market } from '../quant/market.ts'
import { roundGrid } from '../quant/math/grid.ts'
import { autocorrelations } from '../quant/math/statistics.ts'
import { longRunVariance } from '../quant/models/garch-family.ts'
import { findModel, GARCH_MODELS } from '../quant/models/index.ts'
import type { Params, Recursion } from '../quant/models/model.ts'
import { completeParams } from '../quant/models/parameters.ts'
import { annualVol } from '../quant/models/readouts.ts'
import {
  constantVariance,
  type DailyPath,
  type GarchSummary,
  newsImpact,
  simulateDaily,
  summariseGarch,
} from '../quant/analytics/garch-paths.ts'

/** A path ends when its annual vol passes this, long before it would overflow. */
export const RUNAWAY_VOL = 10
const LAGS = 50

export interface GarchRequest {
  model: string
  params: Params
  market: Market
  days: number
  seed: number
  /** Those of the news-impact curve, if not five deviations either way. */
  surprises?: number[]
  lags?: number
}

export interface StudiedPath extends DailyPath {
  /** Of squared returns, from lag 1. Null if the path is too short for them. */
  autocorrelations: number[] | null
}

export interface GarchStudy {
  summary: GarchSummary
  /** The long-run vol, or the first day's where there is none. */
  constantVol: number
  /** From the first day's vol, which the other parameters leave alone. */
  news: { today: number; surprises: number[]; vols: number[] }
  garch: StudiedPath
  constant: StudiedPath
}

export function garchStudy(request: GarchRequest): GarchStudy {
  const model = findModel(request.model, GARCH_MODELS)
  const recursion = model.recursion!(completeParams(model, request.params))
  const variance = longRunVariance(recursion) || recursion.firstVariance
  const [{ lags = LAGS }, today] = [request, recursion.firstVariance]
  const surprises = request.surprises ?? roundGrid(-5 * Math.sqrt(today), 5 * Math.sqrt(today), 80)

  function study(studied: Recursion): StudiedPath {
    const path = simulateDaily(studied, request.market, request.days, request.seed)
    const runaway = path.vols.findIndex((vol) => !(vol <= RUNAWAY_VOL))
    const days = runaway < 0 ? request.days : runaway
    const returns = path.returns.slice(0, days)
    const squares = returns.map((value) => value * value)
    const lagged = days > 2 * lags ? autocorrelations(squares, lags) : null
    return {
      prices: path.prices.slice(0, days + 1),
      returns,
      vols: path.vols.slice(0, days),
      autocorrelations: lagged?.every(Number.isFinite) ? lagged : null,
    }
  }

  return {
    summary: summariseGarch(recursion),
    constantVol: annualVol(variance),
    news: {
      today: annualVol(today),
      surprises,
      vols: surprises.map((surprise) => newsImpact(recursion, today, surprise)),
    },
    garch: study(recursion),
    constant: study(constantVariance(variance)),
  }
}
