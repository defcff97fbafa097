// Bergomi's forward variance, ξ(t, T) = ξ(0, T) f(x), where x weighs two mean-reverting factors by how much
// of each is left at T, and f is a mix of two exponentials with a mean of 1.
import { linearGrid } from '../../math/grid.ts'
import { gaussLegendre } from '../../math/legendre.ts'
import { normalDensity } from '../../math/normal.ts'
import type { DiscreteLaw, ForwardCurve, Params } from '../model.ts'
import { BLOCK, type Simulation } from '../simulation.ts'
import { decayIntegral } from './brownian.ts'
import { martingaleMove } from './stochastic-vol.ts'

export type BergomiName =
  | 'v0'
  | 'nu'
  | 'theta'
  | 'k1'
  | 'k2'
  | 'rhoXY'
  | 'rhoSX'
  | 'rhoSY'
  | 'gamma'
  | 'beta'
  | 'gammaChange'
  | 'betaChange'

type Bergomi = Params<BergomiName>

/** With the γ and β of the forward variance for this date. They change over the first year. */
export function forDate(params: Bergomi, date: number): Bergomi {
  const { gamma, beta, gammaChange, betaChange } = params
  const share = Math.min(date, 1)
  return { ...params, gamma: gamma + share * gammaChange, beta: beta + share * betaChange }
}

/** The square of the normaliser's inverse. */
export const mixVariance = ({ theta, rhoXY }: Bergomi): number =>
  (1 - theta) ** 2 + theta ** 2 + 2 * rhoXY * theta * (1 - theta)

/** It is 2ν with one exponential, and keeps ν the vol of a very short vol with two. */
const omegaOf = ({ nu, gamma, beta }: Bergomi): number => (2 * nu) / (1 - gamma + beta * gamma)

/** The weights of X and Y in ωx, for a date this far ahead. */
function loadings(params: Bergomi, ahead: number): [number, number] {
  const { theta, k1, k2 } = params
  const scale = omegaOf(params) / Math.sqrt(mixVariance(params))
  return [scale * (1 - theta) * Math.exp(-k1 * ahead), scale * theta * Math.exp(-k2 * ahead)]
}

function covariances({ k1, k2, rhoXY }: Bergomi, time: number): Record<'xx' | 'xy' | 'yy', number> {
  return {
    xx: decayIntegral(2 * k1, time),
    xy: rhoXY * decayIntegral(k1 + k2, time),
    yy: decayIntegral(2 * k2, time),
  }
}

function varianceOf(params: Bergomi, time: number, [a, b]: number[]): number {
  const { xx, xy, yy } = covariances(params, time)
  return a * a * xx + 2 * a * b * xy + b * b * yy
}

const curve = ({ v0, gamma, beta }: Bergomi, exponent: number, variance: number): number =>
  v0 *
  ((1 - gamma) * Math.exp(exponent - variance / 2) +
    (gamma && gamma * Math.exp(beta * (exponent - (beta * variance) / 2))))

type Over = ForwardCurve['over']

/** By the trapezoid rule over the two factors, the first direction being the one that matters most. */
export function forwardVariance(
  params: Bergomi,
  expiry: number,
  window: number,
  today: Over,
): DiscreteLaw {
  const { xx, xy, yy } = covariances(params, expiry)
  const [a, b] = loadings(forDate(params, expiry + window / 2), window / 2)
  const main = Math.sqrt(varianceOf(params, expiry, [a, b]))
  const [x1, y1] = main > 0 ? [(a * xx + b * xy) / main, (a * xy + b * yy) / main] : [0, 0]
  const x2 = Math.sqrt(Math.max(xx - x1 * x1, 0))
  const y2 = (xy < x1 * y1 ? -1 : 1) * Math.sqrt(Math.max(yy - y1 * y1, 0))
  const { nodes, weights } = gaussLegendre(8)
  let start = expiry
  const dates = nodes.map((node, i) => {
    const ahead = (window * (1 + node)) / 2
    // Each date stands for its weight's share of the window, so today's curve may have steps.
    const from = start
    start += (window * weights[i]) / 2
    const own = { ...forDate(params, expiry + ahead), v0: today(from, start) }
    const [c, d] = loadings(own, ahead)
    return {
      own,
      first: c * x1 + d * y1,
      second: c * x2 + d * y2,
      variance: varianceOf(params, expiry, [c, d]),
      weight: weights[i] / 2,
    }
  })
  const law: DiscreteLaw = { values: [], chances: [] }
  const step = (14 + main) / 400
  for (const u of linearGrid(-7, 7 + main, 401)) {
    for (const w of linearGrid(-5, 5, 11)) {
      law.values.push(
        dates.reduce(
          (sum, { own, first, second, variance, weight }) =>
            sum + weight * curve(own, first * u + second * w, variance),
          0,
        ),
      )
      law.chances.push(step * normalDensity(u) * normalDensity(w))
    }
  }
  return law
}

