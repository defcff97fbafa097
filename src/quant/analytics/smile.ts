import { InputError } from '../input-error.ts'
import { intrinsicValue, type OptionType, prepaidForward } from '../market.ts'
import { blackVega, impliedDeviation, upperBound } from '../math/black.ts'
import { type Estimate, missing, type Pricer } from '../methods/method.ts'
import { defaultSteps } from '../methods/monte-carlo/block.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import type { Sample } from '../methods/monte-carlo/estimates.ts'
import { invalidity } from '../models/parameters.ts'
import type { Simulation } from '../models/simulation.ts'
import type { Chosen } from './choice.ts'

/** A number, or the reason why there is none. A number can carry a warning too. */
export interface Reading {
  value: number | null
  /** Of a simulated value. */
  standardError?: number
  warning?: string
}

/** One model at one expiry, ready to be read at k = ln(K/F). */
export interface Smile extends Chosen {
  expiry: number
  priceAt: Pricer
  volOf(k: number, estimate: Estimate): Reading
  volAt(k: number): Reading
  /** Why the vol at k is likely to be off. It can be costly, so it is asked only of what is shown. */
  doubtAt(k: number): string | undefined
  /** Of a simulated smile, which has prices at these nodes only, and vols between them. */
  sampled?: { nodes: number[]; sample: Sample }
}

const LARGEST_VOL_ERROR = 1e-6
const DOUBTFUL_VOL_BIAS = 0.0025
const LARGEST_VOL_BIAS = 0.01
const ROUGH = "the method's own error may be over a quarter of a vol point"
const TOO_COARSE = "the method's own error is too large to imply a vol"
const NO_TIME_VALUE = 'the time value is too small to imply a vol'
const AT_UPPER_BOUND = 'the price is too close to its upper bound to imply a vol'
const TOO_NOISY = 'the price is too noisy to imply a vol'

function impliedVolOf(k: number, expiry: number, estimate: Estimate): Reading {
  const { price, error, bias = 0, standardError, vol, warning } = estimate
  if (price === null) return { value: null, warning }
  if (vol !== undefined) return { value: vol, warning }
  if (standardError && Math.min(price, upperBound(k) - price) < 3 * standardError) {
    return { value: null, warning: warning ?? TOO_NOISY }
  }
  const deviation = price > 100 * error ? impliedDeviation(k, price) : null
  const rootTime = Math.sqrt(expiry)
  const vega = deviation === null ? 0 : rootTime * blackVega(k, deviation)
  if (deviation !== null && error < LARGEST_VOL_ERROR * vega) {
    if (bias > Math.min(LARGEST_VOL_BIAS * vega, price / 2))
      return { value: null, warning: warning ?? TOO_COARSE }
    const value = deviation / rootTime
    if (estimate.isOfPriceAlone && bias < DOUBTFUL_VOL_BIAS * vega) return { value }
    return standardError === undefined
      ? { value, warning: warning ?? (bias > DOUBTFUL_VOL_BIAS * vega ? ROUGH : undefined) }
      : { value, standardError: standardError / vega, warning }
  }
  const reason = price > upperBound(k) / 2 ? AT_UPPER_BOUND : NO_TIME_VALUE
  return { value: null, warning: warning ?? reason }
}

export function smileOf(chosen: Chosen, expiry: number, pricer: Pricer): Smile {
  const priceAt: Pricer = (k) => {
    const estimate = pricer(k)
    const isUsable = estimate.price === null || Number.isFinite(estimate.price)
    if (!isUsable) return missing('the calculation overflows')
    const caveat = chosen.model.caveat?.(chosen.params, expiry, k)
    return caveat && !estimate.warning ? { ...estimate, warning: caveat } : estimate
  }
  const volOf = (k: number, estimate: Estimate): Reading => impliedVolOf(k, expiry, estimate)
  let doubts: Smile['doubtAt'] | undefined
  const doubtAt = (k: number) => (doubts ??= chosen.method.doubts?.(chosen, expiry))?.(k)
  const volAt = (k: number): Reading => volOf(k, priceAt(k))
  // A spread that gains fields is slow enough to show in a surface's time.
  return Object.assign({}, chosen, { expiry, doubtAt, priceAt, volOf, volAt })
}

