// Volatility as it was: rolling estimates from a price history, and GARCH fitted to it.
import { InputError } from '../input-error.ts'
import { normalQuantile } from '../math/normal.ts'
import { quantile } from '../math/statistics.ts'
import { studentQuantile } from '../math/student.ts'
import { longRunVariance } from '../models/garch-family.ts'
import { findModel } from '../models/index.ts'
import type { Params } from '../models/model.ts'
import { TRADING_DAYS } from '../models/readouts.ts'
import { fitGarch, type GarchFit } from './fit-garch.ts'
import { type ErrorLaw, fittedVariances } from './garch-likelihood.ts'
import { splitWarning } from './splits.ts'

export interface History {
  /** YYYY-MM-DD, oldest first. With none, the rows are trading days, and a time is a row's number. */
  dates: string[]
  close: number[]
  high?: (number | null)[]
  low?: (number | null)[]
}

export interface HistoryRequest {
  history: History
  from?: string
  to?: string
}

export interface Sampling {
  /** Such as "day". */
  period: string
  periodsPerYear: number
  warnings: string[]
}

const DAY_MS = 86_400_000
const PERIODS = [
  { period: 'day', longestGap: 4, periodsPerYear: TRADING_DAYS },
  { period: 'week', longestGap: 10, periodsPerYear: 52 },
  { period: 'fortnight', longestGap: 20, periodsPerYear: 26 },
  { period: 'month', longestGap: 45, periodsPerYear: 12 },
  { period: 'quarter', longestGap: 135, periodsPerYear: 4 },
  { period: 'half-year', longestGap: 270, periodsPerYear: 2 },
  { period: 'year', longestGap: Infinity, periodsPerYear: 1 },
]

function samplingOf(times: number[]): Sampling {
  const gaps = times
    .slice(1)
    .map((time, i) => (time - times[i]) / DAY_MS)
    .sort((a, b) => a - b)
  const usual = quantile(gaps, 0.5)
  const { period, periodsPerYear, longestGap } = PERIODS.find((each) => usual <= each.longestGap)!
  const long = gaps.filter((gap) => gap > 2.5 * longestGap).length
  const tradesAllWeek = gaps.length > 14 && quantile(gaps, 0.9) <= 1
  return {
    period,
    periodsPerYear: tradesAllWeek ? 365 : periodsPerYear,
    warnings:
      long === 0
        ? []
        : [
            `${long} of the returns span far more than a ${period}, which overstates vol there. Narrow the dates to leave them out.`,
          ],
  }
}

function periodOf({ history: { dates, close }, from = '', to = '9999' }: HistoryRequest) {
  const isDated = dates.length > 0
  const rows = [...close.keys()].filter((i) => !isDated || (dates[i] >= from && dates[i] <= to))
  if (rows.length < 3)
    throw new InputError(
      `These dates hold too few prices. The data runs from ${dates[0]} to ${dates.at(-1)}.`,
    )
  const times = rows.map((i) => (isDated ? Date.parse(dates[i]) : i + 1))
  const returns = rows.slice(1).map((i) => Math.log(close[i] / close[i - 1]))
  const sampling = isDated
    ? samplingOf(times)
    : { period: 'day', periodsPerYear: TRADING_DAYS, warnings: [] }
  const whereOf = (row: number): string =>
    isDated ? `on ${dates[rows[row]]}` : `at row ${row + 1}`
  const split = splitWarning(
    rows.map((i) => close[i]),
    whereOf,
  )
  return {
    rows,
    times,
    returns,
    sampling: { ...sampling, warnings: [split ?? [], sampling.warnings].flat() },
  }
}

/** The mean of each run of `window` values, by its last. Null unless all are known. */
function rollingMeans(values: (number | null)[], window: number): (number | null)[] {
  let [sum, known] = [0, 0]
  return values.map((value, i) => {
    ;[sum, known] = value === null ? [0, 0] : [sum + value, known + 1]
    if (known > window) sum -= values[i - window]!
    return known >= window ? sum / window : null
  })
}

export interface HistoricVol extends Sampling {
  /** Milliseconds since 1970, one for each return. */
  times: number[]
  close: number[]
  returns: number[]
  closeToClose: (number | null)[]
  parkinson?: (number | null)[]
}

