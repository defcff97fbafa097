import { linearGrid } from '../../math/grid.ts'
import { gammaP } from '../../math/incomplete-gamma.ts'
import { poissonMean } from '../../math/poisson.ts'
import type { DiscreteLaw, Params } from '../model.ts'
import { decayIntegral } from './brownian.ts'

const CELLS = 300
/** Past this Poisson mean, a gamma law with the same three moments is as good as the cells. */
const MANY = 60

/** The mean forward variance is a straight line in v, whose law is a Poisson mixture of gamma laws. */
export function squareRootForwardVariance(
  { v0, kappa, theta, xi }: Params<'v0' | 'kappa' | 'theta' | 'xi'>,
  expiry: number,
  window: number,
): DiscreteLaw {
  const kept = decayIntegral(kappa, window) / window
  const forward = (v: number): number => theta + kept * (v - theta)
  const [remembered, pulled] = [
    v0 * Math.exp(-kappa * expiry),
    kappa * theta * decayIntegral(kappa, expiry),
  ]
  const unit = (xi * xi * decayIntegral(kappa, expiry)) / 2
  const [mean, deviation] = [remembered + pulled, Math.sqrt(unit * (2 * remembered + pulled))]
  if (!(deviation > 1e-7 * mean)) return { values: [forward(mean)], chances: [1] }

  const [count, shape] = [remembered / unit, pulled / unit]
  const stretch = (shape + 3 * count) / (shape + 2 * count)
  const matched = (shape + 2 * count) / stretch ** 2
  const below = (v: number): number =>
    count > MANY
      ? gammaP(matched, Math.max(matched + (v - mean) / (unit * stretch), 0))
      : poissonMean(count, (n) => (shape + n > 0 ? gammaP(shape + n, v / unit) : 1))
  const roots = linearGrid(
    Math.sqrt(Math.max(mean - 7 * deviation, 0)),
    Math.sqrt(mean + 7 * deviation + 14 * unit),
    CELLS + 1,
  )
  const totals = roots.map((root, i) => (i === 0 ? 0 : i === CELLS ? 1 : below(root * root)))
  return {
    values: roots.slice(1).map((root, i) => forward(((root + roots[i]) / 2) ** 2)),
    chances: totals.slice(1).map((total, i) => total - totals[i]),
  }
}
