// Dupire's local vol, for a chart or a caller: where there is none, nothing takes its place.
import { asClause, InputError } from '../input-error.ts'
import { logMoneyness } from '../market.ts'
import { tradingDays } from '../models/garch-family.ts'
import { findModel } from '../models/index.ts'
import { invalidity } from '../models/parameters.ts'
import { TRADING_DAYS } from '../models/readouts.ts'
import { dupire, sectionOf, type Source } from '../models/surfaces/source.ts'
import { type PriceRequest, requireRequest } from '../price.ts'
import type { Slice } from '../slice.ts'
import { type Chosen, resolveSmoothly } from './choice.ts'
import {
  atTheMoneyDeviation,
  prepareSmile,
  type Reading,
  requireSurface,
  requireValid,
  type Smile,
} from './smile.ts'
import { sampledCurves } from './sources.ts'

export type LocalVols = (k: number) => Reading

const readingOf = (variance: number | string): Reading =>
  typeof variance === 'number' ? { value: Math.sqrt(variance) } : { value: null, warning: variance }

export function localVolsOf(source: Source, expiry: number): LocalVols {
  const { from, to, localVariance } = sectionOf(source, expiry)
  const isKnown = (k: number): boolean =>
    !(source.startsLate && expiry < source.expiries[0]) &&
    k >= from - 1e-9 &&
    k <= to + 1e-9 &&
    expiry <= source.expiries.at(-1)! * (1 + 1e-9)
  const unknown = source.isQuoted
    ? 'there are no quotes there'
    : 'the smile there is too faint or too sharp to measure it'
  return (k) => readingOf(isKnown(k) ? localVariance(k) : unknown)
}

/** Two expiries about this one, and the one midway. At the end of a model's life both lie before it. */
function bracket(
  { model, params }: Chosen,
  expiry: number,
  share: number,
): [number, number, number] {
  if (model.recursion) {
    const days = tradingDays(expiry)
    const gap = Math.max(Math.round(share * days), 1)
    const early = Math.max(days - gap, 1)
    return [early, days, days + gap].map((count) => count / TRADING_DAYS) as [
      number,
      number,
      number,
    ]
  }
  const late = expiry * (1 + share)
  return [expiry * (1 - share), expiry, invalidity(model, params, late) ? expiry : late]
}

function byDifferences(chosen: Chosen, expiry: number): LocalVols {
  const [early, now, late] = bracket(chosen, expiry, 5e-4).map((date) => prepareSmile(chosen, date))
  const deviation = atTheMoneyDeviation(now) ?? 0
  return (k) => {
    let gap: Reading | undefined
    const variance = (smile: Smile, at: number): number => {
      const reading = smile.volAt(at)
      if (reading.value === null) gap = reading
      return reading.value! ** 2 * smile.expiry
    }
    const growth = (variance(late, k) - variance(early, k)) / (late.expiry - early.expiry)
    const local = dupire(
      (at) => variance(now, at),
      growth,
      k,
      0.003 * Math.max(deviation, Math.abs(k)),
    )
    return gap ?? (now.volAt(k).value === 0 && growth === 0 ? { value: 0 } : readingOf(local))
  }
}

/** For each of the rising expiries. */
export function localVolCurves(chosen: Chosen, expiries: number[]): LocalVols[] {
  const { model, params, method } = chosen
  requireSurface(chosen)
  const reasons = expiries.map((expiry) => invalidity(model, params, expiry))
  if (reasons.every(Boolean)) requireValid(chosen, expiries[0])
  const each = (curveAt: (expiry: number) => LocalVols): LocalVols[] =>
    expiries.map((expiry, i) =>
      reasons[i] ? () => readingOf(asClause(reasons[i]!)) : curveAt(expiry),
    )
  if (model.surface) return each((expiry) => localVolsOf(model.surface!(params), expiry))
  if (model.lowerBound)
    throw new InputError(`${model.name} has a band of vols, and no one local vol.`)
  if (method.prepare) return each((expiry) => byDifferences(chosen, expiry))

  const pairOf = (expiry: number): number[] => bracket(chosen, expiry, 0.12).toSpliced(1, 1)
  const dates = [...new Set(expiries.filter((_, i) => !reasons[i]).flatMap(pairOf))].sort(
    (a, b) => a - b,
  )
  const curves = sampledCurves(chosen, dates, dates[dates.length >> 1])
  return each((expiry) => {
    const pair = pairOf(expiry)
    return localVolsOf(
      { key: '', expiries: pair, curve: (end) => curves[dates.indexOf(pair[end])] },
      Math.max(expiry, pair[0] * (1 + 1e-9)),
    )
  })
}

export interface LocalVolRequest extends Omit<PriceRequest, 'model' | 'exercise' | 'type'> {
  /** Left out for the local vol of `source`. */
  model?: string
  /** Short for `source: { slices }`. */
  slices?: Slice[]
}

/** The local vol at each strike, or null where the surface has arbitrage or no value. */
export function localVol(given: LocalVolRequest): (number | null)[] {
  requireRequest(given as PriceRequest)
  const { market, expiry, strikes, slices, source = slices && { slices } } = given
  const model = given.model ?? (source && 'local-vol')!
  const isOwn = findModel(model).keepsLocalVol && source && 'model' in source && !given.params
  const [curve] = localVolCurves(
    resolveSmoothly(isOwn ? source : { ...given, model, source }, market),
    [expiry],
  )
  return strikes.map((strike) => curve(logMoneyness(market, expiry, strike)).value)
}
