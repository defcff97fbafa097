import type { StudyInput } from '../quant/analytics/choice.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import { checked, optionValue, type Reading } from '../quant/analytics/smile.ts'
import {
  nodesFor,
  type PriceAxis,
  type StrikeGrid,
  toLogMoneyness,
} from '../quant/analytics/strike-axis.ts'
import { forwardPrice, type OptionType, prepaidForward } from '../quant/market.ts'
import { blackCall } from '../quant/math/black.ts'
import type { Study } from './study.ts'

export interface PricesRequest extends StudyInput {
  expiry: number
  grid: StrikeGrid<PriceAxis>
  /** Of the Black–Scholes price that is taken off. Left out for the model's at-the-money vol. */
  benchmarkVol?: number
}

export type PriceCurves = Labelled & Record<OptionType | 'excess', Reading[]>

export const priceCurves: Study<PricesRequest, PriceCurves> = {
  expiries: ({ expiry }) => [expiry],
  probe: ({ market, expiry, grid }, _, deviation) => ({
    nodes: nodesFor([grid], forwardPrice(market, expiry), deviation),
  }),
  read({ market, expiry, grid, benchmarkVol }, [smile]) {
    const forward = forwardPrice(market, expiry)
    const nodes = grid.values.map((value) => toLogMoneyness(grid.axis, value, forward))
    const estimates = nodes.map(smile.priceAt)
    const [call, put] = (['call', 'put'] as const).map((type) =>
      nodes.map((k, i) => checked(smile, k, optionValue(smile, type, k, estimates[i]))),
    )
    const benchmark = benchmarkVol === undefined ? smile.volAt(0) : { value: benchmarkVol }
    const excess = call.map((reading, i) => {
      if (reading.value === null) return reading
      if (benchmark.value === null) return benchmark
      const black = blackCall(nodes[i], benchmark.value * Math.sqrt(expiry))
      return { ...reading, value: reading.value - prepaidForward(market, expiry) * black }
    })
    return { ...labelOf([smile]), call, put, excess }
  },
}
