import type { Ask } from '../../jobs/ask.ts'
import { REBALANCINGS } from '../../quant/dynamics/world.ts'
import type { Scene } from '../../scene/schema.ts'
import { choice } from '../../scene/settings.ts'
import { counted, formatNumber } from '../../text/numbers.ts'
import type { Chart, Reads, Viewport } from '../chart.ts'
import { DENSITY_AXIS } from '../common/axes.ts'
import { captionOf, expiryWords, joined } from '../common/captions.ts'
import { lines } from '../common/figures.ts'
import { gridOver, spansOf, spreadOf } from '../common/grids.ts'
import { CALL_STRIKE, LIKE_HESTON, simulated } from './worlds.ts'

const HEDGES = ['Black–Scholes delta', 'Model delta', 'Risk-minimising delta']

const TIMES_HEDGED = choice(
  'dynamics.rebalancings',
  'Times hedged',
  Object.fromEntries(REBALANCINGS.map((count) => [count, String(count)])),
  { default: '32' },
)

const reads: Reads = ['market', 'expiry', 'cards', 'simulation', LIKE_HESTON, CALL_STRIKE]

function hedgesOf(scene: Scene, ask: Ask, viewport: Viewport) {
  const [{ market, expiry }, card] = [scene, LIKE_HESTON.of(scene)]
  const strike = CALL_STRIKE.of(scene) * market.spot
  const spans = spansOf(viewport, ask, {
    spread: (each) => spreadOf(each, [LIKE_HESTON.of(each)]),
    span: (deviation, { market: { spot } }) => [-0.7 * deviation * spot, 0.5 * deviation * spot],
  })
  const [choice, bins] = [simulated(card, scene), gridOver(viewport.x, spans, 45)]
  const { output, problem } = ask('hedgingErrors', {
    choice,
    market,
    expiry,
    strike,
    bins,
  })
  const trade = joined(
    "A call is sold at the model's price and hedged",
    `strike ${formatNumber(strike)}`,
    expiryWords(expiry),
    output?.approximation,
  )
  return {
    output,
    bins,
    about: { caption: [...captionOf(choice, market, card.name), trade], notes: [problem] },
  }
}

export const hedgeProfit: Chart = {
  id: 'hedge-profit',
  title: 'Profit and loss of a hedged call',
  summary: 'What is left after selling a call and hedging it by each of three deltas.',
  reads: [...reads, TIMES_HEDGED],
  figure(scene, ask, viewport) {
    const [{ output, bins, about }, times] = [
      hedgesOf(scene, ask, viewport),
      Number(TIMES_HEDGED.of(scene)),
    ]
    return lines(
      {
        ...about,
        subtitle: `hedged ${counted(times, 'time')}`,
        x: { title: 'Profit, discounted' },
        y: DENSITY_AXIS,
      },
      output?.results.map((results, pen) => {
        const {
          densities,
          deviation: { value },
        } = results[REBALANCINGS.indexOf(times)]
        const detail = value === null ? undefined : `s.d. ${formatNumber(value, 3)}`
        return { name: HEDGES[pen], detail, pen, x: bins, y: densities }
      }),
    )
  },
}

export const hedgeRisk: Chart = {
  id: 'hedge-risk',
  title: 'Risk against rebalancing',
  summary: 'How much risk each hedge leaves, as it is reset more often.',
  reads,
  figure(scene, ask, { scenes }) {
    const { output, about } = hedgesOf(scene, ask, { scenes })
    const once = output?.results[0][0].deviation.value ?? null
    return lines(
      {
        ...about,
        subtitle: output?.approximation,
        x: {
          title: 'Times hedged',
          log: true,
          ticks: REBALANCINGS.map((value) => ({ value, label: String(value) })),
        },
        y: { title: 'Standard deviation of profit', log: true },
      },
      output && [
        ...output.results.map((results, pen) => ({
          name: HEDGES[pen],
          pen,
          x: REBALANCINGS,
          readings: results.map(({ deviation }) => deviation),
        })),
        {
          ...{ name: 'One over the root', pen: 'reference', givesWay: true, x: REBALANCINGS },
          y: REBALANCINGS.map((count) => once && once / Math.sqrt(count)),
        },
      ],
    )
  },
}
