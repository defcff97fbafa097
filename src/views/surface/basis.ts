import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Market } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import { commonMarket } from '../../quant/slice.ts'
import { choiceOf, chosenCard } from '../../scene/changes.ts'
import { quotesOf, SAMPLE_NAMES } from '../../state/dataset-store.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { marketCaption, modelCaption } from '../captions.ts'

/** The smile that a topic on local vol starts from: the chosen card's, or the quotes'. */
export interface Basis {
  name: string
  market: Market
  /** The local vol model on it. */
  card: Card
  choice: ModelChoice
  /** How far the quotes reach. */
  lastExpiry: number
}

export function basisOf(scene: Scene): Basis {
  const own = scene.surface.from === 'model' ? chosenCard(scene, scene.surface.first) : undefined
  const source = !own ? 'quotes' : findModel(own.model).withSource ? own.source : own.slot
  const quotes = source === 'quotes' ? quotesOf(scene) : undefined
  const name = own?.name ?? scene.data.quotes?.name ?? SAMPLE_NAMES.quotes
  const card = {
    slot: own?.slot ?? 0,
    model: 'local-vol',
    name,
    params: { shift: own && findModel(own.model).withSource ? own.params.shift : 0 },
    hidden: false,
    source,
  }
  return {
    name,
    card,
    choice: choiceOf(card, scene),
    market: quotes ? commonMarket(quotes) : scene.market,
    lastExpiry: quotes?.slices.at(-1)!.expiry ?? Infinity,
  }
}

export const captionOf = ({
  choice,
  market,
}: {
  choice: ModelChoice
  market: Market
}): string[] => [marketCaption(market), modelCaption(findModel(choice.model).name, choice)]
