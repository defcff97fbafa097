// The S&P 500's daily prices, as vega-datasets has them from Yahoo Finance, rounded to cents.
import type { History } from '../quant/fitting/history.ts'
import prices from './sp500-2000.json' with { type: 'json' }

export const SAMPLE_PRICES: History = prices
