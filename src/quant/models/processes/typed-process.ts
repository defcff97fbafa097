// The vol process of the user's formulas: dv = b(v)dt + a(v) dZ, and a vol of f(v).
import { type Columns, compile } from '../../formulas/compile.ts'
import type { Term } from '../../formulas/parse.ts'
import type { Params } from '../model.ts'
import { BLOCK, perPath } from '../simulation.ts'
import type { VolProcess } from './stochastic-vol.ts'

export interface ParsedFormulas extends Record<'f' | 'b' | 'a', Term> {
  floor: boolean
}

/** Nothing is known of the formulas' stiffness or of their behaviour at zero. */
const STEPS_PER_YEAR = 160

export function evaluator(
  formulas: ParsedFormulas,
  name: 'f' | 'b' | 'a',
  params: Params,
): (v: number) => number {
  const column = compile([formulas[name]], params, 1)
  const cell = new Float64Array(1)
  return (v) => column(cell.fill(formulas.floor ? Math.max(v, 0) : v))[0][0]
}

function floorInto(out: Float64Array, v: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = v[i] < 0 ? 0 : v[i]
}

/**
 * Platen's explicit scheme of weak order two, centred on the middle of the step. It takes the
 * derivatives of a and f from their values one deviation above and below.
 */
export function typedProcess(formulas: ParsedFormulas, params: Params): VolProcess {
  /** Each place keeps its own results. It reads a copy of v, since a formula may be v itself. */
  function place(...names: ('f' | 'b' | 'a')[]): Columns {
    const terms = names.map((name) => formulas[name])
    const [evaluate, seen] = [compile(terms, params, BLOCK), perPath()]
    return (v) => {
      if (formulas.floor) floorInto(seen, v)
      else seen.set(v)
      return evaluate(seen)
    }
  }
  const [atStart, atMiddle, atEnd] = [place('f', 'b'), place('f', 'b', 'a'), place('f')]
  const [atAbove, atBelow, atShocked] = [place('f', 'a'), place('f', 'a'), place('b')]
  const [middle, above, below, shocked] = [perPath(), perPath(), perPath(), perPath()]
  const volAt = evaluator(formulas, 'f', params)
  const driftAt = evaluator(formulas, 'b', params)
  const nudge = 1e-4 * (Math.abs(params.v0) || 1)
  const reversion = Math.abs(driftAt(params.v0 + nudge) - driftAt(params.v0)) / nudge

  return {
    start: params.v0,
    stepsPerYear: Math.max(STEPS_PER_YEAR, 12 * reversion || 0),
    stepCost: 3,
    variance: (v) => volAt(v) ** 2,
    advance(state, z, dt, { vol, bend, integral }) {
      const root = Math.sqrt(dt)
      const [f0, b0] = atStart(state)
      for (let i = 0; i < BLOCK; i++) middle[i] = state[i] + (b0[i] * dt) / 2
      const [f, b, a] = atMiddle(middle)
      for (let i = 0; i < BLOCK; i++) {
        above[i] = middle[i] + a[i] * root
        below[i] = middle[i] - a[i] * root
        shocked[i] = middle[i] + a[i] * root * z[i]
      }
      const [fUp, aUp] = atAbove(above)
      const [fDown, aDown] = atBelow(below)
      const [bShocked] = atShocked(shocked)
      for (let i = 0; i < BLOCK; i++) {
        const noise =
          (aUp[i] + aDown[i] + 2 * a[i]) * z[i] + (aUp[i] - aDown[i]) * (z[i] * z[i] - 1)
        state[i] += ((b[i] + bShocked[i]) * dt) / 2 + (noise * root) / 4
        vol[i] = (fUp[i] + fDown[i] + 2 * f[i]) / 4
        bend[i] = (fUp[i] - fDown[i]) / (4 * root)
      }
      const [f1] = atEnd(state)
      for (let i = 0; i < BLOCK; i++) integral[i] = ((f0[i] * f0[i] + f1[i] * f1[i]) * dt) / 2
    },
  }
}
