import { InputError } from '../input-error.ts'
import type { Market } from '../market.ts'
import { chooseMethod } from '../methods/index.ts'
import type { Method, Problem, Settings } from '../methods/method.ts'
import { modelOf } from '../models/index.ts'
import type { Formulas, Model, Params } from '../models/model.ts'
import { completeParams, riskNeutralParams } from '../models/parameters.ts'
import { requireSlices, type Slice } from '../slice.ts'
import { refuse, requireObject } from '../validation.ts'
import { modelCurveOfVariance, quotedCurveOfVariance } from './forward-curves.ts'
import { modelSource, quotedSource } from './sources.ts'

/** A model and a method, as plain JSON. */
export interface ModelChoice extends Settings {
  model: string
  /** A parameter left out takes its default. */
  params?: Partial<Params>
  /** For `custom`. */
  formulas?: Formulas
  /** With it, `params` are real-world ones. For a model that has a price of risk. */
  riskPremium?: Partial<Params>
  /** For a model that is built on a surface, or takes its forward variance from one. */
  source?: ModelChoice | { slices: Slice[] }
  method?: string
}

export interface Chosen extends Problem {
  method: Method
}

function sourceOf<Built>(
  source: ModelChoice['source'],
  market: Market,
  fromQuotes: (slices: Slice[]) => Built,
  fromModel: (chosen: Chosen) => Built,
): Built {
  if (!source) return refuse('source', 'a model or quotes to build on', source)
  requireObject('source', source)
  if ('slices' in source && source.slices?.length === 0)
    throw new InputError('source.slices must hold the quotes to build on, and they are not here.')
  if ('slices' in source) return fromQuotes(requireSlices('source.slices', source.slices))
  if (modelOf(source).withSource)
    refuse('source.model', 'a model with a smile of its own', source.model)
  return fromModel(resolveSmoothly(source, market))
}

function builtOn(model: Model, { source, params }: ModelChoice, market: Market): Model {
  if (model.withSource) return model.withSource(sourceOf(source, market, quotedSource, modelSource))
  if (source === undefined) return model
  if (!model.onCurve) return refuse('source', `left out for ${model.id}`, source)
  const curve = sourceOf(source, market, quotedCurveOfVariance, modelCurveOfVariance)
  return model.onCurve.model(curve, completeParams(model, params))
}

/** A grid's or a sample's noise would swamp a derivative, so those give way to the model's usual method. */
export function resolveSmoothly(choice: ModelChoice, market: Market): Chosen {
  const asked = resolveChoice(choice, market)
  return asked.method.sizes
    ? resolveChoice({ ...choice, method: undefined, steps: undefined }, market)
    : asked
}

export function resolveChoice(choice: ModelChoice, market: Market, choose = chooseMethod): Chosen {
  const { paths, steps, seed, scheme, expansion, extrapolate, type } = choice
  const model = builtOn(modelOf(choice), choice, market)
  const params = riskNeutralParams(model, completeParams(model, choice.params), choice.riskPremium)
  const method = choose(model, params, choice.method)
  return { model, params, method, market, paths, steps, seed, scheme, expansion, extrapolate, type }
}

/** The same dynamics after the spot has become `level` times itself and `elapsed` years have passed. */
export function afterMove(chosen: Chosen, level: number, elapsed = 0): Chosen {
  const { model, params, market } = chosen
  const moved = model.moved?.(params, level, elapsed, market) ?? { params }
  return {
    ...chosen,
    model: moved.model ?? (moved.formulas ? model.withFormulas!(moved.formulas) : model),
    params: moved.params,
    market: { ...market, spot: level * market.spot },
  }
}

/** A model in a market. */
export interface StudyInput {
  choice: ModelChoice
  market: Market
}

/** For a model whose spot will be moved. A tree grows from today's alone, and gives way to its limit. */
export function resolveAtLimit(choice: ModelChoice, market: Market): Chosen {
  const { limit } = modelOf(choice)
  return resolveChoice(limit ? { ...choice, model: limit, method: undefined } : choice, market)
}
