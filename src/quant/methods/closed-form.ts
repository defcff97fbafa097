import { blackPrice } from '../math/black.ts'
import { hasNegativeDensity } from '../math/durrleman.ts'
import type { Estimate, Method } from './method.ts'

/** What rounding leaves of Black's formula in the far wings. */
const RELATIVE_ERROR = 1e-12

const exact = (price: number): Estimate => ({ price, error: RELATIVE_ERROR * price + 1e-300 })

export const fromVol = (k: number, vol: number, expiry: number): Estimate => ({
  ...exact(blackPrice(k, vol * Math.sqrt(expiry))),
  vol,
})

export const closedForm: Method = {
  id: 'closed-form',
  name: 'Closed form',
  supports: (model) => model.closedForm !== undefined,
  prepare({ model, params, market }, expiry) {
    const formula = model.closedForm!(params, expiry, market)
    if ('price' in formula) return (k) => exact(formula.price(k))
    const totalVariance = (k: number): number => formula.vol(k) ** 2 * expiry
    return (k) => {
      const estimate = fromVol(k, formula.vol(k), expiry)
      if (!formula.hasArbitrage) return estimate
      const where = hasNegativeDensity(totalVariance, k) ? '' : ' at other strikes'
      return { ...estimate, warning: `the density is negative${where}, an arbitrage` }
    }
  },
}
