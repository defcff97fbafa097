// What a position costs, what it will be worth, and how likely the spot is to end above a price.
import { afterMove, resolveAtLimit, type StudyInput } from '../quant/analytics/choice.ts'
import { chanceAbove } from '../quant/analytics/density.ts'
import type { Greek } from '../quant/analytics/greeks.ts'
import { type Labelled, labelOf } from '../quant/analytics/labels.ts'
import type { Series } from '../quant/analytics/series.ts'
import { optionValue, type Reading, requireValid, type Smile } from '../quant/analytics/smile.ts'
import { sampledSmiles, smilesNow, tallyAll } from '../quant/analytics/smiles-now.ts'
import {
  expiriesIn,
  flatValue,
  type Leg,
  optionsIn,
  payoffOf,
  splitAt,
  strikesIn,
  sumOf,
} from '../quant/dynamics/position.ts'
import { bandGreeks, bandValue } from '../quant/dynamics/price-band.ts'
import { logMoneyness, type Market } from '../quant/market.ts'
import { addTally, type Tally } from '../quant/methods/monte-carlo/chunks.ts'
import type { Study } from './study.ts'

export interface PositionRequest extends StudyInput {
  legs: Leg[]
  /** The date of its first expiry. */
  horizon: number
}

export interface PositionCost extends Labelled {
  cost: Reading
  /** Where the price is a band: the buyer's, and the seller's Greeks. */
  band?: { lower: number; greeks: Record<Greek, number> }
  /** The model's at the money at the horizon, and the cost with that vol for every leg. */
  flatVol: number | null
  flatCost: number | null
}

const datesOf = ({ legs, horizon }: PositionRequest): number[] => [
  ...new Set([horizon, ...expiriesIn(legs)]),
]

const nodesAt = (legs: Leg[], market: Market, expiry: number): number[] =>
  strikesIn(legs.filter((leg) => leg.expiry === expiry)).map((strike) =>
    logMoneyness(market, expiry, strike),
  )

function valueOn(smileAt: (expiry: number) => Smile, legs: Leg[], market: Market): Reading {
  const { alive, settled } = splitAt(legs, 0)
  const terms = alive.map(({ type, strike, amount, expiry }): [number, Reading] => [
    amount,
    optionValue({ ...smileAt(expiry), market }, type, logMoneyness(market, expiry, strike)),
  ])
  return sumOf(terms, payoffOf(settled, market.spot))
}

export const positionCost: Study<PositionRequest, PositionCost> = {
  expiries: datesOf,
  probe: (request, index) => ({
    nodes: [...new Set([0, ...nodesAt(request.legs, request.market, datesOf(request)[index])])],
  }),
  read({ legs, market }, smiles) {
    const smileAt = (date: number): Smile => smiles.find(({ expiry }) => expiry === date)!
    const band = smiles[0].model.volBand?.(smiles[0].params)
    const flatVol = band ? (band[0] + band[1]) / 2 : smiles[0].volAt(0).value
    const flat = {
      ...labelOf(smiles),
      flatVol,
      flatCost: flatVol === null ? null : flatValue(legs, market, flatVol),
    }
    if (band) {
      const [value, lower] = ([1, -1] as const).map((side) =>
        bandValue(band, market, legs, side)(market.spot),
      )
      return { ...flat, cost: { value }, band: { lower, greeks: bandGreeks(band, market, legs) } }
    }
    const cost = valueOn(smileAt, legs, market)
    const doubt = optionsIn(legs)
      .map(({ expiry, strike }) => smileAt(expiry).doubtAt(logMoneyness(market, expiry, strike)))
      .find(Boolean)
    return { ...flat, cost: { ...cost, warning: cost.warning ?? doubt } }
  },
}

export interface LaterRequest extends StudyInput {
  legs: Leg[]
  date: number
  spots: number[]
}

const PARTS = 8
/** In each part. A model that depends on the spot's level needs paths from every spot. */
const PATHS = { shared: 8192, apart: 1024 }

/** The smiles at the later date, with the model's vol where it is today. Each serves some of the spots. */
function laterSmiles({ choice, market, legs, date, spots }: LaterRequest) {
  const today = resolveAtLimit(choice, market)
  const { alive } = splitAt(legs, date)
  const groups = today.model.moved ? spots.map((spot) => [spot]) : [spots]
  const paths = today.model.moved ? PATHS.apart : PATHS.shared
  const cases = (alive.length > 0 && !today.model.volBand ? groups : []).map((group) => {
    const chosen = { ...afterMove(today, group[0] / market.spot, date), paths }
    const probes = expiriesIn(alive).map((expiry) => {
      requireValid(chosen, expiry)
      return {
        expiry,
        nodes: [...new Set(group.flatMap((spot) => nodesAt(alive, { ...market, spot }, expiry)))],
      }
    })
    return { chosen, probes }
  })
  return { today, cases, isSimulated: cases.length > 0 && !today.method.prepare }
}

export const laterValues: Series<LaterRequest, Tally[], Reading[]> = {
  count: (request) => (laterSmiles(request).isSimulated ? PARTS : 1),
  part(request, index) {
    const { cases, isSimulated } = laterSmiles(request)
    const seed = ((request.choice.seed ?? 1) % 2 ** 31) * PARTS + index
    return isSimulated
      ? cases.map(({ chosen, probes }) => tallyAll({ ...chosen, seed }, probes))
      : []
  },
  gather(request, [first, ...rest]) {
    const { market, date, spots } = request
    const { today, cases, isSimulated } = laterSmiles(request)
    const legs = request.legs.map((leg) => ({ ...leg, expiry: leg.expiry - date }))
    const band = today.model.volBand?.(today.params)
    if (band) return spots.map(bandValue(band, market, legs, 1)).map((value) => ({ value }))
    const smiles = cases.map(({ chosen, probes }, i) =>
      isSimulated
        ? sampledSmiles(
            chosen,
            probes,
            rest.map((part) => part[i]).reduce(addTally, structuredClone(first[i])),
          )
        : smilesNow(chosen, probes),
    )
    return spots.map((spot, i) =>
      valueOn((left) => (smiles[i] ?? smiles[0]).find(({ expiry }) => expiry === left)!, legs, {
        ...market,
        spot,
      }),
    )
  },
}

export interface ChanceRequest extends StudyInput {
  expiry: number
  prices: number[]
}

const chanceNodes = ({ market, expiry, prices }: ChanceRequest): number[] =>
  prices.map((price) => logMoneyness(market, expiry, price))

export const chancesAbove: Study<ChanceRequest, Reading[]> = {
  expiries: ({ expiry }) => [expiry],
  probe: (request) => ({ nodes: chanceNodes(request), bandwidth: 1 }),
  read: (request, [smile]) => chanceNodes(request).map((k) => chanceAbove(smile, k)),
}
