import { blackVega } from '../math/black.ts'
import { normalCdf } from '../math/normal.ts'
import { atTheMoneyDeviation, checked, type Reading, type Smile } from './smile.ts'

/** ∂σ/∂k at the forward. */
export function atTheMoneySkew(smile: Smile): Reading {
  const deviation = atTheMoneyDeviation(smile)
  if (deviation === null) return { value: null, warning: smile.volAt(0).warning ?? 'the vol is 0' }
  if (smile.sampled) {
    // The call's slope in k is minus the chance of exercise, and Black's own is −N(d₂).
    const { mean, standardError } = smile.sampled.sample.exceedance(smile.sampled.nodes.indexOf(0))
    const vega = Math.sqrt(smile.expiry) * blackVega(0, deviation)
    const value = (normalCdf(-deviation / 2) - mean) / vega
    return checked(smile, 0, { value, standardError: standardError / vega })
  }
  const step = smile.method.graininess?.(smile, smile.expiry) ?? 1e-3 * deviation
  const [below, above] = [smile.volAt(-step), smile.volAt(step)]
  if (below.value === null) return below
  if (above.value === null) return above
  return { value: (above.value - below.value) / (2 * step) }
}
