import type { Tab } from '../chart.ts'
import { positionProfit } from '../positions/profit.ts'
import { positionCosts, positionGreeks } from '../positions/tables.ts'
import { density } from './density.ts'
import { GREEK_CHARTS } from './greeks.ts'
import { levelVol } from './level-vol.ts'
import { callPrices, priceGap, putPrices } from './prices.ts'
import { smile } from './smile.ts'
import { skewTerm, volTerm } from './term-structure.ts'

export const SMILE_TABS: Tab[] = [
  {
    id: 'smile',
    name: 'Smile',
    arrangement: 'main-first',
    charts: [smile, density, volTerm, skewTerm],
  },
  {
    id: 'prices',
    name: 'Prices',
    arrangement: 'main-first',
    charts: [priceGap, callPrices, putPrices],
  },
  {
    id: 'greeks',
    name: 'Greeks',
    lead: "Thick curves are each model's own. Thin ones are Black–Scholes's at the same implied vol: the same price, but another hedge. Delta and gamma move the spot with the parameters fixed. Vega moves today's vol, per point of at-the-money implied vol, and theta lets a day pass; both hold the spot.",
    arrangement: 'square',
    charts: GREEK_CHARTS,
  },
  {
    id: 'position',
    name: 'Positions',
    lead: 'Choose a trade, and drag its strikes on the chart. Every model agrees on what an expired option pays, and none on what it costs.',
    arrangement: 'main-first',
    charts: [positionProfit, positionCosts, positionGreeks],
  },
  {
    id: 'level',
    name: 'Level-dependent vol',
    lead: 'In these models vol depends on where the spot is. The implied vol at a strike averages σ(S) on the way there, so near the money and at short expiries it is about half as steep.',
    charts: [levelVol],
  },
]
