// The model and the option that every topic of this view is about.
import type { ModelChoice } from '../../quant/analytics/choice.ts'
import type { Option } from '../../jobs/method-trials.ts'
import type { Market } from '../../quant/market.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Card, Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import { marketCaption, modelCaption } from '../captions.ts'

export interface TopicProps {
  scene: Scene
  card: Card
}

export interface Subject {
  choice: ModelChoice
  market: Market
  option: Option
}

export function subjectOf({ scene, card }: TopicProps): Subject {
  const { market, expiry, methods } = scene
  const { type, exercise, strike } = methods
  const choice = { ...choiceOf(card, scene), method: undefined, paths: undefined, steps: undefined }
  return { choice, market, option: { type, exercise, expiry, strike: strike * market.spot } }
}

export function describeOption({ type, exercise, strike, expiry }: Option): string {
  const style = exercise === 'american' ? 'American' : 'European'
  return `${style} ${type} at ${formatNumber(strike, 5)}, ${asDuration(expiry)}`
}

export const captionOf = ({ name }: Card, { choice, market }: Subject): string[] => [
  marketCaption(market),
  modelCaption(name, choice),
]

/** With the same number of decimals down a column. */
export const formatPrice = (value: number, spot: number, digits = 6): string =>
  value
    .toFixed(Math.min(Math.max(digits + 2 - Math.round(Math.log10(spot)), 0), 20))
    .replace('-', '−')
