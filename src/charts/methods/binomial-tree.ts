import { penOf } from '../../figure/palette.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { SPOT_AXIS, TIME_AXIS } from '../common/axes.ts'
import { joined } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { branchesOf, placesOf } from '../common/trees.ts'
import { OPTION_READS, subjectOf } from './subject.ts'

const MOST_LABELLED_STEPS = 10

const STEPS = slider('methods.treeSteps', {
  symbol: 'n',
  label: 'Steps',
  meaning: 'Up to ten steps, every node is labelled.',
  domain: { min: 1, max: 60, whole: true },
  slider: { min: 1, max: 30 },
  default: 5,
})

export const binomialTree: Chart = {
  id: 'binomial-tree',
  title: 'Cox–Ross–Rubinstein tree',
  summary: 'An American option, rolled back through a binomial tree.',
  reads: [...OPTION_READS, STEPS],
  figure(scene, ask) {
    const [{ card, request, caption }, steps] = [subjectOf(scene, 'american'), STEPS.of(scene)]
    const { type, expiry, strike } = request.option
    const { output, problem } = ask('drawnTree', { ...request, steps })
    const nodes = output?.nodes.flat() ?? []
    const labels = nodes.map(({ spot, value, chance }) => [
      joined(`S ${formatNumber(spot, 4)}`, `${formatNumber(100 * chance, 2)}%`),
      `V ${formatNumber(value, 3)}`,
    ])
    const isLabelled = steps <= MOST_LABELLED_STEPS
    return lines(
      {
        subtitle:
          output &&
          joined(
            `American ${type} ${formatNumber(nodes[0].value, 5)}`,
            `European ${formatNumber(output.european, 5)}`,
            `vol ${asPercent(output.vol)}`,
            `chance of a rise ${asPercent(output.up)}`,
          ),
        x: { ...TIME_AXIS, range: [-0.07 * expiry, 1.07 * expiry] },
        y: { ...SPOT_AXIS, log: true },
        guides: [{ axis: 'y', value: strike, label: 'strike' }],
        caption: [...caption, "The tree's one vol is the model's implied vol at this strike."],
        notes: [problem],
      },
      [
        branchesOf(output?.nodes ?? []),
        {
          name: 'Nodes',
          detail: isLabelled ? 'spot S, chance of getting there, American value V' : undefined,
          pen: penOf(card),
          mark: isLabelled ? 'points' : 'dots',
          ...placesOf(nodes),
          ...(isLabelled && { labels }),
        },
        {
          name: 'Early exercise',
          pen: penOf(card),
          mark: 'rings',
          ...placesOf(nodes.filter((node) => node.isExercised)),
        },
      ],
    )
  },
}
