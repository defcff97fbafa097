import type { ModelChoice } from '../analytics/choice.ts'
import { requireSettings } from '../methods/settings.ts'
import { modelOf } from '../models/index.ts'
import type { Params } from '../models/model.ts'
import { completeParams } from '../models/parameters.ts'
import { countQuotes, type QuoteSet, requireSlices } from '../slice.ts'
import { POSITIVE, requireChoice, requireNumber, requireObject } from '../validation.ts'
import { type Calibration, fitNow } from './fit-report.ts'
import { type FitRequest, WEIGHTS } from './objective.ts'

export interface CalibrateRequest extends QuoteSet, Omit<ModelChoice, 'params'> {
  start?: Partial<Params>
  /** Values to hold, or the names of parameters to hold at their start. */
  fixed?: Partial<Params> | string[]
  weights?: FitRequest['weights']
}

export interface CalibrateResult extends Calibration {
  /** For a model of one expiry: the parameters of each slice, by expiry. `params` is the first. */
  paramsBySlice?: Params[]
}

function fitEachSlice(request: FitRequest): CalibrateResult {
  const { slices } = request
  const fits = slices.map((slice) => fitNow({ ...request, slices: [slice] }))
  const squares = fits.reduce((sum, { rmse }, i) => sum + rmse * rmse * slices[i].strikes.length, 0)
  return {
    params: fits[0].params,
    paramsBySlice: fits.map(({ params }) => params),
    rmse: Math.sqrt(squares / countQuotes(slices)),
    converged: fits.every(({ converged }) => converged),
    warnings: [
      `${request.choice.model} describes one expiry, so each was fitted alone: see paramsBySlice.`,
      ...fits.flatMap(({ warnings }, i) =>
        warnings.map((text) => `At expiry ${slices[i].expiry}: ${text}`),
      ),
    ],
  }
}

/** Fits a model's implied vols to quotes by bounded least squares, from several starts. */
export function calibrate(given: CalibrateRequest): CalibrateResult {
  requireObject('The request', given)
  const { spot, slices, start, fixed = {}, weights = 'equal', ...choice } = given
  requireSettings(choice)
  const model = modelOf(choice)
  const begun = completeParams(model, start, 'start')
  const held = Array.isArray(fixed)
    ? Object.fromEntries(fixed.map((name) => [name, begun[name]]))
    : fixed
  requireObject('fixed', held, 'values by name, or a list of names')
  const locked = Object.keys(held).filter(
    (name) => held[name] !== undefined || !Object.hasOwn(begun, name),
  )
  const values = Object.fromEntries(locked.map((name) => [name, held[name]]))
  const request: FitRequest = {
    spot: requireNumber('spot', spot, POSITIVE),
    slices: requireSlices('slices', slices),
    choice: {
      ...(model.withSource && { source: { slices } }),
      ...choice,
      params: completeParams(model, { ...begun, ...values }, 'fixed'),
    },
    locked,
    weights: requireChoice('weights', weights, WEIGHTS),
    triesAll: start === undefined,
  }
  return model.isOneExpiry && slices.length > 1 ? fitEachSlice(request) : fitNow(request)
}
