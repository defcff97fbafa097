// One option by several methods, each timed, for the Methods view.
import { type ModelChoice, resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { type Options, valueOptions } from '../quant/analytics/options.ts'
import type { Series } from '../quant/analytics/series.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import { asClause, InputError } from '../quant/input-error.ts'
import type { Exercise, Market, OptionType } from '../quant/market.ts'
import { chooseMethod, methodsAt } from '../quant/methods/index.ts'
import type { Method, Problem } from '../quant/methods/method.ts'
import { pde } from '../quant/methods/pde/method.ts'
import { modelOf } from '../quant/models/index.ts'
import { completeParams } from '../quant/models/parameters.ts'

export interface Option {
  type: OptionType
  exercise: Exercise
  expiry: number
  strike: number
}

/** Each trial changes the option or the method's size. */
export interface TrialsRequest extends StudyInput {
  option: Option
  trials: (Partial<Pick<Options, 'expiry' | 'strikes'>> & { size?: number })[]
}

export interface Trial {
  prices: Reading[]
  milliseconds: number
}

/** A quick job is repeated for this long, since its first run also pays for compiling. */
const TIMING_MS = 6

function runTrial({ choice, market, option, trials }: TrialsRequest, index: number): Trial {
  const { size, ...changes } = trials[index]
  const options = { ...option, strikes: [option.strike], ...changes }
  const sized = size && { [resolveChoice(choice, market).method.prepare ? 'steps' : 'paths']: size }
  let [prices, milliseconds]: [Reading[], number] = [[], Infinity]
  try {
    for (let rounds = 0, spent = 0; rounds < 2 && spent < 10 * TIMING_MS; rounds++) {
      const start = performance.now()
      let runs = 0
      do {
        prices = valueOptions({ ...choice, ...sized }, market, options).rows.map((row) => row.price)
        spent = performance.now() - start
        runs++
      } while (spent < TIMING_MS / 2)
      milliseconds = Math.min(milliseconds, spent / runs)
    }
  } catch (error) {
    if (index === 0 || !(error instanceof InputError)) throw error
    prices = options.strikes.map(() => ({ value: null, warning: asClause(error.message) }))
  }
  return { prices, milliseconds }
}

export const methodTrials: Series<TrialsRequest, Trial, Trial[]> = {
  count: ({ trials }) => trials.length,
  part: runTrial,
  gather: (_, parts) => parts,
}

/** Without its source, which has no bearing on the methods and can take long to work out. */
function declared(choice: ModelChoice): Pick<Problem, 'model' | 'params'> {
  const model = modelOf(choice)
  return { model, params: completeParams(model, choice.params) }
}

export function methodsFor(choice: ModelChoice, exercise: Exercise): Method[] {
  const { model, params } = declared(choice)
  return methodsAt(model, params).filter((method) => exercise === 'european' || method.american)
}

/** What errors are measured against: an exact method, else a fine PDE, else many paths. */
export function bestAvailable(
  choice: ModelChoice,
  market: Market,
  exercise: Exercise,
): { choice: ModelChoice; name: string; exact?: Method } | undefined {
  const offered = methodsFor(choice, exercise)
  const { model, params } = declared(choice)
  const usual = chooseMethod(model, params)
  if (offered.includes(usual) && usual.prepare && !usual.approximation) {
    return { choice: { ...choice, method: usual.id }, name: usual.name, exact: usual }
  }
  if (offered.includes(pde)) {
    const steps = model.diffusion!(params, 1, market).factor ? 112 : 320
    return {
      choice: { ...choice, method: pde.id, steps, extrapolate: true },
      name: `PDE on ${steps} steps, extrapolated`,
    }
  }
  const sampler = offered.find((method) => !method.prepare)
  const paths = 200_000
  if (!sampler && model.tree)
    return { choice: { ...choice, steps: 200 }, name: 'the tree on 200 steps' }
  return (
    sampler && {
      choice: { ...choice, method: sampler.id, paths, seed: (choice.seed ?? 1) + 1 },
      name: `${sampler.name} on ${paths.toLocaleString('en')} other paths`,
    }
  )
}
