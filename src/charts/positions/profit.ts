import { strikesIn } from '../../quant/dynamics/position.ts'
import { asDuration, asPercent } from '../../quant/models/readouts.ts'
import { UNIT_INTERVAL } from '../../quant/validation.ts'
import { positionOf } from '../../scene/position.ts'
import { slider } from '../../scene/settings.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { expiryWords, joined } from '../common/captions.ts'
import { cardCaption, problemNotes } from '../common/cards.ts'
import { lines, type ReadSeries } from '../common/figures.ts'
import { endsOf } from '../common/grids.ts'
import {
  askCosts,
  askProfits,
  costNotes,
  moveStrike,
  POSITION_READS,
  positionCaption,
  spotsAcross,
  strikeGuides,
} from './costs.ts'

const PASSED = slider('position.passed', {
  symbol: 't/T',
  label: 'Time passed',
  meaning: "The date of the thin curves, as a share of the position's life.",
  domain: UNIT_INTERVAL,
  slider: { min: 0, max: 1 },
  default: 0.5,
  readout: asPercent,
})

const HELD =
  "An option that has not expired is valued by its model, with the model's vol where it is today."

export const positionProfit: Chart = {
  id: 'position-profit',
  title: 'Profit of the position',
  summary: 'The payoff diagram of calls, puts and stock, less what each model says that they cost.',
  reads: [...POSITION_READS, PASSED],
  moveGuide: moveStrike,
  figure(scene, ask, viewport) {
    const position = positionOf(scene)
    const { legs, horizon } = position
    const grid = spotsAcross(viewport, ask, 36)
    const [low, high] = endsOf(grid)
    const x = [
      ...new Set([...grid, ...strikesIn(legs).filter((strike) => strike > low && strike < high)]),
    ].sort((a, b) => a - b)

    const answers = askCosts(scene, ask, position)
    const earlier = PASSED.of(scene) * horizon
    const when = earlier > 0 ? `after ${asDuration(earlier)}` : 'today'
    const curvesAt = (date: number): ReadSeries[] =>
      answers.map((answer) => {
        const readings = askProfits(scene, ask, answer, { legs, date, spots: x }) ?? []
        return { ...answer.identity, x: readings.length > 0 ? x : [], readings }
      })
    const atExpiry = curvesAt(horizon).map((curve, i) => {
      const cost = answers[i].output?.cost.value
      return {
        ...curve,
        detail: typeof cost === 'number' ? `costs ${formatNumber(cost, 4)}` : undefined,
      }
    })
    const before = curvesAt(earlier).map((curve): ReadSeries => ({
      ...curve,
      id: 'earlier',
      name: `${curve.name}, ${when}`,
      mark: 'hairline',
      isUnlisted: true,
    }))
    return lines(
      {
        subtitle: joined(`thick at ${expiryWords(horizon)}`, `thin ${when}`),
        x: { title: 'Spot at that date', range: [low, high] },
        y: { title: 'Profit', includesZero: true },
        guides: [{ axis: 'y', value: 0, label: '' }, ...strikeGuides(position)],
        caption: [
          ...positionCaption(scene, position),
          ...answers.map(cardCaption),
          `Profit is the value less today's cost, with no interest and no dividends. ${HELD}`,
        ],
        notes: [...position.notes, ...problemNotes(answers), ...costNotes(answers)],
      },
      [...atExpiry, ...before],
    )
  },
}
