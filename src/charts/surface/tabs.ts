import type { Tab } from '../chart.ts'
import { impliedTree, isTrinomial, treeDensity } from './implied-tree.ts'
import { leverage, leverageSmile } from './leverage.ts'
import { localVariance } from './local-variance.ts'
import { entropyDensity, noisyLocalVol, noisyQuotes } from './stability.ts'
import { IMPLIED_SURFACES, LOCAL_SURFACES, LONGEST_EXPIRY } from './surfaces.ts'

export const SURFACE_TABS: Tab[] = [
  { id: 'implied', name: 'Implied vol', horizon: LONGEST_EXPIRY.of, charts: IMPLIED_SURFACES },
  {
    id: 'local',
    name: 'Local vol',
    lead: 'This is the vol that the spot must have at each level and date to give every option its price. The implied vol averages it on the way to the strike, so it is the smoother of the two.',
    horizon: LONGEST_EXPIRY.of,
    charts: LOCAL_SURFACES,
  },
  {
    id: 'tree',
    name: 'Implied tree',
    lead: (scene) =>
      isTrinomial(scene)
        ? 'The nodes are laid out first, wider apart where the local vol is high. Each then gets the chances that price the option struck at it. At a ringed node those were overridden, as one would have been negative.'
        : 'Each new node is placed so that the tree prices one more option, and the gaps widen where the smile is high. A ringed node was overridden, as the formula would have given a negative probability.',
    charts: [impliedTree, treeDensity],
  },
  {
    id: 'stability',
    name: 'Noisy quotes',
    lead: "Dupire's formula differentiates twice, so errors too small to see in the quotes wreck it. A penalty on curvature mends it, and so does fitting the density itself, as near to a prior as the quotes allow. At the outermost quotes the prior's tail takes over, and can halve the density.",
    arrangement: 'main-first',
    charts: [noisyLocalVol, noisyQuotes, entropyDensity],
  },
  {
    id: 'average',
    name: 'Expected variance',
    lead: 'Local variance is the mean variance of the paths that end at the strike. With jumps the two part, since local vol must stand in for the jumps too.',
    charts: [localVariance],
  },
  {
    id: 'leverage',
    name: 'Leverage function',
    lead: 'The leverage function adds whatever skew the random vol does not bring. Drag the mix: the function flattens, and the smile stays.',
    charts: [leverage, leverageSmile],
  },
]
