// The chance that a path has stayed under each barrier, watched continuously.
import { BLOCK, perPath } from '../models/simulation.ts'

/** A bridge that is less likely than e^−this to reach the barrier never does. */
const OUT_OF_REACH = 16

/** Between two looks the path is taken for a Brownian bridge. `barriers` are in ln(S/S₀). */
function watcher(barriers: number[]) {
  const [levels, variances] = [perPath(), perPath().fill(NaN)]
  const chances = barriers.map(() => perPath().fill(1))
  let since = 0
  function look(now: Float64Array, nowVariances: Float64Array, time: number): void {
    barriers.forEach((barrier, n) => {
      const chance = chances[n]
      for (let i = 0; i < BLOCK; i++) {
        if (!(now[i] < barrier)) chance[i] = 0
        if (chance[i] === 0) continue
        const variance = variances[i] >= 0 ? (variances[i] + nowVariances[i]) / 2 : nowVariances[i]
        const exponent =
          (2 * (barrier - levels[i]) * (barrier - now[i])) / (variance * (time - since))
        if (exponent < OUT_OF_REACH) chance[i] *= -Math.expm1(-exponent)
      }
    })
    levels.set(now)
    variances.set(nowVariances)
    since = time
  }
  return { look, chances }
}

export interface BarrierWatch {
  /** After each step. */
  look(levels: Float64Array, variances: Float64Array, time: number, isDate: boolean): void
  /** A weight for the path's payoff, whose mean is that of staying under the barrier. */
  weight(barrier: number, path: number): number
}

/**
 * The bridge knows nothing of jumps, nor of a vol that moves with the spot. What that leaves is of the
 * order of the step, so a second watch at every other step measures it (Richardson, 1911).
 */
export function watchBarriers(barriers: number[], extrapolates: boolean): BarrierWatch {
  const [fine, coarse] = [watcher(barriers), watcher(barriers)]
  let looks = 0
  return {
    look(levels, variances, time, isDate) {
      fine.look(levels, variances, time)
      if (extrapolates && (++looks % 2 === 0 || isDate)) coarse.look(levels, variances, time)
    },
    weight: (n, i) =>
      extrapolates ? 2 * fine.chances[n][i] - coarse.chances[n][i] : fine.chances[n][i],
  }
}
