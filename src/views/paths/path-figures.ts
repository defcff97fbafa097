import type { Axis, LineFigure, Series } from '../../figure/figure.ts'
import type { SamplePaths } from '../../jobs/sample-paths.ts'
import { marketCaption, SEPARATOR } from '../captions.ts'
import { type CardAnswerOf, cardCaption, NO_MODEL, problemNotes } from '../card-curves.ts'

type Answer = CardAnswerOf<'samplePaths'>

const QUANTITIES = {
  spot: { title: 'Spot paths', y: { title: 'Spot (currency)' } },
  variance: { title: 'Variance paths', y: { title: 'Variance (per year)', includesZero: true } },
  clock: { title: 'Clock paths', y: { title: 'Clock time (years)', includesZero: true } },
} satisfies Record<string, { title: string; y: Axis }>

export type Quantity = keyof typeof QUANTITIES

function panelSeries({ card }: Answer, paths: SamplePaths, quantity: Quantity): Series[] {
  const { samples, quantiles } = paths[quantity]!
  const [lowest, low, median, high, highest] = quantiles
  const { name, slot: pen } = card
  const fan = { name, pen, mark: 'none', x: paths.fanTimes, y: median, isUnlisted: true } as const
  const series: Series[] = [
    { ...fan, band: { name: 'middle 90%', low: lowest, high: highest } },
    { ...fan, band: { name: 'middle 50%', low, high } },
    ...samples.map((y, path): Series => ({
      name: path === 0 ? name : `${name} path ${path + 1}`,
      pen,
      mark: 'hairline',
      x: paths.times,
      y,
      isUnlisted: path > 0,
    })),
  ]
  if (quantity !== 'spot') return series
  const [x, y] = [paths.jumps.map(({ time }) => time), paths.jumps.map(({ spot }) => spot)]
  return [...series, { name: `${name} jump`, pen, mark: 'rings', x, y, isUnlisted: true }]
}

/** A panel for each model that has this quantity. */
export function pathsFigure(all: Answer[], quantity: Quantity): LineFigure {
  const answers = all.filter(({ output }) => output?.[quantity])
  const { input, output } = answers[0] ?? {}
  const hasJumps = quantity === 'spot' && answers.some((answer) => answer.output!.jumps.length > 0)
  const fans = `shading holds 50% and 90% of ${output?.paths.toLocaleString('en')} paths`
  const gaps = answers
    .filter((answer) => answer.output![quantity]!.quantiles[0].includes(null))
    .map(
      ({ card }) =>
        `${card.name}: some paths have no value, as after an overflow or the root of a negative v.`,
    )
  return {
    kind: 'lines',
    ...QUANTITIES[quantity],
    subtitle:
      output &&
      ['the same shocks in every panel', fans, ...(hasJumps ? ['rings mark jumps'] : [])].join(
        SEPARATOR,
      ),
    x: { title: 'Time (years)' },
    panels: answers.map(({ card }) => card.name),
    series: answers.flatMap((answer, panel) =>
      panelSeries(answer, answer.output!, quantity).map((series) => ({ ...series, panel })),
    ),
    caption: [
      ...(input ? [`${marketCaption(input.market)}${SEPARATOR}seed ${input.choice.seed}`] : []),
      ...answers.map(cardCaption),
    ],
    notes:
      all.length === 0 ? [NO_MODEL] : [...(quantity === 'spot' ? problemNotes(all) : []), ...gaps],
  }
}
