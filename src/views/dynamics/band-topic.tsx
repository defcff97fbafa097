import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswers } from '../../compute/use-answers.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { uncertainVol } from '../../quant/models/uncertain-vol.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import { lineFigure } from '../answer-figure.ts'
import { marketCaption, modelCaption, SEPARATOR } from '../captions.ts'
import type { TopicProps } from './subject.ts'

/** Each leg is a strike over the spot, and how many calls are held. */
const CLAIMS = [
  {
    title: 'Butterfly',
    legs: [
      [0.85, 1],
      [1, -2],
      [1.15, 1],
    ],
  },
  { title: 'Call', legs: [[1, 1]] },
  {
    title: 'Call spread',
    legs: [
      [0.9, 1],
      [1.1, -1],
    ],
  },
]

export function BandTopic({ scene: { market, expiry, examples } }: TopicProps): ReactElement[] {
  const inputs = CLAIMS.map(({ legs }) => ({
    params: examples[uncertainVol.id],
    market,
    expiry,
    legs: legs.map(([share, amount]) => ({ strike: share * market.spot, amount })),
    spots: roundGrid(0.6 * market.spot, 1.4 * market.spot, 60),
  }))
  const { answers, isPending } = useAnswers(
    'priceBand',
    inputs.map((input, i) => ({ channel: String(i), input })),
  )
  return CLAIMS.map(({ title }, i) => {
    const { input = inputs[i], output, problem } = answers[i] ?? {}
    const x = input.spots
    const figure = lineFigure(
      {
        title: `${title} under uncertain vol`,
        subtitle: `${input.legs.map(({ strike }) => formatNumber(strike)).join(', ')}${SEPARATOR}${asDuration(input.expiry)}`,
        x: { title: 'Spot (currency)' },
        y: { title: 'Price (currency)', includesZero: true },
        caption: [
          marketCaption(input.market),
          modelCaption(uncertainVol.name, { model: uncertainVol.id, params: input.params }),
        ],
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
    return <Chart key={title} figure={figure} isPending={isPending} />
  })
}
