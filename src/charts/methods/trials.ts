// One option by every method, and by the best that there is.
import type { Axis } from '../../figure/figure.ts'
import type { Pen } from '../../figure/palette.ts'
import type { Answer, Ask } from '../../jobs/ask.ts'
import {
  bestAvailable,
  methodsFor,
  type Trial,
  type TrialsRequest,
} from '../../jobs/method-trials.ts'
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import type { Market } from '../../quant/market.ts'
import type { Method } from '../../quant/methods/method.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice } from '../../scene/settings.ts'
import type { Reads } from '../chart.ts'
import { EXERCISE, OPTION_READS, type Subject, subjectOf } from './subject.ts'

export const TRIAL_PATHS = 20_000

export const TRIAL_READS: Reads = [...OPTION_READS, EXERCISE]

const NO_AMERICAN =
  'This model has no method for American options. Black–Scholes, CEV, Heston and SABR have.'

/** Per unit of spot. Below it an error is rounding. */
const ROUNDING = 1e-15

export interface Entrant extends Answer<Trial[]> {
  method: Method
  /** The exact method has the neutral one. */
  pen: Pen
}

export interface Trials extends Subject {
  entrants: Entrant[]
  best?: Answer<Trial[]> & { name: string }
  /** Why there is nothing to compare. */
  problem?: string
}

/** Runs each method's trials, and those of the best method when `trialsOf` is given none. */
export function trialsIn(
  scene: Scene,
  ask: Ask,
  trialsOf: (method?: Method) => TrialsRequest['trials'] | undefined,
): Trials {
  const subject = subjectOf(scene)
  const { choice, market, option } = subject.request
  const best = bestAvailable(choice, market, option.exercise)
  if (!best) return { ...subject, entrants: [], problem: NO_AMERICAN }
  const run = (own: ModelChoice, method?: Method) =>
    ask('methodTrials', { ...subject.request, choice: own, trials: trialsOf(method)! })
  const truth = run(best.choice)
  const offered = methodsFor(choice, option.exercise)
  const others = offered.filter((method) => method !== best.exact)
  const sampling = { paths: TRIAL_PATHS, steps: scene.simulation.steps }
  const entrants = offered.filter(trialsOf).map((method): Entrant => ({
    method,
    pen: others.includes(method) ? others.indexOf(method) : 'reference',
    ...run({ ...choice, method: method.id, ...(!method.prepare && sampling) }, method),
  }))
  return { ...subject, entrants, best: { ...truth, name: best.name }, problem: truth.problem }
}

export const SHOWN = choice(
  'methods.shown',
  'Methods',
  { main: 'Main methods', all: 'All, with those that fail' },
  { isSegmented: true },
)

const MAIN_METHODS = ['fourier', 'closed-form', 'hagan', 'monte-carlo', 'cos', 'pde', 'binomial']

export const comparedIn = (scene: Scene, ask: Ask, trials: () => TrialsRequest['trials']): Trials =>
  trialsIn(scene, ask, (method) =>
    !method || SHOWN.of(scene) === 'all' || MAIN_METHODS.includes(method.id) ? trials() : undefined,
  )

export const errorAxis = ({ spot }: Market): Axis => ({
  title: 'Size of the error',
  log: true,
  limits: [ROUNDING * spot, 100 * spot],
})

export function errorOf(price?: Reading, best?: Reading): number | null {
  if (typeof price?.value !== 'number' || typeof best?.value !== 'number') return null
  return price.value - best.value
}

export const sizeOfError = (price?: Reading, best?: Reading): number | null =>
  Math.abs(errorOf(price, best) ?? 0) || null
