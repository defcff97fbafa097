// A model's smiles, or quotes, as a surface to build on.
import { hasNegativeDensity } from '../math/durrleman.ts'
import { linearGrid } from '../math/grid.ts'
import { smoothed } from '../math/smoothing.ts'
import { mean } from '../math/statistics.ts'
import { defaultSteps } from '../methods/monte-carlo/block.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import { tradingDays } from '../models/garch-family.ts'
import { invalidity } from '../models/parameters.ts'
import { TRADING_DAYS } from '../models/readouts.ts'
import {
  FINE_DATES,
  ladder,
  type Source,
  type VarianceCurve,
  varianceCurve,
} from '../models/surfaces/source.ts'
import { memory } from '../remember.ts'
import { nodesOf, type Slice } from '../slice.ts'
import type { Chosen } from './choice.ts'
import {
  atTheMoneyDeviation,
  prepareSmile,
  requireSurface,
  requireValid,
  type Smile,
} from './smile.ts'
import { roughDeviation, smilesNow } from './smiles-now.ts'

/** Per forward. Past this a wing has no bearing on any price. */
const LEAST_PRICE = 1e-8
const LARGEST_VOL_ERROR = 0.004

const sources = memory<Source>(6)

function lazily(make: (index: number) => VarianceCurve): Source['curve'] {
  const curves: VarianceCurve[] = []
  return (index) => (curves[index] ??= make(index))
}

/** The smoothest curve that stays, on average, within a third of the half-spreads. */
function withinSpreads(nodes: number[], vols: number[], halfSpreads: number[]): number[] {
  const weights = halfSpreads.map((half) => (Math.min(...halfSpreads) / half) ** 2)
  const scale = (nodes.at(-1)! - nodes[0]) ** 3
  for (let penalty = scale; penalty > 1e-12 * scale; penalty /= 3) {
    const curve = smoothed(nodes, vols, penalty, weights)
    if (mean(curve.map((vol, i) => ((vol - vols[i]) / halfSpreads[i]) ** 2)) < 1 / 9) return curve
  }
  return vols
}

/** Quotes of one expiry and strike count as their mean. */
function quotedCurve(slices: Slice[]): VarianceCurve {
  const byNode = new Map<number, { vol: number; half: number }[]>()
  for (const slice of slices) {
    nodesOf(slice).forEach((k, i) => {
      const [vol, bid, ask] = [slice.impliedVols[i], slice.bidVols?.[i], slice.askVols?.[i]]
      byNode.set(k, [
        ...(byNode.get(k) ?? []),
        { vol, half: Math.max(vol - (bid ?? vol), (ask ?? vol) - vol) },
      ])
    })
  }
  const nodes = [...byNode.keys()].sort((a, b) => a - b)
  const [mids, halves] = (['vol', 'half'] as const).map((part) =>
    nodes.map((k) => mean(byNode.get(k)!.map((quote) => quote[part]))),
  )
  const widest = Math.max(...halves)
  const vols =
    widest > 0
      ? withinSpreads(
          nodes,
          mids,
          halves.map((half) => half || widest),
        )
      : mids
  return varianceCurve(
    nodes,
    vols.map((vol) => vol * vol * slices[0].expiry),
  )
}

export function quotedSource(slices: Slice[]): Source {
  const key = JSON.stringify(slices)
  const expiries = [...new Set(slices.map(({ expiry }) => expiry))]
  const curve = lazily((index) =>
    quotedCurve(slices.filter(({ expiry }) => expiry === expiries[index])),
  )
  return sources(key, () => ({ key, expiries, curve, isQuoted: true }))
}

/** From the money outwards, for as long as `varianceAt` has a value. */
function curveAlong(outwards: number[], varianceAt: (k: number) => number | null): VarianceCurve {
  const points: [number, number][] = []
  for (const side of [-1, 1]) {
    for (const distance of side < 0 ? [0, ...outwards] : outwards) {
      const w = varianceAt(side * distance + 0)
      if (!w) break
      points.push([side * distance + 0, w])
    }
    if (side < 0) points.reverse()
  }
  return varianceCurve(
    points.map(([k]) => k),
    points.map(([, w]) => w),
  )
}

