// The VIX is the root of the mean forward variance over the next 30 days.
import { resolveChoice, type StudyInput } from '../analytics/choice.ts'
import type { Labelled } from '../analytics/labels.ts'
import { type Reading, requireValid } from '../analytics/smile.ts'
import { impliedDeviation } from '../math/black.ts'
import type { DiscreteLaw } from '../models/model.ts'

export const VIX_WINDOW = 30 / 365

export interface VixRequest extends StudyInput {
  /** Of the futures. */
  dates: number[]
  /** Of the options. */
  expiry: number
  /** Strike over the future. */
  moneyness: number[]
}

export const meanOf = ({ values, chances }: DiscreteLaw, payoff: (vix: number) => number): number =>
  values.reduce(
    (sum, variance, i) => sum + chances[i] * payoff(Math.sqrt(Math.max(variance, 0))),
    0,
  )

/** The quadrature's own error is about a hundredth of this, per future. */
const LEAST_PRICE = 2e-4

export function vixCurves({
  choice,
  market,
  dates,
  expiry,
  moneyness,
}: VixRequest): Labelled & Record<'futures' | 'vols', Reading[]> {
  const chosen = resolveChoice(choice, market)
  requireValid(chosen, expiry)
  const lawAt = (date: number): DiscreteLaw =>
    chosen.model.forwardVariance!(chosen.params, date, VIX_WINDOW)
  const law = lawAt(expiry)
  const future = meanOf(law, (vix) => vix)
  return {
    futures: dates.map((date) => ({ value: meanOf(lawAt(date), (vix) => vix) })),
    vols: moneyness.map((strike) => {
      const price = meanOf(law, (vix) =>
        Math.max((strike < 1 ? -1 : 1) * (vix / future - strike), 0),
      )
      const deviation = price > LEAST_PRICE ? impliedDeviation(Math.log(strike), price) : null
      return deviation === null
        ? { value: null, warning: 'the VIX hardly ever gets there' }
        : { value: deviation / Math.sqrt(expiry) }
    }),
  }
}
