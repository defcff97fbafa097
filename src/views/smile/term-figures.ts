import type { LineFigure } from '../../figure/figure.ts'
import type { TermCurves, TermRequest } from '../../jobs/curves.ts'
import { geometricGrid } from '../../quant/math/grid.ts'
import { tradingDays } from '../../quant/models/garch-family.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { type CardAnswer, cardCurves } from '../card-curves.ts'
import { EXPIRY_AXIS } from '../strike-axes.ts'

type Answers = CardAnswer<TermRequest, TermCurves>[]

const [DAY, WEEK] = [1 / TRADING_DAYS, 5 / TRADING_DAYS]

/**
 * A week to five years, and further where the chosen expiry lies outside that. They are whole trading
 * days, or the rounding in a daily model would show as a saw.
 */
export function termExpiries(expiry: number): number[] {
  const [shortest, longest] = [expiry < WEEK ? DAY : WEEK, expiry > 5 ? Math.max(expiry, 30) : 5]
  const days = new Set(geometricGrid(shortest, longest, 25).map(tradingDays))
  return [...days].map((count) => count / TRADING_DAYS)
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
  ...cardCurves(answers, ({ vols, approximation, isSimulated }, { expiries }) => ({
    detail: isSimulated ? 'simulated' : approximation,
    x: expiries,
    readings: vols,
    factor: 100,
  })),
})

export const skewTermFigure = (answers: Answers, expiry: number): LineFigure => ({
  ...termFigure(expiry),
  title: 'Skew term structure',
  y: { title: 'At-the-money ∂σ/∂ln K', includesZero: true, leastSpan: 0.1 },
  ...cardCurves(answers, ({ skews, approximation, isSimulated }, { expiries }) => ({
    detail: isSimulated ? 'simulated' : approximation,
    x: expiries,
    readings: skews,
  })),
})
