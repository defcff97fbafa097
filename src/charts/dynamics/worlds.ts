// The card that stands for the market, and the models that are built to give its smile.
import type { Ask } from '../../jobs/ask.ts'
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import { isWorld } from '../../quant/dynamics/world.ts'
import { heston } from '../../quant/models/heston.ts'
import { findModel } from '../../quant/models/index.ts'
import type { Model } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { type Card, hasOwnSurface } from '../../scene/card-schema.ts'
import { choiceOf, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { cardChoice, type Choice, slider } from '../../scene/settings.ts'
import type { Viewport } from '../chart.ts'
import { captionOf, modelCaption } from '../common/captions.ts'
import { type CardAnswer, identityOf, LSV } from '../common/cards.ts'
import { priceGrid, spreadOf } from '../common/grids.ts'

const STAND_IN: Card = {
  slot: 6,
  model: heston.id,
  name: 'Heston example',
  params: defaultParams(heston.parameters),
  hidden: false,
}

/** Those that a chart can use, or else Heston's at its defaults. */
export function candidates(scene: Scene, suits: (model: Model) => unknown): Card[] {
  const cards = visibleCards(scene).filter((card) => suits(findModel(card.model)))
  return cards.length > 0 ? cards : [STAND_IN]
}

export const worldThat = (suits: (model: Model) => unknown): Choice<Card> =>
  cardChoice('dynamics.card', 'Model', (scene) => candidates(scene, suits)) as Choice<Card>

export const WITH_PATHS = worldThat((model) => hasOwnSurface(model) && model.simulation)
export const LIKE_HESTON = worldThat(isWorld)

export const TENOR = slider('dynamics.tenor', {
  symbol: 'τ',
  label: 'Life of the option',
  meaning: 'In years.',
  domain: { min: 0.02, max: 5 },
  slider: { min: 0.08, max: 1, scale: 'log' },
  default: 0.25,
  readout: asDuration,
})

export const CALL_STRIKE = slider('dynamics.strike', {
  symbol: 'K/S',
  label: 'Strike',
  meaning: "The call's strike over today's spot.",
  domain: { min: 0.1, max: 10 },
  slider: { min: 0.7, max: 1.3 },
  default: 1,
})

/** Pens for other curves beside a card's. */
export const penAfter = (card: Card, places: number): number => (card.slot + places) % 6

/** For a job that simulates whatever the card's method is. */
export const simulated = (card: Card, scene: Scene): ModelChoice => ({
  ...choiceOf(card, scene),
  method: undefined,
  ...scene.simulation,
})

export interface Rival {
  identity: CardAnswer<never>['identity']
  choice: ModelChoice
}

/** The card, and the local and local-stochastic vol that have its smile. */
export function rivalsOf(scene: Scene, card: Card): Rival[] {
  const source = { ...choiceOf(card, scene), paths: undefined, steps: undefined }
  const built = { source, seed: scene.seed, ...scene.simulation }
  return [
    { identity: identityOf(scene, card), choice: simulated(card, scene) },
    {
      identity: { name: 'Local vol', pen: penAfter(card, 1) },
      choice: { model: 'local-vol', ...built },
    },
    {
      identity: { name: 'Local-stochastic vol', pen: penAfter(card, 2) },
      choice: { model: 'lsv', params: LSV.of(scene), ...built },
    },
  ]
}

export const rivalsCaption = (scene: Scene, card: Card): string[] => [
  ...captionOf(choiceOf(card, scene), scene.market, card.name),
  modelCaption(LSV.model.name, { model: LSV.model.id, params: LSV.of(scene) }),
  `Local and local-stochastic vol are built on the smile of ${card.name}. Shading is the 95% band.`,
]

/** Strikes about the spot. */
export const strikesAround = (world: Choice<Card>, viewport: Viewport, ask: Ask): number[] =>
  priceGrid(viewport, ask, {
    count: 30,
    deviations: 1.5,
    spread: (scene) => spreadOf(scene, [world.of(scene)]),
    centre: (_, { spot }) => spot,
  }).values
