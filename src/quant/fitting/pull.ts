// The least change of a model's parameters that takes its smile through a point. Change is measured
// along the sliders, and every search starts from the same place, so one point has one answer.
import type { ModelChoice } from '../analytics/choice.ts'
import { InputError } from '../input-error.ts'
import { forwardPrice, type Market } from '../market.ts'
import { descend, dot } from '../math/descent.ts'
import type { Params } from '../models/model.ts'
import { idleParameters } from '../models/parameters.ts'
import type { Slice } from '../slice.ts'
import { bumpFor, columnsAt, objectiveOf, quadraticOf } from './objective.ts'
import { searchSpace } from './search-space.ts'

/** An implied vol at k = ln(K/F). */
export interface VolPoint {
  market: Market
  expiry: number
  k: number
  vol: number
}

export interface PullRequest {
  choice: ModelChoice
  locked: string[]
  /** Of the sliders whose ends the user has changed. */
  ends: Record<string, [number, number]>
  /** The first is the pointer, and the others should stay. `shown` is where the curve was drawn. */
  points: (VolPoint & { shown?: number })[]
}

export interface Pulled {
  params: Params
  /** The smile less the first point. Null if it has no vol there. */
  gap: number | null
  /** The parameters that have reached an end of their sliders. */
  atEnds: string[]
  milliseconds: number
}

/** The miss in vol that is worth a move of one slider length. */
const STIFFNESS = 5e-4
const NEAR_ENOUGH = 2e-5
const PATHS = 8192

function sliceOf({ market, expiry, k, vol }: VolPoint): Slice {
  const forward = forwardPrice(market, expiry)
  const discount = Math.exp(-market.rate * expiry)
  return { expiry, forward, discount, strikes: [forward * Math.exp(k)], impliedVols: [vol] }
}

export function pullSmile({ choice, locked, ends, points }: PullRequest): Pulled {
  const began = performance.now()
  const ordered = points.toSorted((a, b) => a.expiry - b.expiry)
  const slices = ordered.map(sliceOf)
  const spot = points[0].market.spot
  const plain = objectiveOf({ choice, spot, slices, locked, weights: 'equal', triesAll: false })
  const { chosen, start, isSimulated } = plain
  const parameters = Object.entries(chosen.model.parameters).map(([name, parameter]) => {
    const [min, max] = ends[name] ?? [parameter.slider.min, parameter.slider.max]
    const scale = min > 0 ? parameter.slider.scale : undefined
    return [name, { ...parameter, slider: { min, max, scale } }]
  })
  // Another method would be other random numbers, whose noise would pass for a slope.
  const isPivotal = (name: string): boolean =>
    !chosen.method.supports(chosen.model, { ...start, [name]: start[name] - 1e-9 })
  const fixed = Object.keys(start).filter(
    (name) =>
      chosen.model.withSource ||
      [...locked, ...idleParameters(chosen.model)].includes(name) ||
      isPivotal(name),
  )
  const space = searchSpace(Object.fromEntries(parameters), start, fixed, 0)
  const origin = space.pointOf(start)

  // Fewer paths than the chart's make another error, which is nearly the same for nearby parameters.
  const first = isSimulated ? plain.errorsAt(start, PATHS) : []
  const noise = ordered.map(({ vol, shown }, i) =>
    typeof first[i] === 'number' && shown !== undefined ? first[i] + vol - shown : 0,
  )
  function evaluate(point: number[]): { cost: number; residuals: number[] } {
    try {
      const gaps = plain
        .errorsAt(space.paramsAt(point), PATHS)
        .map((gap, i) => (gap ?? Infinity) - noise[i])
      const residuals = [...gaps, ...point.map((t, i) => STIFFNESS * (t - origin[i]))]
      return { cost: dot(residuals, residuals) / 2, residuals }
    } catch (error) {
      if (error instanceof InputError) return { cost: Infinity, residuals: [] }
      throw error
    }
  }

  function residualsAt(point: number[]): number[] | undefined {
    const { cost, residuals } = evaluate(point)
    return cost < Infinity ? residuals : undefined
  }

  let here = { ...evaluate(origin), point: origin, damping: 1e-6, steps: 0 }
  const missed = (): number => Math.hypot(...here.residuals.slice(0, points.length))
  while (origin.length > 0 && here.cost < Infinity && here.steps < (isSimulated ? 5 : 14)) {
    if (missed() < (isSimulated ? 10 : 1) * NEAR_ENOUGH) break
    const next = descend(
      here,
      quadraticOf(
        columnsAt(here.point, here.residuals, space.whole, bumpFor(isSimulated), residualsAt),
        here.residuals,
      ),
      space.box,
      evaluate,
    )
    if (!next) break
    here = { ...next, steps: here.steps + 1 }
  }
  const gap = here.residuals[ordered.indexOf(points[0])]
  return {
    params: here.steps > 0 ? space.paramsAt(here.point) : start,
    gap: Number.isFinite(gap) ? gap : null,
    atEnds: space.names.filter((_, i) => space.box[i].includes(here.point[i])),
    milliseconds: performance.now() - began,
  }
}
