import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { Figure, LineFigure } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { useCardDeviation } from '../card-curves.ts'
import { captionOf, describeOption, subjectOf, type TopicProps } from './subject.ts'

type Answer = AnswerOf<'pdePicture'>

const SPOT_AXIS = { title: 'Spot (currency)' }
const VALUE_AXIS = { title: 'Value (currency)', includesZero: true }

function valueFigure({ card, scene }: TopicProps, { input, output, problem }: Answer): Figure {
  const { spots: x } = input
  const option = { ...input.option, exercise: scene.methods.exercise }
  const described = {
    subtitle: describeOption(option),
    x: SPOT_AXIS,
    caption: captionOf(card, input),
    notes: problem ? [problem] : [],
  }
  if (output?.variances) {
    const z = output[option.exercise]
    return {
      ...described,
      kind: 'surface',
      title: 'Value over spot and variance',
      y: { title: 'Variance' },
      z: VALUE_AXIS,
      sheets: [{ name: card.name, x, y: output.variances, z }],
      notes: z.flat().includes(null)
        ? ["No value where the variance lies outside the PDE's grid."]
        : [],
    }
  }
  const side = option.type === 'call' ? 1 : -1
  return {
    ...described,
    kind: 'lines',
    title: 'Value against the spot',
    y: VALUE_AXIS,
    series: output
      ? [
          { name: 'American', pen: 0, x, y: output.american[0] },
          { name: 'European', pen: 1, x, y: output.european[0] },
          {
            name: 'Exercised now',
            pen: 'reference',
            x,
            y: x.map((spot) => Math.max(side * (spot - option.strike), 0)),
          },
        ]
      : [],
  }
}

function boundaryFigure({ card }: TopicProps, { input, output, problem }: Answer): LineFigure {
  const { option } = input
  const boundaries = output?.boundaries ?? []
  const hasGaps = boundaries.some(({ spots }) => spots.includes(null))
  const gain = option.type === 'put' ? 'interest on the strike' : 'a dividend'
  return {
    kind: 'lines',
    title: 'Exercise boundary',
    subtitle: `exercise the ${option.type} ${option.type === 'put' ? 'below' : 'above'} it`,
    x: { title: 'Time (years)', range: [0, option.expiry] },
    y: SPOT_AXIS,
    guides: [{ axis: 'y', value: option.strike, label: 'strike' }],
    series: boundaries.map(({ vol, spots }, pen) => ({
      name: vol === undefined ? card.name : `When vol is ${asPercent(vol)}`,
      pen,
      x: output!.times,
      y: spots,
    })),
    caption: [describeOption({ ...option, exercise: 'american' }), ...captionOf(card, input)],
    notes: problem
      ? [problem]
      : hasGaps
        ? [
            `Where there is no curve, no spot on the grid is worth exercising at. Early exercise gains only ${gain}.`,
          ]
        : [],
  }
}

export function PdeTopic(props: TopicProps): ReactElement[] {
  const settled = useSettledScene()
  const deviation = useCardDeviation(
    settled.cards.filter(({ slot }) => slot === props.card.slot),
    settled,
  )
  const centre = settled.methods.strike * settled.market.spot
  const subject = subjectOf(props)
  const input = {
    ...subject,
    spots: priceGrid('strike', centre, Math.min(2.5 * (deviation ?? 0.2), 2), 36).values,
  }
  const { answer = { input }, isPending } = useAnswer(
    'pdePicture',
    deviation === undefined ? undefined : input,
  )
  return [valueFigure, boundaryFigure].map((figureOf, i) => (
    <Chart key={i} figure={figureOf(props, answer)} isPending={isPending} />
  ))
}
