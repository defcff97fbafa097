// What the readers take and give. All of it is plain JSON, except a file's bytes.
import type { Market, OptionType } from '../quant/market.ts'
import type { Slice } from '../quant/slice.ts'

export interface DataFile {
  name: string
  bytes: Uint8Array
}

export const QUOTE_ROLES = [
  'strike',
  'expiry',
  'type',
  'symbol',
  'bid',
  'ask',
  'price',
  'vol',
  'spot',
  'forward',
  'quoteDate',
  'ignore',
] as const
export const PRICE_ROLES = ['date', 'close', 'open', 'high', 'low', 'return', 'ignore'] as const

export const DELTA_NAMES = {
  spot: 'spot delta',
  forward: 'forward delta',
  'spot-adjusted': 'premium-adjusted spot delta',
  'forward-adjusted': 'premium-adjusted forward delta',
}

export type Role = (typeof QUOTE_ROLES)[number] | (typeof PRICE_ROLES)[number]

/** What a user supplies or corrects. */
export interface Hints {
  /** YYYY-MM-DD. */
  quoteDate?: string
  /** YYYY-MM-DD, for a file that names no expiry. */
  expiry?: string
  spot?: number
  rate?: number
  dividend?: number
  type?: OptionType
  expiryUnit?: 'days' | 'months' | 'years'
  volUnit?: 'decimal' | 'percent'
  /** A ratio or a percentage is of the spot. */
  strikeUnit?: 'absolute' | 'ratio' | 'percent'
  decimalMark?: 'point' | 'comma'
  dateOrder?: 'dmy' | 'mdy' | 'ymd'
  /** What FX quotes mean by delta. */
  delta?: keyof typeof DELTA_NAMES
  /** For a bare list of strikes and vols. The expiry is in years. */
  otherwise?: Market & { expiry: number }
  /** A role for a column, keyed by its header or by its index from 0. */
  columns?: Record<string, Role>
}

export interface Quotes {
  spot: number
  slices: Slice[]
  warnings: string[]
  quoteDate?: string
}

export interface Prices {
  /** Empty if the file has none. */
  dates: string[]
  close: number[]
  /** As decimals, if the file holds returns. The closes are then compounded from 100. */
  returns?: number[]
  open?: (number | null)[]
  high?: (number | null)[]
  low?: (number | null)[]
  warnings: string[]
}

/** A file as it was understood. */
export interface TablePreview {
  name: string
  /** Such as "Option chain, calls and puts side by side". */
  layout: string
  header: string[]
  /** One for each column. Left out for a vol matrix, whose columns have no roles. */
  roles?: Role[]
  /** The first few, as text. */
  rows: string[][]
}

/** It has a `result` or a `problem`, and shows what it can either way. */
export interface Preview<Result> {
  tables: TablePreview[]
  /** The values that were found or inferred, which a hint would override. */
  understood: Omit<Hints, 'columns'>
  /** The hints that would solve the problem. */
  needs: (keyof Hints)[]
  /** The dates to choose from, oldest first, where the quotes are of several days. */
  quoteDates?: string[]
  result?: Result
  problem?: string
}
