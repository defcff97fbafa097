// The implied vol expansion of Hagan, Kumar, Lesniewski and Woodward (2002). At long expiries and
// low strikes it can give a negative vol or a negative density; both are reported, never repaired.
import { blackVega, impliedDeviation } from '../math/black.ts'
import { hasNegativeDensity } from '../math/durrleman.ts'
import { fromVol } from './closed-form.ts'
import { type Method, missing, type Pricer, type Problem } from './method.ts'
import { pde } from './pde/method.ts'

const NEGATIVE_VOL = "Hagan's formula gives a negative vol"
const ZERO_VOL = "Hagan's formula gives no vol at a correlation of ±1"
const NEGATIVE_DENSITY = "Hagan's formula implies a negative density, an arbitrage"

const FAR_OFF = "Hagan's formula is about a vol point or more off the model"
const LARGEST_GAP = 0.008
const CHECKING_STEPS = 24

/** It is checked against a coarse PDE, unless its own terms are too small for it to be far off. */
function doubts(problem: Problem, expiry: number): (k: number) => string | undefined {
  const { model, params, market } = problem
  const volAt = (k: number, time = expiry): number => model.haganVol!(params, time, k)
  const { factor, gamma, deviation } = model.diffusion!(params, expiry, market)
  const wildness = (factor!.noise(factor!.start) ** 2 * expiry) / 4
  let exact: Pricer | undefined
  const gaps = new Map<number, number | undefined>()

  function gapAt(k: number): number | undefined {
    exact ??= pde.prepare!({ ...problem, steps: CHECKING_STEPS, extrapolate: true }, expiry)
    const { price, bias = 0 } = exact(k)
    const s = price && price > 4 * bias ? impliedDeviation(k, price) : null
    const isSure = s && bias < 0.006 * Math.sqrt(expiry) * blackVega(k, s)
    return isSure ? Math.abs(s / Math.sqrt(expiry) - volAt(k)) : undefined
  }

  return (k) => {
    const spread = (gamma * volAt(k)) ** 2 * expiry
    const size = volAt(k) * (0.15 * (wildness + spread) + 0.05 * (gamma * k) ** 2)
    if (size < LARGEST_GAP) return undefined
    // Where the PDE has no vol, the nearest place inwards where it has one decides.
    const step = Math.sign(k) * 0.1 * Math.min(deviation, 1)
    let gap = gapAt(k)
    for (
      let node = Math.min(Math.floor(k / step) || 0, 100);
      gap === undefined && node >= 0;
      node--
    ) {
      if (!gaps.has(node * step)) gaps.set(node * step, gapAt(node * step))
      gap = gaps.get(node * step)
    }
    return (gap ?? size) > LARGEST_GAP ? FAR_OFF : undefined
  }
}

export const hagan: Method = {
  id: 'hagan',
  name: "Hagan's formula",
  approximation: "Hagan's approximation",
  supports: (model) => model.haganVol !== undefined,
  doubts,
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
