// Each strike's implied vol as a process of its own (Brace, Goldys, Klebaner and Womersley, 2001), at
// zero rates: dσ = m dt + σu dZ, while the spot has the vol θ. A call is a martingale only if
//   m = [σ² − θ² − τ d₁d₂σ²u² + 2ρ√τ d₂ θσu] / (2στ).
import type { ModelChoice } from '../analytics/choice.ts'
import { blackCall, blackVega } from '../math/black.ts'
import { normalCdf } from '../math/normal.ts'
import { blockShocks } from '../methods/monte-carlo/shocks.ts'
import type { Params } from '../models/model.ts'
import { martingaleMove } from '../models/processes/stochastic-vol.ts'
import { BLOCK, perPath } from '../models/simulation.ts'
import { blockMean, overBlocks } from './blocks.ts'

export type SmileProcess = Params<'impliedVol' | 'spotVol' | 'volOfVol' | 'rho'>

export interface EvolutionRequest {
  choice: Pick<ModelChoice, 'paths' | 'seed'>
  process: SmileProcess
  expiry: number
  /** Strike over today's spot. */
  moneyness: number[]
  hasDrift: boolean
}

/** The share of the options' life that is followed. Near expiry the drift grows without bound. */
const FOLLOWED = 0.4
const STEPS = 24

/** A shape that the drift nearly keeps. */
const firstVol = ({ impliedVol, volOfVol: u, rho }: SmileProcess, k: number): number =>
  Math.sqrt(impliedVol ** 2 + 2 * rho * impliedVol * u * k + (u * k) ** 2)

/** Returns each path's call less today's, less the gains of today's hedge, whose mean is zero. */
function evolve(
  { choice, process, expiry, moneyness, hasDrift }: EvolutionRequest,
  block: number,
  visit?: (vols: number[], step: number) => void,
): Float64Array[] {
  const { spotVol, volOfVol: u, rho } = process
  const shocks = blockShocks(choice.seed ?? 1, block)
  const dt = (FOLLOWED * expiry) / STEPS
  const [x, level] = [perPath(), perPath().fill(1)]
  const options = moneyness.map((strike) => {
    const [k, vol] = [Math.log(strike), firstVol(process, Math.log(strike))]
    // Each is held as σ² over the square of the level that all the vols share.
    return {
      k,
      s: vol * Math.sqrt(expiry),
      squares: perPath().fill(vol * vol),
      stopped: perPath().fill(NaN),
    }
  })
  const changeOf = ({ k, s, squares }: (typeof options)[number], i: number, left: number): number =>
    Math.exp(x[i]) * blackCall(k - x[i], level[i] * Math.sqrt(Math.max(squares[i], 0) * left)) -
    blackCall(k, s) -
    normalCdf(s / 2 - k / s) * Math.expm1(x[i]) -
    s * blackVega(k, s) * (level[i] - 1)

  /** Half a step of the drift, in w = σ²τ: w′ = −θ² − u²(k² − w²/4) − 2ρθu(k + w/2). */
  function drift(left: number): void {
    for (const option of hasDrift ? options : []) {
      for (let i = 0; i < BLOCK; i++) {
        const [k, theta, scale] = [option.k - x[i], spotVol * level[i], level[i] * level[i]]
        const w = option.squares[i] * scale * left
        const next =
          w -
          (dt / 2) *
            (theta * theta + u * u * (k * k - (w * w) / 4) + 2 * rho * theta * u * (k + w / 2))
        option.squares[i] = next / (scale * (left - dt / 2))
        // A variance that has run out ends the option's path, and a stopped martingale is still one.
        if (next <= 0 && Number.isNaN(option.stopped[i])) option.stopped[i] = changeOf(option, i, 0)
      }
    }
  }

  for (let step = 0; step <= STEPS; step++) {
    visit?.(
      options.map(({ squares, stopped }) =>
        Number.isNaN(stopped[0]) ? level[0] * Math.sqrt(squares[0]) : NaN,
      ),
      step,
    )
    if (step === STEPS) break
    drift(expiry - step * dt)
    const [z, w, noise] = [shocks.driver(), shocks.independent(), u * Math.sqrt(dt)]
    for (let i = 0; i < BLOCK; i++) {
      const s = spotVol * level[i] * Math.sqrt(dt)
      level[i] *= Math.exp(noise * (z[i] - noise / 2))
      const rest = Math.sqrt(((1 - rho * rho) * (s * s + (spotVol * level[i]) ** 2 * dt)) / 2)
      x[i] += martingaleMove(rho * s, (rho * s * noise) / 2, z[i]) + rest * (w[i] - rest / 2)
    }
    drift(expiry - (step + 0.5) * dt)
  }
  return options.map((option) =>
    option.stopped.map((known, i) =>
      Number.isNaN(known) ? changeOf(option, i, (1 - FOLLOWED) * expiry) : known,
    ),
  )
}

/** The mean change of each call, per spot. */
export const callDrifts = overBlocks(
  (request: EvolutionRequest) => (block) =>
    evolve(request, block).map((changes) => blockMean((i) => changes[i])),
  (_, { means, estimate }) => ({ changes: means.map((_, i) => estimate((each) => each[i])) }),
)

/** The smile of one path, at a few dates. */
export function evolvingSmile(
  request: EvolutionRequest,
): { time: number; vols: (number | null)[] }[] {
  const smiles: ReturnType<typeof evolvingSmile> = []
  evolve(request, 0, (vols, step) => {
    if (step % (STEPS / 4) === 0)
      smiles.push({
        time: (FOLLOWED * request.expiry * step) / STEPS,
        vols: vols.map((vol) => vol || null),
      })
  })
  return smiles
}
