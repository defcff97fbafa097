import type { Pen, Shape } from '../../figure/palette.ts'
import { roundStep } from '../../quant/math/grid.ts'
import { dataName } from '../../scene/data.ts'
import { leftOutText } from '../../scene/quote-choice.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS } from '../common/axes.ts'
import { joined } from '../common/captions.ts'
import { cardCaption, problemNotes, requireCard } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { askQuoted, QUOTE_READS, QUOTES_CARD, quotesFor } from './quotes.ts'

const GRADES: [Pen, Shape][] = [
  ['#2a6fc2', 'triangle-down'],
  ['#7db8dc', 'diamond'],
  ['reference', 'circle'],
  ['#f5a845', 'square'],
  ['#c4540a', 'triangle-up'],
]

const MOST_LABELLED = 120

export const residuals: Chart = {
  id: 'residuals',
  title: 'Residual map',
  summary: "One card's error at each quote, by strike and expiry.",
  reads: [QUOTES_CARD, ...QUOTE_READS],
  figure(scene, ask, { scenes }) {
    const card = requireCard(QUOTES_CARD.of(scene))
    const [[answer], { slices }] = [askQuoted(ask, scene, [card]), quotesFor(scene, card)]
    const points = (answer.output?.slices ?? []).flatMap(({ errors }, index) => {
      const { strikes, forward, expiry } = slices[index]
      return errors.flatMap((error, i) =>
        error === null ? [] : { x: strikes[i] / forward, y: expiry, error: 100 * error },
      )
    })
    // The panels of a sweep share a legend, so they must share its grades.
    const graded =
      scenes.length > 1
        ? scenes.flatMap((each) => askQuoted(ask, each, [requireCard(QUOTES_CARD.of(each))]))
        : [answer]
    const step = roundStep(
      Math.max(...graded.map(({ output }) => 60 * (output?.score?.rmse ?? 0)), 0.001),
    )
    const edges = [-3 * step, -step, step, 3 * step]
    const [a, b, c, d] = edges.map((edge) => formatNumber(edge, 3))
    return lines(
      {
        subtitle: `${card.name} less the quotes, in vol points`,
        x: { ...STRIKE_AXIS.moneyness, padding: 0.05 },
        y: { title: 'Expiry (years)', log: slices.at(-1)!.expiry > 20 * slices[0].expiry },
        caption: [joined(dataName(scene, 'quotes'), leftOutText(scene)), cardCaption(answer)],
        notes: problemNotes([answer]),
      },
      [`below ${a}`, `${a} to ${b}`, `within ±${c}`, `${c} to ${d}`, `above ${d}`].map(
        (name, grade) => {
          const inside = points.filter(
            ({ error }) => edges.filter((edge) => error > edge).length === grade,
          )
          const [pen, shape] = GRADES[grade]
          const labels = inside.map(({ error }) => [error.toFixed(2).replace('-', '−')])
          return {
            ...{ name, pen, shape, mark: 'points' },
            x: inside.map(({ x }) => x),
            y: inside.map(({ y }) => y),
            labels: points.length * scenes.length <= MOST_LABELLED ? labels : undefined,
          }
        },
      ),
    )
  },
}
