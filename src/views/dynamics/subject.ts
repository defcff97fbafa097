import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Market } from '../../quant/market.ts'
import { heston } from '../../quant/models/heston.ts'
import { findModel } from '../../quant/models/index.ts'
import type { Model } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import { choiceOf, visibleCards } from '../../scene/changes.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { marketCaption, modelCaption } from '../captions.ts'

export interface TopicProps {
  scene: Scene
  /** The model that stands for the market. */
  card: Card
}

/** Those that the topic can use, or else Heston's at its defaults. */
export function candidates(scene: Scene, suits: (model: Model) => unknown): Card[] {
  const cards = visibleCards(scene).filter((card) => suits(findModel(card.model)))
  const standIn = {
    slot: 6,
    model: heston.id,
    name: 'Heston example',
    params: defaultParams(heston.parameters),
    hidden: false,
  }
  return cards.length > 0 ? cards : [standIn]
}

/** Pens for other curves beside a card's. */
export const penAfter = (card: Card, places: number): number => (card.slot + places) % 6

/** For a job that simulates whatever the card's method is. */
export const simulated = (card: Card, scene: Scene): ModelChoice => ({
  ...choiceOf(card, scene),
  method: undefined,
  ...scene.simulation,
})

export interface Rival {
  name: string
  pen: number
  choice: ModelChoice
}

/** The card, and the local and local-stochastic vol that have its smile. */
export function rivalsOf({ scene, card }: TopicProps): Rival[] {
  const built = {
    source: { ...choiceOf(card, scene), paths: undefined, steps: undefined },
    seed: scene.seed,
    ...scene.simulation,
  }
  return [
    { name: card.name, pen: card.slot, choice: simulated(card, scene) },
    { name: 'Local vol', pen: penAfter(card, 1), choice: { model: 'local-vol', ...built } },
    {
      name: 'Local-stochastic vol',
      pen: penAfter(card, 2),
      choice: { model: 'lsv', params: scene.examples.lsv, ...built },
    },
  ]
}

export const captionOf = (
  card: Card,
  { choice, market }: { choice: ModelChoice; market: Market },
): string[] => [marketCaption(market), modelCaption(card.name, choice)]
