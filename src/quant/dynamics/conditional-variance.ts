// Local variance is the mean instantaneous variance of the paths that end at the strike (Gyöngy, 1986).
import { resolveChoice, type StudyInput } from '../analytics/choice.ts'
import { InputError } from '../input-error.ts'
import { logMoneyness } from '../market.ts'
import { BLOCK } from '../models/simulation.ts'
import { overBlocks, walk } from './blocks.ts'

export interface ConditionalRequest extends StudyInput {
  expiry: number
  /** Evenly spaced. Each is the centre of a bin. */
  strikes: number[]
}

export const conditionalVariance = overBlocks(
  ({ choice, market, expiry, strikes }: ConditionalRequest) => {
    const chosen = resolveChoice(choice, market)
    const forward = Math.exp(-logMoneyness(market, expiry, 1))
    return (block) => {
      const row = Array<number>(2 * strikes.length).fill(0)
      walk(chosen, block, [expiry], ({ paths, simulation: { variance }, date }) => {
        if (!variance)
          throw new InputError(
            `${chosen.model.name} moves by jumps alone, and has no variance to average.`,
          )
        for (let i = 0; i < BLOCK && date === 0; i++) {
          const bin = Math.round(
            (forward * Math.exp(paths.x[i]) - strikes[0]) / (strikes[1] - strikes[0]),
          )
          if (!(bin >= 0 && bin < strikes.length)) continue
          row[2 * bin] += 1
          row[2 * bin + 1] += variance(paths, i, expiry)
        }
      })
      return row
    }
  },
  ({ strikes }, { estimate }) => ({
    variances: strikes.map((_, bin) =>
      estimate((means) => (means[2 * bin] < 0.1 ? null : means[2 * bin + 1] / means[2 * bin])),
    ),
  }),
)
