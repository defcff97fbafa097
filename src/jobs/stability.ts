// Dupire's formula differentiates twice, so it magnifies noise in the quotes. This shows by how much,
// and two cures: a penalty on curvature, and a fit of the law itself.
import {
  type ModelChoice,
  resolveChoice,
  resolveSmoothly,
  type StudyInput,
} from '../quant/analytics/choice.ts'
import { lognormalDensityAt } from '../quant/analytics/density.ts'
import { localVolCurves, localVolsOf } from '../quant/analytics/local-vol.ts'
import type { Reading } from '../quant/analytics/smile.ts'
import { leastEntropy } from '../quant/fitting/entropy.ts'
import { InputError } from '../quant/input-error.ts'
import { forwardPrice } from '../quant/market.ts'
import { blackPrice, blackVega } from '../quant/math/black.ts'
import { linearGrid } from '../quant/math/grid.ts'
import { Random } from '../quant/math/random.ts'
import { smoothed } from '../quant/math/smoothing.ts'
import { sectionOf, type Source, varianceCurve } from '../quant/models/surfaces/source.ts'

export interface StabilityRequest extends StudyInput {
  expiry: number
  /** The standard deviation of the error in each quoted vol. */
  noise: number
  penalty: number
}

export interface Stability {
  quotes: { strikes: number[]; vols: number[] }
  strikes: number[]
  /** At `strikes`. Densities are per unit of currency. */
  vols: Record<'clean' | 'smoothed', number[]>
  localVols: Record<'clean' | 'noisy' | 'smoothed', Reading[]>
  densities: Record<'clean' | 'prior' | 'fitted', number[]>
}

/** As shares of the expiry, which lies midway between two of them. */
const EXPIRIES = [0.5, 0.7, 0.9, 1.1, 1.3, 1.5]
/** In at-the-money deviations. */
const PLACES = linearGrid(-2, 1.5, 15)
const STATES = linearGrid(-8, 6, 281)

/** `choice` is a model that is built on a surface. */
export function stability({ choice, market, expiry, noise, penalty }: StabilityRequest): Stability {
  const { model, params } = resolveChoice(choice, market)
  const truth = model.surface!(params)
  const own = sectionOf(truth, expiry)
  const deviation = Math.sqrt(own.at(0))
  const [expiries, nodes] = [
    EXPIRIES.map((share) => share * expiry),
    PLACES.map((z) => z * deviation),
  ]
  const random = new Random(choice.seed ?? 1)
  const clean = expiries.map((date) =>
    nodes.map((k) => Math.sqrt(sectionOf(truth, date).at(k) / date)),
  )
  const noisy = clean.map((row) => row.map((vol) => vol + noise * random.normal()))
  if (noisy.flat().some((vol) => vol <= 0))
    throw new InputError('So much noise takes a quote below zero. Lower it.')
  const across = noisy.map((row) => smoothed(PLACES, row, penalty))
  const columns = PLACES.map((_, i) =>
    smoothed(
      EXPIRIES,
      across.map((row) => row[i]),
      penalty,
    ),
  )
  const surfaceOf = (vols: number[][]): Source => {
    const curves = vols.map((row, index) =>
      varianceCurve(
        nodes,
        row.map((vol) => vol * vol * expiries[index]),
      ),
    )
    return { key: '', expiries, curve: (index) => curves[index], isQuoted: true }
  }
  const surfaces = {
    noisy: surfaceOf(noisy),
    smoothed: surfaceOf(expiries.map((_, index) => columns.map((column) => column[index]))),
  }

  const quoted = nodes.map((k) => Math.sqrt(own.at(k) / expiry) + noise * random.normal())
  const levels = STATES.map((z) => Math.exp(z * deviation))
  const width = (STATES[1] - STATES[0]) * deviation
  const prior = STATES.map((z) => width * lognormalDensityAt(z * deviation, deviation))
  const fitted = leastEntropy(prior, [
    { payoffs: levels, price: 1, tolerance: 1e-5 },
    ...nodes.map((k, i) => {
      const s = Math.abs(quoted[i]) * Math.sqrt(expiry)
      const payoffs = levels.map((level) => Math.max((k < 0 ? -1 : 1) * (level - Math.exp(k)), 0))
      return {
        payoffs,
        price: blackPrice(k, s),
        tolerance: Math.max(noise, 1e-4) * Math.sqrt(expiry) * blackVega(k, deviation),
      }
    }),
  ])

  const shown = [...STATES.keys()].filter(
    (i) => STATES[i] >= PLACES[0] - 1e-9 && STATES[i] <= PLACES.at(-1)! + 1e-9,
  )
  const [forward, ks] = [forwardPrice(market, expiry), shown.map((i) => STATES[i] * deviation)]
  const perCurrency = (densityAt: (state: number) => number): number[] =>
    shown.map((i) => densityAt(i) / (forward * levels[i]))
  // A model's own prices are nearer its local vol than the surface that was sampled from them.
  const source = choice.source as ModelChoice
  const exact = resolveSmoothly(source.model && !params.shift ? source : choice, market)
  const volsOf = (source: Source): number[] =>
    ks.map((k) => Math.sqrt(sectionOf(source, expiry).at(k) / expiry))
  const localOf = (source: Source): Reading[] => ks.map(localVolsOf(source, expiry))
  return {
    quotes: { strikes: nodes.map((k) => forward * Math.exp(k)), vols: quoted },
    strikes: ks.map((k) => forward * Math.exp(k)),
    vols: { clean: volsOf(truth), smoothed: volsOf(surfaces.smoothed) },
    localVols: {
      clean: exact.method.prepare ? ks.map(localVolCurves(exact, [expiry])[0]) : localOf(truth),
      noisy: localOf(surfaces.noisy),
      smoothed: localOf(surfaces.smoothed),
    },
    densities: {
      clean: perCurrency((i) => own.density(STATES[i] * deviation)),
      prior: perCurrency((i) => prior[i] / width),
      fitted: perCurrency((i) => fitted[i] / width),
    },
  }
}
