// The implied vol expansion of Hagan, Kumar, Lesniewski and Woodward (2002). At long expiries and
// low strikes it can give a negative vol or a negative density; both are reported, never repaired.
import { fromVol } from './closed-form.ts'
import { type Method, missing } from './method.ts'

const NEGATIVE_VOL = "Hagan's formula gives a negative vol"
const ZERO_VOL = "Hagan's formula gives no vol at a correlation of ±1"
const NEGATIVE_DENSITY = "Hagan's formula implies a negative density, an arbitrage"

/** Durrleman's (2004) condition on the total variance w(k): the density has this sign. */
function densitySign(totalVariance: (k: number) => number, k: number): number {
  const w = totalVariance(k)
  const step = 1e-3 * Math.sqrt(w)
  const [below, above] = [totalVariance(k - step), totalVariance(k + step)]
  const slope = (above - below) / (2 * step)
  const curvature = (above - 2 * w + below) / (step * step)
  return (1 - (k * slope) / (2 * w)) ** 2 - (slope * slope * (1 / w + 1 / 4)) / 4 + curvature / 2
}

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
      return densitySign(totalVariance, k) < 0
        ? { ...estimate, warning: NEGATIVE_DENSITY }
        : estimate
    }
  },
}
