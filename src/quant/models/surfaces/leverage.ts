// The leverage is the local vol over the root of E[Z² | S]. That mean comes from the joint law of the
// two, which moves by the forward Kolmogorov equation under the same leverage (Ren, Madan and Qian,
// 2007). The law is held as masses on nodes of k = ln(S/F) and of η, which is ln Z in its own
// deviations, so one grid suits all dates.
import { linearGrid } from '../../math/grid.ts'
import { intervalOf } from '../../math/spline.ts'
import { memory } from '../../remember.ts'
import { decayIntegral } from '../processes/brownian.ts'
import type { VolFactor, Vols } from './local-step.ts'
import { LEVELS, localTableOf } from './local-table.ts'
import { FINE_DATES, ladder, type Source } from './source.ts'

/** The places among the levels of the nodes in k. */
const PLACES = [...LEVELS.keys()].filter((i) => i % 2 === 0 && Math.abs(LEVELS[i]) < 7)
const NODES = PLACES.map((i) => LEVELS[i])
const WIDTH = NODES.length
const SPACING = 0.25
const REACH = 4.5
/** Where a level has less mass than this, its mean is that of its neighbour. */
const LEAST_MASS = 1e-9

const DATES = [...ladder(2, -16, -11), ...FINE_DATES].flatMap((date, i, all) => {
  const pieces = Math.min(Math.ceil(((all[i + 1] ?? date) - date) / 0.04), 8) || 1
  return linearGrid(date, all[i + 1] ?? date, pieces + 1).slice(0, -1)
})

/** At unit variance: the rates of moving a node down and up that keep S a martingale, and S ∂/∂S. */
const [DOWN, UP, SLOPE] = [0, 1, 2].map(() => new Float64Array(WIDTH))
for (let i = 1; i < WIDTH - 1; i++) {
  const [below, above] = [-Math.expm1(NODES[i - 1] - NODES[i]), Math.expm1(NODES[i + 1] - NODES[i])]
  DOWN[i] = 1 / (below * (below + above))
  UP[i] = 1 / (above * (below + above))
  SLOPE[i] = 1 / (below + above)
}

