// Where a fit may look. Each free parameter is measured along its slider, from 0 to 1, so that steps
// are of like size in all of them.
import type { Box } from '../math/descent.ts'
import type { Parameter, Params } from '../models/model.ts'

export interface SearchSpace {
  names: string[]
  box: Box
  /** The whole of the domain, or as much as numbers can hold. */
  whole: Box
  pointOf(params: Params): number[]
  paramsAt(point: number[]): Params
}

/** Keeps clear of an end that the domain leaves out. */
const MARGIN = 1e-6
/** Past a slider's end: in its lengths, or on a log slider as a factor. */
const FARTHEST = 1e6

function axisOf(
  { slider: { min, max, scale }, domain }: Parameter,
  start: number,
  overreach: number,
) {
  const isLog = scale === 'log'
  const place = (value: number): number =>
    isLog ? Math.log(Math.max(value, 0) / min) / Math.log(max / min) : (value - min) / (max - min)
  const { min: least = -Infinity, max: most = Infinity, excludesMin, excludesMax } = domain
  const reach = isLog ? overreach / 2 : overreach
  const here = Number.isFinite(place(start)) ? place(start) : 0
  const endsAt = (past: number): Box[number] => [
    Math.max(Math.min(-past, here), place(least) + (excludesMin ? MARGIN : 0)),
    Math.min(Math.max(1 + past, here), place(most) - (excludesMax ? MARGIN : 0)),
  ]
  const [low, high] = endsAt(reach)
  return {
    ends: endsAt(reach),
    whole: endsAt(isLog ? Math.log(FARTHEST) / Math.log(max / min) : FARTHEST),
    placeOf: (value: number): number => Math.min(Math.max(place(value), low), high),
    valueAt: (t: number): number =>
      Math.min(Math.max(isLog ? min * (max / min) ** t : min + t * (max - min), least), most),
  }
}

/** `overreach` is how many slider lengths the box goes past each end, where the domain allows. */
export function searchSpace(
  parameters: Record<string, Parameter>,
  start: Params,
  locked: string[],
  overreach: number,
): SearchSpace {
  const names = Object.keys(parameters).filter(
    (name) => !locked.includes(name) && !parameters[name].domain.whole && !parameters[name].isHeld,
  )
  const axes = names.map((name) => axisOf(parameters[name], start[name], overreach))
  return {
    names,
    box: axes.map(({ ends }) => ends),
    whole: axes.map(({ whole }) => whole),
    pointOf: (params) => axes.map(({ placeOf }, i) => placeOf(params[names[i]])),
    paramsAt: (point) => ({
      ...start,
      ...Object.fromEntries(axes.map(({ valueAt }, i) => [names[i], valueAt(point[i])])),
    }),
  }
}
