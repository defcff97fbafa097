import { findModel } from '../../quant/models/index.ts'
import type { Tab } from '../chart.ts'
import { fittedVol, garchEstimates, garchRanking, qqPlot } from './fit.ts'
import { historicVolChart, pastReturns, priceHistory } from './history.ts'
import { limitFacts, limitShocks, limitSmile, limitVol } from './limit.ts'
import { GARCH_MODEL } from './settings.ts'
import {
  autocorrelation,
  garchFacts,
  garchPaths,
  garchReturns,
  garchVol,
  newsImpactChart,
} from './simulated.ts'

export const GARCH_TABS: Tab[] = [
  {
    id: 'paths',
    name: 'Paths',
    facts: garchFacts,
    arrangement: 'main-first',
    charts: [garchReturns, garchPaths, garchVol],
  },
  {
    id: 'clustering',
    name: 'Clustering and news',
    facts: garchFacts,
    charts: [autocorrelation, newsImpactChart],
  },
  {
    id: 'history',
    name: 'Historical volatility',
    lead: "Volatility is not constant. It jumps when prices fall, and calm and stormy spells each last for months. Parkinson's vol sees only the range within trading hours, so it misses overnight gaps and tends to run below close-to-close.",
    arrangement: 'main-first',
    charts: [historicVolChart, priceHistory, pastReturns],
  },
  {
    id: 'fit',
    name: 'Estimation',
    lead: 'Residuals that leave the line in the QQ plot have fatter tails than the model allows.',
    equation: (scene) => [
      String.raw`r = \mu + \sqrt h\,z`,
      findModel(GARCH_MODEL.of(scene)).equation[1],
    ],
    action: 'keep-garch',
    arrangement: 'square',
    charts: [fittedVol, qqPlot, garchEstimates, garchRanking],
  },
  {
    id: 'limit',
    name: 'Diffusion limit',
    facts: limitFacts,
    arrangement: 'main-first',
    charts: [limitSmile, limitShocks, limitVol],
  },
]
