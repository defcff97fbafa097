import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { LineFigure } from '../../figure/figure.ts'
import { type AnswerOf, useAnswer } from '../../compute/use-answers.ts'
import { FLAT_MARKET } from '../../quant/market.ts'
import { roundGrid } from '../../quant/math/grid.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { varianceGamma } from '../../quant/models/variance-gamma.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { formatNumber } from '../../text/numbers.ts'
import { modelCaption, SEPARATOR, warningNotes } from '../captions.ts'
import { valuesOf } from '../readings.ts'
import { useTypicalDeviation } from '../card-curves.ts'

const REACH_IN_DEVIATIONS = 5
const POINTS_PER_DOT = 4

const CURVES = [
  { key: 'bessel', name: 'Bessel formula', pen: 0, mark: 'line' },
  { key: 'transform', name: 'From the transform', pen: 1, mark: 'points' },
  { key: 'normal', name: 'Normal, same vol', pen: 'reference', mark: 'line' },
] as const

function densityFigure(
  { input, output, problem }: AnswerOf<'varianceGammaDensities'>,
  log: boolean,
): LineFigure {
  const { params, expiry, points } = input
  const figure: LineFigure = {
    kind: 'lines',
    title: 'Variance Gamma density',
    subtitle: `expiry ${asDuration(expiry)}`,
    x: { title: 'Log return ln(S/F)' },
    y: { title: 'Density (per unit)', log, includesZero: true, limits: [log ? 1e-6 : 0, Infinity] },
    series: [],
    caption: [
      `${modelCaption(varianceGamma.name, { model: varianceGamma.id, params })}${SEPARATOR}T = ${formatNumber(expiry)}`,
    ],
    notes: problem ? [problem] : [],
  }
  for (const { key, ...style } of CURVES) {
    const isShown = (_: unknown, i: number): boolean =>
      style.mark === 'line' || i % POINTS_PER_DOT === 0
    const [x, readings] = output ? [points.filter(isShown), output[key].filter(isShown)] : [[], []]
    figure.series.push({ ...style, x, y: valuesOf(readings) })
    figure.notes.push(...warningNotes(style.name, readings, x))
  }
  if (output && expiry <= params.nu / 2) {
    figure.notes.push(
      'With T ≤ ν/2 the peak is infinitely high. The curve shows its nearest points.',
    )
  }
  return figure
}

export function VarianceGammaChart(): ReactElement {
  const { expiry, functions } = useScene()
  const settled = useSettledScene()
  const choice = { model: varianceGamma.id, params: settled.functions.varianceGamma }
  const deviation = useTypicalDeviation([choice], FLAT_MARKET, settled.expiry)
  const reach = REACH_IN_DEVIATIONS * (deviation ?? 1)
  const input = { params: functions.varianceGamma, expiry, points: roundGrid(-reach, reach, 240) }
  const { answer = { input }, isPending } = useAnswer(
    'varianceGammaDensities',
    deviation === undefined ? undefined : input,
  )
  const figure = densityFigure(answer, functions.densityScale === 'log')
  return <Chart figure={figure} isPending={isPending} />
}
