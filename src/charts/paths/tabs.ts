import type { Tab } from '../chart.ts'
import { convergence } from './convergence.ts'
import { histogram } from './histogram.ts'
import { SAMPLE_PATHS } from './sample-paths.ts'

export const PATHS_TABS: Tab[] = [
  { id: 'paths', name: 'Sample paths', arrangement: 'main-first', charts: SAMPLE_PATHS },
  {
    id: 'histogram',
    name: 'Distribution',
    lead: 'The bars count where simulated paths end. The line is the density that option prices imply.',
    charts: [histogram],
  },
  {
    id: 'convergence',
    name: 'Convergence',
    lead: "The band narrows as one over the root of the paths. Mixing prices each path of the variance by Black–Scholes, so it needs far fewer. Choose Euler on Heston's card, and few steps, to see a bias that no number of paths removes.",
    charts: [convergence],
  },
]