export function historicVol(request: HistoryRequest & { window: number }): HistoricVol {
  const {
    history: { close, high, low },
    window,
  } = request
  const { rows, times, returns, sampling } = periodOf(request)
  const annualised = (variance: number | null): number | null =>
    variance && Math.sqrt(sampling.periodsPerYear * Math.max(variance, 0))
  const [means, squares] = [returns, returns.map((r) => r * r)].map((each) =>
    rollingMeans(each, window),
  )
  // Parkinson (1980). A high equal to its low is a row that has only a close.
  const ranges = rows.slice(1).map((i) => {
    const [top, bottom] = [high?.[i], low?.[i]]
    return top && bottom && top > bottom ? Math.log(top / bottom) ** 2 / (4 * Math.LN2) : null
  })
  const unranged = ranges.filter((range) => range === null).length
  const hasRanges = unranged < ranges.length
  return {
    ...sampling,
    times: times.slice(1),
    close: rows.slice(1).map((i) => close[i]),
    returns,
    closeToClose: squares.map((square, i) =>
      annualised(square && ((square - means[i]! ** 2) * window) / (window - 1)),
    ),
    parkinson: hasRanges ? rollingMeans(ranges, window).map(annualised) : undefined,
    warnings: [
      ...sampling.warnings,
      ...(window > returns.length
        ? [`The window is longer than the ${returns.length} returns.`]
        : []),
      ...(unranged === 0
        ? []
        : [
            hasRanges
              ? `Parkinson has gaps, as ${unranged} rows have no range.`
              : "This data has no highs and lows, which Parkinson's estimate needs.",
          ]),
    ],
  }
}

export interface FittedHistory extends Sampling {
  fit: GarchFit
  persistence: number
  longRunVol: number | null
  times: number[]
  vols: number[]
  forecast: { times: number[]; vols: number[] }
  /** The standardised residuals against those of the fit's own law. The middle is thinned. */
  quantiles: { expected: number[]; residual: number[] }
  /** The daily model with this fit's variance and today's state, or why there is none. */
  daily: Params | string
}

const TAIL_POINTS = 60

function dailyParams(id: string, params: Params, periodsPerYear: number): Params | string {
  if (periodsPerYear === TRADING_DAYS) return params
  try {
    return findModel(id).diffusionLimit!(params, 'nelson').refine(TRADING_DAYS / periodsPerYear)
  } catch (error) {
    if (error instanceof InputError) return 'Only a stationary fit can be restated in trading days.'
    throw error
  }
}

export function fittedHistory(
  request: HistoryRequest & { model: string; errors?: ErrorLaw },
): FittedHistory {
  const { times, returns, sampling } = periodOf(request)
  const { periodsPerYear } = sampling
  const model = findModel(request.model)
  const fit = fitGarch({ model: model.id, returns, errors: request.errors })
  const { mu, nu, ...own } = fit.params
  const recursion = model.recursion!(own)
  const variances = fittedVariances(model, fit.params, returns)
  const volOf = (variance: number): number => Math.sqrt(periodsPerYear * variance)

  const expected = recursion.forecast(fit.nextVariance, Math.max(periodsPerYear, 4))
  const residuals = returns.map((r, t) => (r - mu) / Math.sqrt(variances[t])).sort((a, b) => a - b)
  const [count, stride] = [residuals.length, Math.ceil(residuals.length / 200)]
  const ranks = [...residuals.keys()].filter(
    (i) => Math.min(i, count - 1 - i) < TAIL_POINTS || i % stride === 0,
  )
  const longRun = longRunVariance(recursion)
  return {
    ...sampling,
    fit,
    persistence: recursion.persistence,
    longRunVol: longRun && volOf(longRun),
    times: times.slice(1),
    vols: returns.map((_, t) => volOf(variances[t])),
    forecast: {
      times: expected.map(
        (_, i) =>
          times.at(-1)! +
          (request.history.dates.length > 0
            ? Math.round(((i + 1) * 365.25) / periodsPerYear) * DAY_MS
            : i + 1),
      ),
      vols: expected.map(volOf),
    },
    quantiles: {
      expected: ranks.map((i) =>
        nu ? studentQuantile(nu, (i + 0.5) / count) : normalQuantile((i + 0.5) / count),
      ),
      residual: ranks.map((i) => residuals[i]),
    },
    daily: dailyParams(model.id, { ...own, h0: fit.nextVariance }, periodsPerYear),
  }
}
