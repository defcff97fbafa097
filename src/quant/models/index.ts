import { refuse } from '../validation.ts'
import { blackScholes } from './black-scholes.ts'
import { garch } from './garch.ts'
import { heston } from './heston.ts'
import { hestonNandi } from './heston-nandi.ts'
import { merton } from './merton.ts'
import type { Model } from './model.ts'
import { ngarch } from './ngarch.ts'
import { sabr } from './sabr.ts'
import { varianceGamma } from './variance-gamma.ts'

export const MODELS: readonly Model[] = [
  blackScholes,
  merton,
  heston,
  sabr,
  varianceGamma,
  garch,
  ngarch,
  hestonNandi,
]

export const GARCH_MODELS: readonly Model[] = MODELS.filter((model) => model.recursion)

export function findModel(id: string, among: readonly Model[] = MODELS): Model {
  const model = among.find((candidate) => candidate.id === id)
  return model ?? refuse('model', `one of: ${among.map((known) => known.id).join(', ')}`, id)
}
