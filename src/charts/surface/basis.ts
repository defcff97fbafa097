// The smile that a chart on local vol starts from: the chosen card's, or the quotes'.
import type { DeviationRequest } from '../../jobs/typical-deviation.ts'
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Market } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import { commonMarket } from '../../quant/slice.ts'
import type { Card } from '../../scene/card-schema.ts'
import { choiceOf } from '../../scene/changes.ts'
import { dataName, quotesOf } from '../../scene/data.ts'
import type { Scene } from '../../scene/schema.ts'
import { cardChoice, choice } from '../../scene/settings.ts'
import { type Reads, when } from '../chart.ts'
import { expiryWords, joined } from '../common/captions.ts'

export const FROM = choice(
  'surface.from',
  'From',
  { model: 'Model', quotes: 'Quotes' },
  { isSegmented: true },
)
export const FIRST = cardChoice('surface.first')

export const isOfQuotes = (scene: Scene): boolean => FROM.of(scene) === 'quotes'

const restsOnQuotes = (scene: Scene): boolean => basisOf(scene).card.source === 'quotes'

/** Quotes bring their own market. */
export const BASIS_READS: Reads = [
  FROM,
  when(restsOnQuotes, 'quotes'),
  when((scene) => !restsOnQuotes(scene), 'market'),
  when((scene) => !isOfQuotes(scene), 'cards', FIRST),
]

export interface Basis {
  market: Market
  /** The local vol model on it. */
  card: Card
  choice: ModelChoice
  /** How far the quotes reach. */
  lastExpiry: number
  /** The scene's, or the quotes' last. */
  expiry: number
  subtitle: string
}

export function basisOf(scene: Scene): Basis {
  const own = isOfQuotes(scene) ? undefined : FIRST.of(scene)
  const isBuilt = own && findModel(own.model).withSource
  const source = !own ? 'quotes' : isBuilt ? own.source : own.slot
  const quotes = source === 'quotes' ? quotesOf(scene) : undefined
  const name = own?.name ?? dataName(scene, 'quotes')
  const params = { shift: isBuilt ? own.params.shift : 0 }
  const card: Card = {
    slot: own?.slot ?? 0,
    model: 'local-vol',
    name,
    params,
    hidden: false,
    source,
  }
  const lastExpiry = quotes?.slices.at(-1)!.expiry ?? Infinity
  const expiry = Math.min(scene.expiry, lastExpiry)
  const market = quotes ? commonMarket(quotes) : scene.market
  return {
    card,
    choice: choiceOf(card, scene),
    market,
    lastExpiry,
    expiry,
    subtitle: joined(name, expiryWords(expiry)),
  }
}

export function basisSpread(scene: Scene): DeviationRequest {
  const { choice, market, expiry } = basisOf(scene)
  return { choices: [choice], market, expiry }
}
