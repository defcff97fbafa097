import type { Row } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { QuoteCurves } from '../../jobs/quote-curves.ts'
import { modelOf } from '../../quant/models/index.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { countQuotes } from '../../quant/slice.ts'
import { visibleCards } from '../../scene/changes.ts'
import { dataName } from '../../scene/data.ts'
import { leftOutText } from '../../scene/quote-choice.ts'
import type { Chart } from '../chart.ts'
import { joined } from '../common/captions.ts'
import { type CardAnswer, cardCaption, NO_MODEL } from '../common/cards.ts'
import { cell, table } from '../common/figures.ts'
import { askQuoted, FIT_WEIGHTS, QUOTE_READS, quotesFor } from './quotes.ts'

export const ranking: Chart = {
  id: 'ranking',
  title: 'Which model fits',
  summary: "The cards, ranked by their errors on the market's quotes.",
  // The weights are those of the next fit. The errors here are never weighted.
  reads: [...QUOTE_READS, FIT_WEIGHTS],
  figure(scene, ask) {
    const total = countQuotes(quotesFor(scene).slices)
    const answers = askQuoted(ask, scene, visibleCards(scene))
    // A model that prices only some quotes has an easier task, so it ranks after those that price all.
    const rank = ({ output }: CardAnswer<QuoteCurves>): number =>
      output?.score ? output.score.rmse + (output.score.priced < total ? 1e3 : 0) : 1e6
    const rows = answers
      .toSorted((a, b) => rank(a) - rank(b))
      .map(({ card, output, problem }): Row => {
        const score = output?.score
        const names = Object.keys(modelOf(card).parameters)
        const locked = names.filter((name) => card.locked?.includes(name)).length
        const priced = score?.priced ?? 0
        return {
          pen: penOf(card),
          cells: [
            card.name,
            cell(score && 100 * score.rmse, (rmse) => rmse.toFixed(4)),
            cell(score && 100 * score.worst, (worst) => worst.toFixed(2)),
            score
              ? `${asDuration(score.worstAt.expiry)}, K/F ${score.worstAt.moneyness.toFixed(2)}`
              : '',
            score?.insideSpread === null
              ? { value: null, text: 'no spreads' }
              : cell(score?.insideSpread, (share) => `${Math.round(100 * share)}%`),
            cell(names.length, (count) =>
              locked > 0 ? `${count}, ${locked} locked` : String(count),
            ),
          ],
          remark:
            problem ?? (priced < total ? `Over ${priced} of the ${total} quotes only.` : undefined),
        }
      })
    return table({
      subtitle: 'errors in vol points',
      columns: ['Model', 'RMSE', 'Worst error', 'Where', 'Inside the spread', 'Parameters'],
      rows,
      caption: [joined(dataName(scene, 'quotes'), leftOutText(scene)), ...answers.map(cardCaption)],
      notes: [answers.length === 0 && NO_MODEL],
    })
  },
}
