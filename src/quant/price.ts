import { type ModelChoice, resolveChoice } from './analytics/choice.ts'
import { optionValue } from './analytics/smile.ts'
import { smilesNow } from './analytics/study.ts'
import {
  logMoneyness,
  type Market,
  OPTION_TYPES,
  type OptionType,
  requireMarket,
} from './market.ts'
import { methodsOf } from './methods/index.ts'
import { SCHEMES } from './models/simulation.ts'
import {
  type Domain,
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
  type?: OptionType
  exercise?: 'european' | 'american'
}

/** A value that is missing is null, and a warning says why. */
export interface PriceResult {
  prices: (number | null)[]
  impliedVols: (number | null)[]
  standardErrors?: (number | null)[]
  method: string
  warnings: string[]
}

const MOST_STRIKES = 10_000
const SETTINGS: Record<'paths' | 'steps' | 'seed', Domain> = {
  paths: { min: 1, max: 10_000_000, whole: true },
  steps: { min: 1, max: 20_000, whole: true },
  seed: { min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER, whole: true },
}

function requireRequest(request: PriceRequest): void {
  requireObject('The request', request)
  requireMarket(request.market, request.expiry)
  const { strikes } = request
  if (!Array.isArray(strikes) || strikes.length === 0 || strikes.length > MOST_STRIKES) {
    refuse('strikes', 'a list of 1 to 10,000 numbers', strikes)
  }
  for (let i = 0; i < strikes.length; i++) requireNumber(`strikes[${i}]`, strikes[i], POSITIVE)
  for (const name of ['paths', 'steps', 'seed'] as const) {
    if (request[name] !== undefined) requireNumber(name, request[name], SETTINGS[name])
  }
  requireChoice('scheme', request.scheme ?? 'qe', SCHEMES)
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
  const chosen = resolveChoice(request, market)
  if ((request.exercise ?? 'european') !== 'european') {
    const methods = methodsOf(chosen.model, chosen.params).map((method) => method.id)
    const accepted = `european for the methods that ${chosen.model.id} has (${methods.join(', ')})`
    refuse('exercise', accepted, request.exercise)
  }
  const nodes = strikes.map((strike) => logMoneyness(market, expiry, strike))
  const [smile] = smilesNow(chosen, [{ expiry, nodes }])

  const strikesByWarning = new Map<string, number[]>()
  const rows = nodes.map((k, i) => {
    const estimate = smile.priceAt(k)
    const { value: vol, warning } = smile.volOf(k, estimate)
    if (warning !== undefined) {
      if (!strikesByWarning.has(warning)) strikesByWarning.set(warning, [])
      strikesByWarning.get(warning)?.push(strikes[i])
    }
    return { ...optionValue(smile, type, k, estimate), vol }
  })

  return {
    prices: rows.map((row) => row.value),
    impliedVols: rows.map((row) => row.vol),
    ...(smile.sampled && { standardErrors: rows.map((row) => row.standardError ?? null) }),
    method: chosen.method.id,
    warnings: [...strikesByWarning].map(([why, at]) => `At ${describeStrikes(at)}, ${why}.`),
  }
}
