import type { Series } from '../../figure/figure.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { visibleCards } from '../../scene/changes.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { expiryWords, joined, warningNotes } from '../common/captions.ts'
import { cardCaption, problemNotes } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'
import { plotted } from '../common/readings.ts'
import { quoteMarks } from './quote-marks.ts'
import { askQuoted, QUOTE_READS, quotesFor } from './quotes.ts'

export const quoteSmiles: Chart = {
  id: 'quote-smiles',
  title: 'Quotes and models',
  summary: "Market quotes by expiry, with each card's smile through them.",
  reads: QUOTE_READS,
  figure(scene, ask, { x: frame, isNarrow }) {
    const { slices, cloudsOf, subtitle, caption } = quoteMarks(scene, ask)
    const answers = askQuoted(
      ask,
      scene,
      visibleCards(scene),
      frame && gridAcross(frame, 60, ABOVE_ZERO),
    )
    const count = Math.min(slices.length, isNarrow ? 4 : 9)
    const shown = Array.from(
      { length: count },
      (_, i) => slices[Math.round((i * (slices.length - 1)) / (count - 1 || 1))],
    )
    const series = shown.flatMap((slice, panel): Series[] => {
      const curves = answers.flatMap(({ card, identity, output }) => {
        const curve = output?.slices[quotesFor(scene, card).slices.indexOf(slice)]
        if (!curve) return []
        const x = curve.strikes.map((strike) => strike / slice.forward)
        return { ...identity, detail: output.approximation, x, ...plotted(curve.vols, 100) }
      })
      const points = cloudsOf([slice]).map(({ z, ...cloud }): Series => ({
        ...cloud,
        y: z,
        mark: cloud.shape ? 'points' : 'dots',
      }))
      return [...curves, ...points].map((each) => ({ ...each, panel }))
    })
    return lines(
      {
        subtitle: joined(count === 1 && expiryWords(slices[0].expiry), subtitle),
        x: STRIKE_AXIS.moneyness,
        y: VOL_AXIS,
        panels: count > 1 ? shown.map(({ expiry }) => asDuration(expiry)) : undefined,
        caption: [caption, ...answers.map(cardCaption)],
        notes: [
          count < slices.length &&
            `${count} of the ${slices.length} expiries are drawn. Choose one to see it.`,
          ...(answers.length > 0 ? problemNotes(answers) : []),
          ...answers.flatMap(({ card, output }) =>
            warningNotes(card.name, output?.slices.flatMap(({ vols }) => vols) ?? []),
          ),
        ],
      },
      series,
    )
  },
}
