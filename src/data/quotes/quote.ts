// What chains and matrices are both read into, before any of it is turned into vols.
import type { OptionType } from '../../quant/market.ts'
import type { Facts } from './facts.ts'

export interface Quote {
  strike: number
  type?: OptionType
  root?: string
  expiryDay?: number
  /** Years. Until the quote date is known, only what the file itself says. */
  expiry?: number
  quoteDay?: number
  /** Orders snapshots within a day. */
  time?: number
  /** When it expires, on the same clock, if the file or its exchange says. */
  endTime?: number
  /** Beside a vol, the last price. */
  last?: number
  /** A premium. Without one, the quote is a vol. */
  price?: number
  vol?: number
  /** Premiums around a premium, vols around a vol. */
  bid?: number
  ask?: number
  /** The premium is a fraction of the forward. */
  inCoins?: boolean
  spot?: number
  forward?: number
  discount?: number
  rate?: number
  dividend?: number
  /** Why it cannot be used. */
  fault?: string
}

export interface QuoteTable {
  name: string
  quotes: Quote[]
  facts: Facts
  /** The label on the strikes, with a percent sign if they carry one. */
  strikeLabel: string
  isCrypto?: boolean
  /** Its strikes were worked out, so their unit is no question. */
  isInMoney?: boolean
}

export const isSound = (quote: Quote): boolean => quote.fault === undefined

export const positive = (value: number | undefined): number | undefined =>
  value !== undefined && value > 0 ? value : undefined
