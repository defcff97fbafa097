// The scene: everything that a link, an undo step or the autosave holds. A field that is left out
// takes its default, so adding one needs no migration. Changing a default or a meaning does.
import * as z from 'zod/mini'
import { STRIKE_AXES } from '../quant/analytics/strike-axis.ts'
import { REBALANCINGS } from '../quant/dynamics/world.ts'
import { EXERCISES } from '../quant/market.ts'
import { InputError } from '../quant/input-error.ts'
import { METHODS } from '../quant/methods/index.ts'
import { EXPANSIONS } from '../quant/methods/method.ts'
import { findModel, GARCH_MODELS, modelOf, MODELS } from '../quant/models/index.ts'
import type { Model, Parameter } from '../quant/models/model.ts'
import { completeParams, completePremium } from '../quant/models/parameters.ts'
import { SCHEMES } from '../quant/models/simulation.ts'
import { varianceGamma } from '../quant/models/variance-gamma.ts'
import { describeDomain, isInDomain } from '../quant/validation.ts'
import { DYNAMICS_NUMBERS, EXAMPLES, SURFACE_NUMBERS } from './dynamics-settings.ts'
import { chartMarks, control, sweep } from './marks-schema.ts'
import { positive, quoteSet } from './quote-schema.ts'
import {
  BENCHMARK_VOL,
  CONTOUR,
  EXPIRY,
  FUNCTION_ARGUMENTS,
  GARCH_DAYS,
  HORIZON,
  LONGEST_EXPIRY,
  MARKET,
  MONEYNESS,
  STEPS_PER_DAY,
  STRIKE,
  TREE_STEPS,
  WINDOW,
} from './settings.ts'

export const SCENE_VERSION = 1
export const MOST_CARDS = 6
export const LONGEST_NAME = 60

z.config(z.locales.en())

/** What each number of the schema was declared from, so that a slider can be found by its path. */
export const DECLARATIONS = new WeakMap<object, Parameter>()

function numberOf(parameter: Parameter) {
  const { domain } = parameter
  const number = z.custom<number>(
    (value) => isInDomain(value, domain),
    `must be ${describeDomain(domain)}`,
  )
  const field = z._default(number, parameter.default)
  DECLARATIONS.set(field, parameter)
  return field
}

/** A group of settings, which may be left out as a whole. */
function section<Shape extends z.core.$ZodLooseShape>(shape: Shape) {
  const group = z.object(shape)
  return z.prefault(group, {} as z.input<typeof group>)
}

function fieldsOf<Name extends string>(parameters: Record<Name, Parameter>) {
  const fields = Object.entries<Parameter>(parameters).map(([name, spec]) => [name, numberOf(spec)])
  return Object.fromEntries(fields) as Record<Name, ReturnType<typeof numberOf>>
}

const numbersOf = <Name extends string>(parameters: Record<Name, Parameter>) =>
  section(fieldsOf(parameters))

/** The parameters of each, by its id. */
const paramsOf = (models: readonly Model[]) =>
  section(Object.fromEntries(models.map((model) => [model.id, numbersOf(model.parameters)])))

/** The first choice is the default. */
const oneOf = <const Choices extends readonly [string, ...string[]]>(choices: Choices) =>
  z._default(z.enum(choices), choices[0] as never)

const idOf = (models: readonly Model[]) => z.enum(models.map((model) => model.id))

const slot = z.int().check(z.gte(0), z.lt(MOST_CARDS))

const date = z.optional(z.iso.date())
const dataName = { id: z.string().check(z.maxLength(64)), name: z.string().check(z.maxLength(200)) }

const card = z.pipe(
  z.object({
    /** Identifies the card, and picks its colour and dash. */
    slot,
    model: idOf(MODELS),
    name: z.string().check(z.minLength(1), z.maxLength(LONGEST_NAME), z.regex(/^\P{Cc}*$/u)),
    params: z._default(z.record(z.string(), z.number()), {}),
    hidden: z._default(z.boolean(), false),
    formulas: z.optional(
      z.object({ f: z.string(), b: z.string(), a: z.string(), floor: z.optional(z.boolean()) }),
    ),
    /** With it, `params` are real-world ones. */
    riskPremium: z.optional(z.record(z.string(), z.number())),
    /** Left out for the model's usual method. */
    method: z.optional(z.enum(METHODS.map(({ id }) => id))),
    scheme: z.optional(z.enum(SCHEMES)),
    expansion: z.optional(z.enum(EXPANSIONS)),
    /** For a model that is built on a surface: the slot of a card, or the scene's quotes. */
    source: z.optional(z.union([slot, z.literal('quotes')])),
    /** The parameters that a fit leaves alone. */
    locked: z.optional(z.array(z.string())),
  }),
  z.transform((given, context) => {
    try {
      const model = modelOf(given)
      const premium = given.riskPremium && {
        riskPremium: completePremium(model, given.riskPremium),
      }
      return { ...given, params: completeParams(model, given.params), ...premium }
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      context.issues.push({ code: 'custom', message: error.message, input: given })
      return z.NEVER
    }
  }),
)

