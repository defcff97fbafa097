import { intrinsicValue, type OptionType } from '../../market.ts'
import type { Estimate } from '../method.ts'

/** For a formula whose call and put break parity. The implied vol is that of the `type` asked for. */
export function bothSides(
  k: number,
  call: number,
  put: number,
  type: OptionType = 'call',
  warning?: string,
): Estimate {
  const sides = { call: { price: call }, put: { price: put } }
  const price = sides[type].price - intrinsicValue(type, k)
  const reason =
    warning ?? (price < 0 ? 'the formula gives a price below its lower bound' : undefined)
  return { price, error: 1e-15 * Math.abs(sides[type].price), sides, warning: reason }
}
