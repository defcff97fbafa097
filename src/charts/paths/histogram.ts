import { monteCarlo } from '../../quant/methods/monte-carlo/methods.ts'
import { modelOf } from '../../quant/models/index.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import type { Card } from '../../scene/card-schema.ts'
import { visibleCards } from '../../scene/changes.ts'
import type { Chart } from '../chart.ts'
import { DENSITY_AXIS, OUTCOME_AXIS } from '../common/axes.ts'
import { expiryWords, marketCaption } from '../common/captions.ts'
import { askCards, cardCaption, problemNotes } from '../common/cards.ts'
import { type Curve, lines } from '../common/figures.ts'
import { priceGrid } from '../common/grids.ts'
import { valuesOf } from '../common/readings.ts'

export const histogram: Chart = {
  id: 'histogram',
  title: 'Where the paths end',
  summary: 'A histogram of simulated prices, under the density that option prices imply.',
  reads: ['market', 'expiry', 'cards', 'simulation'],
  figure(scene, ask, viewport) {
    const { expiry } = scene
    const [{ values: edges }, fine] = [26, 100].map((count) =>
      priceGrid(viewport, ask, { count, deviations: 4, most: 4 }),
    )
    const cards = visibleCards(scene).filter((card) => modelOf(card).simulation)
    const by = (method?: string): Card[] => cards.map((card) => ({ ...card, method }))
    const bins = askCards(ask, scene, 'terminalHistogram', { expiry, edges }, by(monteCarlo.id))
    const densities = askCards(
      ask,
      scene,
      'smileCurves',
      { expiry, volGrid: fine, densityGrid: fine },
      by(),
    )
    const pathless = visibleCards(scene).filter((card) => !cards.includes(card))
    return lines(
      {
        subtitle: expiryWords(expiry),
        x: OUTCOME_AXIS,
        y: DENSITY_AXIS,
        panels: cards.map(({ name }) => name),
        caption: [marketCaption(scene.market), ...bins.map(cardCaption)],
        notes: [
          ...pathless.map(({ name }) => `${name} has no paths to simulate.`),
          ...(pathless.length > 0 && cards.length === 0 ? [] : problemNotes(bins)),
        ],
      },
      cards.flatMap(({ name, slot: pen }, panel): Curve[] => {
        const [counts, law] = [bins[panel].output, densities[panel].output]
        const bars: Curve = {
          ...{ name, pen, panel, mark: 'histogram' },
          x: counts?.heights.map((_, bin) => (edges[bin] + edges[bin + 1]) / 2) ?? [],
          readings: counts?.heights ?? [],
          detail: counts && `${counts.approximation}, ${asPercent(counts.outside)} outside`,
        }
        if (!law) return [bars]
        const detail = law.isSimulated
          ? 'smoothed paths; none is exact'
          : (law.approximation ?? 'exact')
        return [
          bars,
          {
            name: `${name} density`,
            detail,
            pen,
            panel,
            x: fine.values,
            y: valuesOf(law.densities),
          },
        ]
      }),
    )
  },
}
