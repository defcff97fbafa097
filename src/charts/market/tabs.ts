import { quotesOf } from '../../scene/data.ts'
import { sketchOf } from '../../scene/sketch.ts'
import type { Chart, Tab } from '../chart.ts'
import { quoteSmiles } from './quote-smiles.ts'
import { quoteSurface } from './quote-surface.ts'
import { quotesFor } from './quotes.ts'
import { ranking } from './ranking.ts'
import { residuals } from './residuals.ts'
import { varianceIndexChart } from './variance-index.ts'

const overRanking = (id: string, name: string, chart: Chart, lead: Tab['lead']): Tab => ({
  ...{ id, name, lead },
  action: 'fit-quotes',
  horizon: (scene) => (quotesOf(scene) && quotesFor(scene).slices.at(-1)?.expiry) ?? scene.expiry,
  arrangement: 'over-table',
  charts: [chart, ranking],
})

export const MARKET_TABS: Tab[] = [
  overRanking('smiles', 'Smiles', quoteSmiles, (scene) =>
    sketchOf(scene)
      ? 'Drag the points, or click to add one. Fit then takes a card as near to them as it can go.'
      : 'Points are the market, and curves are the cards. Pull a curve towards the points, or let Fit do it. Click a point to leave it out.',
  ),
  overRanking(
    'surface',
    'Surface',
    quoteSurface,
    "Points are the market, and the sheet is one card's surface. Drag it to turn it.",
  ),
  overRanking(
    'residuals',
    'Residuals',
    residuals,
    "Each point is one card's error at a quote. After a fit, a pattern among them is what the model cannot do.",
  ),
  {
    id: 'index',
    name: 'VIX-style index',
    lead: 'The index needs no model: it is the price of a strip of the quoted options, each weighted by 1/K². It lies above the at-the-money vol because the puts are dear.',
    charts: [varianceIndexChart],
  },
]
