import { penOf } from '../../figure/palette.ts'
import { choiceOf } from '../../scene/changes.ts'
import { withSetting } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Chart } from '../chart.ts'
import { STRIKE_AXIS } from '../common/axes.ts'
import { captionOf, expiryWords, joined } from '../common/captions.ts'
import { requireCard } from '../common/cards.ts'
import { lines } from '../common/figures.ts'
import { priceGrid } from '../common/grids.ts'
import { basisSpread, FIRST, FROM } from './basis.ts'

export const localVariance: Chart = {
  id: 'local-variance',
  title: 'Local variance as an average',
  summary: "Dupire's local variance beside the mean variance of the paths that end at each strike.",
  reads: ['market', 'expiry', 'cards', 'simulation', FIRST],
  figure(scene, ask, viewport) {
    const { market, expiry } = scene
    const card = requireCard(FIRST.of(scene))
    const spread = (each: Scene) => basisSpread(withSetting(each, FROM.id, undefined))
    const volGrid = priceGrid(viewport, ask, { count: 16, deviations: 2, spread })
    const [choice, x] = [{ ...choiceOf(card, scene), ...scene.simulation }, volGrid.values]
    const paths = ask('conditionalVariance', { choice, market, expiry, strikes: x })
    const dupire = ask('localSurface', { choice, market, expiries: [expiry], volGrid })
    const squared = dupire.output?.vols[0].map((vol) => ({
      ...vol,
      value: vol.value && vol.value ** 2,
    }))
    return lines(
      {
        subtitle: joined(card.name, expiryWords(expiry)),
        x: { ...STRIKE_AXIS.strike, padding: 0.02 },
        y: { title: 'Variance (per year)', includesZero: true },
        caption: [...captionOf(choice, market), 'Bars are 95% bands.'],
        notes: [paths.problem, dupire.problem],
      },
      [
        {
          name: "Dupire's local variance",
          detail: dupire.output?.approximation,
          pen: penOf(card),
          x: squared ? x : [],
          readings: squared ?? [],
        },
        {
          name: 'E[v | S = K]',
          detail: paths.output?.approximation,
          pen: 'ink',
          mark: 'points',
          x: paths.output ? x : [],
          readings: paths.output?.variances ?? [],
        },
      ],
    )
  },
}
