// What a calibration makes small: the weighted gaps between a model's implied vols and the quotes'.
import { type Chosen, type ModelChoice, resolveChoice } from '../analytics/choice.ts'
import { InputError, unlessRefused } from '../input-error.ts'
import { blackVega } from '../math/black.ts'
import { type Box, dot, type Quadratic } from '../math/descent.ts'
import { mean, quantile } from '../math/statistics.ts'
import { defaultSteps, paceOf } from '../methods/monte-carlo/block.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import type { Tape } from '../methods/monte-carlo/shocks.ts'
import type { Params } from '../models/model.ts'
import { completeParams, idleParameters, invalidity } from '../models/parameters.ts'
import { commonMarket, nodesOf, type QuoteSet } from '../slice.ts'
import { type Economy, modelVols, type ModelVols } from './model-vols.ts'
import { searchSpace, type SearchSpace } from './search-space.ts'
import { thinned } from './thinning.ts'

export const WEIGHTS = ['equal', 'vega', 'spread'] as const

const PATHS = 16_384
const MANY_STEPS = 300
/** A simulation of more steps than this is scouted on a third of them. */
const FEW_STEPS = 100
/** In steps of all paths: 40 MB. */
const LONGEST_TAPE = 1e7
const PRECISIONS = {
  scouting: { tolerance: 1e-6, relative: 1e-2, mostFits: 40 },
  last: { tolerance: 1e-10, relative: 1e-5, mostFits: 1500 },
}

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

export interface Evaluation {
  /** Half the mean square of the weighted errors, and Infinity where there is no model. */
  cost: number
  /** The weighted errors, and then the pull of each parameter towards its start. */
  residuals: number[]
  /** Their slopes along each parameter. */
  columns(): ArrayLike<number>[]
}

export type Cost = (point: number[]) => Evaluation

