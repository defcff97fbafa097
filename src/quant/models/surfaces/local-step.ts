// Steps of a spot whose vol depends on its level. A source with jumps has a local vol that changes a
// hundredfold within a few percent, so each path cuts its step as fine as the vol around it asks.
import { Random } from '../../math/random.ts'
import { decayIntegral } from '../processes/brownian.ts'
import { martingaleMove } from '../processes/stochastic-vol.ts'
import { BLOCK, type Paths, perPath, type Shocks, type Step } from '../simulation.ts'
import { LEVELS, lookUp, placeOf } from './local-table.ts'
import { FINE_DATES } from './source.ts'

/** The vol is multiplied by Z, and ln Z is this process, less what keeps E[Z²] at 1. */
export interface VolFactor {
  kappa: number
  noise: number
  rho: number
}

export const logMeanSquare = ({ kappa, noise }: VolFactor, time: number): number =>
  2 * noise * noise * decayIntegral(2 * kappa, time)

/** A vol at each of the levels, between two times. */
export type Vols = (from: number, to: number) => Float64Array

/** The most that the log of the vol may change within one deviation of a move. */
const LARGEST_CHANGE = 0.2
/** A move's deviation is at most this share of the way to a place where moves must be small. */
const APPROACH = 0.3
const MOST_PIECES = 3000

/** The largest deviation of a move from each level. */
function stridesOf(vols: Float64Array): Float64Array {
  const last = LEVELS.length - 1
  const floor = 0.1 * vols[last / 2] + 1e-6
  const strides = LEVELS.map((k, i) => {
    const next = i < last ? i + 1 : i - 1
    const change = Math.abs(Math.log((vols[next] + floor) / (vols[i] + floor)))
    return Math.abs(LEVELS[next] - k) * Math.max(LARGEST_CHANGE / (change + 1e-9), 0.5)
  })
  for (let i = 1; i <= last; i++)
    strides[i] = Math.min(strides[i], strides[i - 1] + APPROACH * (LEVELS[i] - LEVELS[i - 1]))
  for (let i = last - 1; i >= 0; i--)
    strides[i] = Math.min(strides[i], strides[i + 1] + APPROACH * (LEVELS[i + 1] - LEVELS[i]))
  return strides
}

/** Returns what moves a block. `level` is where the spot starts on the rows, and `elapsed` when. */
export function localStep(
  volsOver: Vols,
  level: number,
  elapsed: number,
  factor?: VolFactor,
): Step {
  const { kappa = 0, noise = 0, rho = 0 } = factor ?? {}
  const rows = new Map<string, [vols: Float64Array, strides: Float64Array]>()
  /** What is left of each Brownian motion's move over the step. */
  const [spotMoves, otherMoves] = [perPath(), perPath()]

  function rowsOver(from: number, to: number): [Float64Array, Float64Array] {
    const key = `${from} ${to}`
    if (!rows.has(key)) {
      const vols = volsOver(elapsed + from, elapsed + to)
      rows.set(key, [vols, stridesOf(vols)])
    }
    return rows.get(key)!
  }

  /** From one time to another, within a step that has `after` more to go. */
  function advance(
    { x, state }: Paths,
    from: number,
    to: number,
    after: number,
    random: Random,
  ): void {
    const [vols, strides] = rowsOver(from, to)
    const whole = to - from
    const meanOf = (time: number): number => (factor ? logMeanSquare(factor, time) / 2 : 0)
    const [mean, meanRate] = [meanOf(from), (meanOf(to) - meanOf(from)) / whole]
    const [wholeDecay, wholeSpread] = [
      Math.exp(-kappa * whole),
      noise * Math.sqrt(decayIntegral(2 * kappa, whole)),
    ]
    const apart = Math.sqrt(1 - rho * rho)
    for (let i = 0; i < BLOCK; i++) {
      for (let left = whole; left > 0;) {
        const k = x[i] + level
        const scale = factor ? Math.exp(state[i] - mean - meanRate * (whole - left)) : 1
        const place = placeOf(k)
        const node = place | 0
        const vol = scale * (vols[node] + (place - node) * (vols[node + 1] - vols[node]))
        const stride = k < LEVELS[0] ? Infinity : strides[node]
        const fitting = Math.max((stride / vol) ** 2, whole / MOST_PIECES)
        const dt = fitting > 0.8 * left ? left : fitting
        const root = Math.sqrt(dt)

        // A Brownian bridge draws this piece's share of the step's own move.
        const share = dt / (left + after)
        const bridged = share < 1 ? root * Math.sqrt(1 - share) : 0
        const w = share * spotMoves[i] + (bridged && bridged * random.normal())
        spotMoves[i] -= w
        const spread = dt === whole ? wholeSpread : noise * root * (1 - (kappa * dt) / 2)

        // Platen's explicit scheme of weak order two, as an exact martingale.
        const s = vol * root
        const up = scale * root * lookUp(vols, k - (s * s) / 2 + s)
        const down = scale * root * lookUp(vols, k - (s * s) / 2 - s)
        const isSmooth = Math.abs(up - s) + Math.abs(down - s) < 1.5 * s && s < 2
        x[i] += isSmooth
          ? martingaleMove(
              (up + down + 2 * s) / 4,
              (up - down) / 4 + (rho * spread * s) / 2,
              w / root,
            )
          : (s * w) / root - (s * s) / 2
        if (factor) {
          const other = share * otherMoves[i] + (bridged && bridged * random.normal())
          otherMoves[i] -= other
          const decay = dt === whole ? wholeDecay : Math.exp(-kappa * dt)
          state[i] = decay * state[i] + (spread * (rho * w + apart * other)) / root
        }
        left -= dt
      }
    }
  }

  return (paths, shocks: Shocks, dt, time) => {
    const [end, root] = [time + dt, Math.sqrt(dt)]
    shocks.driver().forEach((z, i) => (spotMoves[i] = root * z))
    if (factor) shocks.normals('radial').forEach((z, i) => (otherMoves[i] = root * z))
    const random = new Random(Math.floor(2 ** 32 * shocks.uniforms('gamma accept')[0]))
    // Early on, a local vol changes within a step.
    const cuts = FINE_DATES.map((date) => date - elapsed).filter(
      (date) =>
        date > time + 0.1 * Math.min(dt, date) &&
        date < end - 0.1 * Math.min(dt, date) &&
        elapsed + time < 8 * dt,
    )
    ;[time, ...cuts].forEach((from, i) =>
      advance(paths, from, cuts[i] ?? end, end - (cuts[i] ?? end), random),
    )
  }
}
