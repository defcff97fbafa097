// A Cox–Ross–Rubinstein tree that is small enough to draw.
import { resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import { smilesNow } from '../quant/analytics/smiles-now.ts'
import { InputError } from '../quant/input-error.ts'
import { logMoneyness } from '../quant/market.ts'
import { buildTree, chanceOf, rollBack } from '../quant/methods/binomial.ts'
import type { Option } from './method-trials.ts'

export interface TreeRequest extends StudyInput {
  option: Option
  steps: number
}

export interface TreeNode {
  time: number
  spot: number
  /** Of the American option. */
  value: number
  chance: number
  isExercised: boolean
}

export interface DrawnTree {
  /** The model's implied vol at the strike, since the tree has one vol. */
  vol: number
  up: number
  european: number
  /** A row for each step, lowest node first. */
  nodes: TreeNode[][]
}

export function drawnTree({ choice, market, option, steps }: TreeRequest): DrawnTree {
  const { type, expiry } = option
  const k = logMoneyness(market, expiry, option.strike)
  const chosen = resolveChoice({ ...choice, method: undefined, paths: 4096 }, market)
  const { value: vol, warning } = smilesNow(chosen, [{ expiry, nodes: [k] }])[0].volAt(k)
  if (!vol)
    throw new InputError(`The tree needs a vol at this strike, but ${warning ?? 'it is 0'}.`)
  const tree = buildTree(vol, market, expiry, steps)
  const strike = option.strike / market.spot
  const nodes: TreeNode[][] = []
  rollBack(tree, { type, strike, isAmerican: true }, (step, values) => {
    nodes[step] = Array.from({ length: step + 1 }, (_, ups) => {
      const level = Math.exp((2 * ups - step) * tree.move)
      const payoff = (type === 'call' ? 1 : -1) * (level - strike)
      const next = nodes[step + 1]
      const held =
        next && tree.discount * (tree.up * next[ups + 1].value + (1 - tree.up) * next[ups].value)
      return {
        time: (expiry * step) / steps,
        spot: market.spot * level,
        value: market.spot * values[ups],
        chance: chanceOf(tree, step, ups),
        isExercised: step < steps && payoff > held / market.spot + 1e-12,
      }
    })
  })
  const european = market.spot * rollBack(tree, { type, strike, isAmerican: false })
  return { vol, up: tree.up, european, nodes }
}