/** A reading at k as it is shown. */
export const checked = (smile: Smile, k: number, reading = smile.volAt(k)): Reading =>
  reading.value === null || reading.warning ? reading : { ...reading, warning: smile.doubtAt(k) }

export function requireValid({ model, params }: Chosen, expiry: number): void {
  const reason = invalidity(model, params, expiry)
  if (reason) throw new InputError(reason)
}

export function requireSurface({ model }: Chosen): void {
  if (model.isOneExpiry)
    throw new InputError(`${model.name} describes one expiry, and this needs several.`)
}

/** For a method that does not simulate. */
export function prepareSmile(chosen: Chosen, expiry: number): Smile {
  requireValid(chosen, expiry)
  return smileOf(chosen, expiry, chosen.method.prepare!(chosen, expiry))
}

export function sampledSmile(
  chosen: Chosen,
  expiry: number,
  nodes: number[],
  sample: Sample,
): Smile {
  const places = new Map(nodes.map((k, node) => [k, node]))
  const smile = smileOf(chosen, expiry, (k) => {
    const node = places.get(k)
    return node === undefined ? missing('this strike was not simulated') : sample.option(node, k)
  })
  const known = new Map<number, Reading>()
  let own: Simulation | undefined
  const volAtNode = (k: number): Reading => known.get(k) ?? known.set(k, smile.volAt(k)).get(k)!

  function volAt(k: number): Reading {
    const above = nodes.findIndex((node) => node > k)
    if (places.has(k) || above < 1) return volAtNode(k)
    const [left, right] = [volAtNode(nodes[above - 1]), volAtNode(nodes[above])]
    if (left.value === null) return left
    if (right.value === null) return right
    const share = (k - nodes[above - 1]) / (nodes[above] - nodes[above - 1])
    const mix = (a = 0, b = 0): number => a + share * (b - a)
    const standardError = mix(left.standardError, right.standardError)
    return { ...left, value: mix(left.value, right.value), standardError }
  }
  function doubtAt(k: number): string | undefined {
    const simulation = (own ??= simulationOf(chosen))
    const { value: vol, standardError = 0 } = simulation.doubt ? volAt(k) : { value: null }
    const steps = chosen.steps ?? defaultSteps(simulation, expiry)
    return vol ? simulation.doubt!({ k, expiry, steps, vol, standardError }) : undefined
  }
  return { ...smile, volAt, doubtAt, sampled: { nodes, sample } }
}

/** The standard deviation that Black–Scholes would give X at the money: the smile's natural scale. */
export function atTheMoneyDeviation(smile: Smile): number | null {
  const { value } = smile.volAt(0)
  return value ? value * Math.sqrt(smile.expiry) : null
}

/** Today's price of a call or a put, in currency. */
export function optionValue(
  smile: Smile,
  type: OptionType,
  k: number,
  estimate = smile.priceAt(k),
): Reading {
  const { warning } = estimate
  if (estimate.price === null) return { value: null, warning }
  const unit = prepaidForward(smile.market, smile.expiry)
  const byParity = {
    price: estimate.price + intrinsicValue(type, k),
    standardError: estimate.standardError,
  }
  const { price, standardError } = estimate.sides?.[type] ?? byParity
  return { value: unit * price, standardError: standardError && unit * standardError, warning }
}

export const scaled = (reading: Reading, factor: number): Reading =>
  reading.value === null
    ? reading
    : {
        ...reading,
        value: factor * reading.value,
        standardError: reading.standardError && Math.abs(factor) * reading.standardError,
      }
