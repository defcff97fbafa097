// A study reads some curves off a model's smiles, by whatever method. If the method simulates, the
// first chunk of paths gives a first answer, and the rest can be tallied anywhere and read again.
import { type Chosen, resolveChoice, type StudyInput } from '../quant/analytics/choice.ts'
import {
  prepareSmile,
  requireSurface,
  requireValid,
  type Smile,
  smileOf,
} from '../quant/analytics/smile.ts'
import { roughDeviation, runOf, sampledSmiles } from '../quant/analytics/smiles-now.ts'
import { asClause } from '../quant/input-error.ts'
import type { Market } from '../quant/market.ts'
import { missing } from '../quant/methods/method.ts'
import type { Tally } from '../quant/methods/monte-carlo/chunks.ts'
import type { Probe } from '../quant/methods/monte-carlo/tally.ts'
import { invalidity } from '../quant/models/parameters.ts'

export interface Study<Input extends StudyInput, Output> {
  /** Rising. */
  expiries(input: Input): number[]
  /** What a simulation must tally at one of them. `deviation` gives a rough at-the-money one. */
  probe(input: Input, index: number, deviation: () => number): Omit<Probe, 'expiry'>
  read(input: Input, smiles: Smile[]): Output
  /** Where each expiry has rates of its own. A simulation takes the input's for all. */
  marketAt?(input: Input, index: number): Market
}

/** All that a worker needs to tally a chunk. */
export interface Plan extends StudyInput {
  probes: Probe[]
}

/** What is left to do after a first answer. */
export interface Refinement {
  plan: Plan
  chunks: number
  /** Of the first chunk. */
  tally: Tally
}

/** An expiry at which there is no model becomes a gap with that reason. */
function withGaps(chosen: Chosen, expiries: number[], valid: Smile[]): Smile[] {
  const rest = [...valid]
  return expiries.map((expiry) => {
    const reason = invalidity(chosen.model, chosen.params, expiry)
    if (!reason) return rest.shift()!
    return smileOf(chosen, expiry, () => missing(asClause(reason)))
  })
}

export function openStudy<Input extends StudyInput, Output>(
  study: Study<Input, Output>,
  input: Input,
): { output: Output; refinement?: Refinement } {
  const { choice, market } = input
  const chosen = resolveChoice(choice, market)
  const expiries = study.expiries(input)
  if (new Set(expiries).size > 1) requireSurface(chosen)
  const indices = [...expiries.keys()].filter(
    (i) => !invalidity(chosen.model, chosen.params, expiries[i]),
  )
  if (indices.length === 0) requireValid(chosen, expiries[0])
  const read = (smiles: Smile[]): Output => study.read(input, withGaps(chosen, expiries, smiles))
  if (chosen.method.prepare) {
    const inMarket = (i: number): Chosen => ({
      ...chosen,
      market: study.marketAt?.(input, i) ?? market,
    })
    return { output: read(indices.map((i) => prepareSmile(inMarket(i), expiries[i]))) }
  }

  const middle = expiries[indices[indices.length >> 1]]
  let vol: number | undefined
  const probes = indices.map((index) => {
    const expiry = expiries[index]
    const deviation = (): number =>
      (vol ??= roughDeviation(chosen, middle) / Math.sqrt(middle)) * Math.sqrt(expiry)
    return { expiry, ...study.probe(input, index, deviation) }
  })
  const run = runOf(chosen, probes)
  const tally = run.tallyChunk(0)
  const refinement = { plan: { choice, market, probes }, chunks: run.chunks, tally }
  return {
    output: read(sampledSmiles(chosen, probes, tally)),
    ...(run.chunks > 1 && { refinement }),
  }
}

export const tallyChunk = ({ plan, chunk }: { plan: Plan; chunk: number }): Tally =>
  runOf(resolveChoice(plan.choice, plan.market), plan.probes).tallyChunk(chunk)

export function readStudy<Input extends StudyInput, Output>(
  study: Study<Input, Output>,
  input: Input,
  { plan: { probes }, tally }: Refinement,
): Output {
  const chosen = resolveChoice(input.choice, input.market)
  const smiles = sampledSmiles(chosen, probes, tally)
  return study.read(input, withGaps(chosen, study.expiries(input), smiles))
}
