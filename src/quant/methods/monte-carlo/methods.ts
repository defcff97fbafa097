import { FLAT_MARKET } from '../../market.ts'
import type { Model, Params } from '../../models/model.ts'
import type { Simulation } from '../../models/simulation.ts'
import type { Method } from '../method.ts'

/** For the traits of a simulation, which no market changes. */
export const traitsOf = (model: Model, params: Params): Simulation | undefined =>
  model.simulation?.(params, FLAT_MARKET, 'qe')

const sizes = {
  unit: 'paths',
  counts: [512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536, 131_072],
}

export const monteCarlo: Method = {
  id: 'monte-carlo',
  name: 'Monte Carlo',
  sizes,
  supports: (model) => model.simulation !== undefined,
}

/** Black's formula on each path of the variance (Hull and White, 1987; Romano and Touzi, 1997). */
export const mixing: Method = {
  id: 'mixing',
  name: 'Mixing',
  sizes,
  needs: 'a vol that does not depend on the spot: beta = 1 in SABR, gamma = 0 in custom',
  supports: (model, params) =>
    model.simulation !== undefined && !traitsOf(model, params)?.isPathDependent,
}
