import type { ReactNode } from 'react'
import { isWorld } from '../../quant/dynamics/world.ts'
import type { Model } from '../../quant/models/model.ts'
import type { DYNAMICS_NUMBERS } from '../../scene/dynamics-settings.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Arrangement } from '../../panels/workspace.tsx'
import type { Example } from '../examples.tsx'
import { BandTopic } from './band-topic.tsx'
import { ExoticsTopic } from './exotics-topic.tsx'
import { ForwardTopic, RecalibrationTopic } from './forward-topics.tsx'
import { HedgingTopic } from './hedging-topic.tsx'
import { ImpliedTopic } from './implied-topic.tsx'
import { MoveTopic } from './move-topic.tsx'
import type { TopicProps } from './subject.ts'
import { RoughTopic, VixTopic } from './variance-topics.tsx'

interface Topic {
  name: string
  Charts(props: TopicProps): ReactNode
  lead: string
  /** The models that can stand for the market. Left out if the topic needs none. */
  suits?(model: Model): unknown
  sliders: ('expiry' | keyof typeof DYNAMICS_NUMBERS)[]
  example?: Example
  arrangement?: Arrangement
  simulates?: boolean
}

const hasOwnSurface = (model: Model): boolean => !model.withSource && !model.isOneExpiry
const hasOwnPaths = (model: Model): boolean =>
  hasOwnSurface(model) && model.simulation !== undefined

export const TOPICS: Record<Scene['dynamics']['topic'], Topic> = {
  move: {
    name: 'Spot move',
    Charts: MoveTopic,
    lead: "All these rules share today's smile, and disagree on tomorrow's. Under local vol the smile moves against the spot, so the at-the-money vol moves about twice as far as under sticky strike.",
    suits: hasOwnSurface,
    sliders: ['expiry', 'move'],
  },
  forward: {
    name: 'Forward smile',
    Charts: ForwardTopic,
    lead: 'Local vol spends its skew on the first months, so the smile of an option that starts later is flatter. Stochastic vol makes its skew afresh each day, so its forward smile stays steep.',
    suits: hasOwnPaths,
    sliders: ['start', 'tenor'],
    example: 'lsv',
    simulates: true,
  },
  recalibration: {
    name: 'Recalibration',
    Charts: RecalibrationTopic,
    lead: 'The market here is one path of a stochastic vol model, and local vol that was fitted in week 0 soon leaves it. Refitting mends the prices, but the function that was meant to be fixed then changes every week.',
    suits: isWorld,
    sliders: ['tenor'],
    arrangement: 'main-first',
  },
  exotics: {
    name: 'Exotics',
    Charts: ExoticsTopic,
    lead: 'A digital depends on one date, so the smile settles its price. A compound option depends on two and a barrier on all of them, and there models with the same smile part.',
    suits: hasOwnPaths,
    sliders: ['expiry'],
    example: 'lsv',
    arrangement: 'square',
    simulates: true,
  },
  hedging: {
    name: 'Hedging',
    Charts: HedgingTopic,
    lead: "Hedging more often removes the spot's risk but not the vol's, so the curves level off. The model's own delta ignores that vol moves with the spot; the risk-minimising delta uses it.",
    suits: isWorld,
    sliders: ['expiry'],
    simulates: true,
  },
  band: {
    name: 'Uncertain vol',
    Charts: BandTopic,
    lead: "The seller's price is the least that covers the payoff whatever vol does within the band: the super-replication price. For a call it is Black–Scholes's at the top, but for a spread or a butterfly it lies beyond any one vol's.",
    sliders: ['expiry'],
    example: 'uncertain-vol',
    arrangement: 'main-first',
  },
  rough: {
    name: 'Rough vol',
    Charts: RoughTopic,
    lead: "Rough Bergomi's skew is a power of the expiry, which is a straight line on these axes. Heston's levels off at short expiries, where the market's keeps rising.",
    suits: (model) => !model.isOneExpiry,
    sliders: [],
    example: 'rough-bergomi',
    simulates: true,
  },
  vix: {
    name: 'VIX',
    Charts: VixTopic,
    lead: "The market's VIX smile rises with the strike, and Heston's falls. Bergomi's is nearly flat with one exponential: raise the calm share γ, and it tilts up.",
    sliders: ['tenor'],
    example: 'bergomi',
    arrangement: 'main-first',
    simulates: true,
  },
  implied: {
    name: 'Random smile',
    Charts: ImpliedTopic,
    lead: 'Here each implied vol is a random process of its own, and only one drift keeps the calls martingales. Without it a hedged call gains or loses on average, which is an arbitrage.',
    sliders: ['expiry', 'impliedVol', 'spotVol', 'volOfVol', 'rho'],
    simulates: true,
  },
}
