import type { LineFigure, Series } from '../../figure/figure.ts'
import type { AnswerOf } from '../../compute/use-answers.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import type { Card } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import { marketCaption, modelCaption, SEPARATOR, warningNotes } from '../captions.ts'
import { type CardAnswerOf, cardCurves, NO_MODEL } from '../card-curves.ts'
import { plotted, valuesOf } from '../readings.ts'

export function histogramFigure(
  histograms: CardAnswerOf<'terminalHistogram'>[],
  densities: CardAnswerOf<'smileCurves'>[],
): LineFigure {
  const bins = cardCurves(histograms, ({ heights, outside, approximation }, { edges }) => ({
    x: heights.map((_, bin) => (edges[bin] + edges[bin + 1]) / 2),
    readings: heights,
    detail: `${approximation}, ${asPercent(outside)} outside`,
  }))
  const lines = densities.flatMap(({ card, input, output }): Series[] => {
    const panel = histograms.findIndex((answer) => answer.card.slot === card.slot)
    if (!output || panel < 0) return []
    const how = output.isSimulated
      ? 'smoothed paths; none is exact'
      : (output.approximation ?? 'exact')
    const [x, y] = [input.densityGrid.values, valuesOf(output.densities)]
    return [{ name: `${card.name} density`, detail: how, pen: card.slot, x, y, panel }]
  })
  const input = histograms[0]?.input
  return {
    kind: 'lines',
    title: 'Where the paths end',
    subtitle: input && `expiry ${asDuration(input.expiry)}`,
    x: { title: 'Price at expiry (currency)' },
    y: { title: 'Density (per unit)', includesZero: true },
    panels: histograms.map(({ card }) => card.name),
    series: bins.series.flatMap((series, panel): Series[] => [
      { ...series, mark: 'histogram', panel },
      ...lines.filter((line) => line.panel === panel),
    ]),
    caption: [...(input ? [marketCaption(input.market)] : []), ...bins.caption],
    notes: bins.notes,
  }
}

export type ConvergenceAnswer = AnswerOf<'convergence'> & { name: string; pen: Series['pen'] }

export function convergenceFigure(
  card: Card | undefined,
  answers: ConvergenceAnswer[],
): LineFigure {
  const { input, output } = answers[0] ?? {}
  const notes = card ? [] : [NO_MODEL]
  const series = answers.map(({ name, pen, input: { counts }, output: each, problem }): Series => {
    const readings = each?.prices ?? []
    const x = counts.slice(0, readings.length)
    const { value, standardError } = readings.at(-1) ?? {}
    const error =
      standardError === undefined ? '' : `, standard error ${formatNumber(standardError, 2)}`
    notes.push(...(problem ? [`${name}: ${problem}`] : warningNotes(name, readings, x)))
    return {
      name,
      pen,
      x,
      ...plotted(readings),
      detail: typeof value === 'number' ? formatNumber(value) + error : undefined,
    }
  })
  const option = input &&
    output && [
      card?.name,
      `call at ${formatNumber(output.strike, 5)}`,
      `expiry ${asDuration(input.expiry)}`,
    ]
  const { steps, scheme, seed } = input?.choice ?? {}
  const sampling = [
    steps && `${steps} steps`,
    scheme === 'euler' && 'Euler',
    `seed ${seed}`,
  ].filter(Boolean)
  return {
    kind: 'lines',
    title: 'Price against number of paths',
    subtitle: option && [...option, 'shading is the 95% band'].join(SEPARATOR),
    x: {
      title: 'Paths (count, log scale)',
      log: true,
      range: input && [input.counts[0], input.counts.at(-1)!],
    },
    y: { title: 'Call price (currency)' },
    series,
    caption:
      input && card
        ? [
            [marketCaption(input.market), ...sampling].join(SEPARATOR),
            modelCaption(card.name, input.choice),
          ]
        : [],
    notes,
  }
}
