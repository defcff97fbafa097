// How fast each method's error falls.
import type { Chart } from '../chart.ts'
import { lines } from '../common/figures.ts'
import { errorAxis, sizeOfError, TRIAL_READS, trialsIn } from './trials.ts'

const orderChart = (against: 'size' | 'time', title: string, summary: string): Chart => ({
  id: `error-by-${against}`,
  title: `Error against ${against}`,
  summary,
  reads: TRIAL_READS,
  figure(scene, ask) {
    const { words, caption, best, entrants, problem } = trialsIn(scene, ask, (method) =>
      method ? method.sizes?.counts.map((size) => ({ size })) : [{}],
    )
    const truth = best?.output?.[0].prices[0]
    return lines(
      {
        subtitle: words,
        x: { title, log: true },
        y: errorAxis(scene.market),
        caption: [
          ...caption.slice(1),
          ...(best
            ? [`Errors are against: ${best.name}. For a simulation it is the standard error.`]
            : []),
        ],
        notes: [
          problem,
          best && entrants.length === 0 && 'This model has no method with a size to raise.',
          ...entrants.map(
            (each) =>
              each.problem && each.problem !== problem && `${each.method.name}: ${each.problem}`,
          ),
        ],
      },
      entrants.map(({ method, pen, output = [] }) => ({
        name: method.name,
        detail: against === 'size' ? method.sizes!.unit : undefined,
        pen,
        // Times are too noisy to join.
        mark: against === 'size' ? 'line' : 'points',
        x: output.map(({ milliseconds }, i) =>
          against === 'size' ? method.sizes!.counts[i] : milliseconds,
        ),
        y: output.map(({ prices: [price] }) => price.standardError ?? sizeOfError(price, truth)),
      })),
    )
  },
})

export const ORDER_CHARTS = [
  orderChart('size', 'Nodes, terms, steps or paths (count)', "Each method's order of convergence."),
  orderChart('time', 'Time (ms)', 'What accuracy costs by each method.'),
]
