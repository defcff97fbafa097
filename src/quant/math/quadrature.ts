import { gaussLegendre } from './legendre.ts'

const { nodes, weights } = gaussLegendre(16)
const MOST_HALVINGS = 24

/** One Gauss–Legendre panel. It is exact to rounding on [a, 4a] for a function with a pole at 0. */
export function panelIntegral(f: (x: number) => number, from: number, to: number): number {
  const [centre, halfWidth] = [(from + to) / 2, (to - from) / 2]
  let sum = 0
  for (let i = 0; i < nodes.length; i++) sum += weights[i] * f(centre + halfWidth * nodes[i])
  return halfWidth * sum
}

/** The integral between rising `edges`, halving panels until they agree to `tolerance` of the whole. */
export function integrate(f: (x: number) => number, edges: number[], tolerance: number): number {
  const wholes = edges.slice(1).map((to, i) => panelIntegral(f, edges[i], to))
  const allowed = tolerance * wholes.reduce((sum, whole) => sum + Math.abs(whole), 0)
  let panelsLeft = 2000

  function refine(from: number, to: number, whole: number, depth: number): number {
    const middle = (from + to) / 2
    const [left, right] = [panelIntegral(f, from, middle), panelIntegral(f, middle, to)]
    const isDone = !(Math.abs(left + right - whole) > allowed) || depth === MOST_HALVINGS
    if (isDone || --panelsLeft < 0) return left + right
    return refine(from, middle, left, depth + 1) + refine(middle, to, right, depth + 1)
  }
  return wholes.reduce((sum, whole, i) => sum + refine(edges[i], edges[i + 1], whole, 0), 0)
}
