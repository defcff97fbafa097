import type { Reading } from '../../quant/analytics/smile.ts'
import { VIX_WINDOW } from '../../quant/dynamics/vix.ts'
import { InputError } from '../../quant/input-error.ts'
import { dataName } from '../../scene/data.ts'
import { chosenQuotes, leftOutText, QUOTE_RANGES } from '../../scene/quote-choice.ts'
import { sketchOf } from '../../scene/sketch.ts'
import { type Chart, when } from '../chart.ts'
import { expiryAxis } from '../common/axes.ts'
import { joined } from '../common/captions.ts'
import { inPercent, lines } from '../common/figures.ts'

/** Of the variance. This is about a quarter of a point at a vol of 20%. */
const MUCH = 0.025

export const varianceIndexChart: Chart = {
  id: 'variance-index',
  title: 'VIX-style index',
  summary: "The variance that a strip of the quoted options prices, by the rule of Cboe's VIX.",
  reads: ['quotes', when((scene) => !sketchOf(scene), ...QUOTE_RANGES)],
  figure(scene, ask, viewport) {
    const { slices } = chosenQuotes(scene)!
    if (slices.length === 0)
      throw new InputError(`No quote lies in the chosen ranges. ${leftOutText(scene)}`)
    const { output, problem } = ask('varianceIndex', { slices })
    const x = slices.map(({ expiry }) => expiry)
    const readings = output?.slices.map(({ variance, cutOff }): Reading => {
      if (variance === null)
        return { value: null, warning: 'the strikes lie on one side of the forward' }
      const warning =
        cutOff > MUCH
          ? 'the strikes stop short of the tails, so the index is too low'
          : cutOff < -MUCH
            ? 'the strikes lie far apart, so the index is too high'
            : undefined
      return { value: Math.sqrt(variance), warning }
    })
    const index = output?.thirtyDays
    return lines(
      {
        subtitle: joined(
          dataName(scene, 'quotes'),
          index ? `${(100 * index).toFixed(2)} at 30 days` : 'no 30-day value',
        ),
        x: {
          ...(x.at(-1)! > 12 * x[0] ? expiryAxis(viewport) : { title: 'Expiry (years)' }),
          padding: 0.04,
        },
        y: { title: 'Index, as a vol (%)', suffix: '%', leastSpan: 4 },
        caption: [
          joined(dataName(scene, 'quotes'), leftOutText(scene)),
          'The index is the root of (2/T) Σ ΔK/K² × the forward price of each out-of-the-money option.',
        ],
        notes: [
          problem,
          index === null &&
            'The VIX is the index at 30 days, which needs an expiry on each side of that.',
        ],
      },
      output && [
        { name: 'Index', pen: 0, mark: 'points', x, readings: readings!, factor: 100 },
        {
          name: 'At-the-money vol',
          pen: 'reference',
          mark: 'points',
          shape: 'square',
          x,
          y: inPercent(output.slices.map(({ atTheMoney }) => atTheMoney)),
        },
        ...(index
          ? [
              {
                name: 'At 30 days',
                pen: 1,
                mark: 'points' as const,
                shape: 'diamond' as const,
                x: [VIX_WINDOW],
                y: [100 * index],
              },
            ]
          : []),
      ],
    )
  },
}
