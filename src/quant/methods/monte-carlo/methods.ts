import { FLAT_MARKET } from '../../market.ts'
import type { Model, Params } from '../../models/model.ts'
import type { Simulation } from '../../models/simulation.ts'
import type { Method } from '../method.ts'

/** For the traits of a simulation, which no market changes. */
export const traitsOf = (model: Model, params: Params): Simulation | undefined =>
  model.simulation?.(params, FLAT_MARKET, 'qe')

export const monteCarlo: Method = {
  id: 'monte-carlo',
  name: 'Monte Carlo',
  supports: (model) => model.simulation !== undefined,
}

/** Black's formula on each path of the variance (Hull and White, 1987; Romano and Touzi, 1997). */
export const mixing: Method = {
  id: 'mixing',
  name: 'Mixing',
  supports: (model, params) =>
    model.simulation !== undefined && !traitsOf(model, params)?.isPathDependent,
}
