import type { Axis } from '../figure/figure.ts'
import type { StrikeAxis, StrikeGrid } from '../quant/analytics/strike-axis.ts'
import { TRADING_DAYS } from '../quant/models/readouts.ts'

export const AXIS_NAMES: Record<StrikeAxis, string> = {
  strike: 'Strike',
  moneyness: 'Moneyness',
  'log-moneyness': 'Log-moneyness',
  delta: 'Delta',
}

/** Delta runs backwards, so that low strikes are on the left on every axis. */
export const STRIKE_AXIS: Record<StrikeAxis, Axis> = {
  strike: { title: 'Strike K (currency)' },
  moneyness: { title: 'Moneyness K/F (ratio)' },
  'log-moneyness': { title: 'Log-moneyness ln(K/F)' },
  delta: { title: 'Forward call delta N(d₁)', reversed: true },
}

export const VOL_AXIS: Axis = { title: 'Implied volatility (%)', suffix: '%', leastSpan: 4 }

export const spanning = (grid: StrikeGrid): Axis => ({
  ...STRIKE_AXIS[grid.axis],
  range: [grid.values[0], grid.values[grid.values.length - 1]],
})

export const EXPIRY_AXIS: Axis = {
  title: 'Expiry (years)',
  log: true,
  ticks: [
    { value: 1 / TRADING_DAYS, label: '1d' },
    { value: 5 / TRADING_DAYS, label: '1w' },
    { value: 1 / 12, label: '1m' },
    { value: 1 / 4, label: '3m' },
    { value: 1, label: '1y' },
    { value: 5, label: '5y' },
    { value: 30, label: '30y' },
  ],
}

export const OUTCOME_AXIS: Axis = { title: 'Price at expiry (currency)' }
export const DENSITY_AXIS: Axis = { title: 'Density (per unit)', includesZero: true }