export const sceneSchema = z.object({
  version: z.literal(SCENE_VERSION),
  seed: z._default(z.int(), 8),
  market: numbersOf(MARKET),
  expiry: numberOf(EXPIRY),
  cards: z.array(card).check(
    z.maxLength(MOST_CARDS),
    z.refine(
      (cards) => new Set(cards.map((each) => each.slot)).size === cards.length,
      'two cards have the same slot',
    ),
  ),
  simulation: section({
    paths: z._default(z.int().check(z.gte(1000), z.lte(10_000_000)), 100_000),
    /** Left out for each model's own choice. */
    steps: z.optional(z.int().check(z.gte(1), z.lte(20_000))),
  }),
  /** Left out for the samples. The browser keeps the content by id, and the scene too if it is small. */
  data: section({
    quotes: z.optional(z.object({ ...dataName, content: z.optional(quoteSet) })),
    prices: z.optional(z.object(dataName)),
  }),
  smile: section({
    topic: oneOf(['smile', 'prices', 'greeks', 'level']),
    type: oneOf(['call', 'put']),
    benchmark: oneOf(['own', 'fixed']),
    benchmarkVol: numberOf(BENCHMARK_VOL),
    layout: oneOf(['overlaid', 'side-by-side']),
    axis: oneOf(STRIKE_AXES),
    width: oneOf(['normal', 'narrow', 'wide']),
    densityScale: oneOf(['linear', 'log']),
  }),
  surface: section({
    topic: oneOf(['implied', 'local', 'tree', 'stability', 'average', 'leverage']),
    from: oneOf(['model', 'quotes']),
    ...fieldsOf(SURFACE_NUMBERS),
    drawing: oneOf(['surface', 'contour']),
    comparison: oneOf(['single', 'side-by-side', 'difference']),
    first: z._default(slot, 0),
    second: z._default(slot, 1),
    axis: oneOf(STRIKE_AXES),
    longestExpiry: numberOf(LONGEST_EXPIRY),
  }),
  paths: section({
    topic: oneOf(['paths', 'histogram', 'convergence']),
    card: z._default(slot, 0),
    moneyness: numberOf(MONEYNESS),
  }),
  garch: section({
    topic: oneOf(['history', 'fit', 'paths', 'clustering', 'limit']),
    window: numberOf(WINDOW),
    from: date,
    to: date,
    scaling: oneOf(['nelson', 'corradi']),
    stepsPerDay: numberOf(STEPS_PER_DAY),
    horizon: numberOf(HORIZON),
    model: z._default(idOf(GARCH_MODELS), GARCH_MODELS[0].id),
    params: paramsOf(GARCH_MODELS),
    days: numberOf(GARCH_DAYS),
  }),
  methods: section({
    topic: oneOf(['compare', 'convergence', 'fourier', 'tree', 'pde', 'published']),
    card: z._default(slot, 0),
    type: oneOf(['put', 'call']),
    exercise: oneOf(EXERCISES),
    across: oneOf(['strikes', 'expiries']),
    table: oneOf(['heston', 'sabr', 'bivariate']),
    strike: numberOf(STRIKE),
    contour: numberOf(CONTOUR),
    treeSteps: numberOf(TREE_STEPS),
  }),
  quotes: section({
    topic: oneOf(['smiles', 'surface', 'residuals']),
    /** Left out for all of them. */
    expiry: z.optional(positive),
    card: z._default(slot, 0),
    weights: oneOf(['equal', 'vega', 'spread']),
  }),
  dynamics: section({
    topic: oneOf([
      'move',
      'forward',
      'recalibration',
      'exotics',
      'hedging',
      'band',
      'rough',
      'vix',
      'implied',
    ]),
    card: z._default(slot, 0),
    rebalancings: z._default(z.literal(REBALANCINGS), 32),
    ...fieldsOf(DYNAMICS_NUMBERS),
  }),
  sweep: z.optional(sweep),
  /** By view and title, such as "smile: Implied density". */
  charts: z._default(z.record(z.string(), chartMarks), {}),
  /** What "Present" and an embedded page show. Without a chart's title, they show all. */
  stage: section({ sliders: z._default(z.array(control), []), chart: z.optional(z.string()) }),
  examples: paramsOf(EXAMPLES.map((id) => findModel(id))),
  functions: section({
    topic: oneOf(['bessel', 'gamma', 'incomplete-gamma', 'variance-gamma']),
    arguments: numbersOf(FUNCTION_ARGUMENTS),
    besselScale: oneOf(['log', 'linear']),
    densityScale: oneOf(['linear', 'log']),
    varianceGamma: numbersOf<string>(varianceGamma.parameters),
  }),
})

export type Scene = z.output<typeof sceneSchema>
export type Card = Scene['cards'][number]
