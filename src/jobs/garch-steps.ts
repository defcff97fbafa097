// A GARCH recursion with many steps a day, seen once a day.
import type { StudyInput } from '../quant/analytics/choice.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import { type Reading, scaled } from '../quant/analytics/smile.ts'
import type { StrikeGrid } from '../quant/analytics/strike-axis.ts'
import { Random } from '../quant/math/random.ts'
import { findModel, GARCH_MODELS } from '../quant/models/index.ts'
import type { Params } from '../quant/models/model.ts'
import { annualVol, TRADING_DAYS } from '../quant/models/readouts.ts'
import type { Study } from './study.ts'

const DAYS = 600
const PATH_DAYS = 60

export interface StepsRequest {
  model: string
  /** Per step. */
  params: Params
  stepsPerDay: number
  seed: number
}

export interface GarchSteps {
  /** Each day's return in its own deviations, and the relative change of variance on that day. */
  shocks: number[]
  changes: number[]
  /** The annual vol at every step of the first days. */
  days: number[]
  vols: number[]
}

export function garchSteps({ model, params, stepsPerDay, seed }: StepsRequest): GarchSteps {
  const { firstVariance, next } = findModel(model, GARCH_MODELS).recursion!(params)
  const random = new Random(seed)
  const result: GarchSteps = { shocks: [], changes: [], days: [], vols: [] }
  let h = firstVariance
  for (let day = 0; day < DAYS; day++) {
    const morning = h
    let surprise = 0
    for (let step = 0; step < stepsPerDay; step++) {
      if (day < PATH_DAYS) {
        result.days.push(day + step / stepsPerDay)
        result.vols.push(annualVol(stepsPerDay * h))
      }
      const z = random.normal()
      surprise += Math.sqrt(h) * z
      h = next(h, z)
    }
    if (!(morning > 0)) break
    result.shocks.push(surprise / Math.sqrt(stepsPerDay * morning))
    result.changes.push(h / morning - 1)
  }
  return result
}

export interface RefinedSmileRequest extends StudyInput {
  days: number
  stepsPerDay: number
  volGrid: StrikeGrid<'log-moneyness'>
}

/** m steps a day are priced as a daily model over m times the days, and the vols scaled back by √m. */
export const refinedSmile: Study<RefinedSmileRequest, Labelled & { vols: Reading[] }> = {
  expiries: ({ days, stepsPerDay }) => [(days * stepsPerDay) / TRADING_DAYS],
  probe: ({ volGrid }) => ({ nodes: volGrid.values }),
  read: ({ volGrid, stepsPerDay }, [smile]) => ({
    ...labelOf([smile]),
    vols: volGrid.values.map((k) => scaled(smile.volAt(k), Math.sqrt(stepsPerDay))),
  }),
}
