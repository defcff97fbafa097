// Each strike's implied vol as a process of its own (Brace, Goldys, Klebaner and Womersley, 2001), at
// zero rates: dσ = m dt + σu dZ, while the spot has the vol θ. A call is a martingale only if
//   m = [σ² − θ² − τ d₁d₂σ²u² + 2ρ√τ d₂ θσu] / (2στ),
// and that stays finite only if σ meets θ at the money as τ runs out. So u cannot be chosen strike by
// strike. Here θ is lognormal, and each σ is the one that solves both conditions: it is the implied vol
// of lognormal SABR, run on a clock that takes θ from today's value to the level that σ asks for.
import { type Chosen, type ModelChoice, resolveChoice } from '../analytics/choice.ts'
import { prepareSmile, type Smile } from '../analytics/smile.ts'
import { InputError } from '../input-error.ts'
import { FLAT_MARKET } from '../market.ts'
import { blackCall } from '../math/black.ts'
import { linearGrid } from '../math/grid.ts'
import { normalCdf } from '../math/normal.ts'
import { solveRising } from '../math/solvers.ts'
import { interpolate } from '../math/spline.ts'
import { simulationOf } from '../methods/monte-carlo/engine.ts'
import type { Params } from '../models/model.ts'
import { decayIntegral } from '../models/processes/brownian.ts'
import { memory } from '../remember.ts'
import { blockMean, overBlocks, walk } from './blocks.ts'

export type SmileProcess = Params<'impliedVol' | 'spotVol' | 'volOfVol' | 'rho'>

export interface EvolutionRequest {
  choice: Pick<ModelChoice, 'paths' | 'seed'>
  process: SmileProcess
  expiry: number
  /** Strike over today's spot. */
  moneyness: number[]
}

const PDE_STEPS = 56

interface World {
  chosen: Chosen
  /** SABR's time at a date, and how fast it runs then. */
  clock(time: number): { reading: number; rate: number }
}

const smileOf = (chosen: Chosen, sigma: number, expiry: number): Smile =>
  prepareSmile(
    { ...chosen, params: { ...chosen.params, sigma }, steps: PDE_STEPS, extrapolate: true },
    expiry,
  )

const worlds = memory<World>(4)

function worldOf({ process, expiry }: EvolutionRequest): World {
  return worlds(JSON.stringify([process, expiry]), () => {
    const { impliedVol, spotVol, volOfVol: nu, rho } = process
    const params = { sigma: impliedVol, beta: 1, nu, rho }
    const chosen = resolveChoice({ model: 'sabr', method: 'pde', params }, FLAT_MARKET)
    const excess = (x: number): number | null => {
      const { value } = smileOf(chosen, impliedVol * Math.exp(x), expiry).volAt(0)
      return value && Math.log(value / impliedVol)
    }
    const lift = solveRising(excess, 0, 0.1, 1e-5)
    if (lift === null)
      throw new InputError('No spot vol gives this implied vol over so long a life.')
    const sigma = impliedVol * Math.exp(lift)
    // The rate grows as e^(ct), and has a mean of 1.
    const first = (spotVol / sigma) ** 2
    const growth = solveRising((c) => Math.log(first * decayIntegral(-c, 1)), 0, 1, 1e-12)!
    return {
      chosen: { ...chosen, params: { ...params, sigma } },
      clock: (time) => ({
        reading: first * decayIntegral(-growth / expiry, time),
        rate: first * Math.exp((growth * time) / expiry),
      }),
    }
  })
}

/** The levels of θ, in its own deviations, at which smiles are kept. */
const LEVELS = linearGrid(-4.5, 4.5, 7)
const PLACES = linearGrid(-1, 1, 41).map((t) => Math.sinh(2.6 * t))

const tables = memory<(k: number, sigma: number) => number>(4)

