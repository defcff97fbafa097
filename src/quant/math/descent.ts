// Damped Newton steps inside a box (Levenberg, 1944; Marquardt, 1963). They are taken one at a time,
// so that a fit can be shown and stopped, and a point may have no value at all.
import { CholeskyDecomposition, Matrix } from 'ml-matrix'

export type Box = [low: number, high: number][]

/** The cost near a point is cost + gradient·d + ½ d·curvature·d. */
export interface Quadratic {
  gradient: number[]
  curvature: number[][]
}

export interface Position {
  point: number[]
  cost: number
  damping: number
}

export const FIRST_DAMPING = 1e-2
const MOST_TRIES = 12

/** Null unless the matrix is positive definite. */
export function solvePositive(matrix: number[][], columns: Matrix): Matrix | null {
  if (!matrix.flat().every(Number.isFinite)) return null
  const factors = new CholeskyDecomposition(matrix)
  return factors.isPositiveDefinite() ? factors.solve(columns) : null
}

/** The inverse, over the `free` indices alone. */
export function inverseOver(matrix: number[][], free: number[]): number[][] | null {
  if (free.length === 0) return []
  const part = free.map((i) => free.map((j) => matrix[i][j]))
  return solvePositive(part, Matrix.eye(free.length))?.to2DArray() ?? null
}

export const dot = (a: ArrayLike<number>, b: ArrayLike<number>): number => {
  let sum = 0
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i]
  return sum
}

/** A coordinate that would leave the box stops at its wall, and the others are solved for again. */
function dampedPoint(
  { gradient, curvature }: Quadratic,
  point: number[],
  box: Box,
  damping: number,
): number[] | null {
  const largest = Math.max(...curvature.map((row, i) => row[i]))
  const next = [...point]
  let free = [...point.keys()].filter((i) => point[i] !== box[i][gradient[i] > 0 ? 0 : 1])
  while (free.length > 0) {
    // Partly one scale for all, or a coordinate with hardly any effect would take wild steps.
    const added = (i: number): number => damping * (curvature[i][i] + 1e-3 * largest)
    const matrix = free.map((i) => free.map((j) => curvature[i][j] + (i === j ? added(i) : 0)))
    const held = next.map((value, i) => (free.includes(i) ? 0 : value - point[i]))
    const pull = free.map((i) => -gradient[i] - dot(curvature[i], held))
    const step = solvePositive(matrix, Matrix.columnVector(pull))?.to1DArray()
    if (!step) return null
    const inside = free.filter((i, at) => {
      next[i] = Math.min(Math.max(point[i] + step[at], box[i][0]), box[i][1])
      return next[i] === point[i] + step[at]
    })
    if (inside.length === free.length) break
    free = inside
  }
  return next
}

/** A lower position with what `evaluate` gave there, or null if no step is any better or promises to gain `least`. */
export function descend<Value extends { cost: number }>(
  from: Position,
  quadratic: Quadratic,
  box: Box,
  evaluate: (point: number[]) => Value,
  least = 0,
): (Position & Value) | null {
  for (let tries = 0, { damping } = from; tries < MOST_TRIES; tries++, damping *= 2 + 2 * tries) {
    const point = dampedPoint(quadratic, from.point, box, damping)
    if (!point) continue
    const step = point.map((value, i) => value - from.point[i])
    if (step.every((length) => Math.abs(length) < 1e-12)) return null
    const bent = dot(
      step,
      quadratic.curvature.map((row) => dot(row, step)),
    )
    const promised = -(dot(step, quadratic.gradient) + bent / 2)
    // Heavy damping promises little, unless it has just been forced by a failure.
    if (promised >= 0 && promised < least && (tries > 0 || damping < 1e-3)) return null
    const value = evaluate(point)
    if (!(value.cost < from.cost)) continue
    const gain = (from.cost - value.cost) / promised
    const factor = gain > 0.75 ? 0.15 : gain > 0.25 ? 0.7 : 2
    return { ...value, point, damping: Math.max(damping * factor, 1e-12) }
  }
  return null
}
