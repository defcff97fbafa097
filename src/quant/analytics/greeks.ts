// Greeks as differences of prices, so they serve every model and method. A simulation prices every
// moved market on the same random numbers, and the spread between its batches gives the errors.
import {
  forwardPrice,
  logMoneyness,
  type Market,
  type OptionType,
  prepaidForward,
} from '../market.ts'
import { normalCdf, normalDensity } from '../math/normal.ts'
import { mean } from '../math/statistics.ts'
import { defaultSteps } from '../methods/monte-carlo/block.ts'
import { addTally, type Tally } from '../methods/monte-carlo/chunks.ts'
import { DEFAULT_PATHS, simulationOf } from '../methods/monte-carlo/engine.ts'
import { modelOf } from '../models/index.ts'
import { invalidity } from '../models/parameters.ts'
import { TRADING_DAYS } from '../models/readouts.ts'
import { afterMove, type Chosen, resolveAtLimit, resolveChoice, type StudyInput } from './choice.ts'
import { type Labelled, labelOf } from './labels.ts'
import type { Series } from './series.ts'
import {
  checked,
  optionValue,
  prepareSmile,
  type Reading,
  requireValid,
  type Smile,
} from './smile.ts'
import { roughDeviation, sampledSmiles, tallyAll } from './smiles-now.ts'
import { type PriceAxis, type StrikeGrid, toLogMoneyness } from './strike-axis.ts'

export const GREEKS = ['delta', 'gamma', 'vega', 'theta'] as const

export type Greek = (typeof GREEKS)[number]

export interface GreeksRequest extends StudyInput {
  expiry: number
  type: OptionType
  grid: StrikeGrid<PriceAxis>
}

/** Vega is per point of at-the-money implied vol, and theta per calendar day. */
export interface Greeks extends Labelled {
  own: Record<Greek, Reading[]>
  /** Black–Scholes's at each strike's implied vol. */
  black: Record<Greek, (number | null)[]>
  /** The symbol of the parameter that vega moves. */
  moved: string
}

const BATCH_PATHS = 2048
const BATCHES_PER_PART = 2
const MOST_PARTS = 50
/** In at-the-money deviations. A grid or a sample needs a wider move than a formula. */
const SPOT_MOVES = { exact: 0.002, grid: 0.04, sample: 0.15 }
const SHARES = { exact: 1e-4, grid: 0.01, sample: 0.03 }
const NO_LEVER = "today's vol no longer moves this expiry, so there is no vega"

export const eachGreek = <Value>(valueOf: (greek: Greek) => Value): Record<Greek, Value> =>
  Object.fromEntries(GREEKS.map((greek) => [greek, valueOf(greek)])) as Record<Greek, Value>

function blackGreeks(
  market: Market,
  expiry: number,
  strike: number,
  type: OptionType,
  vol: number,
): Record<Greek, number> {
  const { spot, rate, dividend } = market
  const [k, s] = [logMoneyness(market, expiry, strike), vol * Math.sqrt(expiry)]
  const [side, d, share] = [type === 'call' ? 1 : -1, s / 2 - k / s, prepaidForward(market, expiry)]
  const [held, owed] = [normalCdf(side * d), Math.exp(k) * normalCdf(side * (d - s))]
  const bell = share * normalDensity(d)
  return {
    delta: (side * share * held) / spot,
    gamma: bell / (spot * spot * s),
    vega: (bell * Math.sqrt(expiry)) / 100,
    theta: (side * share * (dividend * held - rate * owed) - (bell * s) / (2 * expiry)) / 365,
  }
}

type Scenario = Chosen & { expiry: number }

const leverOf = ({ model }: Chosen): string =>
  model.levelParameter ?? Object.keys(model.parameters)[0]

/** Today, then the spot, the vol and the time each moved up and down. */
function scenariosOf({ choice, market, expiry, type }: GreeksRequest): Scenario[] {
  const chosen = resolveAtLimit({ ...choice, type }, market)
  requireValid(chosen, expiry)
  const { model, params, method } = chosen
  const kind = !method.prepare ? 'sample' : method.sizes ? 'grid' : 'exact'
  const steps = method.prepare
    ? chosen.steps
    : (chosen.steps ?? defaultSteps(simulationOf(chosen), expiry))
  const today = { ...chosen, steps, expiry }
  const move =
    method.graininess?.(chosen, expiry) ??
    SPOT_MOVES[kind] * Math.min(roughDeviation(chosen, expiry), 1)

  const moved = (level: number, elapsed: number): Scenario => ({
    ...afterMove(today, level, elapsed),
    expiry: expiry - elapsed,
  })
  const lever = leverOf(chosen)
  const nudge = SHARES[kind] * (Math.abs(params[lever]) || model.parameters[lever].default || 0.2)
  const levered = (by: number): Scenario =>
    params[lever] === 0 && by < 0
      ? today
      : { ...today, params: { ...params, [lever]: params[lever] + by } }
  const wait = model.recursion ? 1 / TRADING_DAYS : SHARES[kind] * expiry
  return [
    today,
    ...[1, -1].map((side) => moved(1 + side * move, 0)),
    ...[nudge, -nudge].map(levered),
    ...[wait, -wait].map((elapsed) => moved(1, elapsed)),
    // At the edge of a model a difference is taken on one side.
  ].map((each) =>
    each.expiry > 0 && !invalidity(each.model, each.params, each.expiry) ? each : today,
  )
}

