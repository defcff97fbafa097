import { type Cell, type Row, textOf } from '../../figure/figure.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { counted, formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { asSentence, joined } from '../common/captions.ts'
import { cell, table } from '../common/figures.ts'
import { comparedIn, type Entrant, errorOf, SHOWN, TRIAL_PATHS, TRIAL_READS } from './trials.ts'

const noiseOf = (price?: Reading): string =>
  price?.standardError ? ` ± ${formatNumber(price.standardError, 2)}` : ''

export const methodPrices: Chart = {
  id: 'method-prices',
  title: 'One option, several methods',
  summary: "One option's price by each method, with its error and its time.",
  reads: [...TRIAL_READS, SHOWN],
  figure(scene, ask) {
    const { card, words, caption, best, entrants, problem } = comparedIn(scene, ask, () => [{}])
    const truth = best?.output?.[0].prices[0]
    // The same number of decimals down the column.
    const decimals = Math.min(Math.max(8 - Math.round(Math.log10(scene.market.spot)), 0), 20)
    const priceCell = (price?: Reading): Cell =>
      cell(price?.value, (value) => value.toFixed(decimals))
    function rowOf({ method, pen, output: [trial] = [], problem }: Entrant): Row {
      const price = trial?.prices[0]
      const written = (error: number): string =>
        pen === 'reference' ? 'exact' : formatNumber(error, 2) + noiseOf(price)
      return {
        pen,
        cells: [
          method.name,
          priceCell(price),
          cell(errorOf(price, truth), written),
          cell(trial?.milliseconds, (time) => formatNumber(time, 2)),
        ],
        remark: problem ?? (price?.warning && asSentence(price.warning)),
      }
    }
    return table({
      subtitle: joined(card.name, words),
      columns: ['Method', 'Price', 'Error', 'Time (ms)'],
      rows: entrants.map(rowOf),
      footnotes:
        typeof truth?.value === 'number'
          ? [
              `Errors are against ${textOf(priceCell(truth))}${noiseOf(truth)} (${best!.name}).`,
              `A simulation has ${counted(TRIAL_PATHS, 'path')}, and ± is its standard error.`,
            ]
          : [],
      caption: caption.slice(1),
      notes: [problem],
    })
  },
}
