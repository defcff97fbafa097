import type { LineFigure, Series } from '../../figure/figure.ts'
import type { Answer } from '../../compute/use-answers.ts'
import {
  type GarchRequest,
  type GarchStudy,
  RUNAWAY_VOL,
  type StudiedPath,
} from '../../jobs/garch-study.ts'
import { findModel } from '../../quant/models/index.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { inPercent } from '../answer-figure.ts'
import { marketCaption, modelCaption, SEPARATOR } from '../captions.ts'

type GarchAnswer = Answer<GarchRequest, GarchStudy>

const counted = (y: number[], first: number): Pick<Series, 'x' | 'y'> => ({
  x: y.map((_, i) => first + i),
  y,
})

/** The model's curve and the constant-vol one, with what describes both. */
function compare(
  { input, output, problem }: GarchAnswer,
  curveOf: (path: StudiedPath, isModel: boolean) => Omit<Series, 'name' | 'pen'>,
): Pick<LineFigure, 'kind' | 'series' | 'caption' | 'notes'> {
  const { name } = findModel(input.model)
  const caption = [
    [marketCaption(input.market), `${input.days} days`, `seed ${input.seed}`].join(SEPARATOR),
    modelCaption(name, input),
  ]
  if (!output) return { kind: 'lines', series: [], caption, notes: problem ? [problem] : [] }
  const days = output.garch.returns.length
  const runaway = `${name}: the path stops after day ${days}, as its vol passes ${asPercent(RUNAWAY_VOL)}.`
  return {
    kind: 'lines',
    series: [
      { name, pen: 0, ...curveOf(output.garch, true) },
      {
        name: 'Constant vol',
        detail: asPercent(output.constantVol),
        pen: 'reference',
        ...curveOf(output.constant, false),
      },
    ],
    caption,
    notes: days < input.days ? [runaway] : [],
  }
}

const dayAxis = ({ input }: GarchAnswer): LineFigure['x'] => ({
  title: 'Time (trading days)',
  range: [0, input.days],
})

export function returnsFigure(answer: GarchAnswer): LineFigure {
  const curves = compare(answer, ({ returns }, isModel) => ({
    ...counted(inPercent(returns), 1),
    mark: 'hairline',
    panel: isModel ? 0 : 1,
  }))
  return {
    title: 'Daily returns',
    subtitle: 'the same shocks drive both',
    x: dayAxis(answer),
    y: { title: 'Log return (%)', suffix: '%' },
    ...curves,
    panels: curves.series.map((series) => series.name),
  }
}

export const priceFigure = (answer: GarchAnswer): LineFigure => ({
  title: 'Price path',
  x: dayAxis(answer),
  y: { title: 'Price (currency)' },
  ...compare(answer, ({ prices }) => ({ ...counted(prices, 0), mark: 'hairline' })),
})

export const volFigure = (answer: GarchAnswer): LineFigure => ({
  title: 'Volatility path',
  x: dayAxis(answer),
  y: { title: 'Volatility (% a year)', suffix: '%', includesZero: true },
  ...compare(answer, ({ vols }, isModel) => ({
    ...counted(inPercent(vols), 1),
    mark: isModel ? 'hairline' : 'line',
  })),
})

export function autocorrelationFigure(answer: GarchAnswer): LineFigure {
  const noise = 1.96 / Math.sqrt(answer.input.days)
  const curves = compare(answer, ({ autocorrelations }, isModel) => ({
    ...counted(autocorrelations ?? [], 1),
    mark: isModel ? 'bars' : 'points',
  }))
  if (answer.output?.garch.autocorrelations === null) {
    curves.notes.push('The path is too short or too still to have an autocorrelation.')
  }
  return {
    title: 'Autocorrelation of squared returns',
    subtitle: 'noise stays between the lines 95% of the time',
    x: { title: 'Lag (trading days)', range: [0, 51] },
    y: { title: 'Autocorrelation (−1 to 1)', includesZero: true, leastSpan: 0.2 },
    guides: [noise, -noise].map((value) => ({ axis: 'y', value, label: '' })),
    ...curves,
  }
}

export const newsImpactFigure = (answer: GarchAnswer): LineFigure => ({
  title: 'News-impact curve',
  subtitle: answer.output && `from a vol of ${asPercent(answer.output.constantVol)} today`,
  x: { title: "Today's surprise return (%)" },
  y: { title: "Tomorrow's volatility (% a year)", suffix: '%', leastSpan: 4 },
  ...compare(answer, ({ newsImpact }) => ({
    x: inPercent(answer.output!.surprises).map((value) => Number(value.toPrecision(12))),
    y: inPercent(newsImpact),
  })),
  notes: answer.problem ? [answer.problem] : [],
})
