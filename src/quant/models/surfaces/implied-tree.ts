// The implied tree of Derman and Kani (1994), in units of the forward as Barle and Cakici (1998) have
// it. From the centre outwards, each new node is placed so that the tree prices one more option.
import { blackPrice } from '../../math/black.ts'
import { sectionOf, type Source } from './source.ts'

export interface TreeLevel {
  /** S/F at each node, lowest first. */
  levels: number[]
  /** Of reaching each node: its Arrow–Debreu price, undiscounted. */
  chances: number[]
  /** The formula gave these nodes a negative probability. */
  overridden: boolean[]
  /** From node i, the chances of the next level's nodes i, i + 1 and so on. */
  branches: number[][]
}

/** What the out-of-the-money option that is struck at each node is worth on this level. */
export function heldValues({ levels, chances }: TreeLevel): number[] {
  const values = levels.map(() => 0)
  for (const side of [1, -1]) {
    let [passed, value] = [0, 0]
    for (
      let i = side > 0 ? 0 : levels.length - 1;
      side > 0 ? levels[i] < 1 : levels[i] >= 1;
      i += side
    ) {
      values[i] = value
      passed += chances[i]
      value += passed * Math.abs(levels[i + side] - levels[i])
    }
  }
  return values
}

/** `usual` is a typical move of ln S in a step. The tree's edges may move `farthest`, so that fat tails have room. */
function nextLevel(
  before: TreeLevel,
  variance: (k: number) => number,
  { usual, farthest }: Record<'usual' | 'farthest', number>,
): TreeLevel {
  const { levels, chances } = before
  const [count, held] = [levels.length, heldValues(before)]
  // What each node's own two branches must pay, of the option that is struck at it.
  const owed = levels.map((strike, i) => {
    const k = Math.log(strike)
    return (blackPrice(k, Math.sqrt(Math.max(variance(k), 0))) - held[i]) / chances[i]
  })
  const next: number[] = []
  const overridden = Array<boolean>(count + 1).fill(false)

  /** Node i's branch on one side, which must lie between that node and its neighbour. */
  function place(i: number, side: 1 | -1, wanted: number): void {
    const isOutermost = levels[i + side] === undefined
    const [near, far] = [levels[i], levels[i + side] ?? levels[i] * Math.exp(side * farthest)]
    const at = side > 0 ? i + 1 : i
    const share = Math.log(wanted / near) / Math.log(far / near)
    overridden[at] = !(share > 1e-9 && share < 1 - 1e-9)
    next[at] = !overridden[at]
      ? wanted
      : isOutermost
        ? near * Math.exp(3 * side * usual)
        : Math.sqrt(near * far)
  }

  const centre = count >> 1
  if (count % 2 === 0) next[centre] = Math.sqrt(levels[centre - 1] * levels[centre])
  else {
    const ratio = (levels[centre] + owed[centre]) / (levels[centre] - owed[centre])
    for (const side of [1, -1] as const) place(centre, side, levels[centre] * ratio ** side)
  }
  // The branches pay a·b/(a + b), where a and b are their distances from the node.
  const beyond = (i: number, known: number): number => (owed[i] * known) / (known - owed[i])
  for (let i = count - centre; i < count; i++)
    place(i, 1, levels[i] + beyond(i, levels[i] - next[i]))
  for (let i = centre - 1; i >= 0; i--) place(i, -1, levels[i] - beyond(i, next[i + 1] - levels[i]))

  const reached = next.map(() => 0)
  levels.forEach((level, i) => {
    // It keeps the forward.
    const up = (level - next[i]) / (next[i + 1] - next[i])
    before.branches[i] = [1 - up, up]
    reached[i] += chances[i] * (1 - up)
    reached[i + 1] += chances[i] * up
  })
  return { levels: next, chances: reached, overridden, branches: [] }
}

/** A level for today and for each step. */
export function impliedTree(source: Source, expiry: number, steps: number): TreeLevel[] {
  const tree: TreeLevel[] = [{ levels: [1], chances: [1], overridden: [false], branches: [] }]
  const farthest = Math.max(1.5 * Math.sqrt(sectionOf(source, expiry).at(0)), 0.3)
  for (let step = 1; step <= steps; step++) {
    const { at } = sectionOf(source, (expiry * step) / steps)
    tree.push(nextLevel(tree[step - 1], at, { usual: Math.sqrt(at(0) / step), farthest }))
  }
  return tree
}
