// One set of paths for all strikes and expiries, for any model that can step.
import { InputError } from '../../input-error.ts'
import { BLOCK, type Simulation } from '../../models/simulation.ts'
import type { Problem } from '../method.ts'
import { type Leg, legsTo, settle, startPaths } from './block.ts'
import type { Tally } from './chunks.ts'
import { blockShocks, PAIRS } from './shocks.ts'
import { addBlock, type Probe, tallySize } from './tally.ts'

export const DEFAULT_PATHS = 100_000
const DEFAULT_SEED = 1
/**
 * Steps and payoffs in the first chunk, which gives the first curve: 10 to 40 ms. Later chunks are
 * twice that and no more, since a busy worker cannot hear that it is too late.
 */
const FIRST_WORK = 400_000

export interface Run {
  chunks: number
  simulation: Simulation
  tallyChunk(chunk: number): Tally
}

export function simulationOf({ model, params, market, scheme = 'qe', pace }: Problem): Simulation {
  if (!model.simulation) throw new InputError(`${model.name} has no paths to simulate.`)
  const simulation = model.simulation(params, market, scheme)
  return { ...simulation, ...pace }
}

/** `probes` rise in expiry. */
export function planRun(problem: Problem, probes: Probe[], isMixing: boolean): Run {
  const { paths: pathCount = DEFAULT_PATHS, seed = DEFAULT_SEED } = problem
  const simulation = simulationOf(problem)
  const legs: Leg[] = legsTo(
    simulation,
    probes.map(({ expiry }) => expiry),
    problem.steps,
  )
  const blocks = Math.ceil(pathCount / BLOCK)
  const steps = legs.reduce((sum, { count }) => sum + count, 0)
  const payoffs = probes.reduce(
    (sum, { nodes, bandwidth }) => sum + 2 + nodes.length * (bandwidth ? 1 : 0.5),
    0,
  )
  // A power of two changes seldom, so the first curve keeps its paths as a slider moves.
  const doublings = Math.floor(
    Math.log2(FIRST_WORK / BLOCK / (steps * (simulation.stepCost ?? 1) + payoffs)),
  )
  const [firstBlocks, laterBlocks] = [doublings, doublings + 1].map(
    (each) => 2 ** Math.max(each, 0),
  )
  const paths = startPaths(simulation)

  function runBlock(block: number, tally: Tally): void {
    const shocks = blockShocks(seed, block, problem.tape)
    startPaths(simulation, paths)
    legs.forEach(({ from, dt, count }, index) => {
      for (let step = 0; step < count; step++) simulation.step(paths, shocks, dt, from + step * dt)
      if (count > 0 && !isMixing && !simulation.isPathDependent) settle(paths, shocks)
      const wanted = Math.min(probes[index].paths ?? Infinity, pathCount)
      const pairs = Math.min(Math.ceil(wanted / 2) - block * PAIRS, PAIRS)
      if (pairs > 0) addBlock(paths, probes[index], tally[index], pairs)
    })
  }

  return {
    simulation,
    chunks: 1 + Math.max(Math.ceil((blocks - firstBlocks) / laterBlocks), 0),
    tallyChunk(chunk) {
      const tally = probes.map((probe) => new Float64Array(tallySize(probe)))
      const end = firstBlocks + chunk * laterBlocks
      for (let block = chunk === 0 ? 0 : end - laterBlocks; block < Math.min(end, blocks); block++)
        runBlock(block, tally)
      return tally
    },
  }
}
