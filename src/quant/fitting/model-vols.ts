// A model's implied vols at the quotes, as cheaply as a stage of a fit allows.
import { type Chosen, type ModelChoice, resolveChoice } from '../analytics/choice.ts'
import { prepareSmile, requireValid } from '../analytics/smile.ts'
import { smilesNow } from '../analytics/smiles-now.ts'
import { blackVega, impliedDeviation } from '../math/black.ts'
import type { Changes, Line } from '../methods/even-line.ts'
import { fourier, fourierPricer, FULL_PRECISION, type Precision } from '../methods/fourier.ts'
import type { Estimate, Problem } from '../methods/method.ts'
import { spreadOf } from '../methods/transform-bounds.ts'
import type { Params } from '../models/model.ts'
import { commonMarket, marketOf, nodesOf, type QuoteSet } from '../slice.ts'

/** What may be spared. With nothing, the vols are those that a chart shows. */
export interface Economy extends Pick<Problem, 'paths' | 'pace' | 'tape'> {
  /** Of a Fourier integral. Its tolerance is in at-the-money deviations. */
  precision?: Precision
}

export interface ModelVols {
  /** Null where the model has none. */
  vols: (number | null)[]
  /** How they change with each of some slightly other values. Left out where that takes a pricing afresh. */
  changesTo?(nearby: Params[]): Float64Array[]
}

/** Even a noisy price is inverted, since a search needs a slope everywhere. */
function volOf(k: number, expiry: number, { price, vol, error }: Estimate): number | null {
  if (price === null) return null
  const deviation = vol === undefined && price > error ? impliedDeviation(k, price) : null
  return vol ?? (deviation && deviation / Math.sqrt(expiry))
}

/** It throws an InputError where there is no model. */
export function modelVols(
  choice: ModelChoice,
  quotes: QuoteSet,
  { precision, ...sampling }: Economy,
): (params: Params) => ModelVols {
  const { spot, slices } = quotes
  const market = commonMarket(quotes)
  const probes = slices.map((slice) => ({ expiry: slice.expiry, nodes: nodesOf(slice) }))
  const chosenAt = (params: Params): Chosen => ({
    ...resolveChoice({ ...choice, params }, market),
    ...sampling,
  })

  /** The changes come from the nodes and the weights that gave the prices. */
  function byTransform(trial: Chosen, { tolerance, ...rest }: Precision): ModelVols {
    const [vols, lines]: [(number | null)[], (Line | undefined)[]] = [[], []]
    for (const { expiry, nodes } of probes) {
      requireValid(trial, expiry)
      const transform = trial.model.transform!(trial.params, expiry)
      const pricer = fourierPricer(transform, {
        tolerance: Math.max(tolerance * Math.min(spreadOf(transform), 1), FULL_PRECISION.tolerance),
        ...rest,
      })
      for (const k of nodes) {
        const estimate = pricer(k)
        vols.push(volOf(k, expiry, estimate))
        lines.push(estimate.line)
      }
    }
    function changesTo(nearby: Params[]): Float64Array[] {
      const others = nearby.map(chosenAt)
      const changes = others.map(() => new Float64Array(vols.length))
      const each = new Float64Array(others.length)
      let row = 0
      for (const { expiry, nodes } of probes) {
        const transforms = others.map(({ model, params }) => model.transform!(params, expiry))
        const known = new Map<Line, Changes>()
        for (const k of nodes) {
          const [vol, line] = [vols[row], lines[row++]]
          if (!vol || !line) continue
          if (!known.has(line)) known.set(line, line.changesTo(transforms))
          known.get(line)!(k, each)
          const vega = Math.sqrt(expiry) * blackVega(k, vol * Math.sqrt(expiry))
          for (let i = 0; i < each.length; i++)
            changes[i][row - 1] = Number.isFinite(each[i] / vega) ? each[i] / vega : 0
        }
      }
      return changes
    }
    return { vols, changesTo }
  }

  return (params) => {
    const trial = chosenAt(params)
    if (precision && trial.method === fourier) return byTransform(trial, precision)
    const smiles = trial.method.prepare
      ? slices.map((slice) =>
          prepareSmile({ ...trial, market: marketOf(spot, slice) }, slice.expiry),
        )
      : smilesNow(trial, probes)
    const vols: ModelVols['vols'] = []
    smiles.forEach(({ expiry, priceAt }, index) => {
      for (const k of probes[index].nodes) vols.push(volOf(k, expiry, priceAt(k)))
    })
    return { vols }
  }
}
