import type { Axis, LineFigure } from '../../charts/figure.ts'
import type { TermCurves, TermRequest } from '../../quant/analytics/curves.ts'
import { geometricGrid } from '../../quant/math/grid.ts'
import { type CardAnswer, cardCurves } from '../card-curves.ts'

type Answers = CardAnswer<TermRequest, TermCurves>[]

const [DAY, WEEK] = [1 / 365, 7 / 365]

const EXPIRY_AXIS: Axis = {
  title: 'Expiry (years)',
  log: true,
  ticks: [
    { value: DAY, label: '1d' },
    { value: WEEK, label: '1w' },
    { value: 1 / 12, label: '1m' },
    { value: 1 / 4, label: '3m' },
    { value: 1, label: '1y' },
    { value: 5, label: '5y' },
    { value: 30, label: '30y' },
  ],
}

/** A week to five years, and further where the chosen expiry lies outside that. */
export function termExpiries(expiry: number): number[] {
  const shortest = expiry < WEEK ? Math.min(expiry, DAY) : WEEK
  const longest = expiry > 5 ? Math.max(expiry, 30) : 5
  return geometricGrid(shortest, longest, 25)
}

const termFigure = (expiry: number): Pick<LineFigure, 'kind' | 'x' | 'guides'> => ({
  kind: 'lines',
  x: EXPIRY_AXIS,
  guides: [{ axis: 'x', value: expiry, label: 'T' }],
})

export const volTermFigure = (answers: Answers, expiry: number): LineFigure => ({
  ...termFigure(expiry),
  title: 'Vol term structure',
  y: { title: 'At-the-money vol (%)', suffix: '%', leastSpan: 4 },
  ...cardCurves(answers, ({ vols }, { expiries }) => ({
    x: expiries,
    readings: vols,
    factor: 100,
  })),
})

export const skewTermFigure = (answers: Answers, expiry: number): LineFigure => ({
  ...termFigure(expiry),
  title: 'Skew term structure',
  y: { title: 'At-the-money ∂σ/∂ln K', includesZero: true, leastSpan: 0.1 },
  ...cardCurves(answers, ({ skews }, { expiries }) => ({ x: expiries, readings: skews })),
})
