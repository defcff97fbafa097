// Time steps on a grid. With one row a step is Crank–Nicolson's; with more it is the modified
// Craig–Sneyd scheme (in 't Hout and Welfert, 2009), which keeps second order with the mixed term.
import type { Grid } from './grid.ts'

export interface Stepper {
  /** Adds one step to `values`. `source` is added to the derivative. A damped step is fully implicit. */
  step(values: Float64Array, dt: number, isDamped: boolean, source?: Float64Array): void
  /** Multiplies the variance at each node of y, and the covariance, from now on. */
  scale(factorAt: (node: number) => number, covariance?: number): void
}

export function createStepper(grid: Grid): Stepper {
  const { variances, covariances, curvature, drift, slope, factor, factorSlope } = grid
  const [width, rows] = [grid.y.length, grid.states.length]
  const size = width * rows
  const [slopes, change, correction, inverses, ratios] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(size),
  )
  const [rowInverses, rowRatios] = [new Float64Array(rows), new Float64Array(rows)]
  /** The operator in y, at every node. */
  const [lower, middle, upper] = [0, 1, 2].map(() => new Float64Array(size))
  let [weight, mixing] = [NaN, 1]

  function scale(factorAt: (node: number) => number, covariance = 1): void {
    for (let i = 1; i < width - 1; i++) {
      const own = factorAt(i)
      for (let row = 0, n = i; row < rows; row++, n += width) {
        const variance = own * variances[row]
        lower[n] = variance * curvature.lower[i] + drift.lower[i]
        middle[n] = variance * curvature.middle[i] + drift.middle[i]
        upper[n] = variance * curvature.upper[i] + drift.upper[i]
      }
    }
    ;[weight, mixing] = [NaN, covariance]
  }
  scale(() => 1)

  /** out += axial × (A_y + A_s)u + mixed × A_ys u. */
  function addOperator(u: Float64Array, out: Float64Array, axial: number, mixed: number): void {
    const { lower: below, middle: at, upper: above } = slope
    for (let row = 0; row < rows; row++) {
      for (let i = 1, n = row * width + 1; i < width - 1; i++, n++) {
        out[n] += axial * (lower[n] * u[n - 1] + middle[n] * u[n] + upper[n] * u[n + 1])
        slopes[n] = below[i] * u[n - 1] + at[i] * u[n] + above[i] * u[n + 1]
      }
    }
    for (let row = 0; row < rows && rows > 1; row++) {
      const down = row > 0 ? width : 0
      const up = row < rows - 1 ? width : 0
      const a = axial * factor.lower[row]
      const b = axial * factor.middle[row]
      const c = axial * factor.upper[row]
      const d = mixed * mixing * covariances[row] * factorSlope.lower[row]
      const e = mixed * mixing * covariances[row] * factorSlope.middle[row]
      const f = mixed * mixing * covariances[row] * factorSlope.upper[row]
      for (let n = row * width, end = n + width; n < end; n++) {
        out[n] +=
          a * u[n - down] +
          b * u[n] +
          c * u[n + up] +
          d * slopes[n - down] +
          e * slopes[n] +
          f * slopes[n + up]
      }
    }
  }

  /** The pivots of Thomas's algorithm for 1 − weight × A, in both directions. */
  function factorise(): void {
    for (let row = 0; row < rows; row++) {
      for (let i = 0, n = row * width, ratio = 0; i < width; i++, n++) {
        inverses[n] = 1 / (1 - weight * (middle[n] + lower[n] * ratio))
        ratio = ratios[n] = weight * upper[n] * inverses[n]
      }
      const before = row > 0 ? rowRatios[row - 1] : 0
      rowInverses[row] = 1 / (1 - weight * (factor.middle[row] + factor.lower[row] * before))
      rowRatios[row] = weight * factor.upper[row] * rowInverses[row]
    }
  }

  /** Solves along y and then along s, in place. */
  function solve(u: Float64Array): void {
    const scaled = weight
    for (let row = 0; row < rows; row++) {
      const first = row * width
      let last = 0
      for (let i = 0, n = first; i < width; i++, n++)
        last = u[n] = (u[n] + scaled * lower[n] * last) * inverses[n]
      for (let n = first + width - 2; n >= first; n--) last = u[n] += ratios[n] * last
    }
    if (rows === 1) return
    for (let row = 0; row < rows; row++) {
      const down = row > 0 ? width : 0
      const carried = weight * factor.lower[row]
      const inverse = rowInverses[row]
      for (let n = row * width, end = n + width; n < end; n++)
        u[n] = (u[n] + carried * u[n - down]) * inverse
    }
    for (let row = rows - 2; row >= 0; row--) {
      const ratio = rowRatios[row]
      for (let n = row * width, end = n + width; n < end; n++) u[n] += ratio * u[n + width]
    }
  }

  return {
    scale,
    step(values, dt, isDamped, source) {
      const theta = isDamped ? 1 : rows === 1 ? 1 / 2 : 1 / 3
      if (!(Math.abs(theta * dt - weight) <= 1e-12 * weight)) {
        weight = theta * dt
        factorise()
      }
      for (let n = 0; n < size; n++) change[n] = source ? dt * source[n] : 0
      addOperator(values, change, dt, dt)
      if (!isDamped && rows > 1) {
        correction.set(change)
        solve(correction)
        addOperator(correction, change, (1 / 2 - theta) * dt, dt / 2)
      }
      solve(change)
      for (let n = 0; n < size; n++) values[n] += change[n]
    },
  }
}
