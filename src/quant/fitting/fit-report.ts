import { InputError } from '../input-error.ts'
import { inverseOver } from '../math/descent.ts'
import { mean } from '../math/statistics.ts'
import type { Params } from '../models/model.ts'
import { brief } from '../models/readouts.ts'
import { searchNow } from './errands.ts'
import { type FitRequest, type Objective, objectiveOf, quadraticOf } from './objective.ts'
import type { Descent } from './search.ts'

export interface Calibration {
  params: Params
  /** In vol, and unweighted. */
  rmse: number
  converged: boolean
  warnings: string[]
}

/** Quotes are taken to be no more precise than this, however well they are fitted. */
const LEAST_VOL_ERROR = 5e-4
/** A standard error above this share of the slider leaves a parameter poorly determined. */
const LOOSE = 0.1

function parameterNotes(objective: Objective, best: Descent, quotes: number): string[] {
  const {
    space,
    chosen: { model },
  } = objective
  const params = space.paramsAt(best.point)
  const symbolOf = (i: number): string => model.parameters[space.names[i]].symbol || space.names[i]
  const indices = [...best.point.keys()]
  const free = indices.filter((i) =>
    space.whole[i].every((end) => Math.abs(best.point[i] - end) > 1e-6),
  )
  const notes = indices
    .filter((i) => !free.includes(i))
    .map((i) => `${symbolOf(i)} is at a bound, ${brief(params[space.names[i]])}.`)
  if (quotes < indices.length) {
    return [
      ...notes,
      `${indices.length} parameters are more than ${quotes} ${quotes === 1 ? 'quote' : 'quotes'} can determine: many other values fit as well.`,
    ]
  }
  const { columns, residuals } = objective.scouting(best.point)
  const { curvature } = quadraticOf(columns(), residuals)
  const variance = Math.max(2 * best.cost, LEAST_VOL_ERROR ** 2) / Math.max(quotes - free.length, 1)
  // The small ridge keeps a parameter with no effect from hiding the others.
  const ridged = curvature.map((row, i) => row.with(i, row[i] * (1 + 1e-12) + 1e-3 * variance))
  const inverse = inverseOver(ridged, free)
  const loose = free
    .filter((_, at) => !inverse || variance * inverse[at][at] > LOOSE ** 2)
    .map(symbolOf)
  return loose.length === 0
    ? notes
    : [...notes, `Poorly determined by these quotes: ${loose.join(', ')}.`]
}

export function reportOn(objective: Objective, best: Descent): Calibration {
  const params = objective.space.paramsAt(best.point)
  const all = objective.errorsAt(params)
  const errors = all.filter((error) => error !== null)
  if (errors.length === 0)
    throw new InputError(
      'The model gives no implied vol at any of these quotes. Try another start.',
    )
  const missing = all.length - errors.length
  return {
    params,
    rmse: Math.sqrt(mean(errors.map((error) => error * error))),
    converged: best.hasConverged === true && missing === 0,
    warnings: [
      ...(best.hasConverged ? [] : ['The fit had not settled when its steps ran out.']),
      ...(missing > 0
        ? [
            `The model has no vol at ${missing} of the ${all.length} quotes, which the RMSE leaves out.`,
          ]
        : []),
      ...parameterNotes(objective, best, all.length),
    ],
  }
}

export function fitNow(request: FitRequest): Calibration {
  const objective = objectiveOf(request)
  return reportOn(objective, searchNow(request, objective))
}
