import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { REBALANCINGS } from '../../quant/dynamics/world.ts'
import { formatNumber } from '../../text/numbers.ts'
import { lineFigure } from '../answer-figure.ts'
import { counted } from '../captions.ts'
import { captionOf, simulated, type TopicProps } from './subject.ts'
import { useDeviation } from './use-strikes.ts'

const HEDGES = ['Black–Scholes delta', 'Model delta', 'Risk-minimising delta']

export function HedgingTopic({ scene, card }: TopicProps): ReactElement[] {
  const {
    market,
    expiry,
    dynamics: { rebalancings },
  } = scene
  const deviation = useDeviation(card)
  const shared = { choice: simulated(card, scene), market, expiry, strike: market.spot }
  const bins =
    deviation === undefined
      ? undefined
      : roundGrid(-0.7 * deviation * market.spot, 0.5 * deviation * market.spot, 45)
  const { answer, isPending } = useAnswer('hedgingErrors', bins && { ...shared, bins })
  const { input = shared, output, problem } = answer ?? {}
  const about = {
    caption: [
      ...captionOf(card, input),
      `A call struck at ${formatNumber(input.strike)} is sold at the model's price and hedged for ${asDuration(input.expiry)}, on ${output?.approximation ?? 'simulated paths'}.`,
    ],
    notes: [problem],
  }
  const chosen = output?.results.map((results) => results[REBALANCINGS.indexOf(rebalancings)])
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Profit and loss of a hedged call',
        subtitle: `hedged ${counted(rebalancings, 'time')}`,
        x: { title: 'Profit, discounted (currency)' },
        y: { title: 'Density (per unit)', includesZero: true },
      },
      chosen?.map(({ densities, deviation: { value } }, pen) => ({
        name: HEDGES[pen],
        detail: value === null ? undefined : `s.d. ${formatNumber(value, 3)}`,
        pen,
        x: answer!.input.bins,
        y: densities,
      })),
    ),
    lineFigure(
      {
        ...about,
        title: 'Risk against rebalancing',
        subtitle: output?.approximation,
        x: {
          title: 'Times hedged',
          log: true,
          ticks: REBALANCINGS.map((value) => ({ value, label: String(value) })),
        },
        y: { title: 'Standard deviation of profit (currency)', includesZero: true },
      },
      output?.results.map((results, pen) => ({
        name: HEDGES[pen],
        pen,
        x: REBALANCINGS,
        readings: results.map((result) => result.deviation),
      })),
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}
