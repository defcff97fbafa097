import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import { formatNumber } from '../../text/numbers.ts'
import { lineFigure } from '../answer-figure.ts'
import { DENSITY_AXIS, OUTCOME_AXIS } from '../strike-axes.ts'
import { branchesOf, placesOf } from '../tree-series.ts'
import { captionOf } from './basis.ts'
import { useBasis } from './use-basis.ts'

const MOST_LABELLED_STEPS = 8

export function TreeTopic(): ReactElement[] {
  const { scene, card, choice, market, expiry, subtitle } = useBasis()
  const input = {
    choice: { ...choice, model: 'derman-kani' },
    market,
    expiry,
    steps: scene.surface.treeSteps,
  }
  const { answer = { input }, isPending } = useAnswer('impliedTreePicture', input)
  const { output, problem } = answer
  const nodes = output?.nodes.flat() ?? []
  const isLabelled = answer.input.steps <= MOST_LABELLED_STEPS
  const overridden = nodes.filter((node) => node.isOverridden)
  const about = { subtitle, caption: captionOf(answer.input), notes: [problem] }
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Derman–Kani implied tree',
        x: { title: 'Time (years)', range: [-0.08 * expiry, 1.08 * expiry] },
        y: { title: 'Spot (currency)' },
      },
      [
        branchesOf(output?.nodes ?? []),
        {
          name: 'Nodes',
          detail: isLabelled ? 'with Arrow–Debreu prices' : undefined,
          pen: card.slot,
          mark: isLabelled ? 'points' : 'dots',
          ...placesOf(nodes),
          labels: isLabelled
            ? nodes.map(({ arrowDebreu }) => [formatNumber(arrowDebreu, 2)])
            : undefined,
        },
        {
          name: 'Overridden',
          detail: String(overridden.length),
          pen: card.slot,
          mark: 'rings',
          ...placesOf(overridden),
        },
      ],
    ),
    lineFigure(
      { ...about, title: 'Density of the tree', x: OUTCOME_AXIS, y: DENSITY_AXIS },
      output && [
        { name: 'Source', pen: 'reference', x: output.source.spots, y: output.source.values },
        {
          name: 'Tree',
          pen: card.slot,
          mark: 'points',
          x: output.density.spots,
          y: output.density.values,
        },
      ],
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}