export interface Objective {
  chosen: Chosen
  start: Params
  space: SearchSpace
  isSimulated: boolean
  /** For trying the starts: on some of the quotes, and roughly. */
  scouting: Cost
  last: Cost
  /** Model less quote, and null where the model has no vol. It throws an InputError if there is no model. */
  errorsAt(params: Params, paths?: number): (number | null)[]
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

/** From forward differences, or backward ones at a bound or at the edge of the model. */
export function columnsAt(
  point: number[],
  residuals: number[],
  whole: Box,
  bump: number,
  residualsAt: (point: number[]) => number[] | undefined,
): number[][] {
  return point.map((t, i) => {
    for (const change of [bump, -bump]) {
      const moved =
        t + change >= whole[i][0] &&
        t + change <= whole[i][1] &&
        residualsAt(point.with(i, t + change))
      if (moved) return moved.map((each, n) => (each - residuals[n]) / change)
    }
    return residuals.map(() => 0)
  })
}

export const quadraticOf = (columns: ArrayLike<number>[], residuals: number[]): Quadratic => ({
  gradient: columns.map((column) => dot(column, residuals)),
  curvature: columns.map((column) => columns.map((other) => dot(column, other))),
})

export const bumpFor = (isSimulated: boolean): number => (isSimulated ? 1e-3 : 1e-7)

const NO_MODEL_HERE: Evaluation = { cost: Infinity, residuals: [], columns: () => [] }

export function objectiveOf(request: FitRequest): Objective {
  const { choice, slices, stiffness = 0 } = request
  const chosen = resolveChoice(choice, commonMarket(request))
  const start = completeParams(chosen.model, choice.params)
  const isSimulated = !chosen.method.prepare
  // A model on a surface has that surface's smile, whatever its parameters.
  const locked = chosen.model.withSource
    ? Object.keys(start)
    : [...request.locked, ...idleParameters(chosen.model)]
  const space = searchSpace(chosen.model.parameters, start, locked, isSimulated ? 0.5 : 1.5)
  const [origin, bump] = [space.pointOf(start), bumpFor(isSimulated)]

  // More steps would be other random numbers, so their count stays as it starts.
  const simulation = isSimulated ? simulationOf(chosen) : undefined
  const steps = simulation ? defaultSteps(simulation, slices.at(-1)!.expiry) : 1
  const paths = choice.paths ?? (steps > MANY_STEPS ? PATHS / 4 : PATHS)
  const tape: Tape | undefined = paths * steps <= LONGEST_TAPE ? [] : undefined
  const full: Economy = { paths, tape, pace: simulation && paceOf(simulation, 1) }
  const rough: Economy = {
    tape,
    paths: Math.min(Math.max(paths / 8, 512), paths),
    pace: simulation && paceOf(simulation, steps > FEW_STEPS ? 1 / 3 : 1),
    precision: PRECISIONS.scouting,
  }

  /** `slopes` is a cheaper way to the same vols, for their differences. */
  function costOn(quotes: QuoteSet, economy: Economy, slopes = economy): Cost {
    const quoted = quotes.slices.flatMap(({ impliedVols }) => impliedVols)
    const weights = weightsOf({ ...request, ...quotes })
    function readerOf(own: Economy) {
      const volsAt = modelVols(choice, quotes, own)
      return (point: number[]) =>
        unlessRefused(() => {
          const { vols, changesTo } = volsAt(space.paramsAt(point))
          // A quote that the model cannot price costs what a vol of zero would.
          const residuals = vols.map((vol, i) => weights[i] * ((vol ?? 0) - quoted[i]))
          residuals.push(...point.map((t, i) => stiffness * (t - origin[i])))
          return { changesTo, residuals }
        })
    }
    const [read, readForSlopes] = [readerOf(economy), readerOf(slopes)]

    function sharedColumns(
      point: number[],
      changesTo: NonNullable<ModelVols['changesTo']>,
    ): Float64Array[] {
      const isModel = (near: number[]): boolean =>
        !invalidity(chosen.model, space.paramsAt(near), quotes.slices.at(-1)!.expiry)
      const moves = point.map((t, i) =>
        t + bump <= space.whole[i][1] && isModel(point.with(i, t + bump)) ? bump : -bump,
      )
      const changes = changesTo(
        moves.map((move, i) => space.paramsAt(point.with(i, point[i] + move))),
      )
      return changes.map((change, i) => {
        const column = new Float64Array(change.length + point.length)
        change.forEach((each, row) => (column[row] = (weights[row] * each) / moves[i]))
        column[change.length + i] = stiffness
        return column
      })
    }

    return (point) => {
      const here = read(point)
      if (!here) return NO_MODEL_HERE
      const { residuals, changesTo } = here
      const columns = (): ArrayLike<number>[] =>
        (changesTo && unlessRefused(() => sharedColumns(point, changesTo))) ??
        columnsAt(
          point,
          (slopes === economy ? here : (readForSlopes(point) ?? here)).residuals,
          space.whole,
          bump,
          (near) => readForSlopes(near)?.residuals,
        )
      return { cost: dot(residuals, residuals) / 2, residuals, columns }
    }
  }

  const later = (make: () => Cost): Cost => {
    let cost: Cost | undefined
    return (point) => (cost ??= make())(point)
  }
  const last = later(() =>
    costOn(
      request,
      { ...full, precision: PRECISIONS.last },
      isSimulated ? { ...full, paths: Math.max(paths / 2, rough.paths!) } : undefined,
    ),
  )
  return {
    ...{ chosen, start, space, isSimulated, last },
    scouting: later(() => costOn(thinned(request), rough)),
    errorsAt(params, count = paths) {
      const quoted = slices.flatMap(({ impliedVols }) => impliedVols)
      return modelVols(choice, request, { ...full, paths: count })(params).vols.map((vol, i) =>
        vol === null ? null : vol - quoted[i],
      )
    },
  }
}
