// The implied tree of Derman, Kani and Chriss (1996), in units of the forward. The nodes are laid out
// first, and each one's chances of moving then price the option that is struck at it.
import { blackPrice } from '../../math/black.ts'
import { heldValues, type TreeLevel } from './implied-tree.ts'
import { sectionOf, type Source } from './source.ts'

/** A gap between nodes, in local deviations of one step. Wider leaves room for the vol to rise. */
const GAP = 1.3
/** Past this multiple of the implied variance, a local one is taken for a fault of the wing. */
const MOST_LOCAL = 6
const NEGLIGIBLE = 1e-14

/** Outwards from the forward on one side, wide enough for the highest local vol on the way. */
function nodesOutwards(source: Source, expiry: number, steps: number, side: 1 | -1): number[] {
  const sections = [1, 0.7, 0.4, 0.2].map((share) => ({
    share,
    ...sectionOf(source, share * expiry),
  }))
  const nodes = [0]
  while (nodes.length <= steps) {
    const k = nodes.at(-1)!
    const implied = sections[0].at(k)
    const locals = sections.map(({ share, at, localVariance }) => {
      const local = k * k < 16 * at(k) && localVariance(k)
      return Math.max(at(k) / share, typeof local === 'number' ? local * expiry : 0)
    })
    const variance = Math.min(Math.max(...locals), MOST_LOCAL * implied)
    nodes.push(k + side * Math.min(GAP * Math.sqrt(variance / steps), 300 / steps))
  }
  return nodes.slice(1)
}

/** A level for today and for each step. */
export function growTrinomial(source: Source, expiry: number, steps: number): TreeLevel[] {
  const [below, above] = ([-1, 1] as const).map((side) =>
    nodesOutwards(source, expiry, steps, side),
  )
  const nodes = [...below.reverse(), 0, ...above]
  const lattice = nodes.map(Math.exp)
  const tree: TreeLevel[] = [{ levels: [1], chances: [1], overridden: [false], branches: [] }]

  for (let step = 0; step < steps; step++) {
    const { levels, chances, overridden, branches } = tree[step]
    const { at } = sectionOf(source, (expiry * (step + 1)) / steps)
    const next = lattice.slice(steps - step - 1, steps + step + 2)
    const held = heldValues(tree[step])
    const reached = next.map(() => 0)
    levels.forEach((level, i) => {
      const [k, fall, rise] = [nodes[steps - step + i], level - next[i], next[i + 2] - level]
      const wanted =
        chances[i] > NEGLIGIBLE
          ? (blackPrice(k, Math.sqrt(Math.max(at(k), 0))) - held[i]) / chances[i]
          : 0
      // What is cut off here is still owed at the next step, so the tree catches up.
      const paid = Math.min(Math.max(wanted, 0), (fall * rise) / (fall + rise))
      overridden[i] = paid !== wanted
      branches[i] = [paid / fall, Math.max(1 - paid / fall - paid / rise, 0), paid / rise]
      for (let j = 0; j < 3; j++) reached[i + j] += chances[i] * branches[i][j]
    })
    tree.push({ levels: next, chances: reached, overridden: next.map(() => false), branches: [] })
  }
  return tree
}
