// The work of a calibration: finding starts, and descending from them.
import { unlessRefused } from '../input-error.ts'
import { descend, FIRST_DAMPING } from '../math/descent.ts'
import { Random } from '../math/random.ts'
import { deviation, mean } from '../math/statistics.ts'
import { findModel } from '../models/index.ts'
import type { Model, Params } from '../models/model.ts'
import { defaultParams } from '../models/parameters.ts'
import { type FitRequest, type Objective, objectiveOf, quadraticOf } from './objective.ts'
import { type Descent, type Errand, PERFECT_COST, searchOf } from './search.ts'

const EFFORT = {
  exact: { draws: 32, starts: 7, tolerance: { scouting: 1e-4, last: 1e-7 } },
  simulated: {
    draws: 6,
    starts: 2,
    tolerance: { scouting: 2e-2, last: 5e-3 },
  },
}
/** A fit is poor if it leaves more than this share of the quotes' own deviation. */
const POOR_SHARE = 0.1
/** How far a start goes from the simpler model within it towards its defaults, so that every parameter has a slope. */
const NUDGE = 0.15

const effortOf = ({ isSimulated }: Objective): typeof EFFORT.exact =>
  EFFORT[isSimulated ? 'simulated' : 'exact']

const ranked = ({ scouting, space }: Objective, points: number[][]): Descent[] =>
  points
    .map((point) => ({
      point,
      cost: scouting(point).cost,
      params: space.paramsAt(point),
      damping: FIRST_DAMPING,
      steps: 0,
    }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost)

/** A rough fit of the simpler model that it contains. */
function simplerFit(
  request: FitRequest,
  { chosen: { model }, start }: Objective,
): Params | undefined {
  if (!model.contains) return undefined
  const { parameters } = findModel(model.contains.model)
  const params = Object.fromEntries(
    Object.keys(parameters).map((name) => [
      name,
      request.locked.includes(name) ? start[name] : parameters[name].default,
    ]),
  )
  const simpler = { ...request, choice: { model: model.contains.model, params }, stiffness: 0 }
  return unlessRefused(() => searchNow({ ...simpler, triesAll: false }, objectiveOf(simpler), true))
    ?.params
}

/** Its defaults, but a little way from where it is the simpler model. */
function nudged({ parameters, contains }: Model): Params {
  const params = defaultParams(parameters)
  for (const [name, value] of Object.entries(contains!.at))
    params[name] = value! + NUDGE * (params[name] - value!)
  return params
}

/** The presets, what the model suggests and seeded draws along the sliders: the most promising of each. */
function otherStarts(request: FitRequest, objective: Objective): Descent[] {
  const {
    chosen: { model },
    space,
    start,
  } = objective
  const { draws, starts } = effortOf(objective)
  if (space.names.length === 0) return []
  const [random, [slice]] = [new Random(1), request.slices]
  const named: Params[] = [
    ...(model.startsFor?.(mean(slice.impliedVols), slice.expiry) ?? []),
    ...model.presets.filter(({ formulas }) => !formulas).map(({ params }) => params),
  ]
  const near = (all: Params[]): Descent[] =>
    ranked(
      objective,
      all.map((params) => space.pointOf({ ...start, ...params })),
    )
  const drawn = (): Params => space.paramsAt(space.names.map(() => 0.05 + 0.9 * random.uniform()))
  const origin = space.pointOf(start).join()
  const sensible = near(named).filter(({ point }) => point.join() !== origin)
  // What the simpler model has found is kept, and only the other parameters are drawn.
  const simpler = simplerFit(request, objective)
  const found = [
    ...near(simpler ? [{ ...nudged(model), ...simpler }] : []),
    ...[
      ...sensible.slice(0, starts >> 1),
      ...near(Array.from({ length: draws }, () => ({ ...drawn(), ...simpler }))),
    ].slice(0, starts),
  ]
  // This throws the model's own reason, if it has one.
  if (found.length === 0) objective.errorsAt(start)
  return found
}

function descendFrom(
  request: FitRequest,
  objective: Objective,
  { kind, from, until }: Extract<Errand, { from: Descent }>,
  milliseconds: number,
): Descent {
  const [{ space }, evaluate, deadline] = [
    objective,
    objective[kind],
    performance.now() + milliseconds,
  ]
  const [box, tolerance] = [
    kind === 'last' ? space.whole : space.box,
    effortOf(objective).tolerance[kind],
  ]
  let here = { ...evaluate(from.point), point: from.point, damping: from.damping }
  let [steps, hasConverged] = [from.steps, false]
  do {
    if (here.cost <= PERFECT_COST || here.point.length === 0) hasConverged = true
    if (hasConverged || here.cost === Infinity) break
    const [quadratic, least] = [quadraticOf(here.columns(), here.residuals), tolerance * here.cost]
    const next = descend(here, quadratic, box, evaluate, least)
    // With no slope at all, nothing was found: the model may have no vol at any quote.
    hasConverged = next
      ? here.cost - next.cost < least && here.damping < 1
      : quadratic.gradient.some(Boolean)
    ;[here, steps] = next ? [next, steps + 1] : [here, Infinity]
  } while (!hasConverged && steps < until && performance.now() < deadline)

  const { point, cost, damping } = here
  const isAtWall = point.some((t, i) => space.box[i].includes(t))
  const isPoor =
    isAtWall ||
    Math.sqrt(2 * cost) >
      POOR_SHARE * deviation(request.slices.flatMap(({ impliedVols }) => impliedVols))
  return {
    point,
    cost,
    damping,
    params: space.paramsAt(point),
    steps: cost < Infinity ? steps : Infinity,
    hasConverged,
    isPoor,
  }
}

/** A descent takes one step at least, and no further one after so many milliseconds. */
export function runErrand(
  request: FitRequest,
  objective: Objective,
  errand: Errand,
  milliseconds = Infinity,
): Descent[] {
  if ('from' in errand) return [descendFrom(request, objective, errand, milliseconds)]
  return errand.kind === 'first'
    ? ranked(objective, [objective.space.pointOf(objective.start)])
    : otherStarts(request, objective)
}

/** All on this thread. A `rough` one leaves out the last descent. */
export function searchNow(request: FitRequest, objective: Objective, isRough = false): Descent {
  const search = searchOf(request.triesAll, objective.isSimulated)
  for (let round = search.next([]); ;) {
    if (round.done) return round.value
    const { errands, best } = round.value
    if (isRough && errands[0].kind === 'last') return best!
    round = search.next(errands.flatMap((errand) => runErrand(request, objective, errand)))
  }
}
