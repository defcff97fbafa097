import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import { gradedPen } from '../../figure/palette.ts'
import { inPercent, lineFigure } from '../answer-figure.ts'
import { exampleCard } from '../examples.tsx'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { captionOf } from './basis.ts'
import { useBasis, usePrices } from './use-basis.ts'

export function LeverageTopic(): ReactElement[] {
  const { scene, card, choice: local, market, expiry, subtitle } = useBasis()
  const mixed = exampleCard(scene, 'lsv', card.source)
  const choice = choiceOf(mixed, scene)
  const spots = usePrices(2.2, 50)
  const rows = useAnswer(
    'leverageRows',
    spots && { choice, market, spots, times: [0.125, 0.25, 0.5, 1].map((share) => share * expiry) },
  )
  const grid = spots && {
    market,
    expiries: [expiry],
    volGrid: { axis: 'strike' as const, values: spots },
  }
  const smiles = [
    useAnswer('volSurface', grid && { ...grid, choice: local }),
    useAnswer('volSurface', grid && { ...grid, choice }, 'mixed'),
  ]
  const about = {
    subtitle,
    caption: captionOf(rows.answer?.input ?? { choice, market }),
    notes: [rows.answer?.problem],
  }
  const leverage = lineFigure(
    {
      ...about,
      title: 'Leverage function',
      x: { title: 'Spot (currency)' },
      y: { ...VOL_AXIS, title: 'L(S, t) (%)' },
    },
    rows.answer?.output?.map((row, i) => ({
      name: `at ${asDuration(rows.answer!.input.times[i])}`,
      pen: gradedPen(i / 3),
      x: rows.answer!.input.spots,
      y: inPercent(row),
    })),
  )
  const smile = lineFigure(
    { ...about, title: 'The smile stays', x: STRIKE_AXIS.strike, y: VOL_AXIS },
    smiles.flatMap(({ answer }, i) =>
      answer?.output
        ? {
            ...(i
              ? { name: mixed.name, pen: mixed.slot, detail: answer.output.approximation }
              : { name: 'Source', pen: 'reference' as const }),
            x: answer.input.volGrid.values,
            readings: answer.output.vols[0],
            factor: 100,
          }
        : [],
    ),
  )
  return [
    <Chart key="leverage" figure={leverage} isPending={rows.isPending} />,
    <Chart key="smile" figure={smile} isPending={smiles.some(({ isPending }) => isPending)} />,
  ]
}
