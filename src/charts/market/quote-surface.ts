import { unionOf } from '../../figure/figure.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { commonMarket } from '../../quant/slice.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../common/axes.ts'
import { joined, warningNotes } from '../common/captions.ts'
import { askCards, cardCaption, problemNotes } from '../common/cards.ts'
import { ABOVE_ZERO, endsOf, gridAcross } from '../common/grids.ts'
import { valuesOf } from '../common/readings.ts'
import { quoteMarks } from './quote-marks.ts'
import { QUOTE_READS, QUOTES_CARD, quotesFor } from './quotes.ts'

export const quoteSurface: Chart = {
  id: 'quote-surface',
  title: 'Quotes and a surface',
  summary: "Market quotes in 3D, with one card's surface through them.",
  reads: [QUOTES_CARD, ...QUOTE_READS],
  figure(scene, ask, viewport) {
    const { slices, cloudsOf, subtitle, caption } = quoteMarks(scene, ask)
    const [first, last] = endsOf(slices.map(({ expiry }) => expiry))
    const [low, high] = unionOf(
      slices.map(({ strikes, forward }) => [strikes[0] / forward, strikes.at(-1)! / forward]),
    )
    const x = viewport.x
      ? gridAcross(viewport.x, 30, ABOVE_ZERO)
      : linearGrid(0.99 * low, 1.01 * high, 31)
    const usual = first === last ? [0.9 * first, first, 1.1 * first] : linearGrid(first, last, 15)
    const y = viewport.y ? gridAcross(viewport.y, 14, ABOVE_ZERO) : usual
    const request = {
      market: commonMarket(quotesFor(scene)),
      expiries: y,
      volGrid: { axis: 'moneyness' as const, values: x },
    }
    const answers = askCards(
      ask,
      scene,
      'volSurface',
      request,
      [QUOTES_CARD.of(scene) ?? []].flat(),
    )
    const { card, output } = answers[0] ?? {}
    return {
      kind: 'surface',
      title: '',
      subtitle: joined(output && card.name, subtitle),
      x: STRIKE_AXIS.moneyness,
      y: { title: 'Expiry (years)' },
      z: VOL_AXIS,
      sheets: [
        output
          ? { name: card.name, x, y, z: output.vols.map((row) => valuesOf(row, 100)) }
          : { name: 'No model', x: [], y: [], z: [] },
      ],
      clouds: cloudsOf(slices),
      caption: [caption, ...answers.map(cardCaption)],
      notes: card
        ? [...problemNotes(answers), ...warningNotes(card.name, output?.vols.flat() ?? [])]
        : [],
    }
  },
}
