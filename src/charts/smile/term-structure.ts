import { type Axis, type Range, unionOf } from '../../figure/figure.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart } from '../chart.ts'
import { expiryAxis } from '../common/axes.ts'
import { marketCaption } from '../common/captions.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { expiryGrid } from '../common/grids.ts'

const [DAY, WEEK] = [1 / TRADING_DAYS, 5 / TRADING_DAYS]

/** A week to five years, and further where the chosen expiry lies outside that. */
const spanAround = ({ expiry }: Scene): Range => [
  expiry < WEEK ? DAY : WEEK,
  expiry > 5 ? Math.max(expiry, 30) : 5,
]

const termChart = (
  y: Axis,
  curve: 'vols' | 'skews',
  factor: number,
): Pick<Chart, 'reads' | 'figure'> => ({
  reads: ['market', 'expiry', 'cards'],
  figure(scene, ask, viewport) {
    const expiries = expiryGrid(viewport, unionOf(viewport.scenes.map(spanAround)), 25)
    return cardLines(
      {
        x: expiryAxis(viewport),
        y,
        guides: [{ axis: 'x', value: scene.expiry, label: 'T' }],
        caption: [marketCaption(scene.market)],
      },
      askCards(ask, scene, 'termCurves', { expiries }),
      (output) => ({
        detail: output.isSimulated ? 'simulated' : output.approximation,
        x: expiries,
        readings: output[curve],
        factor,
      }),
    )
  },
})

export const volTerm: Chart = {
  id: 'vol-term',
  title: 'Vol term structure',
  summary: 'The at-the-money implied vol at each expiry.',
  volAt: ({ market }, { x, y }) => (x > 0 ? { market, expiry: x, k: 0, vol: y / 100 } : undefined),
  ...termChart({ title: 'At-the-money vol (%)', suffix: '%', leastSpan: 4 }, 'vols', 100),
}

export const skewTerm: Chart = {
  id: 'skew-term',
  title: 'Skew term structure',
  summary: "The smile's slope at the money, at each expiry.",
  ...termChart({ title: 'At-the-money ∂σ/∂ln K', includesZero: true, leastSpan: 0.1 }, 'skews', 1),
}
