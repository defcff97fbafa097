import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { Axis } from '../../figure/figure.ts'
import { useAnswer, useAnswers } from '../../compute/use-answers.ts'
import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { gradedPen } from '../../figure/palette.ts'
import { lineFigure } from '../answer-figure.ts'
import { SEPARATOR } from '../captions.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'
import { captionOf, penAfter, rivalsOf, type TopicProps } from './subject.ts'
import { useDeviation, useStrikes } from './use-strikes.ts'

export function ForwardTopic(props: TopicProps): ReactElement {
  const { scene, card } = props
  const {
    market,
    dynamics: { start, tenor },
  } = scene
  const deviation = useDeviation(card, useSettledScene().dynamics.tenor)
  const grid = deviation === undefined ? undefined : priceGrid('moneyness', 1, 2 * deviation, 16)
  const rivals = rivalsOf(props)
  const { answers, isPending } = useAnswers(
    'forwardSmile',
    rivals.map(({ choice }, i) => ({
      channel: String(i),
      input: grid && { choice, market, start, tenor, moneyness: grid.values },
    })),
  )
  const today = useAnswer(
    'volSurface',
    grid && { choice: choiceOf(card, scene), market, expiries: [tenor], volGrid: grid },
  )
  const shown = answers[0]?.input ?? { start, tenor, market, choice: rivals[0].choice }
  const figure = lineFigure(
    {
      title: 'Forward smiles',
      subtitle: `options of ${asDuration(shown.tenor)} that start ${shown.start > 0 ? `in ${asDuration(shown.start)}` : 'today'}`,
      x: STRIKE_AXIS.moneyness,
      y: VOL_AXIS,
      caption: [
        ...captionOf(card, shown),
        'The other two are built on its smile. Shading is the 95% band.',
      ],
      notes: answers.map((answer) => answer?.problem),
    },
    [
      ...(today.answer?.output
        ? [
            {
              name: "Today's smile",
              detail: 'the same for all',
              pen: 'ink' as const,
              mark: 'hairline' as const,
              x: today.answer.input.volGrid.values,
              readings: today.answer.output.vols[0],
              factor: 100,
            },
          ]
        : []),
      ...answers.flatMap((answer, i) =>
        answer?.output
          ? {
              name: rivals[i].name,
              pen: rivals[i].pen,
              detail: answer.output.approximation,
              x: answer.input.moneyness,
              readings: answer.output.vols,
              factor: 100,
            }
          : [],
      ),
    ],
  )
  return <Chart figure={figure} isPending={isPending || today.isPending} />
}

const WEEKS: Axis = { title: 'Time (weeks)', range: [0, 26] }
const SHOWN_WEEKS = [0, 6, 13, 20, 26]

export function RecalibrationTopic({ scene, card }: TopicProps): ReactElement[] {
  const shared = {
    choice: choiceOf(card, scene),
    market: scene.market,
    tenor: scene.dynamics.tenor,
  }
  const strikes = useStrikes(card, 1.5, 30)
  const { answer, isPending } = useAnswer('recalibration', strikes && { ...shared, strikes })
  const [weeks, input] = [answer?.output ?? [], answer?.input ?? shared]
  const x = [...weeks.keys()]
  const about = {
    caption: [...captionOf(card, input), `Seed ${input.choice.seed}`],
    notes: [answer?.problem],
  }
  const figures = [
    lineFigure(
      {
        ...about,
        title: 'Local vol, fitted once',
        subtitle: `at the money${SEPARATOR}options of ${asDuration(input.tenor)}`,
        x: WEEKS,
        y: VOL_AXIS,
      },
      [
        {
          name: 'The market',
          detail: card.name,
          pen: card.slot,
          x,
          readings: weeks.map((week) => week.market),
          factor: 100,
        },
        {
          name: 'Local vol of week 0',
          detail: 'at the same spot',
          pen: penAfter(card, 1),
          x,
          readings: weeks.map((week) => week.once),
          factor: 100,
        },
      ],
    ),
    lineFigure(
      { ...about, title: "The market's spot", x: WEEKS, y: { title: 'Spot (currency)' } },
      [{ name: 'Spot', pen: 'ink', x, y: weeks.map(({ spot }) => spot) }],
    ),
    lineFigure(
      {
        ...about,
        title: 'Local vol, refitted',
        subtitle: `always for week ${Math.round(26 + 52 * input.tenor)}`,
        x: { title: 'Spot (currency)' },
        y: { ...VOL_AXIS, title: 'Local volatility (%)' },
      },
      SHOWN_WEEKS.filter((week) => week < weeks.length).map((week) => ({
        name: `week ${week}`,
        pen: gradedPen(week / 26),
        x: answer!.input.strikes,
        readings: weeks[week].localVols,
        factor: 100,
      })),
    ),
  ]
  return figures.map((figure) => <Chart key={figure.title} figure={figure} isPending={isPending} />)
}
