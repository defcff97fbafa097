import { atTheMoneyDeviation, type Reading, type Smile } from './smile.ts'

/** ∂σ/∂k at the forward, by a central difference. */
export function atTheMoneySkew(smile: Smile): Reading {
  const deviation = atTheMoneyDeviation(smile)
  if (deviation === null) return { value: null, warning: smile.volAt(0).warning ?? 'the vol is 0' }
  const step = 1e-3 * deviation
  const [below, above] = [smile.volAt(-step), smile.volAt(step)]
  if (below.value === null) return below
  if (above.value === null) return above
  return { value: (above.value - below.value) / (2 * step) }
}
