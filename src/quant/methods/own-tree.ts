// Prices on the tree of a model that brings its own.
import type { OptionType } from '../market.ts'
import { blackPrice, blackVega } from '../math/black.ts'
import type { Params } from '../models/model.ts'
import type { TreeLevel } from '../models/surfaces/implied-tree.ts'
import { sectionOf } from '../models/surfaces/source.ts'
import { refuse } from '../validation.ts'
import { binomial, priceOnEnds } from './binomial.ts'
import type { Estimate, Method, Pricer, Problem } from './method.ts'

const MOST_STEPS = 400

/** For as long as one request lasts, since a density asks for the gap at every strike. */
const trees = new WeakMap<Params, Map<string, TreeLevel[]>>()

function ownTree({ model, params, steps }: Problem, expiry: number): TreeLevel[] {
  if (steps && steps > MOST_STEPS)
    refuse('steps', `at most ${MOST_STEPS} for an implied tree`, steps)
  const known = trees.get(params) ?? new Map<string, TreeLevel[]>()
  const key = `${expiry} ${steps}`
  trees.set(params, known.set(key, known.get(key) ?? model.tree!(params, expiry, steps)))
  return known.get(key)!
}

/** The gap in k between the last nodes, at the money. */
function nodeGap(tree: TreeLevel[]): number {
  const { levels } = tree.at(-1)!
  const low = Math.max((levels.length >> 1) - 2, 0)
  const high = Math.min(low + 4, levels.length - 1)
  return Math.log(levels[high] / levels[low]) / (high - low)
}

const LARGEST_MISS = 0.003

/** Its error is known, since it is meant to give back its source. */
function checkedOnSource(
  { model, params }: Problem,
  expiry: number,
  k: number,
  price: number,
): Estimate {
  const deviation = Math.sqrt(sectionOf(model.surface!(params), expiry).at(k))
  const miss = Math.abs(price - blackPrice(k, deviation))
  const isFar = miss > LARGEST_MISS * Math.sqrt(expiry) * blackVega(k, deviation)
  const warning = isFar ? 'the tree misses its source by more than 0.3 vol points' : undefined
  return { price, error: 1e-11 * price, warning }
}

function americanOnTree(problem: Problem, expiry: number, type: OptionType): Pricer {
  const tree = ownTree(problem, expiry)
  const { rate, dividend } = problem.market
  const side = type === 'call' ? 1 : -1
  return (k) => {
    let values: number[] = []
    for (let step = tree.length - 1; step >= 0; step--) {
      const left = expiry * (1 - step / (tree.length - 1))
      const [share, cash] = [Math.exp(dividend * left), Math.exp(k + rate * left)]
      const [after, { levels, branches }] = [values, tree[step]]
      values = levels.map((level, i) => {
        const held = branches[i]?.reduce((sum, chance, j) => sum + chance * after[i + j], 0) ?? 0
        return Math.max(held, side * (level * share - cash))
      })
    }
    return { price: values[0], error: 0 }
  }
}

/** It shares the binomial tree's id, under which programs ask for it. */
export const onOwnTree: Method = {
  ...binomial,
  name: 'Implied tree',
  approximation: 'implied tree',
  supports: (model) => model.tree !== undefined,
  graininess: (problem, expiry) => 2 * nodeGap(ownTree(problem, expiry)),
  prepare(problem, expiry) {
    const { levels, chances } = ownTree(problem, expiry).at(-1)!
    const ends = levels.map((forward, i) => ({ forward, chance: chances[i] }))
    return (k) => checkedOnSource(problem, expiry, k, priceOnEnds(ends, k))
  },
  american: americanOnTree,
}
