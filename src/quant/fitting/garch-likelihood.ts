// The likelihood of r = μ + √h·z, and its maximum by Fisher's scoring.
import { type Box, descend, FIRST_DAMPING, type Position, type Quadratic } from '../math/descent.ts'
import { LOG_SQRT_TWO_PI } from '../math/normal.ts'
import { logStudentPeak } from '../math/student.ts'
import type { Model, Params } from '../models/model.ts'

export const ERROR_LAWS = ['normal', 'student'] as const
export type ErrorLaw = (typeof ERROR_LAWS)[number]

const MOST_STEPS = 400
const BUMP = 1e-6
/** EGARCH's likelihood has a kink in μ at every return, so its curvature is taken across several. */
const MEAN_BUMP = 2e-3

/** One for each return and one more. It starts as Fiorentini, Calzolari and Panattoni (1996) do. */
export function fittedVariances(
  model: Model,
  params: Params,
  returns: readonly number[],
): Float64Array {
  const { next, forecast } = model.recursion!(params)
  const { mu } = params
  const variances = new Float64Array(returns.length + 1)
  const meanSquare = returns.reduce((sum, r) => sum + (r - mu) * (r - mu), 0) / returns.length
  let h = (variances[0] = forecast(meanSquare, 2)[1])
  for (let t = 0; t < returns.length; t++)
    variances[t + 1] = h = next(h, (returns[t] - mu) / Math.sqrt(h))
  return variances
}

interface Shock {
  /** Minus the log density, at z². */
  cost(square: number): number
  /** Twice its slope. */
  weight(square: number): number
  /** Fisher's information on the mean, and on ln h. */
  information: [number, number]
}

function shockOf({ nu }: Params): Shock {
  if (nu === undefined)
    return {
      cost: (square) => square / 2 + LOG_SQRT_TWO_PI,
      weight: () => 1,
      information: [1, 0.5],
    }
  const peak = logStudentPeak(nu)
  return {
    cost: (square) => ((nu + 1) / 2) * Math.log1p(square / (nu - 2)) - peak,
    weight: (square) => (nu + 1) / (nu - 2 + square),
    information: [(nu * (nu + 1)) / ((nu + 3) * (nu - 2)), nu / (2 * (nu + 3))],
  }
}

export interface Likelihood {
  climb(point: number[], box: Box): Position & { converged: boolean }
  hessianAt(point: number[]): number[][]
}

/** A point starts with μ and, for Student's t, ends with what sets ν. */
export function likelihoodOf(
  model: Model,
  paramsAt: (point: number[]) => Params,
  returns: number[],
): Likelihood {
  const variancesAt = (point: number[]): Float64Array =>
    fittedVariances(model, paramsAt(point), returns)

  function evaluate(point: number[]): { cost: number } {
    const [h, { cost }] = [variancesAt(point), shockOf(paramsAt(point))]
    return {
      cost: returns.reduce(
        (sum, r, t) => sum + Math.log(h[t]) / 2 + cost((r - point[0]) ** 2 / h[t]),
        0,
      ),
    }
  }

  /** With the expected curvature, and for ν the products of the scores. */
  function quadraticAt(point: number[]): Quadratic {
    const [h, params] = [variancesAt(point), paramsAt(point)]
    const { weight, information } = shockOf(params)
    const size = point.length - (params.nu === undefined ? 0 : 1)
    const bumped = (i: number): number[][] =>
      [BUMP, -BUMP].map((bump) => point.with(i, point[i] + bump))
    const slopes = point.slice(0, size).map((_, i) => {
      const [up, down] = bumped(i).map(variancesAt)
      return up.map((each, t) => (each - down[t]) / (2 * BUMP * h[t]))
    })
    const tails = size < point.length && bumped(size).map((each) => shockOf(paramsAt(each)).cost)

    const gradient = point.map(() => 0)
    const curvature = point.map(() => point.map(() => 0))
    returns.forEach((r, t) => {
      const gap = r - point[0]
      const square = (gap * gap) / h[t]
      const ofTails = tails ? (tails[0](square) - tails[1](square)) / (2 * BUMP) : 0
      curvature[0][0] += information[0] / h[t]
      for (let i = 0; i < size; i++) {
        const score =
          (slopes[i][t] * (1 - weight(square) * square)) / 2 -
          (i === 0 ? (weight(square) * gap) / h[t] : 0)
        gradient[i] += score
        for (let j = 0; j < size; j++)
          curvature[i][j] += information[1] * (slopes[i][t] * slopes[j][t])
        if (tails) curvature[size][i] = curvature[i][size] += score * ofTails
      }
      if (!tails) return
      gradient[size] += ofTails
      curvature[size][size] += ofTails * ofTails
    })
    return { gradient, curvature }
  }

  function hessianAt(point: number[]): number[][] {
    const rows = point.map((value, i) => {
      const bump = i === 0 ? MEAN_BUMP : 10 * BUMP
      const [up, down] = [bump, -bump].map((by) => quadraticAt(point.with(i, value + by)).gradient)
      return up.map((each, j) => (each - down[j]) / (2 * bump))
    })
    return rows.map((row, i) =>
      row.map((value, j) => (i === 0 ? value : j === 0 ? rows[0][i] : (value + rows[j][i]) / 2)),
    )
  }

  function climb(point: number[], box: Box): Position & { converged: boolean } {
    let position: Position = { point, ...evaluate(point), damping: FIRST_DAMPING }
    for (let step = 0; step < MOST_STEPS; step++) {
      const next = descend(position, quadraticAt(position.point), box, evaluate)
      // An optimiser that never moved has not converged.
      if (!next || position.cost - next.cost < 1e-11)
        return { ...(next ?? position), converged: step > 0 }
      position = next
    }
    return { ...position, converged: false }
  }
  return { climb, hessianAt }
}
