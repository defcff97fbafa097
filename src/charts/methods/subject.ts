// The model and the option that every chart of this view is about.
import type { Option } from '../../jobs/method-trials.ts'
import type { DeviationRequest } from '../../jobs/typical-deviation.ts'
import type { StudyInput } from '../../quant/analytics/choice.ts'
import type { Exercise } from '../../quant/market.ts'
import type { Card } from '../../scene/card-schema.ts'
import { choiceOf } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { cardChoice, choice, slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Reads } from '../chart.ts'
import { captionOf, expiryWords, joined, TYPE_NAMES } from '../common/captions.ts'
import { requireCard } from '../common/cards.ts'
import { spreadOf } from '../common/grids.ts'

const METHODS_CARD = cardChoice('methods.card')

export const OPTION_TYPE = choice('methods.type', 'Option', TYPE_NAMES, {
  role: 'quantity',
  isSegmented: true,
  default: 'put',
})

export const EXERCISE = choice(
  'methods.exercise',
  'Exercise',
  { european: 'European', american: 'American' },
  { isSegmented: true },
)

export const STRIKE = slider('methods.strike', {
  symbol: 'K/S',
  label: 'Strike',
  meaning: "The option's strike over today's spot.",
  domain: { min: 0.01, max: 100 },
  slider: { min: 0.5, max: 1.5 },
  default: 1,
})

export const OPTION_READS: Reads = ['market', 'expiry', 'cards', METHODS_CARD, OPTION_TYPE, STRIKE]

export interface Subject {
  card: Card
  request: StudyInput & { option: Option }
  caption: string[]
  /** Such as "European put at 100, 1 year". */
  words: string
}

export function subjectOf(scene: Scene, exercise: Exercise = EXERCISE.of(scene)): Subject {
  const [{ market, expiry }, card] = [scene, requireCard(METHODS_CARD.of(scene))]
  const choice = { ...choiceOf(card, scene), method: undefined, paths: undefined, steps: undefined }
  const option = {
    type: OPTION_TYPE.of(scene),
    exercise,
    expiry,
    strike: STRIKE.of(scene) * market.spot,
  }
  const style = exercise === 'american' ? 'American' : 'European'
  const words = joined(
    `${style} ${option.type}`,
    `strike ${formatNumber(option.strike, 5)}`,
    expiryWords(expiry),
  )
  return {
    card,
    request: { choice, market, option },
    caption: [words, ...captionOf(choice, market, card.name)],
    words,
  }
}

export const ownSpread = (scene: Scene): DeviationRequest =>
  spreadOf(scene, [requireCard(METHODS_CARD.of(scene))])
