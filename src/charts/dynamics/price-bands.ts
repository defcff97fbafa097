import type { LineFigure, Range } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import { type Leg, strikesIn } from '../../quant/dynamics/position.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { positionOf, positionWords } from '../../scene/position.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart, Viewport } from '../chart.ts'
import { PRICE_VALUES, SPOT_AXIS } from '../common/axes.ts'
import { captionOf, joined } from '../common/captions.ts'
import { exampleOf } from '../common/cards.ts'
import { type Description, lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridOver } from '../common/grids.ts'
import { moveStrike, strikeGuides } from '../positions/costs.ts'

const BAND = exampleOf('uncertain-vol')

const spotsAround = ({ x, scenes }: Viewport): number[] =>
  gridOver(
    x,
    scenes.map(({ market: { spot } }): Range => [0.6 * spot, 1.4 * spot]),
    60,
    ABOVE_ZERO,
  )

function bandFigure(
  scene: Scene,
  ask: Ask,
  legs: Leg[],
  x: number[],
  more: Partial<Description>,
): LineFigure {
  const [{ market }, params] = [scene, BAND.of(scene)]
  const { output, problem } = ask('priceBand', { params, market, legs, spots: x })
  return lines(
    {
      ...more,
      x: SPOT_AXIS,
      y: PRICE_VALUES,
      caption: [...captionOf({ model: BAND.model.id, params }, market), ...(more.caption ?? [])],
      notes: [problem, ...(more.notes ?? [])],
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
}

/** The calls that are held, by their strikes over the spot. */
const bandChart = (id: string, name: string, calls: Record<number, number>): Chart => ({
  id,
  title: `${name} under uncertain vol`,
  summary: `What a ${name.toLowerCase()} is worth to its seller and its buyer, if vol may be anything in a band.`,
  reads: ['market', 'expiry', BAND],
  figure(scene, ask, viewport) {
    const { market, expiry } = scene
    const legs = Object.entries(calls).map(([share, amount]): Leg => ({
      type: 'call',
      strike: Number(share) * market.spot,
      amount,
      expiry,
    }))
    const subtitle = joined(
      strikesIn(legs)
        .map((strike) => formatNumber(strike))
        .join(', '),
      asDuration(expiry),
    )
    return bandFigure(scene, ask, legs, spotsAround(viewport), { subtitle })
  },
})

const positionBand: Chart = {
  id: 'position-band',
  title: 'The position under uncertain vol',
  summary: 'What calls, puts and stock are worth together, if vol may be anything in a band.',
  reads: ['market', 'expiry', 'position', BAND],
  moveGuide: moveStrike,
  figure(scene, ask, viewport) {
    const position = positionOf(scene)
    return bandFigure(scene, ask, position.legs, spotsAround(viewport), {
      subtitle: asDuration(position.horizon),
      caption: [`Position: ${positionWords(position)}`],
      guides: strikeGuides(position),
      notes: position.notes,
    })
  },
}

export const BAND_CHARTS = [
  bandChart('butterfly-band', 'Butterfly', { 0.85: 1, 1: -2, 1.15: 1 }),
  positionBand,
  bandChart('call-band', 'Call', { 1: 1 }),
  bandChart('spread-band', 'Call spread', { 0.9: 1, 1.1: -1 }),
]