function strikesOf({ market, expiry, grid }: GreeksRequest): number[] {
  const forward = forwardPrice(market, expiry)
  return grid.values.map((value) => forward * Math.exp(toLogMoneyness(grid.axis, value, forward)))
}

const probeOf = ({ market, expiry }: Scenario, strikes: number[]) => [
  { expiry, nodes: [0, ...strikes.map((strike) => logMoneyness(market, expiry, strike))] },
]

function differences(smiles: Smile[], request: GreeksRequest, volMove: number): Greeks['own'] {
  const [today, up, down, , , later, earlier] = smiles
  const step = (up.market.spot - down.market.spot) / 2
  const weights: Record<Greek, number[]> = {
    delta: [0, 1, -1].map((weight) => weight / (2 * step)),
    gamma: [-2, 1, 1].map((weight) => weight / (step * step)),
    vega: [0, 0, 0, 1, -1].map((weight) => weight / (100 * volMove)),
    theta: [0, 0, 0, 0, 0, 1, -1].map((weight) => weight / (365 * (earlier.expiry - later.expiry))),
  }
  const prices = strikesOf(request).map((strike) =>
    smiles.map((smile) =>
      optionValue(smile, request.type, logMoneyness(smile.market, smile.expiry, strike)),
    ),
  )
  return eachGreek((greek) =>
    prices.map((row): Reading => {
      const gap = row.find(({ value }, i) => weights[greek][i] && value === null)
      const value = weights[greek].reduce((sum, weight, i) => sum + weight * (row[i].value ?? 0), 0)
      if (gap) return gap
      if (Number.isFinite(value)) return { value, warning: row[0].warning }
      return { value: null, warning: today.volAt(0).warning ?? NO_LEVER }
    }),
  )
}

function withErrors(pooled: Greeks['own'], batches: Greeks['own'][]): Greeks['own'] {
  return eachGreek((greek) =>
    pooled[greek].map((reading, i) => {
      const values = batches.flatMap((batch) => batch[greek][i].value ?? [])
      if (reading.value === null || values.length < 2) {
        return { value: null, warning: reading.warning ?? 'too few paths end there' }
      }
      const centre = mean(values)
      const variance = mean(values.map((value) => (value - centre) ** 2))
      return { ...reading, standardError: Math.sqrt(variance / (values.length - 1)) }
    }),
  )
}

/** A part holds batches, and a batch a tally for each scenario. */
export const greekCurves: Series<GreeksRequest, Tally[][], Greeks> = {
  count({ choice, market }) {
    const { method, paths = DEFAULT_PATHS } = resolveChoice(choice, market)
    return method.prepare
      ? 1
      : Math.min(Math.ceil(paths / BATCH_PATHS / BATCHES_PER_PART), MOST_PARTS)
  },

  part(request, index) {
    if (resolveChoice(request.choice, request.market).method.prepare) return []
    const scenarios = scenariosOf(request)
    return Array.from({ length: BATCHES_PER_PART }, (_, batch) => {
      const seed = ((request.choice.seed ?? 1) % 2 ** 31) * 1024 + BATCHES_PER_PART * index + batch
      return scenarios.map((each) =>
        tallyAll({ ...each, seed, paths: BATCH_PATHS }, probeOf(each, strikesOf(request))),
      )
    })
  },

  gather(request, parts) {
    const { market, expiry, type } = request
    const strikes = strikesOf(request)
    const scenarios = scenariosOf(request)
    const batches = parts.flat()
    const smilesOf = (among: Tally[][]): Smile[] =>
      scenarios.map((each, i) => {
        if (each.method.prepare) return prepareSmile(each, each.expiry)
        const [first, ...rest] = among.map((batch) => batch[i])
        const tally = rest.reduce(addTally, structuredClone(first))
        return sampledSmiles(each, probeOf(each, strikes), tally)[0]
      })
    const smiles = smilesOf(batches)
    const [higher, lower] = [3, 4].map((i) => smiles[i].volAt(0).value ?? NaN)
    const volMove = Math.abs(higher - lower) > 1e-9 ? higher - lower : NaN
    const own = differences(smiles, request, volMove)
    const nodes = strikes.map((strike) => logMoneyness(market, expiry, strike))
    const vols = nodes.map((k) => smiles[0].volAt(k).value)
    const black = vols.map((vol, i) =>
      vol ? blackGreeks(market, expiry, strikes[i], type, vol) : null,
    )
    const each = batches.map((batch) => differences(smilesOf([batch]), request, volMove))
    const read = batches.length > 0 ? withErrors(own, each) : own
    return {
      ...labelOf([smiles[0]]),
      ...(modelOf(request.choice).limit && {
        approximation: `of its limit, ${smiles[0].model.name}`,
      }),
      own: eachGreek((greek) => nodes.map((k, i) => checked(smiles[0], k, read[greek][i]))),
      black: eachGreek((greek) => black.map((greeks) => greeks?.[greek] ?? null)),
      moved: smiles[0].model.parameters[leverOf(smiles[0])].symbol,
    }
  },
}
