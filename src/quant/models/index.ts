import { refuse } from '../validation.ts'
import { bates } from './bates.ts'
import { bcg } from './bcg.ts'
import { bergomi } from './bergomi.ts'
import { blackScholes } from './black-scholes.ts'
import { cev } from './cev.ts'
import { cgmy } from './cgmy.ts'
import { custom } from './custom.ts'
import { dermanKani } from './derman-kani.ts'
import { deterministicVariance } from './deterministic-variance.ts'
import { driftlessVariance } from './driftless-variance.ts'
import { egarch } from './egarch.ts'
import { garchDiffusion } from './garch-diffusion.ts'
import { garch } from './garch.ts'
import { gjr } from './gjr.ts'
import { hestonNandi } from './heston-nandi.ts'
import { heston } from './heston.ts'
import { hullWhiteJumps } from './hull-white-jumps.ts'
import { hullWhite } from './hull-white.ts'
import { jones } from './jones.ts'
import { jumpToDefault } from './jump-to-default.ts'
import { kou } from './kou.ts'
import { localVolModel } from './local-vol.ts'
import { lsv } from './lsv.ts'
import { merton } from './merton.ts'
import type { Formulas, Model } from './model.ts'
import { ngarch } from './ngarch.ts'
import { nig } from './nig.ts'
import { roughBergomi } from './rough-bergomi.ts'
import { sabr } from './sabr.ts'
import { ssvi } from './ssvi.ts'
import { steinStein } from './stein-stein.ts'
import { svi } from './svi.ts'
import { svjj } from './svjj.ts'
import { threeHalves } from './three-halves.ts'
import { trinomialTree } from './trinomial-tree.ts'
import { uncertainVol } from './uncertain-vol.ts'
import { varianceGamma } from './variance-gamma.ts'
import { vgg } from './vgg.ts'
import { vgsa } from './vgsa.ts'

export const MODELS: readonly Model[] = [
  blackScholes,
  deterministicVariance,
  uncertainVol,
  heston,
  sabr,
  hullWhite,
  steinStein,
  garchDiffusion,
  threeHalves,
  jones,
  driftlessVariance,
  bergomi,
  roughBergomi,
  merton,
  kou,
  jumpToDefault,
  bates,
  svjj,
  hullWhiteJumps,
  cev,
  bcg,
  garch,
  ngarch,
  gjr,
  egarch,
  hestonNandi,
  varianceGamma,
  vgsa,
  vgg,
  nig,
  cgmy,
  localVolModel,
  dermanKani,
  trinomialTree,
  lsv,
  svi,
  ssvi,
  custom,
]

export const GARCH_MODELS: readonly Model[] = MODELS.filter((model) => model.recursion)

export function findModel(id: string, among: readonly Model[] = MODELS): Model {
  const model = among.find((candidate) => candidate.id === id)
  return model ?? refuse('model', `one of: ${among.map((known) => known.id).join(', ')}`, id)
}

/** The model of a card or a request, with the user's formulas if it takes any. */
export function modelOf({ model: id, formulas }: { model: string; formulas?: Formulas }): Model {
  const model = findModel(id)
  if (formulas === undefined) return model
  return model.withFormulas?.(formulas) ?? refuse('formulas', `left out for ${id}`, formulas)
}
