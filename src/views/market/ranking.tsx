import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { fitStore } from '../../compute/fits.ts'
import { modelOf } from '../../quant/models/index.ts'
import { countQuotes } from '../../quant/slice.ts'
import { TablePanel } from '../../ui/table.tsx'
import type { QuoteAnswer, Shown } from './quote-figures.ts'

interface RankingProps {
  shown: Shown
  answers: QuoteAnswer[]
  isPending: boolean
}

export function Ranking({ shown, answers, isPending }: RankingProps): ReactElement {
  const notes = useStore(fitStore)
  const total = countQuotes(shown.slices)
  // A model that prices only some quotes has an easier task, so it ranks after those that price all.
  const rank = ({ output }: QuoteAnswer): number =>
    output?.score ? output.score.rmse + (output.score.priced < total ? 1e3 : 0) : 1e6
  const rows = answers
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ card, output, problem }) => {
      const [score, note] = [output?.score, notes[card.slot]]
      const names = Object.keys(modelOf(card).parameters)
      const locked = names.filter((name) => card.locked?.includes(name)).length
      const inside = score?.insideSpread ?? null
      return {
        pen: card.slot,
        cells: [
          card.name,
          score ? (100 * score.rmse).toFixed(4) : '–',
          score ? (100 * score.worst).toFixed(2) : '–',
          inside === null ? (score ? 'no spreads' : '–') : `${Math.round(100 * inside)}%`,
          locked > 0 ? `${names.length}, ${locked} locked` : names.length,
        ],
        remark: [
          problem,
          output &&
            (score?.priced ?? 0) < total &&
            `Over ${score?.priced ?? 0} of the ${total} quotes only.`,
          note?.params === card.params && note.remarks.join(' '),
        ]
          .filter(Boolean)
          .join(' '),
      }
    })
  return (
    <TablePanel
      title="Which model fits"
      subtitle="errors in vol points, at the sliders' values"
      columns={['Model', 'RMSE', 'Worst error', 'Inside the spread', 'Parameters']}
      rows={rows}
      isPending={isPending}
    />
  )
}
