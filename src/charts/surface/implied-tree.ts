import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice, slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { DENSITY_AXIS, OUTCOME_AXIS, SPOT_AXIS, TIME_AXIS } from '../common/axes.ts'
import { captionOf } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { ABOVE_ZERO, gridAcross } from '../common/grids.ts'
import { branchesOf, placesOf } from '../common/trees.ts'
import { BASIS_READS, basisOf } from './basis.ts'

const MOST_LABELLED_STEPS = 8

const STEPS = slider('surface.treeSteps', {
  symbol: 'n',
  label: 'Steps',
  meaning: 'Up to eight steps, every node is labelled.',
  domain: { min: 1, max: 60, whole: true },
  slider: { min: 2, max: 60 },
  default: 8,
})

const TREE = choice(
  'surface.tree',
  'Tree',
  { 'derman-kani': 'Binomial', 'trinomial-tree': 'Trinomial' },
  { isSegmented: true },
)

export const isTrinomial = (scene: Scene): boolean => TREE.of(scene) === 'trinomial-tree'

function treeOf(scene: Scene, ask: Ask, prices?: number[]) {
  const { card, market, expiry, subtitle, ...basis } = basisOf(scene)
  const choice = { ...basis.choice, model: TREE.of(scene) }
  const { output, problem } = ask('impliedTreePicture', {
    choice,
    market,
    expiry,
    steps: STEPS.of(scene),
    prices,
  })
  return {
    output,
    pen: penOf(card),
    expiry,
    about: { subtitle, caption: captionOf(choice, market), notes: [problem] },
  }
}

export const impliedTree: Chart = {
  id: 'implied-tree',
  title: 'Derman–Kani implied tree',
  summary: 'A binomial or trinomial tree that is bent to give the smile.',
  reads: [...BASIS_READS, 'expiry', STEPS, TREE],
  figure(scene, ask) {
    const { output, pen, expiry, about } = treeOf(scene, ask)
    const nodes = output?.nodes.flat() ?? []
    const isLabelled = STEPS.of(scene) <= MOST_LABELLED_STEPS
    const overridden = nodes.filter((node) => node.isOverridden)
    return lines(
      {
        ...about,
        title: isTrinomial(scene) ? 'Trinomial implied tree' : undefined,
        x: { ...TIME_AXIS, range: [-0.08 * expiry, 1.08 * expiry] },
        y: SPOT_AXIS,
      },
      [
        branchesOf(output?.nodes ?? []),
        {
          name: 'Nodes',
          detail: isLabelled ? 'with Arrow–Debreu prices' : undefined,
          pen,
          mark: isLabelled ? 'points' : 'dots',
          ...placesOf(nodes),
          labels: isLabelled
            ? nodes.map(({ arrowDebreu }) => [formatNumber(arrowDebreu, 2)])
            : undefined,
        },
        {
          name: 'Overridden',
          detail: String(overridden.length),
          pen,
          mark: 'rings',
          ...placesOf(overridden),
        },
      ],
    )
  },
}

export const treeDensity: Chart = {
  id: 'tree-density',
  title: 'Density of the tree',
  summary: 'Where the implied tree ends, beside the density that it was built to give.',
  reads: impliedTree.reads,
  figure(scene, ask, { x }) {
    const { output, pen, about } = treeOf(scene, ask, x && gridAcross(x, 120, ABOVE_ZERO))
    return lines(
      { ...about, x: OUTCOME_AXIS, y: DENSITY_AXIS },
      output && [
        { name: 'Source', pen: 'reference', x: output.source.spots, y: output.source.values },
        { name: 'Tree', pen, mark: 'points', x: output.density.spots, y: output.density.values },
      ],
    )
  },
}
