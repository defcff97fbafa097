// The particle method (Guyon and Henry-Labordère, 2012). The leverage is the local vol over the root
// of E[Z² | S], which a cloud of paths measures as it moves forward under that same leverage.
import { linearGrid } from '../../math/grid.ts'
import { Random } from '../../math/random.ts'
import { smoothed } from '../../math/smoothing.ts'
import { interpolate, intervalOf } from '../../math/spline.ts'
import { memory } from '../../remember.ts'
import { decayIntegral } from '../processes/brownian.ts'
import { EARLY_DATES, localMove } from './local-step.ts'
import { LEVELS, localTableOf, placeOf } from './local-table.ts'
import type { Source } from './source.ts'

/** ln Z is this process, less what keeps E[Z²] at 1. */
export interface Factor {
  kappa: number
  noise: number
  rho: number
}

const PARTICLES = 16_384
export const STEPS_PER_YEAR = 64
/** Groups of particles start this small in the tails, and grow to the largest. */
const GROUPS = { smallest: 24, largest: 640 }

/** Of the log of their means, in units of the cloud's width. */
const SMOOTHING = 1e-3

/** The first year has even steps, as a simulation of it does, and later ones longer. */
const DATES = [
  ...new Set([
    ...EARLY_DATES,
    ...linearGrid(0, 1, STEPS_PER_YEAR + 1),
    ...linearGrid(1, 16, 15 * STEPS_PER_YEAR + 1).map((t) => (t * t + 1) / 2),
  ]),
].sort((a, b) => a - b)

export const logMeanSquare = ({ kappa, noise }: Factor, time: number): number =>
  2 * noise * noise * decayIntegral(2 * kappa, time)

/** `w` moves the spot and `other` is independent of it. */
export function advance(
  { x, state }: Record<'x' | 'state', Float64Array>,
  [w, other]: Float64Array[],
  factor: Factor,
  {
    leverage,
    time,
    dt,
    level,
  }: { leverage: Float64Array; time: number; dt: number; level: number },
): void {
  const { kappa, noise, rho } = factor
  const scale = Math.sqrt(dt) * Math.exp(-logMeanSquare(factor, time) / 2)
  const [decay, spread] = [Math.exp(-kappa * dt), noise * Math.sqrt(decayIntegral(2 * kappa, dt))]
  const [along, across] = [rho * spread, Math.sqrt(1 - rho * rho) * spread]
  for (let i = 0; i < x.length; i++) {
    x[i] += localMove(leverage, scale * Math.exp(state[i]), x[i] + level, w[i], along)
    state[i] = decay * state[i] + along * w[i] + across * other[i]
  }
}

/** E[Z² | S] at each of the levels: a smooth line through the means of neighbouring particles. */
function conditionalSquares(x: Float64Array, state: Float64Array): Float64Array {
  const [counts, places, squares] = [0, 1, 2].map(() => new Float64Array(LEVELS.length))
  let total = 0
  for (let i = 0; i < PARTICLES; i++) {
    const [bin, square] = [Math.round(placeOf(x[i])), Math.exp(2 * state[i])]
    counts[bin]++
    places[bin] += Math.max(x[i], LEVELS[0])
    squares[bin] += square
    total += square
  }
  const [nodes, logs, sizes]: number[][] = [[], [], []]
  for (let [bin, seen, count, place, square] = [0, 0, 0, 0, 0]; seen < PARTICLES; bin++) {
    ;[seen, count, place, square] = [
      seen + counts[bin],
      count + counts[bin],
      place + places[bin],
      square + squares[bin],
    ]
    const left = PARTICLES - seen
    const wanted = Math.min(Math.max(Math.min(seen, left) / 2, GROUPS.smallest), GROUPS.largest)
    if (left > 0 && (count < wanted || left < GROUPS.smallest)) continue
    nodes.push(place / count)
    sizes.push(count / PARTICLES)
    // Over the cloud's own mean, which is known to be 1, so that its noise does not shift the level.
    logs.push(Math.log((square * PARTICLES) / (count * total)))
    count = place = square = 0
  }
  const width = nodes[Math.floor(0.75 * nodes.length)] - nodes[Math.floor(0.25 * nodes.length)]
  const line = smoothed(nodes, logs, SMOOTHING * width ** 3, sizes)
  return LEVELS.map((k) => Math.exp(interpolate(nodes, line, k)))
}

/** The leverage at each level, for a step between two times. */
export type Leverage = (from: number, to: number) => Float64Array

function calibrateLeverage(source: Source, factor: Factor): Leverage {
  const table = localTableOf(source)
  const random = new Random(1)
  const [x, state, ...shocks] = [0, 1, 2, 3].map(() => new Float64Array(PARTICLES))
  const squares: Float64Array[] = [LEVELS.map(() => 1)]

  function leverage(from: number, to: number): Float64Array {
    const step = intervalOf(DATES, from + 1e-12)
    const share = Math.min(Math.max((from - DATES[step]) / (DATES[step + 1] - DATES[step]), 0), 1)
    while (squares.length < step + (share > 1e-6 ? 2 : 1)) measureNext()
    const [before, after] = [squares[step], share > 1e-6 ? squares[step + 1] : squares[step]]
    return table
      .over(from, to)
      .map((variance, i) => Math.sqrt(variance / (before[i] + share * (after[i] - before[i]))))
  }

  function measureNext(): void {
    const [time, next] = DATES.slice(squares.length - 1)
    for (const normals of shocks) {
      for (let i = 0; i < PARTICLES; i += 2) normals[i + 1] = -(normals[i] = random.normal())
    }
    advance({ x, state }, shocks, factor, {
      leverage: leverage(time, next),
      time,
      dt: next - time,
      level: 0,
    })
    squares.push(conditionalSquares(x, state))
  }
  return leverage
}

const leverages = memory<Leverage>(4)

export const leverageOf = (source: Source, factor: Factor): Leverage =>
  leverages(source.key + JSON.stringify(factor), () => calibrateLeverage(source, factor))
