// The law nearest to a prior, in relative entropy, that prices some options (Avellaneda and others,
// 2001). It is the prior times exp(Σ λ × payoff), and the λ make a convex function least.
import { descend, dot, FIRST_DAMPING, type Position } from '../math/descent.ts'

export interface Constraint {
  /** In each state. */
  payoffs: number[]
  price: number
  /** How far the price may be off. Noisy quotes can have arbitrage, which no law matches exactly. */
  tolerance: number
}

/** The squared tolerances that one unit of entropy is worth, halved. */
const PLIANCY = 1000

export function leastEntropy(prior: number[], constraints: Constraint[]): number[] {
  const gaps = constraints.map(({ payoffs, price, tolerance }) =>
    payoffs.map((payoff) => (payoff - price) / tolerance),
  )

  function evaluate(point: number[]): { cost: number; chances: number[] } {
    const logs = prior.map((chance, i) =>
      point.reduce((sum, lambda, j) => sum + lambda * gaps[j][i], Math.log(chance)),
    )
    const top = Math.max(...logs)
    const weights = logs.map((log) => Math.exp(log - top))
    const total = weights.reduce((sum, weight) => sum + weight, 0)
    return {
      cost: top + Math.log(total) + (PLIANCY * dot(point, point)) / 2,
      chances: weights.map((weight) => weight / total),
    }
  }

  const start = gaps.map(() => 0)
  let position: Position & { chances: number[] } = {
    point: start,
    damping: FIRST_DAMPING,
    ...evaluate(start),
  }
  for (let step = 0; step < 200; step++) {
    const { point, chances } = position
    const means = gaps.map((gap) => dot(gap, chances))
    const scaled = gaps.map((gap, j) =>
      gap.map((value, i) => (value - means[j]) * Math.sqrt(chances[i])),
    )
    const quadratic = {
      gradient: means.map((mean, j) => mean + PLIANCY * point[j]),
      curvature: scaled.map((a, i) => scaled.map((b, j) => dot(a, b) + (i === j ? PLIANCY : 0))),
    }
    const next = descend(
      position,
      quadratic,
      start.map(() => [-Infinity, Infinity]),
      evaluate,
    )
    if (!next || position.cost - next.cost < 1e-13) break
    position = next
  }
  return position.chances
}
