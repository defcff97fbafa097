// What a calibration makes small: the weighted gaps between a model's implied vols and the quotes'.
import { type Chosen, type ModelChoice, resolveChoice } from '../analytics/choice.ts'
import { prepareSmile, type Smile } from '../analytics/smile.ts'
import { smilesNow } from '../analytics/smiles-now.ts'
import { InputError } from '../input-error.ts'
import { blackVega, impliedDeviation } from '../math/black.ts'
import { mean, quantile } from '../math/statistics.ts'
import { defaultSteps } from '../methods/monte-carlo/block.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import type { Params } from '../models/model.ts'
import { completeParams, idleParameters } from '../models/parameters.ts'
import { commonMarket, marketOf, nodesOf, type QuoteSet } from '../slice.ts'
import { searchSpace, type SearchSpace } from './search-space.ts'

export const WEIGHTS = ['equal', 'vega', 'spread'] as const

const PATHS = 16_384
const MANY_STEPS = 300

export interface FitRequest extends QuoteSet {
  /** Its parameters are the start, and its `paths` those of the last stage. */
  choice: ModelChoice
  locked: string[]
  weights: (typeof WEIGHTS)[number]
  /** Whether other starts are tried even if the first gives a good fit. */
  triesAll: boolean
  /** The vol error that is worth a move of one slider length. It holds back what the quotes leave free. */
  stiffness?: number
}

export interface Objective {
  chosen: Chosen
  start: Params
  space: SearchSpace
  isSimulated: boolean
  /** For trying the starts, and for the last descent. */
  paths: Record<'scouting' | 'last', number>
  /** Model less quote. Null where the model has no vol. It throws an InputError if there is no model. */
  errorsAt(params: Params, paths: number): (number | null)[]
  /** The cost is half the mean square of the weighted errors, and Infinity where there is no model. */
  evaluate(point: number[], paths: number): { cost: number; residuals: number[] }
}

function weightsOf({ slices, weights }: FitRequest): number[] {
  const raw = slices.flatMap((slice) =>
    nodesOf(slice).map((k, i) => {
      const rootTime = Math.sqrt(slice.expiry)
      if (weights === 'vega') return rootTime * blackVega(k, slice.impliedVols[i] * rootTime)
      const [bid, ask] = [slice.bidVols?.[i], slice.askVols?.[i]]
      return weights === 'equal' ? 1 : bid && ask && ask > bid ? 1 / (ask - bid) : 0
    }),
  )
  const known = raw.filter((weight) => weight > 0).sort((a, b) => a - b)
  if (known.length === 0)
    throw new InputError(`These quotes have no ${weights} to weight by. Choose equal weights.`)
  // A quote with no spread counts as the widest, and one very tight quote must not decide the fit.
  const heaviest = weights === 'spread' ? 10 * quantile(known, 0.5) : Infinity
  const bounded = raw.map((weight) => Math.min(weight || known[0], heaviest))
  const size = Math.sqrt(bounded.length * mean(bounded.map((weight) => weight * weight)))
  return bounded.map((weight) => weight / size)
}

/** Even a noisy price is inverted, since a search needs a slope everywhere. */
function volOf(smile: Smile, k: number): number | null {
  const { price, vol, error } = smile.priceAt(k)
  if (price === null) return null
  const deviation = vol === undefined && price > error ? impliedDeviation(k, price) : null
  return vol ?? (deviation && deviation / Math.sqrt(smile.expiry))
}

export function objectiveOf(request: FitRequest): Objective {
  const { choice, spot, slices, stiffness = 0 } = request
  const market = commonMarket(request)
  const chosen = resolveChoice(choice, market)
  const start = completeParams(chosen.model, choice.params)
  const isSimulated = !chosen.method.prepare
  // More steps would be other random numbers, so their count stays as it starts.
  const stepsPerYear = isSimulated ? simulationOf(chosen).stepsPerYear : undefined
  // A model on a surface has that surface's smile, whatever its parameters.
  const locked = chosen.model.withSource
    ? Object.keys(start)
    : [...request.locked, ...idleParameters(chosen.model)]
  const space = searchSpace(chosen.model.parameters, start, locked, isSimulated ? 0.5 : 1.5)
  const probes = slices.map((slice) => ({ expiry: slice.expiry, nodes: nodesOf(slice) }))
  const quoted = slices.flatMap(({ impliedVols }) => impliedVols)
  const steps = isSimulated ? defaultSteps(simulationOf(chosen), probes.at(-1)!.expiry) : 1
  const last = choice.paths ?? (steps > MANY_STEPS ? PATHS / 4 : PATHS)
  const paths = { scouting: Math.min(Math.max(last / 8, 1024), last), last }
  const [weights, origin] = [weightsOf(request), space.pointOf(start)]

  function errorsAt(params: Params, paths: number): (number | null)[] {
    const trial = { ...resolveChoice({ ...choice, params }, market), paths, stepsPerYear }
    const smiles = trial.method.prepare
      ? slices.map((slice) =>
          prepareSmile({ ...trial, market: marketOf(spot, slice) }, slice.expiry),
        )
      : smilesNow(trial, probes)
    const errors: (number | null)[] = []
    smiles.forEach((smile, index) => {
      for (const k of probes[index].nodes) {
        const vol = volOf(smile, k)
        errors.push(vol === null ? null : vol - quoted[errors.length])
      }
    })
    return errors
  }

  function evaluate(point: number[], paths: number): ReturnType<Objective['evaluate']> {
    try {
      // A quote that the model cannot price costs what a vol of zero would.
      const residuals = errorsAt(space.paramsAt(point), paths).map(
        (error, i) => weights[i] * (error ?? -quoted[i]),
      )
      if (stiffness > 0) residuals.push(...point.map((t, i) => stiffness * (t - origin[i])))
      return { cost: residuals.reduce((sum, each) => sum + each * each, 0) / 2, residuals }
    } catch (error) {
      if (error instanceof InputError) return { cost: Infinity, residuals: [] }
      throw error
    }
  }
  return { chosen, start, space, isSimulated, paths, errorsAt, evaluate }
}
