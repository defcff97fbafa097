import { priceGrid } from '../../quant/analytics/strike-axis.ts'
import type { Card } from '../../scene/schema.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { useCardDeviation } from '../card-curves.ts'

/** The card's at-the-money deviation when sliders last rested, so that axes hold during a drag. */
export function useDeviation(card: Card, expiry?: number): number | undefined {
  const settled = useSettledScene()
  return useCardDeviation(
    [settled.cards.find(({ slot }) => slot === card.slot) ?? card],
    settled,
    expiry,
  )
}

export function useStrikes(card: Card, deviations: number, count: number): number[] | undefined {
  const [{ market }, deviation] = [useSettledScene(), useDeviation(card)]
  return deviation === undefined
    ? undefined
    : priceGrid('strike', market.spot, deviations * deviation, count).values
}
