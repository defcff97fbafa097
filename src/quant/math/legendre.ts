import { type Complex, complex } from './complex.ts'

/** Nodes per panel: enough for full precision on a panel twice as wide as its gap to a pole. */
export const ORDER = 24

/** P₀(t) to P_ORDER(t), by Bonnet's recurrence. */
function polynomials(t: number): number[] {
  const values = [1, t]
  for (let n = 1; n < ORDER; n++) {
    values.push(((2 * n + 1) * t * values[n] - n * values[n - 1]) / (n + 1))
  }
  return values
}

function slopeOfLast(t: number): number {
  const values = polynomials(t)
  return (ORDER * (values[ORDER - 1] - t * values[ORDER])) / (1 - t * t)
}

/** The Gauss–Legendre nodes on (−1, 1), rising. */
export const NODES: readonly number[] = Array.from({ length: ORDER }, (_, index) => {
  let t = -Math.cos((Math.PI * (index + 0.75)) / (ORDER + 0.5))
  for (let iteration = 0; iteration < 6; iteration++) t -= polynomials(t)[ORDER] / slopeOfLast(t)
  return t
})

const PROJECTION = new Float64Array(ORDER * ORDER)
NODES.forEach((t, node) => {
  const weight = 2 / ((1 - t * t) * slopeOfLast(t) ** 2)
  const values = polynomials(t)
  for (let n = 0; n < ORDER; n++) PROJECTION[n * ORDER + node] = (n + 0.5) * weight * values[n]
})

/** The Legendre coefficients of the polynomial through `values` at the nodes. */
export function legendreCoefficients(values: readonly Complex[]): Complex[] {
  const coefficients: Complex[] = []
  for (let n = 0; n < ORDER; n++) {
    let re = 0
    let im = 0
    for (let node = 0; node < ORDER; node++) {
      re += PROJECTION[n * ORDER + node] * values[node].re
      im += PROJECTION[n * ORDER + node] * values[node].im
    }
    coefficients.push(complex(re, im))
  }
  return coefficients
}
