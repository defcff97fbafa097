import type { ModelChoice } from './analytics/choice.ts'
import { valueOptions } from './analytics/options.ts'
import { type Exercise, EXERCISES, type Market, OPTION_TYPES, requireMarket } from './market.ts'
import { requireSettings } from './methods/settings.ts'
import { modelOf } from './models/index.ts'
import { completeParams } from './models/parameters.ts'
import {
  isInDomain,
  POSITIVE,
  refuse,
  requireChoice,
  requireNumber,
  requireObject,
} from './validation.ts'

export interface PriceRequest extends ModelChoice {
  market: Market
  /** In years. */
  expiry: number
  strikes: readonly number[]
  exercise?: Exercise
}

/** A value that is missing is null, and a warning says why. */
export interface PriceResult {
  prices: (number | null)[]
  impliedVols: (number | null)[]
  standardErrors?: (number | null)[]
  /** Where the price is a band, `prices` is its top and this its bottom. */
  lowerPrices?: (number | null)[]
  method: string
  warnings: string[]
}

const MOST_STRIKES = 10_000

export function requireRequest(request: PriceRequest): void {
  requireObject('The request', request)
  requireMarket(request.market, request.expiry)
  const { strikes } = request
  if (!Array.isArray(strikes) || strikes.length === 0 || strikes.length > MOST_STRIKES) {
    refuse('strikes', 'a list of 1 to 10,000 numbers', strikes)
  }
  const bad = strikes.findIndex((strike) => !isInDomain(strike, POSITIVE))
  if (bad >= 0) requireNumber(`strikes[${bad}]`, strikes[bad], POSITIVE)
  requireSettings(request)
}

function describeStrikes(strikes: number[]): string {
  if (strikes.length === 1) return `strike ${strikes[0]}`
  if (strikes.length <= 4) return `strikes ${strikes.join(', ')}`
  return `${strikes.length} strikes between ${Math.min(...strikes)} and ${Math.max(...strikes)}`
}

/** Prices options of one expiry under one model, with their Black–Scholes implied vols. */
export function price(request: PriceRequest): PriceResult {
  requireRequest(request)
  const { market, expiry, strikes } = request
  const type = requireChoice('type', request.type ?? 'call', OPTION_TYPES)
  const exercise = requireChoice('exercise', request.exercise ?? 'european', EXERCISES)
  const options = { type, exercise, expiry, strikes }
  const { method, rows } = valueOptions(request, market, options)
  const model = modelOf(request)
  const params = model.lowerBound?.(completeParams(model, request.params))
  const lower = params && valueOptions({ ...request, params }, market, options).rows

  const strikesByWarning = new Map<string, number[]>()
  rows.forEach(({ price: { warning: own }, vol: { warning: ofVol } }, i) => {
    if (!own && !ofVol && !lower) return
    for (const warning of new Set([own, ofVol, lower?.[i].price.warning])) {
      if (warning === undefined) continue
      if (!strikesByWarning.has(warning)) strikesByWarning.set(warning, [])
      strikesByWarning.get(warning)?.push(strikes[i])
    }
  })
  return {
    prices: rows.map((row) => row.price.value),
    impliedVols: rows.map((row) => row.vol.value),
    ...(!method.prepare && { standardErrors: rows.map((row) => row.price.standardError ?? null) }),
    ...(lower && { lowerPrices: lower.map((row) => row.price.value) }),
    method: method.id,
    warnings: [...strikesByWarning].map(([why, at]) => `At ${describeStrikes(at)}, ${why}.`),
  }
}
