// What the position's charts share.
import type { Guide } from '../../figure/figure.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { LaterRequest, PositionCost } from '../../jobs/positions.ts'
import type { Reading } from '../../quant/analytics/smile.ts'
import { priceSpan } from '../../quant/analytics/strike-axis.ts'
import { optionsIn, payoffOf, splitAt, strikesIn, sumOf } from '../../quant/dynamics/position.ts'
import { asClause } from '../../quant/input-error.ts'
import {
  changeLegs,
  legWords,
  type Position,
  positionOf,
  positionWords,
  storedLegs,
} from '../../scene/position.ts'
import type { Change, Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Reads, Viewport } from '../chart.ts'
import { joined, marketCaption } from '../common/captions.ts'
import { askCards, type CardAnswer } from '../common/cards.ts'
import { ABOVE_ZERO, gridOver, spansOf, spreadOf } from '../common/grids.ts'

export const POSITION_READS: Reads = ['market', 'expiry', 'position', 'cards']

export const askCosts = (
  scene: Scene,
  ask: Ask,
  { legs, horizon }: Position,
): CardAnswer<PositionCost>[] => askCards(ask, scene, 'positionCost', { legs, horizon })

/** The position's value at a date, less its cost. No interest is counted, and no dividend. */
export function askProfits(
  scene: Scene,
  ask: Ask,
  { choice, output }: CardAnswer<PositionCost>,
  request: Pick<LaterRequest, 'legs' | 'date' | 'spots'>,
): Reading[] | undefined {
  const { legs, date, spots } = request
  if (!output) return undefined
  const { output: values, problem } =
    splitAt(legs, date).alive.length > 0
      ? ask('laterValues', { choice, market: scene.market, ...request })
      : { output: spots.map((spot) => ({ value: payoffOf(legs, spot) })), problem: undefined }
  if (problem) return spots.map(() => ({ value: null, warning: asClause(problem) }))
  return values?.map((value) =>
    sumOf([
      [1, value],
      [
        -1,
        { ...output.cost, warning: output.cost.value === null ? output.cost.warning : undefined },
      ],
    ]),
  )
}

export const positionCaption = (scene: Scene, position: Position): string[] => [
  joined(marketCaption(scene.market), `T = ${formatNumber(position.horizon)}`),
  `Position: ${positionWords(position)}`,
]

export const costNotes = (answers: CardAnswer<PositionCost>[]): string[] =>
  answers.flatMap(({ card, output }) =>
    output?.cost.warning && output.cost.value !== null
      ? `${card.name}: at one of the strikes, ${output.cost.warning}.`
      : [],
  )

/** Spots about today's, wide enough for the strikes. */
export function spotsAcross(viewport: Viewport, ask: Ask, count: number): number[] {
  const spans = spansOf(viewport, ask, {
    spread: (scene) => spreadOf(scene, undefined, positionOf(scene).horizon),
    span(deviation, { market: { spot } }, scene) {
      const [low, high] = priceSpan('strike', spot, Math.min(2.4 * deviation, 3))
      const strikes = strikesIn(positionOf(scene).legs)
      const margin = 0.08 * (high - low)
      return [
        Math.min(low, ...strikes.map((strike) => Math.max(strike - margin, strike / 2))),
        Math.max(high, ...strikes.map((strike) => strike + margin)),
      ]
    },
  })
  return gridOver(viewport.x, spans, count, ABOVE_ZERO)
}

export const strikeGuides = ({ legs }: Position): Guide[] =>
  strikesIn(legs).map((value) => ({
    axis: 'x',
    value,
    label: optionsIn(legs)
      .filter(({ strike }) => strike === value)
      .map(legWords)
      .join(', '),
    isMovable: true,
  }))

/** Legs that share a strike move together. */
export function moveStrike(scene: Scene, from: number): (to: number) => Change {
  const taken = storedLegs(scene).map(({ type, strike }) => type !== 'stock' && strike === from)
  return (to) =>
    changeLegs((legs) => legs.map((leg, i) => (taken[i] && to > 0 ? { ...leg, strike: to } : leg)))
}
