// A calibration as a sequence of plain states, so that any worker can take the next step: a short
// descent from each of several starts near the sliders, and then the best of them to the end,
// anywhere in the domain.
import { descend, dot, FIRST_DAMPING, type Position, type Quadratic } from '../math/descent.ts'
import { Random } from '../math/random.ts'
import { deviation, mean } from '../math/statistics.ts'
import type { Params } from '../models/model.ts'
import { InputError } from '../input-error.ts'
import type { FitRequest, Objective } from './objective.ts'

export interface Descent extends Position {
  residuals: number[]
  steps: number
  hasConverged?: boolean
}

export interface Search {
  stage: 'first' | 'others' | 'last' | 'done'
  current: Descent
  best: Descent
  waiting: Descent[]
  /** From 0 to 1, roughly. */
  progress: number
}

const EFFORT = {
  exact: { draws: 32, starts: 7, steps: 40, lastSteps: 400, tolerance: 1e-7, bump: 1e-7 },
  simulated: { draws: 6, starts: 2, steps: 10, lastSteps: 15, tolerance: 2e-3, bump: 1e-3 },
}
/** Half the square of an error of 1e-8 in vol, which no other start can usefully beat. */
const PERFECT_COST = 5e-17
/** A fit is poor if it leaves more than this share of the quotes' own deviation. */
const POOR_SHARE = 0.1

const effortOf = ({ isSimulated }: Objective): typeof EFFORT.exact =>
  EFFORT[isSimulated ? 'simulated' : 'exact']

const startAt = (objective: Objective, point: number[], paths: number): Descent => ({
  ...objective.evaluate(point, paths),
  point,
  damping: FIRST_DAMPING,
  steps: 0,
})

/** Gauss and Newton's, from forward differences. */
export function quadraticAt(
  objective: Objective,
  { point, residuals }: Descent,
  paths: number,
): Quadratic {
  const { bump } = effortOf(objective)
  const columns = point.map((t, i) => {
    for (const change of [bump, -bump]) {
      const [low, high] = objective.space.whole[i]
      if (t + change < low || t + change > high) continue
      const moved = objective.evaluate(point.with(i, t + change), paths)
      if (moved.cost < Infinity)
        return moved.residuals.map((each, n) => (each - residuals[n]) / change)
    }
    return residuals.map(() => 0)
  })
  return {
    gradient: columns.map((column) => dot(column, residuals)),
    curvature: columns.map((column) => columns.map((other) => dot(column, other))),
  }
}

function stepFrom(
  objective: Objective,
  from: Descent,
  paths: number,
  box = objective.space.box,
): Descent {
  if (from.cost <= PERFECT_COST || from.point.length === 0) return { ...from, hasConverged: true }
  const quadratic = quadraticAt(objective, from, paths)
  const next = descend(from, quadratic, box, (point) => objective.evaluate(point, paths))
  // With no slope at all, nothing was found: the model may have no vol at any quote.
  if (!next) return { ...from, steps: Infinity, hasConverged: quadratic.gradient.some(Boolean) }
  const isSmall = from.cost - next.cost < effortOf(objective).tolerance * from.cost
  return { ...next, steps: from.steps + 1, hasConverged: isSmall && from.damping < 1 }
}

/** The presets, what the model suggests and seeded draws along the sliders: the most promising first. */
function otherStarts(request: FitRequest, objective: Objective): Descent[] {
  const {
    chosen: { model },
    space,
    start,
  } = objective
  const { draws, starts } = effortOf(objective)
  const random = new Random(1)
  const [slice] = request.slices
  const named: Params[] = [
    ...(model.startsFor?.(mean(slice.impliedVols), slice.expiry) ?? []),
    ...model.presets.filter(({ formulas }) => !formulas).map(({ params }) => params),
  ]
  const drawn = (): number[] =>
    space.pointOf(space.paramsAt(space.names.map(() => 0.05 + 0.9 * random.uniform())))
  const ranked = (points: number[][]): Descent[] =>
    points
      .map((point) => startAt(objective, point, objective.paths.scouting))
      .filter(({ cost }) => cost < Infinity)
      .sort((a, b) => a.cost - b.cost)
  const sensible = ranked(named.map((params) => space.pointOf({ ...start, ...params })))
  const all = [...sensible.slice(0, starts >> 1), ...ranked(Array.from({ length: draws }, drawn))]
  return all.slice(0, starts)
}

export function openSearch(request: FitRequest, objective: Objective): Search {
  const first = startAt(
    objective,
    objective.space.pointOf(objective.start),
    objective.paths.scouting,
  )
  if (first.cost < Infinity)
    return { stage: 'first', current: first, best: first, waiting: [], progress: 0 }
  const [current, ...waiting] = otherStarts(request, objective)
  if (current) return { stage: 'others', current, best: current, waiting, progress: 0 }
  // This throws the model's own reason.
  objective.errorsAt(objective.start, objective.paths.scouting)
  throw new InputError('No start gives a valid model for these quotes.')
}

function isPoor(
  { slices }: FitRequest,
  { space }: Objective,
  { cost, point, hasConverged }: Descent,
): boolean {
  const spread = deviation(slices.flatMap(({ impliedVols }) => impliedVols))
  const isAtWall = point.some((t, i) => space.box[i].includes(t))
  return !hasConverged || isAtWall || Math.sqrt(2 * cost) > POOR_SHARE * spread
}

export function advanceSearch(request: FitRequest, objective: Objective, search: Search): Search {
  const { steps, lastSteps, starts } = effortOf(objective)
  if (search.stage === 'last') {
    const current = stepFrom(objective, search.current, objective.paths.last, objective.space.whole)
    const isDone = current.hasConverged || current.steps >= lastSteps
    const progress = isDone ? 1 : (9 * search.progress + 1) / 10
    return { ...search, current, best: current, stage: isDone ? 'done' : 'last', progress }
  }

  const current = stepFrom(objective, search.current, objective.paths.scouting)
  const best = current.cost <= search.best.cost ? current : search.best
  const isHopeless = current.steps >= steps / 2 && current.cost > 2 * best.cost
  if (!current.hasConverged && !isHopeless && current.steps < steps)
    return { ...search, current, best }

  const wantsOthers =
    search.stage === 'first' && (request.triesAll || isPoor(request, objective, best))
  const isPerfect = best.cost <= PERFECT_COST || best.point.length === 0
  const [next, ...waiting] = isPerfect
    ? []
    : wantsOthers
      ? otherStarts(request, objective)
      : search.waiting
  if (next)
    return {
      stage: 'others',
      current: next,
      best,
      waiting,
      progress: (0.8 * (starts - waiting.length)) / (starts + 1),
    }
  const { box, whole } = objective.space
  const isHemmedIn = best.point.some((t, i) => box[i].includes(t) && !whole[i].includes(t))
  if (best.hasConverged && !objective.isSimulated && !isHemmedIn)
    return { stage: 'done', current: best, best, waiting, progress: 1 }
  const last = startAt(objective, best.point, objective.paths.last)
  return { stage: 'last', current: last, best: last, waiting, progress: 0.8 }
}
