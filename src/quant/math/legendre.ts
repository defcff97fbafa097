import { type Complex, complex } from './complex.ts'

/** Nodes per panel: enough for full precision on a panel twice as wide as its gap to a pole. */
export const ORDER = 24

/** P₀(t) to P_order(t), by Bonnet's recurrence. */
function polynomials(t: number, order: number): number[] {
  const values = [1, t]
  for (let n = 1; n < order; n++) {
    values.push(((2 * n + 1) * t * values[n] - n * values[n - 1]) / (n + 1))
  }
  return values
}

/** The nodes on (−1, 1), rising, and their weights. */
export function gaussLegendre(order: number): { nodes: number[]; weights: number[] } {
  const slope = (t: number): number => {
    const values = polynomials(t, order)
    return (order * (values[order - 1] - t * values[order])) / (1 - t * t)
  }
  const nodes = Array.from({ length: order }, (_, index) => {
    let t = -Math.cos((Math.PI * (index + 0.75)) / (order + 0.5))
    for (let iteration = 0; iteration < 6; iteration++) t -= polynomials(t, order)[order] / slope(t)
    return t
  })
  return { nodes, weights: nodes.map((t) => 2 / ((1 - t * t) * slope(t) ** 2)) }
}

const RULE = gaussLegendre(ORDER)
export const NODES: readonly number[] = RULE.nodes

const PROJECTION = new Float64Array(ORDER * ORDER)
NODES.forEach((t, node) => {
  const values = polynomials(t, ORDER)
  for (let n = 0; n < ORDER; n++) {
    PROJECTION[n * ORDER + node] = (n + 0.5) * RULE.weights[node] * values[n]
  }
})

const HALF = ORDER / 2
const folded = new Float64Array(2 * ORDER)

/** The Legendre coefficients of the polynomial through `values` at the nodes. */
export function legendreCoefficients(values: readonly Complex[]): Complex[] {
  // The nodes are symmetric, so even orders see the sums of opposite values, and odd ones their differences.
  for (let node = 0; node < HALF; node++) {
    const left = values[node]
    const right = values[ORDER - 1 - node]
    folded[2 * node] = left.re + right.re
    folded[2 * node + 1] = left.im + right.im
    folded[ORDER + 2 * node] = left.re - right.re
    folded[ORDER + 2 * node + 1] = left.im - right.im
  }
  const coefficients: Complex[] = []
  for (let n = 0; n < ORDER; n++) {
    const from = n % 2 === 0 ? 0 : ORDER
    let re = 0
    let im = 0
    for (let node = 0; node < HALF; node++) {
      const weight = PROJECTION[n * ORDER + node]
      re += weight * folded[from + 2 * node]
      im += weight * folded[from + 2 * node + 1]
    }
    coefficients.push(complex(re, im))
  }
  return coefficients
}