/** The spot's correlation with all that the factors know, or NaN if the three correlations cannot coexist. */
export function explained({ rhoXY, rhoSX, rhoSY }: Bergomi): {
  rho: number
  first: number
  second: number
} {
  const [apart, left] = [Math.sqrt(1 - rhoXY * rhoXY), rhoSY - rhoXY * rhoSX]
  const second = Math.abs(left) < 1e-12 ? 0 : left / apart
  const rho = Math.hypot(rhoSX, second)
  return rho > 1 + 1e-12
    ? { rho: NaN, first: 0, second: 0 }
    : rho > 0
      ? { rho: Math.min(rho, 1), first: rhoSX / rho, second: second / rho }
      : { rho, first: 1, second: 0 }
}

/** The driver is the part of the factors' shocks that moves the spot, and the step is second order in it. */
export function twoFactorSimulation(params: Bergomi, today: Over): Simulation {
  const { k1, k2, rhoXY, rhoSX, rhoSY } = params
  const { rho, first, second } = explained(params)
  const apart = Math.sqrt(1 - rhoXY * rhoXY)
  const [fast, slow] = loadings(params, 0)
  const omega = Math.max(omegaOf(params), omegaOf(forDate(params, 1)))
  return {
    // The state is the variance over today's curve.
    start: 1,
    stepsPerYear: Math.max(64, 8 * k1, 8 * k2, 8 * omega ** 2),
    factorCount: 2,
    correlation: rho,
    canLoseForward: (fast > 0 && rhoSX > 0) || (slow > 0 && rhoSY > 0),
    variance: ({ state }, path, time) => state[path] * today(time, time),
    step({ x, pending, state, factors: [X, Y] }, shocks, dt, time) {
      const [z, other] = [shocks.driver(), shocks.normals('radial')]
      const { xx, yy } = covariances(params, dt)
      const [xAlong, xAcross] = [first, -second].map((share) => share * Math.sqrt(xx))
      const [yAlong, yAcross] = [
        rhoXY * first + apart * second,
        apart * first - rhoXY * second,
      ].map((share) => share * Math.sqrt(yy))
      const [xDecay, yDecay] = [Math.exp(-k1 * dt), Math.exp(-k2 * dt)]
      const [midway, end] = [dt / 2, dt].map((later) => ({
        ...forDate(params, time + later),
        v0: 1,
      }))
      const [{ gamma, beta }, level] = [midway, today(time, time + dt)]
      const [[a, b], [aMid, bMid], [aEnd, bEnd]] = [
        loadings(midway, 0),
        loadings(midway, dt / 2),
        loadings(end, 0),
      ]
      const [along, halfAcross] = [a * xAlong + b * yAlong, (a * xAcross + b * yAcross) / 2]
      const [midVariance, endVariance] = [
        varianceOf(params, time, [aMid, bMid]) + halfAcross ** 2,
        varianceOf(params, time + dt, [aEnd, bEnd]),
      ]
      for (let i = 0; i < BLOCK; i++) {
        const exponent = aMid * X[i] + bMid * Y[i] + halfAcross * other[i]
        const steep = (1 - gamma) * Math.exp(exponent - midVariance / 2)
        const mid = gamma > 0 ? curve(midway, exponent, midVariance) : steep
        const noise = mid > 0 ? along * (beta + ((1 - beta) * steep) / mid) : 0
        const size = rho * Math.sqrt((level * mid * dt) / (1 + (noise * noise) / 8))
        x[i] += martingaleMove(size, (size * noise) / 4, z[i])
        X[i] = xDecay * X[i] + xAlong * z[i] + xAcross * other[i]
        Y[i] = yDecay * Y[i] + yAlong * z[i] + yAcross * other[i]
        const next = curve(end, aEnd * X[i] + bEnd * Y[i], endVariance)
        pending[i] += ((1 - rho * rho) * level * (state[i] + next) * dt) / 2
        state[i] = next
      }
    },
  }
}
