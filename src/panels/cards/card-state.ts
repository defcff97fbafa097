import type { Horizon } from '../../charts/chart.ts'
import type { Card } from '../../scene/card-schema.ts'
import { cardIn } from '../../scene/changes.ts'
import { useScene } from '../../state/use-scene.ts'

/** What the open tab asks of the cards. */
export interface CardContext {
  horizon: Horizon
  /** It has quotes to fit to. */
  canFit: boolean
  /** It simulates every card, whatever its method. */
  simulatesAll: boolean
}

/** A card without its sliders' values, so that a move renders nothing but its own row. */
export const shapeOfCard = (card: Card): Card => ({
  ...card,
  params: {},
  riskPremium: card.riskPremium && {},
})

/** Something of the whole card. It is undefined for the moment between its removal and the list's render. */
export const useCard = <Part>(
  { slot, model }: Card,
  select: (card: Card) => Part,
): Part | undefined =>
  useScene((scene) => {
    const card = cardIn(scene, slot)
    return card?.model === model ? select(card) : undefined
  })

export const revealCard = (slot: number | undefined): void =>
  document.querySelector(`[data-card="${slot}"]`)?.scrollIntoView({ block: 'nearest' })
