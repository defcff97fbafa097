import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { Series } from '../../figure/figure.ts'
import { useAnswer } from '../../compute/use-answers.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import { inPercent, lineFigure, type ReadSeries } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { DENSITY_AXIS, OUTCOME_AXIS, STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { captionOf } from './basis.ts'
import { useBasis } from './use-basis.ts'

export function StabilityTopic(): ReactElement[] {
  const { scene, choice, market, expiry: latest, lastExpiry, name } = useBasis()
  const { noise, penalty } = scene.surface
  const input = { choice, market, expiry: Math.min(latest, lastExpiry / 1.5), noise, penalty }
  const { answer = { input }, isPending } = useAnswer('stability', input)
  const { output, problem } = answer
  const settings = [
    `expiry ${asDuration(answer.input.expiry)}`,
    `noise ${asPercent(answer.input.noise)}`,
    `smoothing ${formatNumber(answer.input.penalty)}`,
  ].join(SEPARATOR)
  const about = {
    x: STRIKE_AXIS.strike,
    caption: [...captionOf(answer.input), settings],
    notes: [problem],
  }
  const x = output?.strikes ?? []
  const highest = Math.max(0.05, ...(output?.localVols.clean.map(({ value }) => value ?? 0) ?? []))
  const local = (
    label: string,
    pen: Series['pen'],
    key: 'clean' | 'noisy' | 'smoothed',
  ): ReadSeries => ({ name: label, pen, x, readings: output?.localVols[key] ?? [], factor: 100 })
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Local vol from noisy quotes',
        subtitle: `${name}${SEPARATOR}${settings}`,
        y: { ...VOL_AXIS, title: 'Local volatility (%)', limits: [0, 150 * highest] },
      },
      [
        local('Exact quotes', 'ink', 'clean'),
        { ...local('Noisy quotes', 1, 'noisy'), mark: 'hairline' },
        local('Smoothed', 2, 'smoothed'),
      ],
    ),
    lineFigure(
      { ...about, title: 'The quotes', y: VOL_AXIS },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: inPercent(output.vols.clean) },
        {
          name: 'Noisy',
          pen: 1,
          mark: 'points',
          x: output.quotes.strikes,
          y: inPercent(output.quotes.vols),
        },
        { name: 'Smoothed', pen: 2, x, y: inPercent(output.vols.smoothed) },
      ],
    ),
    lineFigure(
      { ...about, title: 'Least relative entropy', x: OUTCOME_AXIS, y: DENSITY_AXIS },
      output && [
        { name: 'Exact', pen: 'ink', mark: 'hairline', x, y: output.densities.clean },
        { name: 'Lognormal prior', pen: 'reference', x, y: output.densities.prior },
        { name: 'Fitted to noisy quotes', pen: 0, x, y: output.densities.fitted },
      ],
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}