function exactCurve(smile: Smile): VarianceCurve {
  const deviation = atTheMoneyDeviation(smile) ?? 0
  const outwards = linearGrid(0.1, 8, 80).map((t) => 0.7 * deviation * Math.sinh(t))
  return curveAlong(
    outwards.filter((k) => k < 12),
    (k) => {
      const estimate = smile.priceAt(k)
      const { value } = smile.volOf(k, estimate)
      return value && estimate.price! > LEAST_PRICE * Math.min(Math.exp(k), 1)
        ? value * value * smile.expiry
        : null
    },
  )
}

/** Whether the spline follows the smile closely enough to keep its density above zero. */
function isSmooth({ at }: VarianceCurve): boolean {
  const deviation = Math.sqrt(at(0))
  return !linearGrid(-2, 2, 161).some((z) => hasNegativeDensity(at, z * deviation))
}

/** A pure-jump law starts as a spike that no curve can follow, so the surface starts once it has widened. */
function exactSource(key: string, chosen: Chosen, dates: number[]): Source {
  const curve = lazily((index) => exactCurve(prepareSmile(chosen, dates[index])))
  const isSound = (index: number): boolean =>
    [0, 2, 4, 8].every((ahead) => index + ahead >= dates.length || isSmooth(curve(index + ahead)))
  const first = Math.max(
    dates.findIndex((date, index) => date <= 0.5 && index % 2 === 0 && isSound(index)),
    0,
  )
  return {
    key,
    expiries: dates.slice(first),
    curve: (index) => curve(first + index),
    startsLate: first > 0,
  }
}

/** Fewer where a path takes many steps, since nothing shows until all are done. */
export const sourcePaths = (chosen: Chosen): number =>
  defaultSteps(simulationOf(chosen), 1) > 90 ? 12_288 : 32_768

/** One set of paths serves all the expiries. Nodes lie far enough apart for the noise not to bend the spline. */
export function sampledCurves(
  chosen: Chosen,
  expiries: number[],
  scaleExpiry: number,
): VarianceCurve[] {
  const vol = roughDeviation(chosen, scaleExpiry) / Math.sqrt(scaleExpiry)
  const outwards = (expiry: number): number[] =>
    linearGrid(0.25, 2.5, 10).map((t) => 1.2 * vol * Math.sqrt(expiry) * Math.sinh(t))
  const probes = expiries.map((expiry) => ({
    expiry,
    nodes: [0, ...outwards(expiry).flatMap((k) => [-k, k])],
  }))
  return smilesNow(chosen, probes).map(({ expiry, volAt }) =>
    curveAlong(outwards(expiry), (k) => {
      const { value, standardError = 0 } = volAt(k)
      return value && (k === 0 || standardError < LARGEST_VOL_ERROR) ? value * value * expiry : null
    }),
  )
}

/** The same for the same smiles. */
export function keyOfModel({
  model,
  params,
  method,
  market,
  seed,
  scheme,
  expansion,
}: Chosen): string {
  const { id, formulas, curve } = model
  return JSON.stringify([
    id,
    formulas,
    curve?.key,
    params,
    method.id,
    market.rate - market.dividend,
    seed,
    scheme,
    expansion,
  ])
}

/** Those at which there is a model, in whole days if it is daily. */
export function validDates(chosen: Chosen, dates: number[]): number[] {
  const { model, params } = chosen
  requireSurface(chosen)
  const onDays = model.recursion
    ? [...new Set(dates.map((date) => tradingDays(date) / TRADING_DAYS))]
    : dates
  const valid = onDays.filter((date) => date > 0 && !invalidity(model, params, date))
  if (valid.length === 0) requireValid(chosen, 1)
  return valid
}

export function modelSource(chosen: Chosen): Source {
  const [{ method }, key] = [chosen, keyOfModel(chosen)]
  return sources(key, () => {
    const dates = method.prepare ? FINE_DATES : [...ladder(2, -7, -2), ...ladder(4, -2, 7).slice(1)]
    const expiries = validDates(chosen, dates)
    if (method.prepare) return exactSource(key, chosen, expiries)

    // A longer run repeats the paths of a shorter one, so its earlier curves are the same.
    let curves: VarianceCurve[] = []
    function curve(index: number): VarianceCurve {
      const horizon = [2, 6, 32, Infinity].find((years) => years >= expiries[index])!
      if (index >= curves.length) {
        curves = sampledCurves(
          { ...chosen, paths: sourcePaths(chosen) },
          expiries.filter((date) => date <= horizon),
          expiries.findLast((date) => date <= 0.5)!,
        )
      }
      return curves[index]
    }
    return { key, expiries, curve }
  })
}
