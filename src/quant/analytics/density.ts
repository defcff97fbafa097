// The risk-neutral density as the price of a narrow butterfly (Breeden and Litzenberger, 1978).
// It needs only prices, so it serves every method, and it shows a negative density as it is.
import { intrinsicValue } from '../market.ts'
import { normalDensity } from '../math/normal.ts'
import { atTheMoneyDeviation, checked, type Reading, type Smile } from './smile.ts'

const LARGEST_RELATIVE_ERROR = 0.01
/** Half-widths in at-the-money deviations. A wider butterfly is used where rounding hides the first. */
const HALF_WIDTHS = [0.002, 0.006, 0.02]

/** The density of X = ln(S_T/F) at k. `deviation` is the smile's at-the-money deviation. */
export function densityAt(smile: Smile, k: number, deviation: number): Reading {
  if (smile.sampled) {
    const { mean, standardError } = smile.sampled.sample.density(smile.sampled.nodes.indexOf(k))
    return mean > 2 * standardError
      ? checked(smile, k, { value: mean, standardError })
      : { value: null, warning: 'too few paths end there to measure the density' }
  }
  for (const halfWidth of HALF_WIDTHS) {
    const step =
      smile.method.graininess?.(smile, smile.expiry) ?? halfWidth * Math.min(deviation, 1)
    let butterfly = 0
    let error = 0
    for (const leg of [-1, 0, 1]) {
      const legStrike = k + Math.log1p(leg * step)
      const estimate = smile.priceAt(legStrike)
      if (estimate.price === null) return { value: null, warning: estimate.warning }
      if (estimate.bias && estimate.bias > estimate.price / 4) {
        return {
          value: null,
          warning: "the method's own error is too large to measure the density",
        }
      }
      // A leg across the forward is turned by parity into the same type as the centre.
      const parity = legStrike < 0 === k < 0 ? 0 : Math.abs(Math.expm1(legStrike))
      const weight = leg === 0 ? -2 : 1
      butterfly += weight * (estimate.price + parity)
      error += Math.abs(weight) * estimate.error
    }
    if (error < LARGEST_RELATIVE_ERROR * Math.abs(butterfly)) {
      const value = butterfly / (step * step * Math.exp(k))
      return value < 0 ? { value, warning: 'the density is negative, an arbitrage' } : { value }
    }
  }
  return { value: null, warning: 'the density is too small to measure' }
}

/** The density of X under Black–Scholes. */
export const lognormalDensityAt = (k: number, deviation: number): number =>
  normalDensity(k / deviation + deviation / 2) / deviation

/** The chance that X ends above k, which is the slope of the price in the strike. */
export function chanceAbove(smile: Smile, k: number): Reading {
  if (smile.sampled) {
    const { mean, standardError } = smile.sampled.sample.exceedance(smile.sampled.nodes.indexOf(k))
    return smile.sampled.sample.isSound
      ? checked(smile, k, { value: mean, standardError })
      : { value: null, warning: 'some paths have no value' }
  }
  const step =
    smile.method.graininess?.(smile, smile.expiry) ??
    1e-3 * Math.min(atTheMoneyDeviation(smile) ?? 1e-3, 1)
  const [low, high] = [k - step / 2, k + step / 2].map((at) => ({ at, ...smile.priceAt(at) }))
  if (low.price === null || high.price === null)
    return { value: null, warning: low.warning ?? high.warning }
  const fall =
    low.price + intrinsicValue('call', low.at) - high.price - intrinsicValue('call', high.at)
  const value = fall / (Math.exp(high.at) - Math.exp(low.at))
  return value > -1e-6 && value < 1 + 1e-6
    ? { value, warning: low.warning }
    : { value: null, warning: 'the prices imply a chance outside 0 to 1, an arbitrage' }
}
