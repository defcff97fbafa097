import type { LineFigure } from '../../figure/figure.ts'
import type { AnswerOf } from '../../compute/use-answers.ts'
import { findModel } from '../../quant/models/index.ts'
import { modelCaption, SEPARATOR, warningNotes } from '../captions.ts'
import { plotted } from '../readings.ts'
import { STRIKE_AXIS, VOL_AXIS } from '../strike-axes.ts'

const stepName = (stepsPerDay: number): string =>
  stepsPerDay === 1 ? 'One step a day' : `${stepsPerDay} steps a day`

/** The answers are the limit's, the refined recursion's and the daily one's. */
export function limitSmileFigure(
  answers: (AnswerOf<'refinedSmile'> | undefined)[],
  horizon: number,
): LineFigure {
  const figure: LineFigure = {
    kind: 'lines',
    title: 'Smile of the recursion and of its limit',
    subtitle: `${horizon} trading ${horizon === 1 ? 'day' : 'days'} to expiry`,
    x: STRIKE_AXIS['log-moneyness'],
    y: { ...VOL_AXIS, leastSpan: 2 },
    series: [],
    caption: [],
    notes: [],
  }
  answers.forEach((answer, index) => {
    if (!answer) return
    const { input, output, problem } = answer
    const name =
      index === 0 ? `Limit: ${findModel(input.choice.model).name}` : stepName(input.stepsPerDay)
    const [x, readings] = output ? [input.volGrid.values, output.vols] : [[], []]
    figure.series.push({
      name,
      detail: output?.approximation,
      pen: index,
      x,
      ...plotted(readings, 100),
    })
    figure.caption.push(modelCaption(name, input.choice))
    figure.notes.push(...(problem ? [`${name}: ${problem}`] : warningNotes(name, readings, x)))
  })
  return figure
}

function described({
  input,
  problem,
}: AnswerOf<'garchSteps'>): Pick<LineFigure, 'kind' | 'caption' | 'notes'> {
  const caption = `${modelCaption(stepName(input.stepsPerDay), input)}${SEPARATOR}seed ${input.seed}`
  return { kind: 'lines', caption: [caption], notes: problem ? [problem] : [] }
}

const inPercent = (values: number[] = []): number[] => values.map((value) => 100 * value)

export const shocksFigure = (answer: AnswerOf<'garchSteps'>): LineFigure => ({
  ...described(answer),
  title: 'One shock or two',
  subtitle: 'a curve is one factor, a cloud is two',
  x: { title: "A day's return (standard deviations)", range: [-4, 4] },
  y: { title: 'Change of variance that day (%)', suffix: '%', leastSpan: 60 },
  series: [
    {
      name: stepName(answer.input.stepsPerDay),
      pen: 1,
      mark: 'dots',
      x: answer.output?.shocks ?? [],
      y: inPercent(answer.output?.changes),
    },
  ],
})

export const stepPathFigure = (answer: AnswerOf<'garchSteps'>): LineFigure => ({
  ...described(answer),
  title: 'Volatility path',
  x: { title: 'Time (trading days)', range: [0, 60] },
  y: { title: 'Volatility (% a year)', suffix: '%', leastSpan: 10 },
  series: [
    {
      name: stepName(answer.input.stepsPerDay),
      pen: 1,
      mark: 'hairline',
      x: answer.output?.days ?? [],
      y: inPercent(answer.output?.vols),
    },
  ],
})
