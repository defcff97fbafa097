// The calls that Dell'Era (2010) prints, beside his formulas and the models' own prices.
import { type ModelChoice, resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { valueOptions } from '../quant/analytics/options.ts'
import type { Series } from '../quant/analytics/series.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import type { Market } from '../quant/market.ts'
import type { Params } from '../quant/models/model.ts'
import type { Option } from './method-trials.ts'

export interface PrintedRow {
  table: number
  params: Params
  market: Market
  expiry: number
  strike: number
  printed: number
}

export interface PrintedTable {
  model: string
  formulas: string[]
  /** How the model's own price is found, if not by its usual method. */
  exact?: Partial<ModelChoice>
  rows: PrintedRow[]
}

const at = (rate: number, spot = 100): Market => ({ spot, rate, dividend: 0 })

const HESTON_ROWS = [
  [2, 0.03, 0.1, 0.2, 0.01, 0.5, 100, 3.2992],
  [2, 0.03, 0.1, 0.2, 0.01, 1, 100, 5.2461],
  [2, 0.03, 0.1, 0.2, 0.01, 2, 100, 8.4954],
  [2, 0.05, 0.1, 0.2, 0.01, 1, 100, 6.4339],
  [2, 0.05, 0.1, 0.2, 0.01, 2, 100, 10.9954],
  [2, 0.03, 0.4, 0.6, 0.01, 2, 100, 7.4459],
  [3, 0.03, 0.1, 0.7, 0.04, 0.5, 50, 50.7421],
  [3, 0.03, 0.2, 0.5, 0.0225, 0.5, 50, 50.1853],
  [3, 0.03, 0.1, 0.5, 0.0225, 1, 50, 50.7597],
  [3, 0.05, 0.1, 0.5, 0.0225, 2, 50, 53.7232],
  [3, 0.03, 0.1, 0.5, 0.0225, 0.5, 50, 50.6919],
  [3, 0.03, 0.1, 0.5, 0.0225, 1, 50, 51.573],
  [4, 0.05, 0.1, 0.2, 0.01, 5, 100, 22.9333],
].map(([table, rate, rho, xi, theta, expiry, strike, printed]) => {
  const params = { v0: 0.01, kappa: 1, theta, xi, rho }
  return { table, params, market: at(rate), expiry, strike, printed }
})

const SABR_CASES = [
  [0.03, 0.1, 0.2, 0.1, 4.0565, 48.6796],
  [0.03, -0.1, 0.2, 0.1, 10.4849, 59.1993],
  [0.05, 0.15, 1, 0.3, 4.6426, 49.1608],
  [0.03, -0.3, 1, 0.5, 26.3879, 63.7801],
  [0.05, -0.3, 10, 0.7, 24.0808, 50.0696],
]

// The forward is 100.
const SABR_ROWS = [100, 50].flatMap((strike, i) =>
  SABR_CASES.map(([rate, rho, nu, sigma, ...printed]) => {
    const [params, market] = [{ sigma, beta: 1, nu, rho }, at(rate, 100 * Math.exp(-rate))]
    return { table: 5 + i, params, market, expiry: 1, strike, printed: printed[i] }
  }),
)

const DRIFTLESS_ROWS = [
  [0.03, 0.5, 100, 4.3956, 8.4123, 11.8321, 15.2633, 18.6649],
  [0.03, 0.5, 90, 9.8676, 14.1145, 16.9518, 19.9909, 23.1117],
  [0.03, 0.5, 110, 1.2788, 4.611, 8.0435, 11.5509, 15.0435],
  [0.07, 1, 100, 7.1764, 13.9619, 18.6758, 23.1458, 27.7939],
  [0.07, 1, 90, 11.4257, 19.265, 23.5779, 27.6163, 31.9621],
  [0.07, 1, 110, 3.8234, 9.002, 14.6888, 19.3951, 24.2216],
].flatMap(([rate, expiry, strike, ...prices], i) =>
  [0.01, 0.04, 0.09, 0.16, 0.25].map((v0, j) => {
    const params = { v0, xi: 0.1, rho: 0.6 }
    return { table: i + 1, params, market: at(rate), expiry, strike, printed: prices[j] }
  }),
)

const GEOMETRIC = ['geometric', 'geometric-corrected']

export const PRINTED_TABLES = {
  heston: { model: 'heston', formulas: GEOMETRIC, rows: HESTON_ROWS },
  sabr: {
    model: 'sabr',
    formulas: GEOMETRIC,
    exact: { method: 'pde', steps: 80, extrapolate: true },
    rows: SABR_ROWS,
  },
  bivariate: { model: 'driftless-variance', formulas: ['bivariate-normal'], rows: DRIFTLESS_ROWS },
} satisfies Record<string, PrintedTable>

export type TableName = keyof typeof PRINTED_TABLES

const valueOf = (choice: ModelChoice, market: Market, option: Omit<Option, 'exercise'>): Reading =>
  valueOptions(choice, market, { ...option, exercise: 'european', strikes: [option.strike] })
    .rows[0].price

/** For each row, the price by each formula and then the model's own. */
export const printedPrices: Series<TableName, Reading[], Reading[][]> = {
  count: (name) => PRINTED_TABLES[name].rows.length,
  part(name, index) {
    const { model, formulas, exact = {}, rows }: PrintedTable = PRINTED_TABLES[name]
    const { params, market, expiry, strike } = rows[index]
    return [...formulas.map((method) => ({ method })), exact].map((how) =>
      valueOf({ model, params, ...how }, market, { type: 'call', expiry, strike }),
    )
  },
  gather: (_, parts) => parts,
}

export interface ErrorMap {
  /** The Heston model whose ρ and ξ are varied. */
  params: Params
  /** For each geometric formula and each ξ, the error as a share of the price. */
  errors: (number | null)[][][]
}

/** For the card's model if it is of Heston's kind, and else for that of the first table. */
export function geometricErrors({
  choice,
  market,
  option,
  rhos,
  xis,
}: StudyInput & { option: Option; rhos: number[]; xis: number[] }): ErrorMap {
  const chosen = resolveChoice({ ...choice, method: undefined }, market)
  const process = chosen.model.powerVariance?.(chosen.params)
  const params: Params =
    process?.power === 0.5
      ? {
          v0: process.v0,
          kappa: process.kappa,
          theta: process.kappa && process.pull / process.kappa,
        }
      : HESTON_ROWS[0].params
  const prices = xis.map((xi) =>
    rhos.map((rho) =>
      ['fourier', ...GEOMETRIC].map(
        (method) =>
          valueOf({ model: 'heston', params: { ...params, xi, rho }, method }, market, option)
            .value,
      ),
    ),
  )
  const errors = GEOMETRIC.map((_, i) =>
    prices.map((row) =>
      row.map(([exact, ...formulas]) =>
        exact && formulas[i] !== null ? formulas[i] / exact - 1 : null,
      ),
    ),
  )
  return { params, errors }
}
