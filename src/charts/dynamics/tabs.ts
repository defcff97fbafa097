import type { Tab } from '../chart.ts'
import { barrierGap, EXOTIC_CHARTS, exoticTable } from './exotics.ts'
import { forwardSmileChart } from './forward-smile.ts'
import { hedgeProfit, hedgeRisk } from './hedging.ts'
import { BAND_CHARTS } from './price-bands.ts'
import { evolvingSmileChart, martingale } from './random-smile.ts'
import { fittedOnce, marketSpot, refitted } from './recalibration.ts'
import { roughSkew } from './rough-skew.ts'
import { backbone, movedSmile } from './spot-move.ts'
import { stripLevel, stripPayoff, swapTable, varianceSwap } from './variance-swap.ts'
import { indexSmile, vixFutures, vixSmile } from './vix.ts'

export const DYNAMICS_TABS: Tab[] = [
  {
    id: 'move',
    name: 'Sticky rules',
    lead: "All these rules share today's smile, and disagree on tomorrow's. Sticky strike leaves it where it is, sticky delta carries it along, and local vol reads a new one off the same function of the spot.",
    charts: [movedSmile, backbone],
  },
  {
    id: 'forward',
    name: 'Forward smile',
    lead: "Today's prices do not settle the smile of an option that starts later. Local vol ties its skew to today's spot, while random vol and jumps make theirs afresh wherever the spot has gone.",
    charts: [forwardSmileChart],
  },
  {
    id: 'recalibration',
    name: 'Recalibration',
    lead: 'The market here is one path of a stochastic vol model, and local vol that was fitted in week 0 soon leaves it. Refitting mends the prices, but the function that was meant to be fixed then changes every week.',
    arrangement: 'main-first',
    charts: [fittedOnce, marketSpot, refitted],
  },
  {
    id: 'exotics',
    name: 'Exotics',
    lead: 'A digital depends on one date, so the smile settles its price. A compound option depends on two and a barrier on all of them, and there the smile leaves room for models to differ.',
    arrangement: 'square',
    charts: [...EXOTIC_CHARTS, barrierGap, exoticTable],
  },
  {
    id: 'hedging',
    name: 'Hedging',
    lead: 'With a constant vol, risk would fall as one over the root of the times hedged. What stays above that line is risk that more hedging cannot remove. Only the risk-minimising delta uses the correlation of vol and spot.',
    charts: [hedgeProfit, hedgeRisk],
  },
  {
    id: 'band',
    name: 'Uncertain vol',
    lead: "The seller's price is the least that covers the payoff whatever vol does within the band: the super-replication price. For a call it is Black–Scholes's at the top, but for a spread or a butterfly it lies beyond any one vol's.",
    arrangement: 'square',
    charts: BAND_CHARTS,
  },
  {
    id: 'rough',
    name: 'Rough vol',
    lead: "Rough Bergomi's skew is a power of the expiry, which is a straight line on these axes. Heston's levels off at short expiries, where the market's keeps rising.",
    charts: [roughSkew],
  },
  {
    id: 'swap',
    name: 'Variance swaps',
    lead: 'A variance swap pays the squared returns. A strip of options at every strike pays the same once it is hedged, so the whole smile sets the level. Only a jump parts the two.',
    arrangement: 'square',
    charts: [varianceSwap, stripLevel, stripPayoff, swapTable],
  },
  {
    id: 'vix',
    name: 'VIX',
    lead: "The market's VIX smile rises with the strike, and Heston's falls. Bergomi's is nearly flat with one exponential: raise the calm share γ, and it tilts up. So does that of a card with jumps in variance.",
    arrangement: 'main-first',
    charts: [vixSmile, vixFutures, indexSmile],
  },
  {
    id: 'implied',
    name: 'Stochastic implied vol',
    lead: "Here each implied vol is a random process of its own, and only one drift keeps the calls martingales. It brings the implied vol to the spot's own vol at expiry. Without it a hedged call can gain or lose on average, which is an arbitrage.",
    charts: [evolvingSmileChart, martingale],
  },
]
