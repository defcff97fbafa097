// The PDE in y = F/K and the time to expiry, undiscounted:
//   u′ = ½σ²y^(2β) u_yy + ρσa y^β u_ys + ½a² u_ss + b u_s,   with β = 1 + γ and σ, a, b functions of s.
// It has no first derivative in y, and a straight line in y solves it exactly, so parity holds.
// A grid that moves with the forward has y = S/K instead, and the term (r − q)y u_y.
import { linearGrid } from '../../math/grid.ts'
import type { Diffusion } from '../../models/model.ts'

/** Weights on a node's lower neighbour, itself and its upper neighbour. */
export interface Stencil {
  lower: Float64Array
  middle: Float64Array
  upper: Float64Array
}

export interface Grid {
  y: number[]
  /** One row, of no meaning, for a model with one factor. */
  states: number[]
  /** For each row, σ² and ρσa. */
  variances: number[]
  covariances: number[]
  /** ½y^(2β) ∂², y^β ∂, the whole operator in s, and ∂ in s. */
  curvature: Stencil
  slope: Stencil
  factor: Stencil
  factorSlope: Stencil
  /** The rate at which y falls behind F/K, and its term. */
  pace: number
  drift: Stencil
}

/** What an exercise boundary asks of a grid. */
export interface Layout {
  pace?: number
  /** In ln y: of the finest feature, and how much further than the law's own reach it must go. */
  width?: number
  further?: number
}

/** How far the grid reaches, and the width of its fine part, in deviations. */
const REACH = 14
const FOCUS = 0.5
const FARTHEST = 25

/** second × ∂² + first × ∂ on uneven nodes. At an end only a drift that points inwards remains. */
function stencilOf(
  nodes: number[],
  second: (x: number) => number,
  first: (x: number) => number,
  hasEnds = false,
): Stencil {
  const [lower, middle, upper] = [0, 1, 2].map(() => new Float64Array(nodes.length))
  const last = nodes.length - 1
  for (let i = 1; i < last; i++) {
    const [left, right] = [nodes[i] - nodes[i - 1], nodes[i + 1] - nodes[i]]
    const [a, b] = [second(nodes[i]), first(nodes[i])]
    lower[i] = (2 * a - b * right) / (left * (left + right))
    upper[i] = (2 * a + b * left) / (right * (left + right))
  }
  if (hasEnds && last > 0) {
    upper[0] = Math.max(first(nodes[0]), 0) / (nodes[1] - nodes[0])
    lower[last] = Math.max(-first(nodes[last]), 0) / (nodes[last] - nodes[last - 1])
  }
  for (let i = 0; i <= last; i++) middle[i] = -lower[i] - upper[i]
  return { lower, middle, upper }
}

/** The strike is a node, and halving `halfWidth` and `rows` gives every other node. */
export function buildGrid(
  { gamma, deviation, vol = 0, factor }: Diffusion,
  halfWidth: number,
  rows: number,
  { pace = 0, width = deviation, further = 0 }: Layout = {},
): Grid {
  const scale = Math.max(deviation, 1e-7)
  const focus = FOCUS * Math.min(Math.max(width, 1e-7), 1)
  const end = Math.asinh(Math.min(REACH * scale + further, FARTHEST) / focus)
  const y = [
    0,
    ...linearGrid(-1, 1, 2 * halfWidth + 1).map((t) => Math.exp(focus * Math.sinh(t * end))),
  ]
  const states = factor ? linearGrid(0, 1, rows + 1).map(factor.nodeAt) : [0]
  const none = (): number => 0
  return {
    y,
    states,
    variances: states.map((s) => (factor ? factor.vol(s) : vol) ** 2),
    covariances: states.map((s) => (factor ? factor.rho * factor.vol(s) * factor.noise(s) : 0)),
    curvature: stencilOf(y, (at) => at ** (2 + 2 * gamma) / 2, none),
    slope: stencilOf(y, none, (at) => at ** (1 + gamma)),
    factor: stencilOf(
      states,
      (s) => factor!.noise(s) ** 2 / 2,
      (s) => factor!.drift(s),
      true,
    ),
    factorSlope: stencilOf(states, none, () => 1),
    pace,
    drift: stencilOf(y, none, (at) => pace * at),
  }
}
