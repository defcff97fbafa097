import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf, chosenCard } from '../../scene/changes.ts'
import { useScene } from '../../state/use-scene.ts'
import { lineFigure } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { NO_MODEL } from '../card-curves.ts'
import { STRIKE_AXIS } from '../strike-axes.ts'
import { captionOf } from './basis.ts'
import { usePrices } from './use-basis.ts'

export function AverageTopic(): ReactElement {
  const scene = useScene()
  const { market, expiry } = scene
  const card = chosenCard(scene, scene.surface.first)
  const strikes = usePrices(2, 16)
  const shared = card &&
    strikes && { choice: { ...choiceOf(card, scene), ...scene.simulation }, market }
  const paths = useAnswer('conditionalVariance', shared && { ...shared, expiry, strikes })
  const formula = useAnswer(
    'localSurface',
    shared && { ...shared, expiries: [expiry], volGrid: { axis: 'strike', values: strikes } },
  )
  const [simulated, dupire] = [paths.answer, formula.answer]
  const squared = dupire?.output?.vols[0].map((reading) => ({
    ...reading,
    value: reading.value && reading.value ** 2,
  }))
  const figure = lineFigure(
    {
      title: 'Local variance as an average',
      subtitle: `${card?.name ?? ''}${SEPARATOR}expiry ${asDuration(expiry)}`,
      x: { ...STRIKE_AXIS.strike, padding: 0.02 },
      y: { title: 'Variance (per year)', includesZero: true },
      caption: simulated ? [...captionOf(simulated.input), 'Bars are 95% bands.'] : [],
      notes: card ? [simulated?.problem, dupire?.problem] : [NO_MODEL],
    },
    card && [
      {
        name: "Dupire's local variance",
        detail: dupire?.output?.approximation,
        pen: card.slot,
        x: squared ? dupire!.input.volGrid.values : [],
        readings: squared ?? [],
      },
      {
        name: 'E[v | S = K]',
        detail: simulated?.output?.approximation,
        pen: 'ink',
        mark: 'points',
        x: simulated?.output ? simulated.input.strikes : [],
        readings: simulated?.output?.variances ?? [],
      },
    ],
  )
  return (
    <Chart
      figure={figure}
      isPending={card !== undefined && (paths.isPending || formula.isPending)}
    />
  )
}
