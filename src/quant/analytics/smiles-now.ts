// Smiles by whatever method, all on this thread.
import { addTally, type Tally } from '../methods/monte-carlo/chunks.ts'
import { planRun, type Run, simulationOf } from '../methods/monte-carlo/engine.ts'
import { readSample } from '../methods/monte-carlo/estimates.ts'
import { mixing } from '../methods/monte-carlo/methods.ts'
import type { Probe } from '../methods/monte-carlo/tally.ts'
import type { Chosen } from './choice.ts'
import {
  atTheMoneyDeviation,
  prepareSmile,
  requireValid,
  sampledSmile,
  type Smile,
} from './smile.ts'

const PILOT_PATHS = 512
const USUAL_VOL = 0.2

export const runOf = (chosen: Chosen, probes: Probe[]): Run =>
  planRun(chosen, probes, chosen.method === mixing)

export function sampledSmiles(chosen: Chosen, probes: Probe[], tally: Tally): Smile[] {
  const { canLoseForward } = simulationOf(chosen)
  return probes.map(({ expiry, nodes }, i) =>
    sampledSmile(chosen, expiry, nodes, readSample(tally[i], canLoseForward)),
  )
}

export function tallyAll(chosen: Chosen, probes: Probe[]): Tally {
  const run = runOf(chosen, probes)
  const tally = run.tallyChunk(0)
  for (let chunk = 1; chunk < run.chunks; chunk++) addTally(tally, run.tallyChunk(chunk))
  return tally
}

/** Smiles from all the paths at once, on this thread. */
export function smilesNow(chosen: Chosen, probes: Probe[]): Smile[] {
  if (chosen.method.prepare) return probes.map(({ expiry }) => prepareSmile(chosen, expiry))
  for (const { expiry } of probes) requireValid(chosen, expiry)
  return sampledSmiles(chosen, probes, tallyAll(chosen, probes))
}

/** From a few paths, if it takes paths. */
export function roughDeviation(chosen: Chosen, expiry: number): number {
  const [smile] = smilesNow({ ...chosen, paths: PILOT_PATHS }, [{ expiry, nodes: [0] }])
  return atTheMoneyDeviation(smile) ?? USUAL_VOL * Math.sqrt(expiry)
}
