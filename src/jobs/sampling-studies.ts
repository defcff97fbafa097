// The studies that show Monte Carlo itself at work.
import type { StudyInput } from '../quant/analytics/choice.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import { optionValue, type Reading } from '../quant/analytics/smile.ts'
import { forwardPrice, logMoneyness } from '../quant/market.ts'
import type { Study } from './study.ts'

export interface HistogramRequest extends StudyInput {
  expiry: number
  /** Prices at expiry, rising. */
  edges: number[]
}

export interface Histogram extends Labelled {
  /** The share of paths in each bin, per unit of price. */
  heights: Reading[]
  /** The share that ends outside the bins. */
  outside: number
}

/** For the method `monte-carlo`. */
export const terminalHistogram: Study<HistogramRequest, Histogram> = {
  expiries: ({ expiry }) => [expiry],
  probe: ({ market, expiry, edges }) => ({
    nodes: edges.map((edge) => logMoneyness(market, expiry, edge)),
    bandwidth: 1,
  }),
  read({ edges }, [smile]) {
    const { sample, nodes } = smile.sampled!
    const { warning } = smile.priceAt(nodes[0])
    const above = edges.map((_, node) => sample.exceedance(node).mean)
    const heights = edges
      .slice(1)
      .map((edge, bin) =>
        sample.isSound
          ? { value: (above[bin] - above[bin + 1]) / (edge - edges[bin]) }
          : { value: null, warning },
      )
    return { ...labelOf([smile]), heights, outside: 1 - above[0] + above[edges.length - 1] }
  },
}

export interface ConvergenceRequest extends StudyInput {
  expiry: number
  /** The call's strike over the forward. */
  moneyness: number
  /** Numbers of paths, rising. */
  counts: number[]
}

export interface Convergence extends Labelled {
  strike: number
  /** For as many of the counts as have been reached. A method with no paths gives one price for all. */
  prices: Reading[]
}

export const convergence: Study<ConvergenceRequest, Convergence> = {
  expiries: ({ expiry, counts }) => counts.map(() => expiry),
  probe: ({ moneyness, counts }, index) => ({ nodes: [Math.log(moneyness)], paths: counts[index] }),
  read: ({ market, expiry, moneyness, counts }, smiles) => ({
    ...labelOf(smiles),
    strike: moneyness * forwardPrice(market, expiry),
    prices: smiles
      .filter(({ sampled }, i) => !sampled || sampled.sample.paths >= counts[i])
      .map((smile) => optionValue(smile, 'call', Math.log(moneyness))),
  }),
}
