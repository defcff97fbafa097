import { dermanKani } from './derman-kani.ts'
import { onSource, SHIFT_PRESETS, VOL_SHIFT } from './surfaces/on-source.ts'
import { growTrinomial } from './surfaces/trinomial.ts'

export const trinomialTree = onSource<never>(
  {
    id: 'trinomial-tree',
    name: 'Trinomial tree',
    family: 'Built on a smile',
    credit: 'Derman, Kani and Chriss, 1996',
    summary: "An implied tree whose nodes stay put, and whose chances price the source's options.",
    equation: [String.raw`p_i\,(S_{i+1} - S_i) = q_i\,(S_i - S_{i-1})`, dermanKani.equation[1]],
    parameters: { shift: VOL_SHIFT },
    presets: SHIFT_PRESETS,
    limit: 'local-vol',
  },
  (surfaceAt) => ({
    tree: (params, expiry, steps = 160) => growTrinomial(surfaceAt(params), expiry, steps),
    moved: undefined,
  }),
)
