import { blackVega, impliedDeviation, upperBound } from '../math/black.ts'
import { chooseMethod, PRICED_MODELS } from '../methods/index.ts'
import { type Estimate, type Method, missing, type Pricer } from '../methods/method.ts'
import { findModel } from '../models/index.ts'
import type { Model, Params } from '../models/model.ts'
import { validParams } from '../models/parameters.ts'

export interface ModelChoice {
  model: string
  /** A parameter left out takes its default. */
  params?: Partial<Params>
  method?: string
}

/** A number, or the reason why there is none. A number can carry a warning too. */
export interface Reading {
  value: number | null
  warning?: string
}

/** One model at one expiry, ready to be read at any k = ln(K/F). */
export interface Smile {
  model: Model
  params: Params
  method: Method
  expiry: number
  priceAt: Pricer
  volOf(k: number, estimate: Estimate): Reading
  volAt(k: number): Reading
}

const LARGEST_VOL_ERROR = 1e-6
const NO_TIME_VALUE = 'the time value is too small to imply a vol'
const AT_UPPER_BOUND = 'the price is too close to its upper bound to imply a vol'

function impliedVolOf(k: number, expiry: number, estimate: Estimate): Reading {
  const { price, error, vol, warning } = estimate
  if (price === null) return { value: null, warning }
  if (vol !== undefined) return { value: vol, warning }
  const deviation = price > 100 * error ? impliedDeviation(k, price) : null
  const rootTime = Math.sqrt(expiry)
  if (deviation !== null && error < LARGEST_VOL_ERROR * rootTime * blackVega(k, deviation)) {
    return { value: deviation / rootTime, warning }
  }
  const reason = price > upperBound(k) / 2 ? AT_UPPER_BOUND : NO_TIME_VALUE
  return { value: null, warning: warning ?? reason }
}

export function prepareSmile(choice: ModelChoice, expiry: number): Smile {
  const model = findModel(choice.model, PRICED_MODELS)
  const params = validParams(model, choice.params, expiry)
  const method = chooseMethod(model, params, choice.method)
  const pricer = method.prepare(model, params, expiry)

  const priceAt: Pricer = (k) => {
    const estimate = pricer(k)
    const isUsable = estimate.price === null || Number.isFinite(estimate.price)
    return isUsable ? estimate : missing('the calculation overflows')
  }
  const volOf = (k: number, estimate: Estimate): Reading => impliedVolOf(k, expiry, estimate)
  return { model, params, method, expiry, priceAt, volOf, volAt: (k) => volOf(k, priceAt(k)) }
}

/** The standard deviation that Black–Scholes would give X at the money: the smile's natural scale. */
export function atTheMoneyDeviation(smile: Smile): number | null {
  const { value } = smile.volAt(0)
  return value ? value * Math.sqrt(smile.expiry) : null
}
