// The second factors of the PDE, each with a grid that reaches as far as it is likely to go.
import type { Diffusion, Factor, Model, Params, PowerVariance } from '../model.ts'
import { decayIntegral } from './brownian.ts'

export const meanVariance = ({ v0, pull, kappa }: PowerVariance, time: number): number =>
  v0 * Math.exp(-kappa * time) + pull * decayIntegral(kappa, time)

/** ∫E[v] dt up to the expiry. */
export function totalVariance(
  { v0, pull, kappa }: Params<'v0' | 'pull' | 'kappa'>,
  expiry: number,
): number {
  const remembered = decayIntegral(kappa, expiry)
  const x = kappa * expiry
  const pulled =
    Math.abs(x) < 1e-4
      ? expiry ** 2 * (1 / 2 - x / 6 + (x * x) / 24)
      : (expiry - remembered) / kappa
  return v0 * remembered + pull * pulled
}

/** From `low` to `high`, with nodes closest within `width` of `centre`. */
export function stretched(
  low: number,
  high: number,
  centre: number,
  width: number,
): Factor['nodeAt'] {
  const [from, to] = [low, high].map((end) => Math.asinh((end - centre) / width))
  return (t) => centre + width * Math.sinh(from + t * (to - from))
}

const TINY_VARIANCE = 1e-10

/** Nodes are squares, so the first cell is small enough for a one-sided difference at v = 0. */
function squareRootDiffusion(process: PowerVariance, expiry: number): Diffusion {
  const { v0, pull, kappa, xi, rho } = process
  const total = Math.max(totalVariance(process, expiry), TINY_VARIANCE * expiry)
  const level = Math.sqrt(Math.max(v0, meanVariance(process, expiry), TINY_VARIANCE))
  const highest = 1.4 * level + xi * Math.sqrt(6 * decayIntegral(kappa, expiry))
  const root = stretched(0, highest, 0, 0.7 * Math.sqrt(total / expiry))
  const factor: Factor = {
    start: v0,
    rho,
    vol: Math.sqrt,
    drift: (v) => pull - kappa * v,
    noise: (v) => xi * Math.sqrt(v),
    nodeAt: (t) => root(t) ** 2,
  }
  return { gamma: 0, carry: 0, deviation: Math.sqrt(total), factor }
}

/** In ln v. With γ < 0 each strike reads another row, so the grid reaches further. */
export function lognormalDiffusion(process: PowerVariance, expiry: number, gamma = 0): Diffusion {
  const { pull, kappa, xi, rho } = process
  const v0 = Math.max(process.v0, TINY_VARIANCE)
  // The mean of v is carried by rare paths when it grows, so the scale follows the typical one.
  const typical = { ...process, v0, kappa: kappa < 0 ? Math.min(kappa + (xi * xi) / 4, 0) : kappa }
  const deviation = Math.sqrt(totalVariance(typical, expiry))
  const [start, end] = [
    Math.log(v0),
    Math.log(Math.max(meanVariance(typical, expiry), TINY_VARIANCE)),
  ]
  const spread = xi * Math.sqrt(decayIntegral(2 * Math.max(kappa, 0), expiry))
  const forStrikes = -2 * gamma * Math.min(6 * deviation, 4)
  const tailIndex = Math.max(1 + (2 * kappa) / (xi * xi) || 1, 0.6)
  const rise = Math.min(4.5 * xi * Math.sqrt(expiry), 10 / tailIndex + 2 * spread, 16)
  const low =
    Math.min(start, Math.max(end, start - 8)) - Math.min(4 * spread, 14) - forStrikes - 0.5
  const high = Math.max(start, end) + rise + forStrikes + 0.5
  const width = Math.max(Math.min(spread, 2), forStrikes / 2, Math.abs(end - start) / 2, 0.3)
  const factor: Factor = {
    start,
    rho,
    vol: (u) => Math.exp(u / 2),
    drift: (u) => pull * Math.exp(-u) - kappa - (xi * xi) / 2,
    noise: () => xi,
    nodeAt: stretched(low, high, start, width),
    scaled: (u, volFactor) => u + 2 * Math.log(volFactor),
  }
  return { gamma, carry: 0, deviation, factor }
}

/** The offers of a model whose variance is of this kind. */
export function varianceOffers<Name extends string>(
  powerVariance: (params: Params<Name>) => PowerVariance,
): Pick<Model<Name>, 'powerVariance' | 'diffusion'> {
  return {
    powerVariance,
    diffusion(params, expiry) {
      const process = powerVariance(params)
      return (process.power === 1 ? lognormalDiffusion : squareRootDiffusion)(process, expiry)
    },
  }
}
