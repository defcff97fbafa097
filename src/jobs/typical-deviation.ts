import { InputError } from '../quant/input-error.ts'
import type { Market } from '../quant/market.ts'
import { type ModelChoice, resolveChoice } from '../quant/analytics/choice.ts'
import { roughDeviation } from '../quant/analytics/smiles-now.ts'

const USUAL_VOL = 0.2
const RUNG = 1.6

export interface DeviationRequest {
  choices: ModelChoice[]
  market: Market
  expiry: number
}

function deviationOf(choice: ModelChoice, market: Market, expiry: number): number {
  try {
    return roughDeviation(resolveChoice(choice, market), expiry)
  } catch (error) {
    // A model with no valid parameters draws nothing, and says why where its curve is asked for.
    if (error instanceof InputError) return 0
    throw error
  }
}

/**
 * The scale of a strike axis that suits all the models: their largest at-the-money deviation,
 * rounded to a ladder so that a small change of a parameter leaves the axis alone.
 */
export function typicalDeviation({ choices, market, expiry }: DeviationRequest): number {
  const largest = Math.max(0, ...choices.map((choice) => deviationOf(choice, market, expiry)))
  const deviation = Math.max(largest || USUAL_VOL * Math.sqrt(expiry), 1e-5)
  return USUAL_VOL * RUNG ** Math.round(Math.log(deviation / USUAL_VOL) / Math.log(RUNG))
}
