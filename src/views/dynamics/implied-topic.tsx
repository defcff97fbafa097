import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer, useAnswers } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { formatNumber } from '../../text/numbers.ts'
import { gradedPen } from '../../figure/palette.ts'
import { inPercent, lineFigure } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { VOL_AXIS } from '../strike-axes.ts'
import type { TopicProps } from './subject.ts'

const STRIKES = { title: "Strike over today's spot (ratio)" }
const CASES = [
  { name: 'With the drift', hasDrift: true },
  { name: 'Without it', hasDrift: false },
]

export function ImpliedTopic({
  scene: { dynamics, expiry, seed, simulation },
}: TopicProps): ReactElement[] {
  const { impliedVol, spotVol, volOfVol, rho } = dynamics
  const moneyness = priceGrid('moneyness', 1, 0.3 * Math.sqrt(useSettledScene().expiry), 10).values
  const input = {
    choice: { seed, paths: simulation.paths },
    process: { impliedVol, spotVol, volOfVol, rho },
    expiry,
    moneyness,
    hasDrift: true,
  }
  const path = useAnswer('evolvingSmile', input)
  const drifts = useAnswers(
    'callDrifts',
    CASES.map(({ name, hasDrift }) => ({ channel: name, input: { ...input, hasDrift } })),
  )
  const { input: shown = input, output: smiles, problem } = path.answer ?? {}
  const values = Object.values(shown.process).map(
    (value, i) => `${['σ', 'θ', 'u', 'ρ'][i]} = ${formatNumber(value)}`,
  )
  const caption = [
    [
      ...values,
      `expiry ${asDuration(shown.expiry)}`,
      'zero rates',
      `seed ${shown.choice.seed}`,
    ].join(SEPARATOR),
  ]
  const hasGaps = smiles?.some(({ vols }) => vols.includes(null))
  const evolving = lineFigure(
    {
      title: 'A smile that evolves',
      subtitle: 'one path, under the drift',
      x: STRIKES,
      y: VOL_AXIS,
      caption,
      notes: [
        problem,
        hasGaps
          ? 'A gap is where the spot has used up all the implied variance, so that no implied vol is left.'
          : undefined,
      ],
    },
    smiles?.map(({ time, vols }, i) => ({
      name: time > 0 ? asDuration(time) : 'today',
      pen: gradedPen(i / (smiles.length - 1)),
      x: shown.moneyness,
      y: inPercent(vols),
    })),
  )
  const check = lineFigure(
    {
      title: 'Is a call a martingale?',
      subtitle: smiles && `its mean change over ${asDuration(smiles.at(-1)!.time)}`,
      x: STRIKES,
      y: { title: 'Mean change (% of the spot)', includesZero: true, leastSpan: 0.05 },
      caption: [...caption, 'Shading is the 95% band.'],
      notes: drifts.answers.map((answer) => answer?.problem),
    },
    drifts.answers.flatMap((answer, pen) =>
      answer?.output
        ? {
            name: CASES[pen].name,
            detail: answer.output.approximation,
            pen,
            x: answer.input.moneyness,
            readings: answer.output.changes,
            factor: 100,
          }
        : [],
    ),
  )
  return [
    <Chart key="path" figure={evolving} isPending={path.isPending} />,
    <Chart key="check" figure={check} isPending={drifts.isPending} />,
  ]
}
