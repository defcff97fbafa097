import type { Axis, Series } from '../../figure/figure.ts'
import type { SamplePaths } from '../../jobs/sample-paths.ts'
import type { Card } from '../../scene/card-schema.ts'
import { counted } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { SPOT_AXIS, TIME_AXIS } from '../common/axes.ts'
import { joined, marketCaption } from '../common/captions.ts'
import { askCards, cardCaption, problemNotes } from '../common/cards.ts'
import { lines } from '../common/figures.ts'

type Quantity = 'spot' | 'variance' | 'clock'

function seriesOf({ name, slot: pen }: Card, paths: SamplePaths, quantity: Quantity): Series[] {
  const { samples, quantiles } = paths[quantity]!
  const [lowest, low, median, high, highest] = quantiles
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
const pathsChart = (quantity: Quantity, title: string, y: Axis, summary: string): Chart => ({
  id: `${quantity}-paths`,
  title,
  summary,
  reads: ['market', 'expiry', 'cards', 'simulation'],
  hidesIfEmpty: quantity !== 'spot',
  figure(scene, ask) {
    const all = askCards(ask, scene, 'samplePaths', { expiry: scene.expiry })
    const answers = all.filter(({ output }) => output?.[quantity])
    const count = answers[0]?.output!.paths
    const hasJumps = quantity === 'spot' && answers.some(({ output }) => output!.jumps.length > 0)
    const gaps = answers
      .filter(({ output }) => output![quantity]!.quantiles[0].includes(null))
      .map(
        ({ card }) =>
          `${card.name}: some paths have no value, as after an overflow or the root of a negative v.`,
      )
    const absent = answers.length === 0 && `No card has a random ${quantity}.`
    return lines(
      {
        subtitle: count
          ? joined(
              'the same shocks in every panel',
              `shading holds 50% and 90% of ${counted(count, 'path')}`,
              hasJumps && 'rings mark jumps',
            )
          : undefined,
        x: TIME_AXIS,
        y,
        panels: answers.map(({ card }) => card.name),
        caption: [
          joined(marketCaption(scene.market), `seed ${scene.seed}`),
          ...answers.map(cardCaption),
        ],
        notes: [...(quantity === 'spot' ? problemNotes(all) : [absent]), ...gaps],
      },
      answers.flatMap(({ card, output }, panel) =>
        seriesOf(card, output!, quantity).map((series) => ({ ...series, panel })),
      ),
    )
  },
})

export const SAMPLE_PATHS = [
  pathsChart(
    'spot',
    'Spot paths',
    SPOT_AXIS,
    'Simulated prices, with the same shocks for every model.',
  ),
  pathsChart(
    'variance',
    'Variance paths',
    { title: 'Variance (per year)', includesZero: true },
    'The random variance behind those prices.',
  ),
  pathsChart(
    'clock',
    'Clock paths',
    { title: 'Clock time (years)', includesZero: true },
    'The random clock of a time-changed model.',
  ),
]
