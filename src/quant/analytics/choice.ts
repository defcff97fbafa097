import type { Market } from '../market.ts'
import { chooseMethod } from '../methods/index.ts'
import type { Method, Problem, Settings } from '../methods/method.ts'
import { modelOf } from '../models/index.ts'
import type { Formulas, Params } from '../models/model.ts'
import { completeParams, riskNeutralParams } from '../models/parameters.ts'

/** A model and a method, as plain JSON. */
export interface ModelChoice extends Settings {
  model: string
  /** A parameter left out takes its default. */
  params?: Partial<Params>
  /** For `custom`. */
  formulas?: Formulas
  /** With it, `params` are real-world ones. For a model that has a price of risk. */
  riskPremium?: Partial<Params>
  method?: string
}

export interface Chosen extends Problem {
  method: Method
}

export function resolveChoice(choice: ModelChoice, market: Market, choose = chooseMethod): Chosen {
  const { paths, steps, seed, scheme, expansion, extrapolate, type } = choice
  const model = modelOf(choice)
  const params = riskNeutralParams(model, completeParams(model, choice.params), choice.riskPremium)
  const method = choose(model, params, choice.method)
  return { model, params, method, market, paths, steps, seed, scheme, expansion, extrapolate, type }
}
