import { impliedTree } from './surfaces/implied-tree.ts'
import { onSource, SHIFT_PRESETS, VOL_SHIFT } from './surfaces/on-source.ts'

export const dermanKani = onSource<never>(
  {
    id: 'derman-kani',
    name: 'Implied tree',
    family: 'Built on a smile',
    credit: 'Derman and Kani, 1994',
    summary: "A binomial tree, bent node by node until it prices the source's options.",
    equation: [
      String.raw`p_i = (F_i - S_i)/(S_{i+1} - S_i)`,
      String.raw`C(K) = \textstyle\sum_i \lambda_i\,(S_i - K)^+`,
    ],
    parameters: { shift: VOL_SHIFT },
    presets: SHIFT_PRESETS,
    limit: 'local-vol',
  },
  (surfaceAt) => ({
    tree: (params, expiry, steps = 60) => impliedTree(surfaceAt(params), expiry, steps),
    moved: undefined,
  }),
)
