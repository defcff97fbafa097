import type { Axis } from '../../figure/figure.ts'
import type { StrikeAxis } from '../../quant/analytics/strike-axis.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import type { Viewport } from '../chart.ts'

export const AXIS_NAMES: Record<StrikeAxis, string> = {
  strike: 'Strike',
  moneyness: 'Moneyness',
  'log-moneyness': 'Log-moneyness',
  delta: 'Delta',
}

/** Delta runs backwards, so that low strikes are on the left on every axis. */
export const STRIKE_AXIS: Record<StrikeAxis, Axis> = {
  strike: { title: 'Strike' },
  moneyness: { title: 'Moneyness K/F' },
  'log-moneyness': { title: 'Log-moneyness ln(K/F)' },
  delta: { title: 'Forward call delta N(d₁)', reversed: true },
}

export const VOL_AXIS: Axis = { title: 'Implied volatility (%)', suffix: '%', leastSpan: 4 }

export const LOCAL_VOL_AXIS: Axis = { ...VOL_AXIS, title: 'Local volatility (%)' }

const EXPIRY_AXIS: Axis = {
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

/** A frame may lie between the usual ticks, and then gets plain ones. */
export const expiryAxis = ({ x }: Viewport): Axis =>
  x ? { ...EXPIRY_AXIS, ticks: undefined } : EXPIRY_AXIS

export const SCALE_NAMES = { linear: 'Linear', log: 'Log' }

export const SPOT_AXIS: Axis = { title: 'Spot' }
export const TIME_AXIS: Axis = { title: 'Time (years)' }
export const PRICE_VALUES: Axis = { title: 'Price', includesZero: true }
export const OUTCOME_AXIS: Axis = { title: 'Price at expiry' }
export const DENSITY_AXIS: Axis = { title: 'Density', includesZero: true }
