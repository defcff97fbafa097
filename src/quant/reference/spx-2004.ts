import type { QuoteSet } from '../slice.ts'

const SPOT = 1156.86
const STRIKES_OVER_SPOT = [0.7, 0.8, 0.85, 0.9, 0.95, 1.0, 1.05, 1.1, 1.15, 1.2, 1.3]
/** In percent, a row for each year of expiry. */
const VOLS = [
  [24.61, 21.29, 19.73, 18.21, 16.81, 15.51, 14.43, 13.61, 13.12, 12.94, 13.23],
  [21.94, 19.73, 18.68, 17.65, 16.69, 15.79, 14.98, 14.26, 13.67, 13.22, 12.75],
  [20.16, 18.69, 17.96, 17.28, 16.61, 15.97, 15.39, 14.86, 14.38, 13.96, 13.3],
  [19.64, 18.48, 17.87, 17.33, 16.78, 16.26, 15.78, 15.33, 14.92, 14.53, 13.93],
  [18.89, 18.12, 17.7, 17.29, 16.88, 16.5, 16.13, 15.77, 15.42, 15.11, 14.54],
  [18.46, 17.9, 17.56, 17.23, 16.9, 16.57, 16.25, 15.94, 15.64, 15.35, 14.83],
  [18.32, 17.86, 17.59, 17.3, 17.0, 16.71, 16.43, 16.15, 15.88, 15.62, 15.15],
  [17.73, 17.54, 17.37, 17.17, 16.95, 16.72, 16.5, 16.27, 16.04, 15.82, 15.4],
]

/** S&P 500 implied vols of 9 March 2004, from The Volatility Problem, with no rate and no dividend. */
export const SPX_2004: QuoteSet = {
  spot: SPOT,
  slices: VOLS.map((row, index) => ({
    expiry: index + 1,
    forward: SPOT,
    discount: 1,
    strikes: STRIKES_OVER_SPOT.map((share) => Number((share * SPOT).toFixed(6))),
    impliedVols: row.map((percent) => Number((percent / 100).toFixed(6))),
  })),
}
