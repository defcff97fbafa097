// The readers are large, so they load with the first file.
import type { DataFile, Hints, Preview, Prices, Quotes } from '../data/types.ts'

interface Reading {
  files: DataFile[]
  hints?: Hints
}

export const previewQuoteFiles = async ({ files, hints }: Reading): Promise<Preview<Quotes>> =>
  (await import('../data/read-quotes.ts')).previewQuotes(files, hints)

export const previewPriceFiles = async ({ files, hints }: Reading): Promise<Preview<Prices>> =>
  (await import('../data/join-prices.ts')).previewJoinedPrices(files, hints)
