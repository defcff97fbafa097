// The implied vol expansion of Hagan, Kumar, Lesniewski and Woodward (2002). At long expiries and
// low strikes it can give a negative vol or a negative density; both are reported, never repaired.
import { hasNegativeDensity } from '../math/durrleman.ts'
import { fromVol } from './closed-form.ts'
import { type Method, missing } from './method.ts'

const NEGATIVE_VOL = "Hagan's formula gives a negative vol"
const ZERO_VOL = "Hagan's formula gives no vol at a correlation of ±1"
const NEGATIVE_DENSITY = "Hagan's formula implies a negative density, an arbitrage"

export const hagan: Method = {
  id: 'hagan',
  name: "Hagan's formula",
  approximation: "Hagan's approximation",
  supports: (model) => model.haganVol !== undefined,
  prepare({ model, params }, expiry) {
    const volAt = (k: number): number => model.haganVol!(params, expiry, k)
    const totalVariance = (k: number): number => volAt(k) ** 2 * expiry
    return (k) => {
      const vol = volAt(k)
      if (vol < 0) return missing(NEGATIVE_VOL)
      if (vol === 0) return { price: 0, error: 0, warning: ZERO_VOL }
      const estimate = fromVol(k, vol, expiry)
      return hasNegativeDensity(totalVariance, k)
        ? { ...estimate, warning: NEGATIVE_DENSITY }
        : estimate
    }
  },
}
