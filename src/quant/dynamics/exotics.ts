// Three options that depend on ever more of the path, priced on one set of paths.
import { Matrix } from 'ml-matrix'
import { type Chosen, resolveChoice, type StudyInput } from '../analytics/choice.ts'
import { forwardPrice } from '../market.ts'
import { blackCall } from '../math/black.ts'
import { dot, solvePositive } from '../math/descent.ts'
import { BLOCK, perPath } from '../models/simulation.ts'
import { memory } from '../remember.ts'
import { watchBarriers } from './barrier.ts'
import { blockMean, type Moment, overBlocks, walk } from './blocks.ts'

export interface ExoticsRequest extends StudyInput {
  expiry: number
  /** Of the call that the compound option buys, and of the barrier option. */
  strike: number
  /** Of digital calls that pay 1. */
  digitalStrikes: number[]
  /** What the call costs at half its life. */
  compoundStrikes: number[]
  /** Above the spot, at which the call is knocked out. They are watched continuously. */
  barriers: number[]
}

const FEWEST_STEPS = 96
const TRAINING_BLOCKS = 24
/** Far from the blocks that are priced on. */
const FIRST_TRAINING_BLOCK = 100_000

/** For each path: where it ends, whether it stayed under the barriers, and what is known of the call at half its life. */
function simulate(
  chosen: Chosen,
  { market, expiry, strike, barriers }: ExoticsRequest,
  block: number,
) {
  const [forward, carry] = [forwardPrice(market, expiry), market.rate - market.dividend]
  const [levels, variances] = [perPath(), perPath()]
  const features: number[][] = []
  // A daily model has no smaller step to tend to.
  const watch = watchBarriers(
    barriers.map((barrier) => Math.log(barrier / market.spot)),
    !chosen.model.recursion,
  )
  function visit({ paths, simulation, time, date }: Moment): void {
    for (let i = 0; i < BLOCK; i++) {
      const variance = (variances[i] = simulation.variance?.(paths, i, time) ?? 0)
      levels[i] = paths.x[i] + carry * time
      if (date !== 0) continue
      const [share, vol] = [Math.exp(paths.x[i]), Math.min(Math.sqrt(variance), 3)]
      const k = Math.min(Math.log(strike / forward) - paths.x[i], 30)
      const calls = [vol, 0.1, 0.25, 0.6].map(
        (each) => share * blackCall(k, each * Math.sqrt(expiry / 2)),
      )
      features.push([1, share, vol, ...calls])
    }
    watch.look(levels, variances, time, date !== undefined)
  }
  walk(chosen, block, [expiry / 2, expiry], visit, FEWEST_STEPS)
  return { ends: levels.map((level) => market.spot * Math.exp(level)), watch, features }
}

const rules = memory<number[]>(6)

/** The call's value at half its life, by regression on other paths (Longstaff and Schwartz, 2001). */
function learnCall(chosen: Chosen, request: ExoticsRequest): number[] {
  const runs = Array.from({ length: TRAINING_BLOCKS }, (_, i) =>
    simulate(chosen, { ...request, barriers: [] }, FIRST_TRAINING_BLOCK + i),
  )
  const features = new Matrix(runs.flatMap((run) => run.features))
  const payoffs = Matrix.columnVector(
    runs.flatMap(({ ends }) => [...ends].map((end) => Math.max(end - request.strike, 0))),
  )
  const squares = features.transpose().mmul(features).to2DArray()
  // With a constant vol some features repeat others, and the ridge picks one answer.
  const ridged = squares.map((row, i) =>
    row.map((_, j) => squares[Math.min(i, j)][Math.max(i, j)] + (i === j ? 1e-6 : 0)),
  )
  return solvePositive(ridged, features.transpose().mmul(payoffs))?.to1DArray() ?? [NaN]
}

export const exoticPrices = overBlocks(
  (request: ExoticsRequest) => {
    const { choice, market, expiry, strike } = request
    const chosen = resolveChoice(choice, market)
    const rule = rules(JSON.stringify([choice, market, expiry, strike]), () =>
      learnCall(chosen, request),
    )
    const half = Math.exp((-market.rate * expiry) / 2)
    return (block) => {
      const { ends, watch, features } = simulate(chosen, request, block)
      const payoffs = ends.map((end) => Math.max(end - strike, 0))
      const values = features.map((known) => half * dot(rule, known))
      return [
        ...request.digitalStrikes.map(
          (level) => half * half * blockMean((i) => Number(ends[i] > level)),
        ),
        ...request.compoundStrikes.map(
          (cost) => half * blockMean((i) => (values[i] <= cost ? 0 : half * payoffs[i] - cost)),
        ),
        ...request.barriers.map(
          (_, n) => half * half * blockMean((i) => watch.weight(n, i) * payoffs[i]),
        ),
      ]
    }
  },
  ({ digitalStrikes, compoundStrikes }, { means, estimate }) => {
    const prices = means.map((_, i) => estimate((each) => each[i]))
    return {
      digital: prices.splice(0, digitalStrikes.length),
      compound: prices.splice(0, compoundStrikes.length),
      barrier: prices,
    }
  },
)
