// A smile that the user places by hand. It is a set of quotes of one expiry, held in the scene.
import { InputError } from '../quant/input-error.ts'
import { forwardPrice, type Market } from '../quant/market.ts'
import { roundStep } from '../quant/math/grid.ts'
import { marketOf, type QuoteSet, type Slice } from '../quant/slice.ts'
import { changeSection } from './changes.ts'
import { withSetting } from './controls.ts'
import type { Change, Scene } from './schema.ts'

export const SKETCH = { id: 'sketch', name: 'Sketch' }
export const MOST_SKETCH_POINTS = 40

export type SketchPoint = [strike: number, vol: number]

export const sketchOf = ({ data: { quotes } }: Scene): QuoteSet | undefined =>
  quotes?.id === SKETCH.id ? quotes.content : undefined

export const pointsOf = ({ slices: [{ strikes, impliedVols }] }: QuoteSet): SketchPoint[] =>
  strikes.map((strike, i) => [strike, impliedVols[i]])

function sketchFrom(market: Market, expiry: number, points: SketchPoint[]): QuoteSet {
  const sorted = points.toSorted(([a], [b]) => a - b)
  const slice: Slice = {
    expiry,
    forward: forwardPrice(market, expiry),
    discount: Math.exp(-market.rate * expiry),
    strikes: sorted.map(([strike]) => strike),
    impliedVols: sorted.map(([, vol]) => vol),
  }
  return { spot: market.spot, slices: [slice] }
}

/** A plain skew to start from, about one and a half deviations each way. */
function firstSketch({ market, expiry }: Scene): QuoteSet {
  const step = roundStep(market.spot * Math.min(0.15 * Math.sqrt(expiry), 0.3))
  const middle = step * Math.max(Math.round(forwardPrice(market, expiry) / step), 3)
  const points = [0.25, 0.22, 0.2, 0.19, 0.19].map((vol, i): SketchPoint => [
    Number((middle + (i - 2) * step).toPrecision(12)),
    vol,
  ])
  return sketchFrom(market, expiry, points)
}

/** Brings back the last sketch, if the scene has one. */
export const openSketch: Change = (scene) => {
  const content = sketchOf(scene) ?? scene.data.sketch ?? firstSketch(scene)
  const chosen = changeSection('data', { quotes: { ...SKETCH, content }, sketch: undefined })(scene)
  return withSetting(chosen, 'quotes.expiry', undefined)
}

/** It throws an InputError if the points make no smile. */
export const changeSketch =
  (change: (points: SketchPoint[]) => SketchPoint[], expiry?: number): Change =>
  (scene) => {
    const sketch = sketchOf(scene)
    if (!sketch) return scene
    const [points, [slice]] = [change(pointsOf(sketch)), sketch.slices]
    if (points.length < 1 || points.length > MOST_SKETCH_POINTS)
      throw new InputError(`A sketch has from 1 to ${MOST_SKETCH_POINTS} points.`)
    if (new Set(points.map(([strike]) => strike)).size < points.length)
      throw new InputError('The sketch has a point at that strike already.')
    const fresh = sketchFrom(marketOf(sketch.spot, slice), expiry ?? slice.expiry, points)
    const { forward, discount } = expiry ? fresh.slices[0] : slice
    const content = { ...fresh, slices: [{ ...fresh.slices[0], forward, discount }] }
    return changeSection('data', { quotes: { ...SKETCH, content } })(scene)
  }