function equationOf({ kappa, noise, rho }: VolFactor) {
  const deviationAt = (time: number): number => noise * Math.sqrt(decayIntegral(2 * kappa, time))
  // Weighting by Z² moves the law of η up by two of these.
  const highest = REACH + 2 * Math.min(deviationAt(10), 3)
  const etas = Array.from(
    { length: Math.ceil((highest + REACH) / SPACING) + 1 },
    (_, j) => j * SPACING - REACH,
  )
  const rows = etas.length
  const bell = etas.map((eta) => Math.exp((-eta * eta) / 2))
  const total = bell.reduce((sum, each) => sum + each)
  /** These rates keep exactly the normal law. */
  const [falls, rises] = [-1, 1].map((side) =>
    bell.map((own, j) => Math.sqrt((bell[j + side] ?? 0) / own) / SPACING ** 2),
  )
  const [change, ratios] = [new Float64Array(rows * WIDTH), new Float64Array(rows * WIDTH)]

  function squaresAt(time: number): number[] {
    const squares = etas.map((eta) => Math.exp(2 * deviationAt(time) * eta))
    const mean = squares.reduce((sum, square, j) => sum + square * bell[j], 0) / total
    return squares.map((square) => square / mean)
  }

  function meansOf(masses: Float64Array, time: number): Float64Array {
    // At a high correlation some masses are negative. They belong in the sums, whose moments are right.
    const [sums, sizes, means] = [0, 1, 2].map(() => new Float64Array(WIDTH))
    squaresAt(time).forEach((square, j) => {
      for (let i = 0, n = j * WIDTH; i < WIDTH; i++, n++) {
        sums[i] += masses[n]
        sizes[i] += Math.abs(masses[n])
        means[i] += masses[n] * square
      }
    })
    const meanAt = (i: number, otherwise: number): number =>
      sums[i] > LEAST_MASS + 0.1 * sizes[i] && means[i] > 0 ? means[i] / sums[i] : otherwise
    const centre = WIDTH >> 1
    means[centre] = meanAt(centre, 1)
    for (const side of [-1, 1]) {
      for (let i = centre + side; i >= 0 && i < WIDTH; i += side)
        means[i] = Math.max(meanAt(i, means[i - side]), means[i - side] / 3)
    }
    return means
  }

  /** Implicit in each direction, and explicit in the mixed term (Douglas, 1962). */
  function step(masses: Float64Array, variances: number[], time: number, dt: number): Float64Array {
    const [squares, means] = [squaresAt(time), meansOf(masses, time)]
    const levers = Float64Array.from(variances, (variance, i) => (dt * variance) / means[i])
    const speed = dt / (2 * decayIntegral(2 * kappa, time + dt / 2))
    const tilts = levers.map(
      (lever, i) => (rho * Math.sqrt(2 * speed * lever) * SLOPE[i]) / (2 * SPACING),
    )
    change.fill(0)
    for (let j = 0; j < rows; j++) {
      const [fall, rise, square] = [speed * falls[j], speed * rises[j], squares[j]]
      const [below, above] = [j > 0 ? WIDTH : 0, j < rows - 1 ? WIDTH : 0]
      const vol = below && above ? Math.sqrt(square) : 0
      for (let i = 1, n = j * WIDTH + 1; i < WIDTH - 1; i++, n++) {
        const mass = masses[n]
        const down = mass * square * levers[i] * DOWN[i]
        const up = mass * square * levers[i] * UP[i]
        const mixed = mass * vol * tilts[i]
        change[n] -= down + up + mass * (fall + rise)
        change[n - 1] += down
        change[n + 1] += up
        change[n - below] += mass * fall
        change[n + above] += mass * rise
        change[n + above + 1] += mixed
        change[n - below - 1] += mixed
        change[n + above - 1] -= mixed
        change[n - below + 1] -= mixed
      }
    }

    // Thomas's algorithm along η, and then along k.
    const rowRatios: number[] = []
    for (let j = 0; j < rows; j++) {
      const carried = j > 0 ? speed * rises[j - 1] : 0
      const inverse = 1 / (1 + speed * (falls[j] + rises[j]) - carried * (rowRatios[j - 1] ?? 0))
      rowRatios[j] = speed * (falls[j + 1] ?? 0) * inverse
      const below = j > 0 ? WIDTH : 0
      for (let n = j * WIDTH, end = n + WIDTH; n < end; n++)
        change[n] = (change[n] + carried * change[n - below]) * inverse
    }
    for (let j = rows - 2; j >= 0; j--)
      for (let n = j * WIDTH, end = n + WIDTH; n < end; n++)
        change[n] += rowRatios[j] * change[n + WIDTH]
    for (let i = 0; i < WIDTH; i++) {
      const rising = i > 0 ? levers[i - 1] * UP[i - 1] : 0
      const falling = i < WIDTH - 1 ? levers[i + 1] * DOWN[i + 1] : 0
      const [leaving, left] = [levers[i] * (UP[i] + DOWN[i]), i > 0 ? 1 : 0]
      for (let j = 0, n = i; j < rows; j++, n += WIDTH) {
        const inverse = 1 / (1 + squares[j] * (leaving - rising * ratios[n - left]))
        ratios[n] = squares[j] * falling * inverse
        change[n] = (change[n] + squares[j] * rising * change[n - left]) * inverse
      }
    }
    for (let i = WIDTH - 2; i >= 0; i--)
      for (let n = i; n < change.length; n += WIDTH) change[n] += ratios[n] * change[n + 1]
    const next = new Float64Array(masses.length)
    for (let n = 0; n < next.length; n++) next[n] = masses[n] + change[n]
    return next
  }

  const first = new Float64Array(rows * WIDTH)
  bell.forEach((each, j) => (first[j * WIDTH + (WIDTH >> 1)] = each / total))
  return { first, step, meansOf }
}

/** At each of the levels. */
const spreadOut = (means: Float64Array): Float64Array =>
  LEVELS.map((_, i) => {
    const place = Math.min(Math.max((i - PLACES[0]) / 2, 0), WIDTH - 1)
    return Math.sqrt(means[Math.floor(place)] * means[Math.ceil(place)])
  })

function calibrateLeverage(source: Source, factor: VolFactor): Vols {
  const table = localTableOf(source)
  const { first, step, meansOf } = equationOf(factor)
  let masses: Float64Array = first
  const means: Float64Array[] = [LEVELS.map(() => 1)]

  /** Two half steps, extrapolated from a whole one, are of second order and still damp a spike. */
  function measureNext(): void {
    const [time, next] = DATES.slice(means.length - 1)
    const [row, dt] = [table.over(time, next), next - time]
    const variances = PLACES.map((i) => row[i])
    const whole = step(masses, variances, time, dt)
    masses = step(step(masses, variances, time, dt / 2), variances, time + dt / 2, dt / 2)
    for (let n = 0; n < masses.length; n++) masses[n] = 2 * masses[n] - whole[n]
    means.push(spreadOut(meansOf(masses, next)))
  }

  return (from, to) => {
    const middle = (from + to) / 2
    const index = intervalOf(DATES, middle)
    const share = Math.min(
      Math.max((middle - DATES[index]) / (DATES[index + 1] - DATES[index]), 0),
      1,
    )
    while (factor.noise > 0 && means.length < index + 2) measureNext()
    const [before = means[0], after = before] = means.slice(index)
    return table
      .over(from, to)
      .map((variance, i) => Math.sqrt(variance / (before[i] + share * (after[i] - before[i]))))
  }
}

const leverages = memory<Vols>(4)

export const leverageOf = (source: Source, factor: VolFactor): Vols =>
  leverages(source.key + JSON.stringify(factor), () => calibrateLeverage(source, factor))
