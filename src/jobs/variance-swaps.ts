// Variance swaps, and the strips of options that stand for them.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import type { Series } from '../quant/analytics/series.ts'
import { type Reading, requireSurface, requireValid, type Smile } from '../quant/analytics/smile.ts'
import {
  logContract,
  realisedOnPaths,
  realisedVariance,
  stripStrikes,
  stripWeights,
} from '../quant/analytics/variance-swap.ts'
import { overBlocks } from '../quant/dynamics/blocks.ts'
import { asClause } from '../quant/input-error.ts'
import { dot } from '../quant/math/descent.ts'
import { invalidity } from '../quant/models/parameters.ts'
import type { Study } from './study.ts'

export interface SwapRequest extends StudyInput {
  expiries: number[]
}

export interface SwapLevels extends Labelled {
  /** As vols. */
  levels: Reading[]
}

const ENDLESS = 'the spot can reach zero, where the squared returns have no finite sum'
const MOST_PATHS = 32_768

const asVolOver = (total: number, expiry: number): Reading =>
  total < Infinity
    ? { value: Math.sqrt(Math.max(total, 0) / expiry) }
    : { value: null, warning: ENDLESS }

/** The swap is the model's, whatever prices its options. */
function subjectOf({ choice, market, expiries }: SwapRequest) {
  const chosen = resolveChoice({ ...choice, method: undefined }, market)
  if (expiries.length > 1) requireSurface(chosen)
  const faults = expiries.map((expiry) => invalidity(chosen.model, chosen.params, expiry))
  const dates = expiries.filter((_, i) => !faults[i])
  if (dates.length === 0) requireValid(chosen, expiries[0])
  const levelsOf = (levelAt: (date: number, index: number) => Reading): Reading[] =>
    expiries.map((date, i) =>
      faults[i]
        ? { value: null, warning: asClause(faults[i]) }
        : levelAt(date, dates.indexOf(date)),
    )
  return { chosen, dates, levelsOf, needsPaths: realisedVariance(chosen, dates[0]) === undefined }
}

const onPaths = overBlocks<SwapRequest, SwapLevels>(
  (request) => {
    const { chosen, dates } = subjectOf(request)
    return (block) => realisedOnPaths(chosen, block, dates)
  },
  (request, { means, estimate }) => ({
    levels: subjectOf(request).levelsOf((date, i) =>
      means[i] === Infinity
        ? asVolOver(Infinity, date)
        : estimate((each) => Math.sqrt(each[i] / date)),
    ),
  }),
)

export const swapLevels: Series<SwapRequest, number[][], SwapLevels> = {
  count(request) {
    const paths = Math.min(request.choice.paths ?? MOST_PATHS, MOST_PATHS)
    return subjectOf(request).needsPaths
      ? onPaths.count({ ...request, choice: { ...request.choice, paths } })
      : 1
  },
  part: (request, index) => (subjectOf(request).needsPaths ? onPaths.part(request, index) : []),
  gather(request, parts) {
    const { chosen, levelsOf, needsPaths } = subjectOf(request)
    if (needsPaths) return onPaths.gather(request, parts)
    const { model, params } = chosen
    return {
      levels: levelsOf((date) => ({
        warning: model.withSource ? undefined : model.caveat?.(params, date, 0),
        ...asVolOver(realisedVariance(chosen, date)!, date),
      })),
    }
  },
}

export interface StripRequest extends StudyInput {
  expiry: number
  /** Of the strikes, as a share of the forward. */
  spacing: number
  /** Rising. */
  reaches: number[]
}

export interface StripLevels extends SwapLevels {
  atTheMoney: Reading
  /** With every strike. Left out where the spot does not jump, and that is the swap. */
  endless?: Reading
}

const nodesIn = ({ spacing, reaches }: StripRequest): number[] =>
  stripStrikes(reaches.at(-1)!, spacing).map(Math.log)

function endlessOf(smile: Smile): Reading | undefined {
  const { model, params, expiry } = smile
  if (!model.realisedVariance) return undefined
  const total = model.transform
    ? logContract(model.transform(params, expiry))
    : model.logContract?.(params, expiry)
  return total === undefined ? undefined : asVolOver(total, expiry)
}

export const stripLevels: Study<StripRequest, StripLevels> = {
  expiries: ({ expiry }) => [expiry],
  probe: (request) => ({ nodes: nodesIn(request) }),
  read(request, [smile]) {
    const { expiry, spacing, reaches } = request
    const estimates = new Map(nodesIn(request).map((k) => [k, smile.priceAt(k)]))
    const levels = reaches.map((reach): Reading => {
      const strikes = stripStrikes(reach, spacing)
      const prices = strikes.map((strike) => estimates.get(Math.log(strike))!)
      const lost = prices.find(({ price }) => price === null)
      if (lost) return { value: null, warning: lost.warning }
      const weights = stripWeights(strikes)
      const value = Math.sqrt(
        dot(
          weights,
          prices.map(({ price }) => price!),
        ) / expiry,
      )
      if (!smile.sampled)
        return {
          value,
          warning: prices.find((each) => !each.isOfPriceAlone && each.warning)?.warning,
        }
      // Neighbouring strikes share their paths, so their errors add.
      const error = dot(
        weights,
        prices.map(({ standardError = 0 }) => standardError),
      )
      return { value, standardError: error / (2 * value * expiry) }
    })
    return { ...labelOf([smile]), levels, atTheMoney: smile.volAt(0), endless: endlessOf(smile) }
  },
}
