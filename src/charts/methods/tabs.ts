import type { TableName } from '../../jobs/printed-tables.ts'
import type { Tab } from '../chart.ts'
import { binomialTree } from './binomial-tree.ts'
import { errorByExpiry, errorByStrike } from './errors.ts'
import { integrand, strip } from './fourier.ts'
import { methodPrices } from './method-prices.ts'
import { ORDER_CHARTS } from './orders.ts'
import { exerciseBoundary, pdeValue } from './pde.ts'
import { geometricError, PRINTED_TABLE, printedPricesChart } from './published.ts'

const REASONS: Record<TableName, string> = {
  heston:
    'The formula prices a payoff on a shifted spot, so it is close to Heston only while the shift ε = ρv₀/ξ is small. One of its signs is also reversed, which table 2 hides because κρ/ξ = ½ in five rows. Rows 3 and 4 of table 3 match at ρ = 0.2, not at the printed 0.1.',
  sabr: 'No reading of the formula that we tried gives the printed figures. Both forms shift the spot by ε = ρσ/ν, and so miss the price by about that share of the spot. The exact price is by PDE.',
  bivariate:
    'The formula doubles the diffusion of the model, which raises a price, and drops the paths whose variance reaches zero, which lowers it. It does not give the printed figures either, which lie between 0.71 and 1.98 times the exact price.',
}

export const METHODS_TABS: Tab[] = [
  {
    id: 'compare',
    name: 'Accuracy',
    lead: 'The model says what the price is. A method is one way to find it, with its own error and cost.',
    charts: [methodPrices, errorByStrike, errorByExpiry],
  },
  {
    id: 'convergence',
    name: 'Convergence',
    lead: 'On these axes the slope is the order: −½ for paths, −1 for a tree and −2 for the PDE. The Fourier methods fall faster than any line.',
    charts: ORDER_CHARTS,
  },
  {
    id: 'fourier',
    name: 'Fourier inversion',
    lead: 'The price is the shaded area plus the residues of the poles that the contour has crossed. Move the contour: the curve changes and the price does not.',
    charts: [integrand, strip],
  },
  {
    id: 'tree',
    name: 'Binomial tree',
    lead: "The tree has one vol, the model's implied vol at this strike. Values roll back from expiry, and a ring marks where exercising beats waiting.",
    charts: [binomialTree],
  },
  {
    id: 'pde',
    name: 'Finite differences',
    lead: 'One run of the PDE gives the value at every spot and variance. The higher the vol, the longer it pays to wait.',
    charts: [pdeValue, exerciseBoundary],
  },
  {
    id: 'published',
    name: 'Geometric formulas',
    lead: (scene) => REASONS[PRINTED_TABLE.of(scene)],
    charts: [printedPricesChart, geometricError],
  },
]
