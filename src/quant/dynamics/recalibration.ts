// One path of a simulated market, followed week by week by a local vol model that was fitted to it.
import { afterMove, resolveChoice, type StudyInput } from '../analytics/choice.ts'
import { localVolCurves } from '../analytics/local-vol.ts'
import type { Series } from '../analytics/series.ts'
import { prepareSmile, type Reading } from '../analytics/smile.ts'
import { forwardPrice, logMoneyness } from '../market.ts'
import { linearGrid } from '../math/grid.ts'
import { walk } from './blocks.ts'
import { atVariance } from './world.ts'

const WEEKS = 26

export interface RecalibrationRequest extends StudyInput {
  /** Of the option that is quoted each week. */
  tenor: number
  strikes: number[]
}

export interface Week {
  spot: number
  /** At-the-money vols: the market's, and that of the local vol model of week 0. */
  market: Reading
  once: Reading
  /** Fitted afresh to this week's market, for the date one tenor after the last week. */
  localVols: Reading[]
}

export const recalibration: Series<RecalibrationRequest, Week, Week[]> = {
  count: () => WEEKS + 1,

  part({ choice, market, tenor, strikes }, week) {
    const world = resolveChoice({ ...choice, method: undefined, steps: 5 * WEEKS }, market)
    const dates = linearGrid(0, WEEKS / 52, WEEKS + 1)
    let [level, variance] = [1, world.params.v0]
    walk(atVariance(world, variance), 0, dates.slice(1), ({ paths, simulation, time, date }) => {
      if (date !== week - 1) return
      level = (forwardPrice(market, time) / market.spot) * Math.exp(paths.x[0])
      variance = simulation.variance!(paths, 0, time)
    })
    const now = afterMove(atVariance(world, variance), level, dates[week])
    const once = afterMove(
      resolveChoice({ model: 'local-vol', source: choice }, market),
      level,
      dates[week],
    )
    const left = dates[WEEKS] + tenor - dates[week]
    const [localVolAt] = localVolCurves(now, [left])
    return {
      spot: now.market.spot,
      market: prepareSmile(now, tenor).volAt(0),
      once: prepareSmile(once, tenor).volAt(0),
      localVols: strikes.map((strike) => localVolAt(logMoneyness(now.market, left, strike))),
    }
  },

  gather: (_, weeks) => weeks,
}
