import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import { SEPARATOR } from '../captions.ts'
import { branchesOf, placesOf } from '../tree-series.ts'
import { captionOf, describeOption, subjectOf, type TopicProps } from './subject.ts'

const MOST_LABELLED_STEPS = 10

function treeFigure(
  { card }: TopicProps,
  { input, output, problem }: AnswerOf<'drawnTree'>,
): LineFigure {
  const { option, steps } = input
  const nodes = output?.nodes.flat() ?? []
  const labels = nodes.map(({ spot, value, chance }) => [
    `S ${formatNumber(spot, 4)}${SEPARATOR}${formatNumber(100 * chance, 2)}%`,
    `V ${formatNumber(value, 3)}`,
  ])
  const isLabelled = steps <= MOST_LABELLED_STEPS
  return {
    kind: 'lines',
    title: 'Cox–Ross–Rubinstein tree',
    subtitle:
      output &&
      [
        `American ${option.type} ${formatNumber(nodes[0].value, 5)}`,
        `European ${formatNumber(output.european, 5)}`,
        `vol ${asPercent(output.vol)}`,
        `chance of a rise ${asPercent(output.up)}`,
      ].join(SEPARATOR),
    x: { title: 'Time (years)', range: [-0.07 * option.expiry, 1.07 * option.expiry] },
    y: { title: 'Spot (currency)', log: true },
    guides: [{ axis: 'y', value: option.strike, label: 'strike' }],
    series: [
      branchesOf(output?.nodes ?? []),
      {
        name: 'Nodes',
        detail: isLabelled ? 'spot S, chance of getting there, American value V' : undefined,
        pen: card.slot,
        mark: isLabelled ? 'points' : 'dots',
        ...placesOf(nodes),
        ...(isLabelled && { labels }),
      },
      {
        name: 'Early exercise',
        pen: card.slot,
        mark: 'rings',
        ...placesOf(nodes.filter((node) => node.isExercised)),
      },
    ],
    caption: [
      describeOption(option),
      ...captionOf(card, input),
      "The tree's one vol is the model's implied vol at this strike.",
    ],
    notes: problem ? [problem] : [],
  }
}

export function TreeTopic(props: TopicProps): ReactElement {
  const subject = subjectOf(props)
  const option = { ...subject.option, exercise: 'american' as const }
  const input = { ...subject, option, steps: props.scene.methods.treeSteps }
  const { answer = { input }, isPending } = useAnswer('drawnTree', input)
  return <Chart figure={treeFigure(props, answer)} isPending={isPending} />
}
