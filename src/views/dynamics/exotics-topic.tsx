import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswers } from '../../compute/use-answers.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import { TablePanel } from '../../ui/table.tsx'
import { lineFigure } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { CONFIDENCE } from '../readings.ts'
import { captionOf, rivalsOf, type TopicProps } from './subject.ts'
import { useDeviation } from './use-strikes.ts'

const OPTIONS = [
  {
    kind: 'digital',
    along: 'digitalStrikes',
    title: 'Digital call',
    subtitle: 'pays 1 above the strike',
    axis: 'Strike',
  },
  {
    kind: 'compound',
    along: 'compoundStrikes',
    title: 'Compound call',
    subtitle: 'buys the call at half its life',
    axis: 'Cost of the call',
  },
  {
    kind: 'barrier',
    along: 'barriers',
    title: 'Up-and-out call',
    subtitle: 'dies at the barrier',
    axis: 'Barrier',
  },
] as const

function withBand({ value, standardError = 0 }: Reading): string {
  const band = CONFIDENCE * standardError
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(band)), 0), 8)
  return value === null ? '–' : `${value.toFixed(decimals)} ± ${band.toFixed(decimals)}`
}

export function ExoticsTopic(props: TopicProps): ReactElement {
  const {
    scene: { market, expiry },
    card,
  } = props
  const deviation = useDeviation(card)
  const between = (from: number, to: number): number[] =>
    roundGrid(market.spot * from, market.spot * to, 9)
  const options =
    deviation === undefined
      ? undefined
      : {
          market,
          expiry,
          strike: market.spot,
          digitalStrikes: between(Math.exp(-1.5 * deviation), 1 + 1.5 * deviation),
          compoundStrikes: between(0.02 * deviation, deviation),
          barriers: between(1 + 0.3 * deviation, 1 + 2.3 * deviation),
        }
  const rivals = rivalsOf(props)
  const { answers, isPending } = useAnswers(
    'exoticPrices',
    rivals.map(({ choice }, i) => ({
      channel: String(i),
      input: options && { ...options, choice },
    })),
  )
  const priced = answers.flatMap((answer, i) =>
    answer?.output ? { ...rivals[i], input: answer.input, output: answer.output } : [],
  )
  const input = priced[0]?.input
  const terms = input
    ? `expiry ${asDuration(input.expiry)}${SEPARATOR}the call is struck at ${formatNumber(input.strike)}`
    : ''
  const middle = <Value,>(values: Value[]): Value => values[values.length >> 1]
  return (
    <>
      {OPTIONS.map(({ kind, along, title, subtitle, axis }) => (
        <Chart
          key={kind}
          isPending={isPending}
          figure={lineFigure(
            {
              title,
              subtitle,
              x: { title: `${axis} (currency)` },
              y: { title: 'Price (currency)', includesZero: true },
              caption: input
                ? [
                    ...captionOf(card, input),
                    `The other two are built on its smile${SEPARATOR}${terms}${SEPARATOR}${priced[0].output.approximation}`,
                  ]
                : [],
              notes: answers.map((answer) => answer?.problem),
            },
            priced.map((each) => ({
              name: each.name,
              pen: each.pen,
              x: each.input[along],
              readings: each.output[kind],
            })),
          )}
        />
      ))}
      <TablePanel
        title="One of each"
        subtitle="with 95% bands"
        isPending={isPending}
        columns={[
          'Model',
          ...OPTIONS.map(
            ({ kind, along }) =>
              `${kind[0].toUpperCase()}${kind.slice(1)} ${input ? formatNumber(middle(input[along])) : ''}`,
          ),
        ]}
        rows={priced.map(({ name, pen, output }) => ({
          pen,
          cells: [
            name.replace('Local-stochastic vol', 'LSV'),
            ...OPTIONS.map(({ kind }) => withBand(middle(output[kind]))),
          ],
        }))}
        footnotes={
          input
            ? [
                `All three give the same vanilla prices: ${terms}. The barrier is watched continuously, between the steps too.`,
              ]
            : []
        }
      />
    </>
  )
}
