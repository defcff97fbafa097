import type { Row } from '../../figure/figure.ts'
import { penOf } from '../../figure/palette.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { PositionCost } from '../../jobs/positions.ts'
import { eachGreek, type Greek, GREEKS } from '../../quant/analytics/greeks.ts'
import { type Reading, scaled } from '../../quant/analytics/smile.ts'
import {
  type BreakEvens,
  breakEvensOf,
  type Leg,
  optionsIn,
  payoffOf,
  splitAt,
  strikesIn,
  sumOf,
} from '../../quant/dynamics/position.ts'
import { asClause } from '../../quant/input-error.ts'
import { linearGrid } from '../../quant/math/grid.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { type Position, positionOf } from '../../scene/position.ts'
import type { Scene } from '../../scene/schema.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { asSentence } from '../common/captions.ts'
import { type CardAnswer, cardCaption, NO_MODEL } from '../common/cards.ts'
import { cell, readingCell, table } from '../common/figures.ts'
import { askCosts, askProfits, POSITION_READS, positionCaption } from './costs.ts'

/** Of the search for a break-even, where some option is still alive: in deviations either way. */
const SEARCH = linearGrid(-2.8, 2.8, 41).map(Math.sinh)

function askBreakEvens(
  scene: Scene,
  ask: Ask,
  { legs, horizon: date }: Position,
  answer: CardAnswer<PositionCost>,
): BreakEvens | undefined {
  const isStraight = splitAt(legs, date).alive.length === 0
  const [strikes, { spot }] = [strikesIn(legs), scene.market]
  const deviation = (answer.output?.flatVol || 0.2) * Math.sqrt(date)
  const known = new Map<number, number>()
  function withSpots(spots: number[]): BreakEvens | undefined {
    const profits = askProfits(scene, ask, answer, { legs, date, spots })
    if (!profits || profits.some(({ value }) => value === null)) return undefined
    profits.forEach(({ value }, i) => known.set(spots[i], value!))
    const sorted = [...known.keys()].sort((a, b) => a - b)
    return breakEvensOf(
      sorted,
      sorted.map((each) => known.get(each)!),
      isStraight,
    )
  }
  if (isStraight) return withSpots([0, ...strikes, 2 * (strikes.at(-1) ?? spot)])
  const rough = withSpots([
    ...strikes,
    ...SEARCH.map((z) => spot * Math.exp(z * Math.min(deviation, 1))),
  ])
  return rough?.spots.length && !answer.output!.isSimulated ? withSpots(rough.spots) : rough
}

function askChance(
  scene: Scene,
  ask: Ask,
  expiry: number,
  { choice }: CardAnswer<unknown>,
  { spots, startsInProfit }: BreakEvens,
): Reading {
  const start = Number(startsInProfit)
  if (spots.length === 0) return { value: start }
  const { output, problem } = ask('chancesAbove', {
    choice,
    market: scene.market,
    expiry,
    prices: spots,
  })
  if (!output) return { value: null, warning: problem && asClause(problem) }
  return sumOf(
    output.map((above, i) => [(i + start) % 2 === 0 ? 1 : -1, above]),
    start,
  )
}

export const positionCosts: Chart = {
  id: 'position-costs',
  title: 'What the smile is worth',
  summary:
    "A position's cost beside that at one flat vol, with its break-evens and its chance of a profit.",
  reads: POSITION_READS,
  figure(scene, ask) {
    const position = positionOf(scene)
    const answers = askCosts(scene, ask, position)
    const rows = answers.map((answer): Row => {
      const { card, output, problem } = answer
      const { cost = { value: null }, flatVol, flatCost, band } = output ?? {}
      const evens = askBreakEvens(scene, ask, position, answer)
      const chance =
        evens && !band ? askChance(scene, ask, position.horizon, answer, evens) : { value: null }
      const flat = { value: flatCost ?? null }
      const doubt = cost.warning ?? chance.warning
      return {
        pen: penOf(card),
        cells: [
          card.name,
          readingCell(cost),
          readingCell(flat),
          cell(flatVol, asPercent),
          readingCell(
            sumOf([
              [1, cost],
              [-1, flat],
            ]),
            cost.value ?? undefined,
          ),
          evens?.spots.map((spot) => formatNumber(spot, 4)).join(', ') || 'none',
          readingCell(scaled(chance, 100), 100, '%'),
        ],
        remark: band
          ? `The seller's price; the buyer's is ${formatNumber(band.lower, 4)}. A band has no one density, and its flat vol is its middle.`
          : (problem ?? (doubt && asSentence(doubt))),
      }
    })
    return table({
      columns: [
        'Model',
        'Cost',
        'At a flat vol',
        'of',
        'Smile adds',
        'Break-evens',
        'Risk-neutral chance of a profit',
      ],
      rows,
      footnotes: [
        "The flat vol is the card's own at the money. A risk-neutral chance is a price, and no forecast.",
      ],
      caption: [...positionCaption(scene, position), ...answers.map(cardCaption)],
      notes: [answers.length === 0 && NO_MODEL, ...position.notes],
    })
  },
}

function askGreeks(
  scene: Scene,
  ask: Ask,
  legs: Leg[],
  { choice, output }: CardAnswer<PositionCost>,
): Reading[] {
  if (output?.band) return GREEKS.map((greek) => ({ value: output.band!.greeks[greek] }))
  const options = optionsIn(legs)
  const each = options.map(({ type, strike, expiry }): Record<Greek, Reading> => {
    const values = strikesIn(options.filter((leg) => leg.type === type && leg.expiry === expiry))
    const grid = { axis: 'strike' as const, values }
    const { output: greeks, problem } = ask('greekCurves', {
      choice,
      market: scene.market,
      expiry,
      type,
      grid,
    })
    return eachGreek(
      (greek) =>
        greeks?.own[greek][values.indexOf(strike)] ?? {
          value: null,
          warning: problem && asClause(problem),
        },
    )
  })
  const shares = payoffOf(splitAt(legs, 0).settled, 1)
  return GREEKS.map((greek) =>
    sumOf(
      options.map(({ amount }, i) => [amount, each[i][greek]]),
      greek === 'delta' ? shares : 0,
    ),
  )
}

export const positionGreeks: Chart = {
  id: 'position-greeks',
  title: 'Greeks of the position',
  summary: "How a position's value moves with the spot, the vol and the date.",
  reads: POSITION_READS,
  figure(scene, ask) {
    const position = positionOf(scene)
    const answers = askCosts(scene, ask, position)
    const rows = answers.map((answer): Row => {
      const greeks = askGreeks(scene, ask, position.legs, answer)
      const lost = greeks.find(({ value, warning }) => value === null && warning)?.warning
      return {
        pen: penOf(answer.card),
        cells: [answer.card.name, ...greeks.map((greek) => readingCell(greek, undefined, '', 3))],
        remark: lost && asSentence(lost),
      }
    })
    return table({
      columns: ['Model', 'Delta', 'Gamma', 'Vega', 'Theta'],
      rows,
      footnotes: ['Vega is per point of at-the-money vol, and theta per day.'],
      caption: [...positionCaption(scene, position), ...answers.map(cardCaption)],
      notes: [answers.length === 0 && NO_MODEL, ...position.notes],
    })
  },
}
