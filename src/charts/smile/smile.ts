import { toLogMoneyness } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { normalQuantile } from '../../quant/math/normal.ts'
import { choice } from '../../scene/settings.ts'
import type { Chart } from '../chart.ts'
import { VOL_AXIS } from '../common/axes.ts'
import { askCards, cardLines } from '../common/cards.ts'
import { valuesOf } from '../common/readings.ts'
import { acrossStrikes, AXIS, deltasOf, negativeDensities, strikesOf, WIDTH } from './strikes.ts'

const LAYOUT = choice(
  'smile.layout',
  'Layout',
  { overlaid: 'Overlaid', 'side-by-side': 'Side by side' },
  { role: 'style', isSegmented: true },
)

export const smile: Chart = {
  id: 'smile',
  title: 'Implied volatility smile',
  summary: "The Black–Scholes vol that gives each model's price, strike by strike.",
  reads: ['market', 'expiry', 'cards', LAYOUT, AXIS, WIDTH],
  volAt(scene, { x, y }) {
    const [{ market, expiry }, axis, vol] = [scene, AXIS.of(scene), y / 100]
    const deviation = vol * Math.sqrt(expiry)
    const k =
      axis === 'delta'
        ? deviation * (deviation / 2 - normalQuantile(x))
        : toLogMoneyness(axis, x, forwardPrice(market, expiry))
    return { market, expiry, k, vol }
  },
  figure(scene, ask, viewport) {
    const byDelta = AXIS.of(scene) === 'delta'
    const densityGrid = strikesOf(scene, ask, byDelta ? { scenes: viewport.scenes } : viewport, {
      isMiddling: true,
    })
    const volGrid = byDelta ? deltasOf(scene, viewport) : densityGrid
    const answers = askCards(ask, scene, 'smileCurves', {
      expiry: scene.expiry,
      volGrid,
      densityGrid,
    })
    const shades = byDelta ? [] : negativeDensities(answers, volGrid.values)
    const figure = cardLines(
      { ...acrossStrikes(scene, volGrid), y: VOL_AXIS, shades },
      answers,
      ({ vols }) => ({ x: volGrid.values, readings: vols, factor: 100 }),
    )
    const series = figure.series.map((each, i) => {
      const lower = answers[i].output?.lowerVols
      return lower
        ? { ...each, band: { name: 'band', low: valuesOf(lower, 100), high: each.y } }
        : each
    })
    if (LAYOUT.of(scene) === 'overlaid') return { ...figure, series }
    return {
      ...figure,
      series: series.map((each, panel) => ({ ...each, panel })),
      panels: series.map(({ name }) => name),
      showsContext: true,
    }
  },
}
