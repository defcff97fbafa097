// The quotes on show, and the cards beside them.
import type { Ask } from '../../jobs/ask.ts'
import type { QuoteCurves } from '../../jobs/quote-curves.ts'
import { InputError } from '../../quant/input-error.ts'
import { findModel } from '../../quant/models/index.ts'
import { durationsOf } from '../../quant/models/readouts.ts'
import { commonMarket, nearestSlice, type QuoteSet, type Slice } from '../../quant/slice.ts'
import { isInDomain, POSITIVE } from '../../quant/validation.ts'
import type { Card } from '../../scene/card-schema.ts'
import { visibleCards } from '../../scene/changes.ts'
import { quotesOf } from '../../scene/data.ts'
import { chosenQuotes, leftOutText, QUOTE_RANGES } from '../../scene/quote-choice.ts'
import type { Scene } from '../../scene/schema.ts'
import { cardChoice, choice, type Choice } from '../../scene/settings.ts'
import { sketchOf } from '../../scene/sketch.ts'
import { type Reads, when } from '../chart.ts'
import { askCards, type CardAnswer } from '../common/cards.ts'

const ALL = 'all'

function chosenSlice(scene: Scene): Slice | undefined {
  const [expiry, quotes] = [scene.settings['quotes.expiry'], chosenQuotes(scene)]
  return typeof expiry === 'number' && quotes?.slices.length
    ? nearestSlice(quotes.slices, expiry)
    : undefined
}

const QUOTED_EXPIRY: Choice<Slice | undefined> = {
  kind: 'choice',
  id: 'quotes.expiry',
  label: 'Expiry',
  role: 'axes',
  default: ALL,
  faultOf: (value) =>
    value === ALL || isInDomain(value, POSITIVE) ? undefined : 'an expiry in years',
  options(scene) {
    const expiries = (chosenQuotes(scene)?.slices ?? []).map(({ expiry }) => expiry)
    return [
      [ALL, 'All'],
      ...durationsOf(expiries).map((name, i): [number, string] => [expiries[i], name]),
    ]
  },
  chosen: (scene) => chosenSlice(scene)?.expiry ?? ALL,
  of: chosenSlice,
}

export const QUOTES_CARD = cardChoice('quotes.card')

export const FIT_WEIGHTS = choice('quotes.weights', 'Weights', {
  equal: 'Equal',
  vega: 'By vega',
  spread: 'By tight spread',
})

const isOneExpiry = ({ model }: Card): boolean => findModel(model).isOneExpiry ?? false

export const QUOTE_READS: Reads = [
  'quotes',
  'cards',
  QUOTED_EXPIRY,
  when((scene) => !sketchOf(scene), ...QUOTE_RANGES),
  when((scene) => !chosenSlice(scene) && visibleCards(scene).some(isOneExpiry), 'expiry'),
]

/** A model of one expiry takes the one nearest to the scene's, where all are chosen. */
export function quotesFor(scene: Scene, card?: Card): QuoteSet {
  const { spot, slices } = chosenQuotes(scene)!
  const one =
    chosenSlice(scene) ??
    (card && slices.length > 0 && isOneExpiry(card) && nearestSlice(slices, scene.expiry))
  return { spot, slices: one ? [one] : slices }
}

export function requireChosen(scene: Scene): void {
  if (quotesFor(scene).slices.length === 0)
    throw new InputError(`No quote lies in the chosen ranges. ${leftOutText(scene)}`)
}

export const askQuoted = (
  ask: Ask,
  scene: Scene,
  cards: Card[],
  moneyness?: number[],
): CardAnswer<QuoteCurves>[] =>
  cards.flatMap((card) => {
    requireChosen(scene)
    const request = { ...quotesFor(scene, card), market: commonMarket(quotesOf(scene)!), moneyness }
    return askCards(ask, scene, 'quoteCurves', request, [card])
  })