/** The deviation that is left of a call's life, by SABR's vol. */
function deviationsAt(
  request: EvolutionRequest,
  reading: number,
): (k: number, sigma: number) => number {
  const [{ chosen }, left] = [worldOf(request), request.expiry - reading]
  return tables(JSON.stringify([request.process, request.expiry, reading]), () => {
    const { sigma: first, nu } = chosen.params
    const spread = Math.max(nu * Math.sqrt(reading), 0.01)
    const rows = LEVELS.map((level) => {
      const sigma = first * Math.exp(level * spread)
      const smile = smileOf(chosen, sigma, left)
      const known = PLACES.map((z) => [
        z,
        (smile.volAt(z * sigma * Math.sqrt(left)).value ?? NaN) / sigma,
      ]).filter(([, ratio]) => ratio > 0)
      return (z: number) =>
        known.length > 0
          ? interpolate(
              known.map(([at]) => at),
              known.map(([, ratio]) => ratio),
              z,
            )
          : 1
    }).map((row) => PLACES.map(row))
    return (k, sigma) => {
      const s = sigma * Math.sqrt(left)
      const place = Math.min(
        Math.max((Math.log(sigma / first) / spread - LEVELS[0]) / 1.5, 0),
        5.999,
      )
      const [low, high] = [0, 1].map((next) =>
        interpolate(PLACES, rows[Math.floor(place) + next], k / s),
      )
      return s * (low + (place % 1) * (high - low))
    }
  })
}

/** The mean change of each call, per spot: over half its life with the drift and without, and to expiry. */
export const callDrifts = overBlocks(
  (request: EvolutionRequest) => {
    const { expiry, moneyness, choice } = request
    const { chosen, clock } = worldOf(request)
    const [{ sigma }, half] = [chosen.params, clock(expiry / 2).reading]
    const [today, later] = [smileOf(chosen, sigma, expiry), deviationsAt(request, half)]
    // A put changes as its call does less the share, whose mean change is zero.
    const putOf = (k: number, s: number): number => blackCall(k, s) + Math.expm1(k)
    const options = moneyness
      .map(Math.log)
      .map((k) => ({ k, s: (today.volAt(k).value ?? NaN) * Math.sqrt(expiry) }))
    const isHedged = !simulationOf(chosen).canLoseForward
    return (block) => {
      const changes: number[] = []
      walk(
        { ...chosen, seed: choice.seed },
        block,
        [half, expiry],
        ({ paths: { x, state }, date }) => {
          if (date === undefined) return
          const changesWith = (left: (k: number, vol: number, first: number) => number): number[] =>
            options.map(({ k, s }) => {
              const delta = isHedged ? normalCdf(s / 2 - k / s) - 1 : 0
              const value = (i: number): number =>
                Math.exp(x[i]) * putOf(k - x[i], left(k - x[i], Math.sqrt(state[i]), s))
              return blockMean((i) => value(i) - delta * Math.expm1(x[i])) - putOf(k, s)
            })
          if (date === 1) return void changes.push(...changesWith(() => 0))
          changes.push(
            ...changesWith(later),
            ...changesWith((_, vol, first) => (first * vol * Math.SQRT1_2) / sigma),
          )
        },
      )
      return changes
    }
  },
  ({ moneyness: { length } }, { means, estimate }) => {
    const changes = means.map((_, i) => estimate((each) => each[i]))
    return { half: changes.splice(0, length), driftless: changes.splice(0, length), whole: changes }
  },
)

export interface DatedSmile {
  time: number
  spot: number
  spotVol: number
  vols: (number | null)[]
}

/** The smile of one path, at a few dates up to expiry. */
export function evolvingSmile(request: EvolutionRequest): DatedSmile[] {
  const { expiry, moneyness, choice } = request
  const { chosen, clock } = worldOf(request)
  const times = linearGrid(0, expiry, 5)
  const smiles: DatedSmile[] = []
  const readings = times.map((time) => (time < expiry ? clock(time).reading : expiry))
  walk({ ...chosen, seed: choice.seed }, 0, readings, ({ paths: { x, state }, date }) => {
    if (date === undefined) return
    const [time, sigma, left] = [times[date], Math.sqrt(state[0]), expiry - readings[date]]
    const smile = left > 0 ? smileOf(chosen, sigma, left) : undefined
    const pace = Math.sqrt(smile ? left / (expiry - time) : clock(time).rate)
    const vols = moneyness.map((strike) => {
      const k = Math.log(strike) - x[0]
      // With no time left, Hagan's first term is exact.
      const vol = smile
        ? smile.volAt(k).value
        : chosen.model.haganVol!({ ...chosen.params, sigma }, 0, k)
      return vol ? pace * vol : null
    })
    smiles.push({ time, spot: Math.exp(x[0]), spotVol: sigma * Math.sqrt(clock(time).rate), vols })
  })
  return smiles
}
