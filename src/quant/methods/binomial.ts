// The tree of Cox, Ross and Rubinstein (1979). Amounts are in units of today's spot.
import { InputError } from '../input-error.ts'
import { FLAT_MARKET, type Market, type OptionType } from '../market.ts'
import { logGamma } from '../math/gamma.ts'
import type { Method, Problem } from './method.ts'

const DEFAULT_STEPS = 2000

export interface Tree {
  steps: number
  /** The log of an up move. */
  move: number
  /** The chance of an up move. */
  up: number
  discount: number
}

export function buildTree(
  vol: number,
  { rate, dividend }: Market,
  expiry: number,
  steps: number,
): Tree {
  const dt = expiry / steps
  const move = vol * Math.sqrt(dt)
  const up = (Math.expm1((rate - dividend) * dt) - Math.expm1(-move)) / (2 * Math.sinh(move))
  if (!(up > 0 && up < 1)) {
    throw new InputError(
      'A tree needs σ√dt above |r − q|dt, or its probabilities fail. Raise steps or sigma.',
    )
  }
  return { steps, move, up, discount: Math.exp(-rate * dt) }
}

/** The chance of the node with `ups` up moves at this step. */
export function chanceOf({ up }: Tree, step: number, ups: number): number {
  const ways = logGamma(step + 1) - logGamma(ups + 1) - logGamma(step - ups + 1)
  return Math.exp(ways + ups * Math.log(up) + (step - ups) * Math.log1p(-up))
}

/** Today's value. `visit` sees each step's values, from the last step back, lowest node first. */
export function rollBack(
  { steps, move, up, discount }: Tree,
  { type, strike, isAmerican }: { type: OptionType; strike: number; isAmerican: boolean },
  visit?: (step: number, values: Float64Array) => void,
): number {
  const side = type === 'call' ? 1 : -1
  // Indexed by the net number of up moves, plus `steps`. A node past e^600 has no weight.
  const payoffs = Float64Array.from({ length: 2 * steps + 1 }, (_, i) =>
    Math.max(side * (Math.exp(Math.min((i - steps) * move, 600)) - strike), 0),
  )
  const values = Float64Array.from({ length: steps + 1 }, (_, ups) => payoffs[2 * ups])
  const [rise, fall] = [discount * up, discount * (1 - up)]
  visit?.(steps, values)
  for (let step = steps - 1; step >= 0; step--) {
    for (let ups = 0; ups <= step; ups++) {
      const held = rise * values[ups + 1] + fall * values[ups]
      const floor = isAmerican ? payoffs[steps - step + 2 * ups] : 0
      // Denormal numbers are a hundred times slower.
      values[ups] = held > floor + 1e-290 ? held : floor
    }
    visit?.(step, values)
  }
  return values[0]
}

const treeOf = ({ model, params, market, steps = DEFAULT_STEPS }: Problem, expiry: number): Tree =>
  buildTree(model.diffusion!(params, expiry, market).vol!, market, expiry, steps)

/** The last step's nodes, as S/F. */
function endsOf(problem: Problem, expiry: number) {
  const tree = treeOf(problem, expiry)
  const { steps, move } = tree
  const drift = (problem.market.rate - problem.market.dividend) * expiry
  const ends = Array.from({ length: steps + 1 }, (_, ups) => ({
    forward: Math.exp(Math.min((2 * ups - steps) * move - drift, 600)),
    chance: chanceOf(tree, steps, ups),
  }))
  return { steps, move, ends: ends.filter(({ chance }) => chance > 0) }
}

export function priceOnEnds(ends: Record<'forward' | 'chance', number>[], k: number): number {
  const [side, strike] = [k < 0 ? -1 : 1, Math.exp(k)]
  let price = 0
  for (const { forward, chance } of ends) price += chance * Math.max(side * (forward - strike), 0)
  return price
}

export const binomial: Method = {
  id: 'binomial',
  name: 'Binomial tree',
  approximation: 'binomial tree',
  sizes: { unit: 'steps', counts: [4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096] },

  supports(model, params) {
    const diffusion = model.diffusion?.(params, 1, FLAT_MARKET)
    return diffusion?.vol !== undefined && diffusion.gamma === 0 && !diffusion.local
  },

  graininess: (problem, expiry) => 2 * treeOf(problem, expiry).move,

  prepare(problem, expiry) {
    const { steps, move, ends } = endsOf(problem, expiry)
    return (k) => {
      const price = priceOnEnds(ends, k)
      // The error is about the payoff of one node, which grows against the price in the wings.
      const deviations = k / (move * Math.sqrt(steps))
      return {
        price,
        error: 1e-11 * price,
        bias: (price * (1 + deviations ** 2) ** 2) / (4 * steps),
      }
    }
  },

  american(problem, expiry, type) {
    const tree = treeOf(problem, expiry)
    const { rate, dividend } = problem.market
    return (k) => {
      const strike = Math.exp(k + (rate - dividend) * expiry)
      return {
        price: Math.exp(dividend * expiry) * rollBack(tree, { type, strike, isAmerican: true }),
        error: 0,
      }
    }
  },
}
