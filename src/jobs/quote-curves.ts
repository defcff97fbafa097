// A model beside quotes, and as quotes.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import { checked, type Reading } from '../quant/analytics/smile.ts'
import { roughDeviation, smilesNow } from '../quant/analytics/smiles-now.ts'
import { InputError } from '../quant/input-error.ts'
import { forwardPrice } from '../quant/market.ts'
import { linearGrid } from '../quant/math/grid.ts'
import { marketOf, nodesOf, type QuoteSet, type Slice } from '../quant/slice.ts'
import type { Study } from './study.ts'

export interface QuoteRequest extends StudyInput, QuoteSet {
  /** Where the curves are wanted, if not across the quotes. */
  moneyness?: number[]
}

export interface FitScore {
  /** How many of the quotes the model has a vol for. The rest are over those. */
  priced: number
  rmse: number
  worst: number
  worstAt: { expiry: number; strike: number; moneyness: number }
  /** Null if the quotes have no spreads. */
  insideSpread: number | null
}

export interface QuoteCurves extends Labelled {
  /** For each slice: a smooth curve across its strikes, and the model less each quote. */
  slices: { strikes: number[]; vols: Reading[]; errors: (number | null)[] }[]
  score: FitScore | null
}

function curveNodes(slice: Slice, moneyness?: number[]): number[] {
  if (moneyness) return moneyness.map(Math.log)
  const nodes = nodesOf(slice)
  const margin = 0.02 * Math.sqrt(slice.expiry)
  return linearGrid(nodes[0] - margin, nodes[nodes.length - 1] + margin, 41)
}

function scoreOf(slices: Slice[], errors: (number | null)[][]): FitScore | null {
  let [priced, squares, worst, spreads, inside] = [0, 0, 0, 0, 0]
  let worstAt: FitScore['worstAt'] | undefined
  slices.forEach(({ expiry, forward, strikes, impliedVols, bidVols, askVols }, index) =>
    errors[index].forEach((error, i) => {
      if (error === null) return
      priced++
      squares += error * error
      if (!worstAt || Math.abs(error) > worst)
        worstAt = { expiry, strike: strikes[i], moneyness: strikes[i] / forward }
      worst = Math.max(worst, Math.abs(error))
      const [vol, bid, ask] = [impliedVols[i] + error, bidVols?.[i], askVols?.[i]]
      if (!bid && !ask) return
      spreads++
      if (vol >= (bid ?? 0) && vol <= (ask ?? Infinity)) inside++
    }),
  )
  if (!worstAt) return null
  return {
    priced,
    rmse: Math.sqrt(squares / priced),
    worst,
    worstAt,
    insideSpread: spreads ? inside / spreads : null,
  }
}

export const quoteCurves: Study<QuoteRequest, QuoteCurves> = {
  expiries: ({ slices }) => slices.map(({ expiry }) => expiry),
  marketAt: ({ spot, slices }, index) => marketOf(spot, slices[index]),
  probe: ({ slices, moneyness }, index) => ({
    nodes: [...new Set([...nodesOf(slices[index]), ...curveNodes(slices[index], moneyness)])].sort(
      (a, b) => a - b,
    ),
  }),
  read(input, smiles) {
    const slices = input.slices.map((slice, index) => ({
      strikes: curveNodes(slice, input.moneyness).map((k) => slice.forward * Math.exp(k)),
      vols: curveNodes(slice, input.moneyness).map((k) => checked(smiles[index], k)),
      errors: nodesOf(slice).map((k, i) => {
        const { value } = smiles[index].volAt(k)
        return value === null ? null : value - slice.impliedVols[i]
      }),
    }))
    return {
      ...labelOf(smiles),
      slices,
      score: scoreOf(
        input.slices,
        slices.map(({ errors }) => errors),
      ),
    }
  },
}

const QUOTING_PATHS = 32_768

/** A model's smile as quotes, within two deviations of the forward. */
export function smileAsQuotes({ choice, market, expiry }: StudyInput & { expiry: number }): Slice {
  const chosen = resolveChoice({ ...choice, paths: QUOTING_PATHS }, market)
  const reach = Math.min(2 * roughDeviation(chosen, expiry), 3)
  const nodes = linearGrid(-reach, reach, 21)
  const [smile] = smilesNow(chosen, [{ expiry, nodes }])
  const quoted = nodes.filter((k) => smile.volAt(k).value)
  if (quoted.length === 0) throw new InputError('It has no smile at this expiry.')
  const forward = forwardPrice(market, expiry)
  return {
    expiry,
    forward,
    discount: Math.exp(-market.rate * expiry),
    strikes: quoted.map((k) => forward * Math.exp(k)),
    impliedVols: quoted.map((k) => smile.volAt(k).value!),
  }
}
