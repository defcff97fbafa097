import { type Reading, scaled } from '../../quant/analytics/smile.ts'
import { TRADING_DAYS } from '../../quant/models/readouts.ts'
import { formatNumber } from '../../text/numbers.ts'
import type { Chart } from '../chart.ts'
import { expiryAxis } from '../common/axes.ts'
import { askCards, cardLines, exampleCard, exampleOf } from '../common/cards.ts'
import { expiryGrid } from '../common/grids.ts'
import { worldThat } from './worlds.ts'

const ROUGH = exampleOf('rough-bergomi')
const WORLD = worldThat((model) => !model.isOneExpiry)

/** The expiry, among the curve's, through which the power law is drawn. */
const ANCHOR = 3

const sizeOf = (skew: Reading): Reading =>
  skew.value !== null && Math.abs(skew.value) <= 2 * (skew.standardError ?? 1e-9)
    ? { value: null, warning: 'the skew cannot be told from zero' }
    : scaled(skew, Math.sign(skew.value ?? 1))

export const roughSkew: Chart = {
  id: 'rough-skew',
  title: 'Skew against expiry',
  summary: "Rough Bergomi's skew follows a power law, where a card's may level off.",
  reads: ['market', 'cards', 'simulation', WORLD, ROUGH],
  figure(scene, ask, viewport) {
    const x = expiryGrid(viewport, [1 / TRADING_DAYS, 4], 11)
    const answers = askCards(ask, scene, 'termCurves', { expiries: x }, [
      exampleCard(scene, ROUGH),
      WORLD.of(scene),
    ])
    const [skew, power] = [answers[0].output?.skews[ANCHOR], ROUGH.of(scene).hurst - 0.5]
    const anchor = skew && sizeOf(skew).value
    const law = {
      name: 'Power law',
      detail: `T to the H − ½ = ${formatNumber(power, 3)}`,
      pen: 'reference',
    } as const
    return cardLines(
      {
        subtitle: 'on log axes',
        x: expiryAxis(viewport),
        y: { title: 'At-the-money |∂σ/∂ln K|', log: true },
      },
      answers,
      ({ skews }) => ({ x, readings: skews.map(sizeOf) }),
      anchor ? [{ ...law, x, y: x.map((expiry) => anchor * (expiry / x[ANCHOR]) ** power) }] : [],
    )
  },
}
