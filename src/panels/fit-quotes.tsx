import { Crosshair } from 'lucide-react'
import type { ReactElement } from 'react'
import { FIT_WEIGHTS, quotesFor } from '../charts/market/quotes.ts'
import { fitCards } from '../compute/fits.ts'
import { asDuration } from '../quant/models/readouts.ts'
import { visibleCards } from '../scene/changes.ts'
import { quotesOf } from '../scene/data.ts'
import { chosenQuotes, QUOTE_RANGES } from '../scene/quote-choice.ts'
import type { Scene } from '../scene/schema.ts'
import { withData } from '../state/dataset-store.ts'
import { sceneStore } from '../state/store.ts'
import { useSceneData } from '../state/use-scene.ts'
import { Button } from '../ui/button.tsx'

/** With no slots, every card that is showing. */
export function fitToQuotes(slots?: number[]): void {
  const scene = withData(sceneStore.getState().scene)
  if (!chosenQuotes(scene)?.slices.length) return
  const cards = slots ? scene.cards.filter(({ slot }) => slots.includes(slot)) : visibleCards(scene)
  const orders = cards.map((card) => {
    const quotes = quotesFor(scene, card)
    const outcome =
      quotes.slices.length > 1 ? 'Fitted' : `Fitted at ${asDuration(quotes.slices[0].expiry)}`
    const inputsOf = (now: Scene) => [
      now.data,
      QUOTE_RANGES.map(({ of }) => of(now)),
      FIT_WEIGHTS.of(now),
      quotesOf(withData(now)) && quotesFor(withData(now), card).slices.map(({ expiry }) => expiry),
    ]
    return { card, quotes, inputsOf, outcome, weights: FIT_WEIGHTS.of(scene), triesAll: true }
  })
  void fitCards(orders)
}

export function FitAll(): ReactElement {
  const canFit = useSceneData(
    (scene) => Boolean(chosenQuotes(scene)?.slices.length) && visibleCards(scene).length > 0,
  )
  return (
    <Button isPrimary icon={Crosshair} disabled={!canFit} onClick={() => fitToQuotes()}>
      Fit all
    </Button>
  )
}
