import type { Market } from '../market.ts'
import { chooseMethod } from '../methods/index.ts'
import type { Method, Problem, Settings } from '../methods/method.ts'
import { modelOf } from '../models/index.ts'
import type { Formulas, Params } from '../models/model.ts'
import { completeParams, riskNeutralParams } from '../models/parameters.ts'
import type { Source } from '../models/surfaces/source.ts'
import { requireSlices, type Slice } from '../slice.ts'
import { refuse, requireObject } from '../validation.ts'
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
  /** For a model that is built on a surface. */
  source?: ModelChoice | { slices: Slice[] }
  method?: string
}

export interface Chosen extends Problem {
  method: Method
}

function sourceOf(source: ModelChoice['source'], market: Market): Source {
  if (!source) return refuse('source', 'a model or quotes to build on', source)
  requireObject('source', source)
  if ('slices' in source) return quotedSource(requireSlices('source.slices', source.slices))
  if (modelOf(source).withSource)
    refuse('source.model', 'a model with a smile of its own', source.model)
  return modelSource(resolveSmoothly(source, market))
}

/** A grid's or a sample's noise would swamp a derivative, so those give way to the model's usual method. */
export function resolveSmoothly(choice: ModelChoice, market: Market): Chosen {
  const asked = resolveChoice(choice, market)
  return asked.method.sizes
    ? resolveChoice({ ...choice, method: undefined, steps: undefined }, market)
    : asked
}

export function resolveChoice(choice: ModelChoice, market: Market, choose = chooseMethod): Chosen {
  const { paths, steps, seed, scheme, expansion, extrapolate, type, source } = choice
  const declared = modelOf(choice)
  if (source !== undefined && !declared.withSource)
    refuse('source', `left out for ${declared.id}`, source)
  const model = declared.withSource?.(sourceOf(source, market)) ?? declared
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
