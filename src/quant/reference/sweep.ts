// Every model and method at seeded draws over the sliders, from a day to ten years, against an exact or
// a converged value. `npm run sweep` runs a large one.
import { type ModelChoice, resolveChoice } from '../analytics/choice.ts'
import { valueOptions } from '../analytics/options.ts'
import type { Reading } from '../analytics/smile.ts'
import { roughDeviation } from '../analytics/smiles-now.ts'
import { InputError } from '../input-error.ts'
import { FLAT_MARKET, forwardPrice } from '../market.ts'
import { Random } from '../math/random.ts'
import { methodsAt, methodsOf } from '../methods/index.ts'
import type { Method } from '../methods/method.ts'
import { defaultSteps } from '../methods/monte-carlo/block.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import { traitsOf } from '../methods/monte-carlo/methods.ts'
import { MODELS } from '../models/index.ts'
import type { Model, Params } from '../models/model.ts'
import { invalidity } from '../models/parameters.ts'

/** These are kept for a class to measure, and say on every chart that they are approximations. */
const FOR_STUDY = [
  'vol-of-vol-series',
  'long-term',
  'geometric',
  'geometric-corrected',
  'bivariate-normal',
  'terminal-variance',
]
const SOURCES = ['heston', 'merton', 'cev', 'bates']
const PATHS = 8192
const PLACES = [-2, -1, 0, 0.8, 1.6]
/** In vol: a miss beyond the noise that must have a warning, and one that must not. */
const WRONG = { hagan: 0.012, usual: 0.003 }
const GOOD = 5e-4

export interface Findings {
  draws: number
  /** Vols that were given with no warning, and had a value to be checked against. */
  compared: number
  misses: string[]
  /** Vols that were given with a warning, and those of them that were good. */
  warned: number
  falseAlarms: number
}

export const SWEPT: [Model, Method][] = MODELS.flatMap((model) =>
  methodsOf(model)
    // A curve through quotes is its own formula.
    .filter(({ id }) => !FOR_STUDY.includes(id) && model.family !== 'Curves through quotes')
    .map((method): [Model, Method] => [model, method]),
)

function drawParams(model: Model, method: Method, random: Random): Params {
  const { parameters, presets } = model
  const drawn = Object.entries(parameters).map(
    ([
      name,
      {
        slider: { min, max, scale },
      },
    ]): [string, number] => {
      const share = random.uniform()
      return [
        name,
        Number(
          (scale === 'log' ? min * (max / min) ** share : min + share * (max - min)).toPrecision(3),
        ),
      ]
    },
  )
  const params = { ...Object.fromEntries(drawn), ...(model.withSource && { shift: 0 }) }
  // Mixing needs one parameter at one value, which a preset has.
  const special =
    presets.find((preset) => !preset.formulas && method.supports(model, preset.params))?.params ??
    {}
  const mended = Object.entries(special).map(([name, value]) => ({ ...params, [name]: value }))
  return [params, ...mended].find((each) => method.supports(model, each)) ?? params
}

/** By another method where there is one, and else by more steps. */
function truthFor(model: Model, choice: ModelChoice, expiry: number): ModelChoice | undefined {
  const params = choice.params as Params
  if (choice.source) return choice.source as ModelChoice
  if (model.formulas) {
    const { gamma, ...same } = params
    return gamma === 0 ? { model: 'heston', params: same } : undefined
  }
  const others = methodsAt(model, params).filter(({ id }) => id !== choice.method)
  const exact = others.find(({ prepare, approximation }) => prepare && !approximation)
  const other =
    exact ?? others.find(({ id }) => id === 'cos') ?? others.find(({ id }) => id === 'pde')
  if (other)
    return {
      ...choice,
      method: other.id,
      steps: other.id === 'pde' ? 96 : undefined,
      extrapolate: true,
    }
  if (choice.method === 'pde' && !model.simulation)
    return { ...choice, steps: 400, extrapolate: true }
  if (!model.simulation) return undefined
  const steps = 4 * defaultSteps(simulationOf(resolveChoice(choice, FLAT_MARKET)), expiry)
  return {
    ...choice,
    method: methodsAt(model, params).find(({ prepare }) => !prepare)!.id,
    steps: Math.min(steps, 20_000),
    seed: 2,
  }
}

export function sweep(model: Model, method: Method, draws: number, seed = 1): Findings {
  const findings: Findings = { draws, compared: 0, misses: [], warned: 0, falseAlarms: 0 }
  const random = new Random(
    seed,
    SWEPT.findIndex(([one, other]) => one === model && other === method),
  )
  for (let draw = 0; draw < draws; draw++) {
    // A model that is invalid, or can lose its forward, says so and has nothing to compare.
    const params = Array.from({ length: 40 }, () => ({
      ...drawParams(model, method, random),
      ...(model.formulas && { gamma: 0 }),
    })).find((each) => !invalidity(model, each, 1) && !traitsOf(model, each)?.canLoseForward)!
    const expiry = Number((3650 ** random.uniform() / 365).toPrecision(3))
    const market = { spot: 100, rate: 0.08 * random.uniform(), dividend: 0.04 * random.uniform() }
    const source = model.withSource && {
      model: SOURCES[Math.floor(SOURCES.length * random.uniform())],
    }
    const choice: ModelChoice = { model: model.id, method: method.id, params, source, paths: PATHS }
    try {
      const truth = truthFor(model, choice, expiry)
      if (!truth) continue
      const deviation = roughDeviation(resolveChoice(truth, market), expiry)
      const strikes = PLACES.map(
        (z) => forwardPrice(market, expiry) * Math.exp(z * Math.min(deviation, 2)),
      )
      const volsOf = (each: ModelChoice): Reading[] =>
        valueOptions(each, market, {
          type: 'call',
          exercise: 'european',
          expiry,
          strikes,
        }).rows.map(({ vol }) => vol)
      const [found, wanted] = [volsOf(choice), volsOf(truth)]
      found.forEach(({ value, warning, standardError = 0 }, i) => {
        if (value === null || wanted[i].value === null || wanted[i].warning) return
        const [miss, noise] = [
          Math.abs(value - wanted[i].value),
          Math.hypot(standardError, wanted[i].standardError ?? 0),
        ]
        findings[warning ? 'warned' : 'compared']++
        if (warning && miss + noise < GOOD) findings.falseAlarms++
        if (!warning && miss > WRONG[method.id === 'hagan' ? 'hagan' : 'usual'] + 4.5 * noise)
          findings.misses.push(
            `${JSON.stringify({ params, source })} at ${expiry}, ${PLACES[i]} deviations: ${value.toFixed(4)} for ${wanted[i].value.toFixed(4)} ± ${noise.toFixed(4)}`,
          )
      })
    } catch (error) {
      if (!(error instanceof InputError)) throw error
    }
  }
  return findings
}
