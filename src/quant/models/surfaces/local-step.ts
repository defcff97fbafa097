import { martingaleMove } from '../processes/stochastic-vol.ts'
import { BLOCK, type Channel, perPath, type Shocks } from '../simulation.ts'
import { lookUp } from './local-table.ts'
import { ladder } from './source.ts'

/**
 * The move of x = ln(S/F) whose deviation over the step is `scale` × the row's vol at x. It is Platen's
 * explicit scheme of weak order two, as an exact martingale. `lean` is how much of a change in the log
 * of `scale` comes with z.
 */
export function localMove(
  vols: Float64Array,
  scale: number,
  x: number,
  z: number,
  lean = 0,
): number {
  const s = scale * lookUp(vols, x)
  const up = scale * lookUp(vols, x - (s * s) / 2 + s)
  const down = scale * lookUp(vols, x - (s * s) / 2 - s)
  // The expansion needs the vol to change little within the step, and next to a spike it does not.
  if (Math.abs(up - s) + Math.abs(down - s) > 1.5 * s) return s * z - (s * s) / 2
  return martingaleMove((up + down + 2 * s) / 4, (up - down) / 4 + (lean * s) / 2, z)
}

/** A local vol changes on the scale of the time that has passed, so early steps are cut at these. */
export const EARLY_DATES = ladder(3, -12, -4)

const [rest, piece] = [
  [perPath(), perPath()],
  [perPath(), perPath()],
]
const BRIDGES: Channel[] = ['gamma', 'jump sizes']

/** Visits the pieces of a step, with normals that a Brownian bridge draws from the step's own. */
export function inPieces(
  normals: Float64Array[],
  shocks: Shocks,
  time: number,
  dt: number,
  visit: (normals: Float64Array[], time: number, dt: number) => void,
): void {
  const end = time + dt
  const cuts = EARLY_DATES.filter((date) => date > time + 1e-12 && date < end - 1e-12)
  let [left, from] = [normals, time]
  for (const cut of cuts) {
    const [share, remainder] = [(cut - from) / (end - from), (end - cut) / (end - from)].map(
      Math.sqrt,
    )
    left = left.map((whole, n) => {
      const fresh = shocks.normals(BRIDGES[n])
      for (let i = 0; i < BLOCK; i++) {
        piece[n][i] = share * whole[i] + remainder * fresh[i]
        rest[n][i] = remainder * whole[i] - share * fresh[i]
      }
      return rest[n]
    })
    visit(piece, from, cut - from)
    from = cut
  }
  visit(left, from, end - from)
}
