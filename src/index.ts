// The package: the pricing library, the file readers and the charts.
export { readPrices } from './data/read-prices.ts'
export { readQuotes } from './data/read-quotes.ts'
export type { DataFile, Hints, Prices, Quotes, Role } from './data/types.ts'
export {
  type ChartInfo,
  charts,
  figure,
  type FigureRequest,
  type FigureResult as Figure,
  toCsv,
  toPgfplots,
  toPlotly,
} from './library/figures.ts'
export * from './quant/index.ts'
export type { Slice } from './quant/slice.ts'
