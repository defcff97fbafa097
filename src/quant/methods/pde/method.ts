// One solution serves all strikes, since a price scales with spot and strike together. Where vol
// depends on the level, another strike is the same option at another vol.
import type { Diffusion } from '../../models/model.ts'
import { type Estimate, type Method, missing, type Problem } from '../method.ts'
import { traitsOf } from '../monte-carlo/methods.ts'
import { type Contract, solvePde } from './solve.ts'

const OFF_GRID = "the strike lies outside the PDE's grid"
const TOO_COARSE = 'the grid is too coarse, and the price may be off by more than 0.1% of the spot'
const BY_PARITY = 'the model can lose part of its forward, and this call is the put by parity'

/** In deviations. */
const NEAR = 0.2

/** The diffusion as seen from the strike e^k, for a model with one factor. */
export const seenFrom = (diffusion: Diffusion, k: number, expiry: number): Diffusion => {
  const { local } = diffusion
  const factor = Math.exp(diffusion.gamma * k)
  return {
    ...diffusion,
    vol: diffusion.vol! * factor,
    deviation: diffusion.deviation * Math.max(factor, 1),
    // The solver's time runs back from expiry.
    local:
      local &&
      ((from, to) => {
        const variance = local(expiry - to, expiry - from)
        return (level) => variance(level + k)
      }),
  }
}

/** The row that today's state is in, as seen from the strike e^k. */
export const stateFor = (
  { factor, gamma }: Diffusion,
  k: number,
  state = factor?.start ?? 0,
): number => factor?.scaled?.(state, Math.exp(gamma * k)) ?? state

/** The option at each k, per prepaid forward. */
function priced(diffusion: Diffusion, contract: Contract, steps: number): (k: number) => number {
  if (!diffusion.factor && !contract.market) {
    // Dupire's (1994) equation for the call in its strike is the put's equation in the spot.
    const { valueAt } = solvePde(diffusion, contract, steps)
    return (k) => valueAt(Math.exp(k), 0) + Math.expm1(k)
  }
  const isShared = diffusion.factor || (diffusion.gamma === 0 && !diffusion.local)
  const shared = isShared ? solvePde(diffusion, contract, steps) : undefined
  return (k) => {
    const { valueAt } = shared ?? solvePde(seenFrom(diffusion, k, contract.expiry), contract, steps)
    return Math.exp(k) * valueAt(Math.exp(-k), stateFor(diffusion, k))
  }
}

/** A second solution on half the grid measures the error, and by default removes most of it. */
function twoGrids(
  problem: Problem,
  contract: Contract,
  finish: (k: number, value: number) => number,
): (k: number) => Estimate {
  const { model, params, market, extrapolate = problem.steps === undefined } = problem
  const diffusion = model.diffusion!(params, contract.expiry, market)
  const usual = diffusion.factor ? (contract.market ? 64 : 40) : contract.market ? 160 : 100
  const steps = problem.steps ?? usual
  const halved = Math.ceil(steps / 2)
  const [fine, coarse] = [priced(diffusion, contract, steps), priced(diffusion, contract, halved)]
  const caveat = traitsOf(model, params)?.canLoseForward ? { warning: BY_PARITY } : {}
  const excessAt = (k: number, value = fine(k)): number =>
    steps === halved ? value : (coarse(k) - value) / ((steps / halved) ** 2 - 1)

  /** Two grids can agree by chance at one strike, but not at those beside it too. */
  function biasAt(k: number, excess: number): number {
    const { factor, deviation } = diffusion
    if (!factor) return Math.abs(excess) * (extrapolate ? 0.4 : 1)
    const beside = [-1, 1].map((side) => Math.abs(excessAt(k + side * NEAR * deviation)) || 0)
    // Near ρ = ±1 the law has an edge, and the error is no longer of second order.
    const trust = (extrapolate ? 0.5 : 1) + 2.5 * factor.rho ** 8
    return trust * Math.max(Math.abs(excess), (beside[0] + beside[1]) / 2)
  }

  return (k) => {
    const value = fine(k)
    if (Number.isNaN(value)) return missing(OFF_GRID)
    const excess = excessAt(k, value)
    const bias = biasAt(k, excess) + 1e-12
    const price = finish(k, extrapolate && steps > halved ? value - excess : value)
    if (price < -Math.max(10 * bias, 1e-7)) return missing(TOO_COARSE)
    return {
      price: Math.max(price, 0),
      error: 1e-15,
      bias,
      ...(bias > 1e-3 ? { warning: TOO_COARSE } : caveat),
    }
  }
}

export const pde: Method = {
  id: 'pde',
  name: 'PDE',
  approximation: 'PDE',
  sizes: { unit: 'steps', counts: [6, 8, 12, 16, 24, 32, 48, 64, 96, 128] },
  supports: (model) => model.diffusion !== undefined,

  prepare: (problem, expiry) =>
    twoGrids(problem, { type: 'put', expiry }, (k, put) => put - Math.max(Math.expm1(k), 0)),

  american(problem, expiry, type) {
    const { market } = problem
    const side = type === 'call' ? 1 : -1
    const exercised = (k: number): number =>
      side * (Math.exp(market.dividend * expiry) - Math.exp(k + market.rate * expiry))
    // Between nodes a spline can dip under the exercise value, which the holder can always have.
    return twoGrids(problem, { type, expiry, market }, (k, value) => Math.max(value, exercised(k)))
  },
}
