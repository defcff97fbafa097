import { resolveChoice, type StudyInput } from '../analytics/choice.ts'
import { perPath } from '../models/simulation.ts'
import { blockMean, overBlocks, volEstimate, walk } from './blocks.ts'

export interface ForwardRequest extends StudyInput {
  start: number
  tenor: number
  /** Strike over the forward as it will be at the start. */
  moneyness: number[]
}

/** Implied vols of options whose strike is set at `start`, and which expire `tenor` later. */
export const forwardSmile = overBlocks(
  ({ choice, market, start, tenor, moneyness }: ForwardRequest) => {
    const chosen = resolveChoice(choice, market)
    const growth = perPath()
    return (block) => {
      walk(
        chosen,
        block,
        [start, start + tenor],
        ({ paths: { x }, date }) => {
          // A spot that is gone by the start no longer moves.
          if (date === 0) growth.set(x)
          if (date === 1)
            x.forEach(
              (end, i) => (growth[i] = growth[i] === -Infinity ? 1 : Math.exp(end - growth[i])),
            )
        },
        Math.min(16 * (1 + start / tenor), 1000),
      )
      return moneyness.map((strike) =>
        blockMean((i) => Math.max((strike < 1 ? -1 : 1) * (growth[i] - strike), 0)),
      )
    }
  },
  ({ moneyness, tenor }, averages) => ({
    vols: moneyness.map((strike, i) =>
      volEstimate(averages, Math.log(strike), tenor, (means) => means[i]),
    ),
  }),
)
