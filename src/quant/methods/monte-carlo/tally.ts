// Running sums over paths. They take the same memory for any number of paths, and add across workers.
// The unit of sampling is the antithetic pair, whose twins are not independent.
import { tabulatedCdf, tabulatedDensity } from '../../math/normal-table.ts'
import { BLOCK, type Paths, perPath } from '../../models/simulation.ts'
import { PAIRS } from './shocks.ts'

/** What is wanted of one expiry. */
export interface Probe {
  expiry: number
  /** Where it is read, as k = ln(K/F). */
  nodes: number[]
  /** Adds the chance of ending above each node, and the density there, smoothed by this deviation. */
  bandwidth?: number
  /** Counts only this many of the paths. */
  paths?: number
}

/** The places in a probe's sums. The control is c = E[S/F | path] − 1, whose mean is 0. */
export const HEAD = { pairs: 0, control: 1, controlSquared: 2, powers: 3, size: 7 }
/** Each payoff p has the sums of p, p² and pc. */
export const PAYOFFS = { option: 0, exceedance: 3, density: 6, size: 9 }

export const tallySize = ({ nodes }: Probe): number => HEAD.size + PAYOFFS.size * nodes.length

const [forwards, halfDeviations, sharpness] = [perPath(), perPath(), perPath()]
const controls = new Float64Array(PAIRS)
const payoffs = perPath()

function accumulate(sums: Float64Array, at: number, pairs: number): void {
  let [total, squares, products] = [0, 0, 0]
  for (let i = 0; i < pairs; i++) {
    const payoff = (payoffs[i] + payoffs[i + PAIRS]) / 2
    total += payoff
    squares += payoff * payoff
    products += payoff * controls[i]
  }
  sums[at] += total
  sums[at + 1] += squares
  sums[at + 2] += products
}

/** The first four moments of ln(S/F), each path's being those of a normal law. */
function addPowers({ x, pending }: Paths, sums: Float64Array, pairs: number): void {
  for (let i = 0; i < BLOCK; i++) {
    if (i % PAIRS >= pairs) continue
    const variance = pending[i]
    const mean = x[i] - variance / 2
    const square = mean * mean
    sums[HEAD.powers] += mean / 2
    sums[HEAD.powers + 1] += (square + variance) / 2
    sums[HEAD.powers + 2] += (mean * (square + 3 * variance)) / 2
    sums[HEAD.powers + 3] += (square * (square + 6 * variance) + 3 * variance * variance) / 2
  }
}

function valueOptions(x: Float64Array, k: number): void {
  const [side, strike] = [k < 0 ? -1 : 1, Math.exp(k)]
  for (let i = 0; i < BLOCK; i++) {
    const d = (x[i] - k) * sharpness[i]
    const share = forwards[i] * tabulatedCdf(side * (d + halfDeviations[i]))
    payoffs[i] = side * (share - strike * tabulatedCdf(side * (d - halfDeviations[i])))
  }
}

function addShape({ x, pending }: Paths, probe: Probe, sums: Float64Array, pairs: number): void {
  const { nodes, bandwidth = 0 } = probe
  const placeOf = (node: number): number => HEAD.size + PAYOFFS.size * node
  nodes.forEach((k, node) => {
    for (let i = 0; i < BLOCK; i++) {
      payoffs[i] = tabulatedCdf((x[i] - k) * sharpness[i] - halfDeviations[i])
    }
    accumulate(sums, placeOf(node) + PAYOFFS.exceedance, pairs)
  })
  for (let i = 0; i < BLOCK; i++) sharpness[i] = Math.min(sharpness[i], 1 / bandwidth)
  nodes.forEach((k, node) => {
    for (let i = 0; i < BLOCK; i++) {
      payoffs[i] = sharpness[i] * tabulatedDensity((x[i] - pending[i] / 2 - k) * sharpness[i])
    }
    accumulate(sums, placeOf(node) + PAYOFFS.density, pairs)
  })
}

/** Adds the first `pairs` pairs of a block to one probe's sums. */
export function addBlock(paths: Paths, probe: Probe, sums: Float64Array, pairs: number): void {
  const { x, pending } = paths
  for (let i = 0; i < BLOCK; i++) {
    const deviation = Math.sqrt(pending[i])
    // A variance that is no number must spoil the sums, and not pass as a worthless option.
    forwards[i] = Number.isNaN(deviation) ? NaN : Math.exp(x[i])
    halfDeviations[i] = deviation / 2
    // With nothing pending, Black's formula becomes the payoff.
    sharpness[i] = 1 / (deviation + 1e-150)
  }
  for (let i = 0; i < pairs; i++) {
    const control = (controls[i] = (forwards[i] + forwards[i + PAIRS]) / 2 - 1)
    sums[HEAD.control] += control
    sums[HEAD.controlSquared] += control * control
  }
  sums[HEAD.pairs] += pairs
  probe.nodes.forEach((k, node) => {
    valueOptions(x, k)
    accumulate(sums, HEAD.size + PAYOFFS.size * node + PAYOFFS.option, pairs)
  })
  if (probe.bandwidth === undefined) return
  addPowers(paths, sums, pairs)
  addShape(paths, probe, sums, pairs)
}
