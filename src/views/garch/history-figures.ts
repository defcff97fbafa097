import { asDate, type Axis, type LineFigure, type Series } from '../../figure/figure.ts'
import type { FittedHistory, HistoricVol } from '../../quant/fitting/history.ts'
import { findModel } from '../../quant/models/index.ts'
import { formatNumber } from '../../text/numbers.ts'
import { inPercent } from '../answer-figure.ts'
import { counted, SEPARATOR } from '../captions.ts'

/** What is known of a history so far. */
export interface Studied<Output> {
  name: string
  output?: Output
  problem?: string
}

const DATES: Axis = { title: 'Date', isDate: true }
const VOLS: Axis = { title: 'Volatility (% a year)', suffix: '%', includesZero: true }

function about({
  name,
  output,
  problem,
}: Studied<HistoricVol | FittedHistory>): Pick<LineFigure, 'kind' | 'caption' | 'notes'> {
  const span = output && [
    `${asDate(output.times[0])} to ${asDate(output.times.at(-1)!)}`,
    `${counted(output.times.length, 'return')}, one a ${output.period} and ${output.periodsPerYear} a year`,
  ]
  return {
    kind: 'lines',
    caption: [[name, ...(span ?? [])].join(SEPARATOR)],
    notes: problem ? [problem] : [],
  }
}

const path = (name: string, pen: Series['pen'], x: number[] = [], y: Series['y'] = []): Series => ({
  name,
  pen,
  mark: 'hairline',
  x,
  y,
})

export function rollingFigure(studied: Studied<HistoricVol>, window: number): LineFigure {
  const { output, name } = studied
  const described = about(studied)
  return {
    ...described,
    title: 'Historic volatility',
    subtitle:
      output &&
      [
        name,
        `over ${counted(window, output.period)}`,
        `annualised by √${output.periodsPerYear}`,
      ].join(SEPARATOR),
    x: DATES,
    y: VOLS,
    series: [
      path('Close to close', 0, output?.times, inPercent(output?.closeToClose)),
      ...(output?.parkinson
        ? [
            {
              ...path('Parkinson', 1, output.times, inPercent(output.parkinson)),
              detail: 'from highs and lows',
            },
          ]
        : []),
    ],
    notes: [...described.notes, ...(output?.warnings ?? [])],
  }
}

export const closeFigure = (studied: Studied<HistoricVol>): LineFigure => ({
  ...about(studied),
  title: 'Price history',
  x: DATES,
  y: { title: 'Close (currency)' },
  series: [path('Close', 'ink', studied.output?.times, studied.output?.close)],
})

export const pastReturnsFigure = (studied: Studied<HistoricVol>): LineFigure => ({
  ...about(studied),
  title: 'Returns',
  x: DATES,
  y: { title: 'Log return (%)', suffix: '%' },
  series: [path('Return', 'ink', studied.output?.times, inPercent(studied.output?.returns))],
})

function aboutFit(studied: Studied<FittedHistory>, id: string): ReturnType<typeof about> {
  const { name, parameters } = findModel(id)
  const described = about(studied)
  const values = Object.entries(studied.output?.fit.params ?? {}).map(
    ([key, value]) => `${parameters[key]?.symbol ?? 'μ'} = ${formatNumber(value, 4)}`,
  )
  return { ...described, caption: [...described.caption, `${name}: ${values.join(SEPARATOR)}`] }
}

export function fittedFigure(studied: Studied<FittedHistory>, id: string): LineFigure {
  const { output, name } = studied
  const described = aboutFit(studied, id)
  return {
    ...described,
    title: 'Fitted volatility and forecast',
    subtitle: name,
    x: DATES,
    y: VOLS,
    series: [
      path(findModel(id).name, 0, output?.times, inPercent(output?.vols)),
      {
        name: 'Forecast',
        pen: 1,
        x: output?.forecast.times ?? [],
        y: inPercent(output?.forecast.vols),
      },
    ],
    guides: output?.longRunVol ? [{ axis: 'y', value: 100 * output.longRunVol, label: '' }] : [],
    caption: [
      ...described.caption,
      ...(output?.longRunVol ? ['The level line is the long-run vol.'] : []),
    ],
    notes: [...described.notes, ...(output ? [...output.warnings, ...output.fit.warnings] : [])],
  }
}

export function quantileFigure(studied: Studied<FittedHistory>, id: string): LineFigure {
  const { normal = [], residual = [] } = studied.output?.quantiles ?? {}
  return {
    ...aboutFit(studied, id),
    title: 'QQ plot of residuals',
    x: { title: 'Normal quantile', padding: 0.04 },
    y: { title: 'Residual z' },
    series: [
      { name: 'Residuals', pen: 0, mark: 'dots', x: normal, y: residual },
      { name: 'If they were normal', pen: 'reference', x: normal, y: normal },
    ],
  }
}
