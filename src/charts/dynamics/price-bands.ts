import type { Range } from '../../figure/figure.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { PRICE_VALUES, SPOT_AXIS } from '../common/axes.ts'
import { captionOf, joined } from '../common/captions.ts'
import { exampleOf } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridOver } from '../common/grids.ts'

const BAND = exampleOf('uncertain-vol')

/** The calls that are held, by their strikes over the spot. */
const bandChart = (id: string, name: string, calls: Record<number, number>): Chart => ({
  id,
  title: `${name} under uncertain vol`,
  summary: `What a ${name.toLowerCase()} is worth to its seller and its buyer, if vol may be anything in a band.`,
  reads: ['market', 'expiry', BAND],
  figure(scene, ask, viewport) {
    const [{ market, expiry }, params] = [scene, BAND.of(scene)]
    const legs = Object.entries(calls)
      .map(([share, amount]) => ({ strike: Number(share) * market.spot, amount }))
      .sort((a, b) => a.strike - b.strike)
    const spans = viewport.scenes.map(({ market: { spot } }): Range => [0.6 * spot, 1.4 * spot])
    const x = gridOver(viewport.x, spans, 60, ABOVE_ZERO)
    const { output, problem } = ask('priceBand', { params, market, expiry, legs, spots: x })
    return lines(
      {
        subtitle: joined(
          legs.map(({ strike }) => formatNumber(strike)).join(', '),
          asDuration(expiry),
        ),
        x: SPOT_AXIS,
        y: PRICE_VALUES,
        caption: captionOf({ model: BAND.model.id, params }, market),
        notes: [problem],
      },
      output && [
        {
          name: "Seller's price",
          pen: 0,
          x,
          y: output.upper,
          band: { name: 'band', low: output.lower, high: output.upper },
        },
        { name: "Buyer's", pen: 0, mark: 'hairline', x, y: output.lower },
        { name: 'Black–Scholes at σ₋', pen: 2, x, y: output.atLow },
        { name: 'at σ₊', pen: 1, x, y: output.atHigh },
      ],
    )
  },
})

export const BAND_CHARTS = [
  bandChart('butterfly-band', 'Butterfly', { 0.85: 1, 1: -2, 1.15: 1 }),
  bandChart('call-band', 'Call', { 1: 1 }),
  bandChart('spread-band', 'Call spread', { 0.9: 1, 1.1: -1 }),
]
