import { InputError } from '../input-error.ts'
import { atTheMoneyDeviation, type ModelChoice, prepareSmile } from './smile.ts'

const USUAL_VOL = 0.2
const RUNG = 1.6

export interface DeviationRequest {
  choices: ModelChoice[]
  expiry: number
}

function deviationOf(choice: ModelChoice, expiry: number): number {
  try {
    return atTheMoneyDeviation(prepareSmile(choice, expiry)) ?? 0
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
export function typicalDeviation({ choices, expiry }: DeviationRequest): number {
  const largest = Math.max(0, ...choices.map((choice) => deviationOf(choice, expiry)))
  const deviation = Math.max(largest || USUAL_VOL * Math.sqrt(expiry), 1e-5)
  return USUAL_VOL * RUNG ** Math.round(Math.log(deviation / USUAL_VOL) / Math.log(RUNG))
}
