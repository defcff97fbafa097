// The course of a calibration: a race among several starts near the sliders, on rough prices, and then
// the winner to the end, anywhere in the domain. It only hands out errands, which any worker can run, and
// its result does not depend on how many there are.
import { InputError } from '../input-error.ts'
import { FIRST_DAMPING, type Position } from '../math/descent.ts'
import type { Params } from '../models/model.ts'

export interface Descent extends Position {
  params: Params
  steps: number
  hasConverged?: boolean
  /** It is at a wall of the search, or leaves much of the quotes unexplained. */
  isPoor?: boolean
}

export type Errand =
  /** The card's own start, or the others. */
  | { kind: 'first' | 'others' }
  /** Until it has taken that many steps in all, or has converged. */
  | { kind: 'scouting' | 'last'; from: Descent; until: number }

export interface Round {
  errands: Errand[]
  best?: Descent
  /** From 0 to 1, roughly. */
  progress: number
}

/** Each errand's descents come back, in order. */
export type Search = Generator<Round, Descent, Descent[]>

const EFFORT = {
  exact: { steps: 40, perRound: 5, lastSteps: 400, hope: 4 },
  simulated: { steps: 12, perRound: 3, lastSteps: 15, hope: 1 },
}
/** Half the square of an error of 1e-8 in vol, which no other start can usefully beat. */
export const PERFECT_COST = 5e-17
/** In slider lengths: descents that lie this close are bound for one place. */
const SAME_PLACE = 0.03

const byCost = (descents: Descent[]): Descent[] => descents.toSorted((a, b) => a.cost - b.cost)

const areTogether = (a: Descent, b: Descent): boolean =>
  a.point.every((t, i) => Math.abs(t - b.point[i]) < SAME_PLACE)

/** One drops out if it has joined a better one, or would not catch up in a few more rounds at its pace. */
function* race(
  starts: Descent[],
  finished: Descent[],
  { steps, perRound, hope }: typeof EFFORT.exact,
  [from, to]: number[],
): Search {
  let [running, [best]] = [starts, byCost([...starts, ...finished])]
  for (let until = perRound; running.length > 0 && until <= steps; until += perRound) {
    const errands = running.map((each): Errand => ({ kind: 'scouting', from: each, until }))
    const after = yield {
      errands,
      best,
      progress: from + ((to - from) * (until - perRound)) / steps,
    }
    const all = byCost([...after, ...finished])
    best = all[0].cost <= best.cost ? all[0] : best
    finished = all.filter(({ hasConverged }) => hasConverged)
    const before = running
    running = after.filter((each, i) => {
      const isLed = all.slice(0, all.indexOf(each)).some((other) => areTogether(each, other))
      const hoped = each.cost * (each.cost / before[i].cost) ** hope
      return !each.hasConverged && each.steps === until && !isLed && hoped <= best.cost
    })
    if (best.cost <= PERFECT_COST) break
  }
  return best
}

export function* searchOf(triesAll: boolean, isSimulated: boolean): Search {
  const effort = EFFORT[isSimulated ? 'simulated' : 'exact']
  const starts = yield {
    errands: [{ kind: 'first' }, ...(triesAll ? [{ kind: 'others' } as const] : [])],
    progress: 0,
  }
  let best =
    starts.length > 0 ? yield* race(starts, [], effort, [0, triesAll ? 0.7 : 0.2]) : undefined
  if (!triesAll && (!best || ((best.isPoor || !best.hasConverged) && best.cost > PERFECT_COST))) {
    const others = yield { errands: [{ kind: 'others' }], best, progress: 0.2 }
    if (others.length > 0)
      best = yield* race(others, best ? [{ ...best, hasConverged: true }] : [], effort, [0.2, 0.7])
  }
  if (!best) throw new InputError('No start gives a valid model for these quotes.')
  const from = {
    ...best,
    steps: 0,
    hasConverged: false,
    damping: Math.min(best.damping, FIRST_DAMPING),
  }
  const [last] = yield {
    errands: [{ kind: 'last', from, until: effort.lastSteps }],
    best,
    progress: 0.7,
  }
  return last
}

/** Whether an errand that was cut short for time has more to do. */
export const goesOn = (errand: Errand, [descent]: Descent[]): boolean =>
  'from' in errand && !descent.hasConverged && descent.steps < errand.until
