import type { Axis, LineFigure } from '../../charts/figure.ts'
import type { TermCurves, TermRequest } from '../../quant/analytics/curves.ts'
import { geometricGrid } from '../../quant/math/grid.ts'
import { type CardAnswer, cardCurves } from '../card-curves.ts'

type Answers = CardAnswer<TermRequest, TermCurves>[]

const [DAY, WEEK] = [1 / 365, 7 / 365]

const EXPIRY_AXIS: Axis = {
  title: 'Expiry (years, log scale)',
  log: true,
  ticks: [0.001, 0.01, 0.1, 1, 10, 100].map((value) => ({ value, label: String(value) })),
}

/** A week to five years, and further where the chosen expiry lies outside that. */
export function termExpiries(expiry: number): number[] {
  const shortest = expiry < WEEK ? Math.min(expiry, DAY) : WEEK
  const longest = expiry > 5 ? Math.max(expiry, 30) : 5
  return geometricGrid(shortest, longest, 25).map((value) => Number(value.toPrecision(4)))
}

const termFigure = (expiry: number): Pick<LineFigure, 'kind' | 'x' | 'guides'> => ({
  kind: 'lines',
  x: EXPIRY_AXIS,
  guides: [{ axis: 'x', value: expiry, label: 'T' }],
})

export const volTermFigure = (answers: Answers, expiry: number): LineFigure => ({
  ...termFigure(expiry),
  title: 'At-the-money vol',
  subtitle: 'term structure',
  y: { title: 'Implied volatility (%)', suffix: '%', leastSpan: 4 },
  ...cardCurves(answers, ({ vols }, { expiries }) => ({
    x: expiries,
    readings: vols,
    factor: 100,
  })),
})

export const skewTermFigure = (answers: Answers, expiry: number): LineFigure => ({
  ...termFigure(expiry),
  title: 'At-the-money skew',
  subtitle: 'term structure',
  y: { title: 'Vol points per 1% of strike', includesZero: true, leastSpan: 0.1 },
  ...cardCurves(answers, ({ skews }, { expiries }) => ({ x: expiries, readings: skews })),
})
