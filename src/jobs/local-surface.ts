import { resolveSmoothly } from '../quant/analytics/choice.ts'
import { localVolCurves } from '../quant/analytics/local-vol.ts'
import { sourcePaths } from '../quant/analytics/sources.ts'
import { type PriceAxis, toLogMoneyness } from '../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../quant/market.ts'
import type { SurfaceRequest, VolSurface } from './curves.ts'

export function localSurface({ choice, market, expiries, volGrid }: SurfaceRequest): VolSurface {
  const asked = resolveSmoothly(choice, market)
  const chosen = asked.method.prepare ? asked : { ...asked, paths: sourcePaths(asked) }
  const vols = localVolCurves(chosen, expiries).map((curve, i) =>
    volGrid.values.map((value) =>
      curve(toLogMoneyness(volGrid.axis as PriceAxis, value, forwardPrice(market, expiries[i]))),
    ),
  )
  const { model, method, paths } = chosen
  const how = method.prepare
    ? method.approximation
    : `from ${paths!.toLocaleString('en')} paths, so it is noisy`
  return { vols, approximation: model.surface ? undefined : how }
}
