// The package: the pricing library and the file readers.
export { readPrices } from './data/read-prices.ts'
export { readQuotes } from './data/read-quotes.ts'
export type { DataFile, Hints, Prices, Quotes, Role } from './data/types.ts'
export * from './quant/index.ts'
export type { Slice } from './quant/slice.ts'
