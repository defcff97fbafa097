import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { SEPARATOR } from '../captions.ts'
import { useTypicalDeviation } from '../card-curves.ts'
import { type Basis, basisOf } from './basis.ts'

export function useBasis(): Basis & { scene: Scene; expiry: number; subtitle: string } {
  const scene = useScene()
  const basis = basisOf(scene)
  const expiry = Math.min(scene.expiry, basis.lastExpiry)
  return {
    ...basis,
    scene,
    expiry,
    subtitle: `${basis.name}${SEPARATOR}expiry ${asDuration(expiry)}`,
  }
}

/** Round prices that reach this many deviations about the forward, and hold still during a drag. */
export function usePrices(deviations: number, count: number): number[] | undefined {
  const settled = useSettledScene()
  const { choice, market, lastExpiry } = basisOf(settled)
  const expiry = Math.min(settled.expiry, lastExpiry)
  const deviation = useTypicalDeviation([choice], market, expiry)
  return deviation === undefined
    ? undefined
    : priceGrid('strike', forwardPrice(market, expiry), deviations * deviation, count).values
}
