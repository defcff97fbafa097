// What a press at a pixel takes hold of: a mark, a sketched point, a curve, an axis or the ground.
import {
  type Guide,
  inPanel,
  isCurve,
  isMarker,
  type LineFigure,
  type Series,
} from '../../../figure/figure.ts'
import { heightAt } from '../../../figure/readings.ts'
import { holds, nearestIn, type Pixel } from '../../../render/marks/geometry.ts'
import {
  changeSketch,
  MOST_SKETCH_POINTS,
  pointsOf,
  sketchOf,
  type SketchPoint,
} from '../../../scene/sketch.ts'
import { withData } from '../../../state/dataset-store.ts'
import { edit, sceneStore, slide } from '../../../state/store.ts'
import type { PlotView } from '../painter.ts'
import { penGrip } from './drawing.ts'
import { axisGrip, panGrip } from './framing.ts'
import { type Grip, type Hand, roundValuesAt } from './hand.ts'
import { markGrip, toggleReading } from './marking.ts'
import { cardBehind, pullCurve } from './pulling.ts'

/** The band beside a plot that has an axis's labels, in font sizes. */
const AXIS_BAND = 3.6

function distanceTo(
  { geometry }: PlotView,
  panel: number,
  { x, y }: Series,
  [left, top]: Pixel,
): number {
  let [least, from] = [Infinity, [NaN, NaN]]
  y.forEach((value, i) => {
    const to = geometry.toPixel(panel, x[i], value ?? NaN)
    const [across, down] = [to[0] - from[0], to[1] - from[1]]
    const along = ((left - from[0]) * across + (top - from[1]) * down) / (across ** 2 + down ** 2)
    const share = Math.min(Math.max(along, 0), 1)
    least = Math.min(
      least,
      Math.hypot(from[0] + share * across - left, from[1] + share * down - top) + 1e-9 || Infinity,
    )
    from = to
  })
  return least
}

function curveGrip(
  hand: Hand,
  view: PlotView,
  panel: number,
  pixel: Pixel,
  reach: number,
): Grip | undefined {
  const [figure, area] = [view.figure as LineFigure, view.geometry.panels[panel]]
  const [nearest] = inPanel(figure.series, panel)
    .filter(isCurve)
    .map((series) => ({ series, distance: distanceTo(view, panel, series, pixel) }))
    .filter(({ distance }) => distance < reach)
    .sort((a, b) => a.distance - b.distance)
  if (!nearest) return undefined
  const { series } = nearest
  const [[x], card] = [roundValuesAt(view, panel, pixel), cardBehind(hand, series)]
  const y = heightAt(figure, series, x)
  const readable = {
    hover: () => y !== undefined && hand.painter.point({ panel, x, y, pen: series.pen }, 'hover'),
    click: () => y !== undefined && toggleReading(hand.chart, series, panel, x),
  }
  if (!card) return { ...panGrip(hand, view, area, pixel), ...readable, cursor: 'pointer' }
  return {
    ...readable,
    cursor: 'grab',
    takesTouch: true,
    drag() {
      const { to, letGo } = pullCurve(hand, figure, series, panel, card)
      return { to: (now) => to(...view.geometry.toValues(panel, nearestIn(area, now))), end: letGo }
    },
  }
}

function sketchGrips(
  { chart, painter }: Hand,
  view: PlotView,
  pixel: Pixel,
  reach: number,
): { point?: Grip; add?(): void } {
  const sketch = chart.isSketchpad && sketchOf(sceneStore.getState().scene)
  if (!sketch || view.geometry.panels.length > 1) return {}
  const points = pointsOf(sketch)
  function placed(others: SketchPoint[], now: Pixel): SketchPoint[] | undefined {
    const [strike, vol] = roundValuesAt(view, 0, nearestIn(view.geometry.panels[0], now))
    const isFree = strike > 0 && vol > 0 && others.every(([other]) => other !== strike)
    return isFree ? [...others, [strike, Number((vol / 100).toPrecision(12))]] : undefined
  }
  const distances = points.map(([strike, vol]) =>
    Math.hypot(...view.geometry.toPixel(0, strike, 100 * vol).map((at, i) => at - pixel[i])),
  )
  const index = distances.indexOf(Math.min(...distances))
  const point: Grip = {
    cursor: 'move',
    takesTouch: true,
    hover: () =>
      painter.point(
        { panel: 0, x: points[index][0], y: 100 * points[index][1], pen: 'ink' },
        'hover',
      ),
    drag: () => ({
      to(now) {
        const next = placed(points.toSpliced(index, 1), now)
        if (next)
          slide(
            'sketch',
            changeSketch(() => next),
            'aside',
          )
      },
    }),
  }
  const more = points.length < MOST_SKETCH_POINTS && placed(points, pixel)
  return {
    point: distances[index] < 1.3 * reach ? point : undefined,
    add: () => more && edit(changeSketch(() => more)),
  }
}

/** A drag of a guide that the chart can move. A click there goes on to what lies under it. */
function guideAt(
  { chart }: Hand,
  view: PlotView,
  panel: number,
  [left]: Pixel,
  reach: number,
): Partial<Grip> {
  const distanceOf = ({ value }: Guide): number =>
    Math.abs(view.geometry.toPixel(panel, value, 0)[0] - left)
  const [guide] = inPanel((view.figure as LineFigure).guides, panel)
    .filter((each) => each.isMovable && distanceOf(each) < reach)
    .sort((a, b) => distanceOf(a) - distanceOf(b))
  if (!guide || !chart.moveGuide) return {}
  return {
    cursor: 'ew-resize',
    takesTouch: true,
    drag() {
      const moveTo = chart.moveGuide!(sceneStore.getState().scene, guide.value)
      const valueAt = (now: Pixel): number =>
        roundValuesAt(view, panel, nearestIn(view.geometry.panels[panel], now))[0]
      return { to: (now) => slide(`guide ${chart.id}`, moveTo(valueAt(now))) }
    },
  }
}

/** A click on a point that the chart knows what to do with. A drag there goes on to what lies under it. */
export function pickAt(
  { chart, painter }: Hand,
  { figure, geometry }: PlotView,
  panel: number,
  pixel: Pixel,
  reach: number,
): Partial<Grip> {
  if (!chart.pick || figure.kind !== 'lines') return {}
  const [nearest] = inPanel(figure.series, panel)
    .filter(isMarker)
    .flatMap(({ x, y }) =>
      y.flatMap((height, i) => (height === null ? [] : { x: x[i], y: height })),
    )
    .map((point) => ({
      ...point,
      distance: Math.hypot(
        ...geometry.toPixel(panel, point.x, point.y).map((at, i) => at - pixel[i]),
      ),
    }))
    .filter(({ distance }) => distance < 0.7 * reach)
    .sort((a, b) => a.distance - b.distance)
  const change =
    nearest &&
    chart.pick(withData(sceneStore.getState().scene), { ...nearest, key: figure.keys?.[panel] })
  if (!change) return {}
  return {
    cursor: 'pointer',
    click: () => edit(change),
    hover: () => painter.point({ ...nearest, panel, pen: 'ink' }, 'hover'),
  }
}

/** The axis whose labels are at this pixel, and its panel. */
export function axisAt(
  { geometry, font }: PlotView,
  pixel: Pixel,
): { axis: 'x' | 'y'; panel: number } | undefined {
  const band = AXIS_BAND * font.size
  for (const [panel, area] of geometry.panels.entries()) {
    if (holds({ ...area, top: area.top + area.height, height: band }, pixel))
      return { axis: 'x', panel }
    if (holds({ ...area, left: area.left - 1.3 * band, width: 1.3 * band }, pixel))
      return { axis: 'y', panel }
  }
  return undefined
}

/** `reach` is how near counts, in pixels. */
export function gripAt(hand: Hand, view: PlotView, pixel: Pixel, reach: number): Grip | undefined {
  const { panels } = view.geometry
  if (hand.pad && panels.some((area) => holds(area, pixel, reach)))
    return penGrip(hand.pad, view, pixel)
  if (hand.isFixed) return undefined
  for (const placed of view.placed.toReversed()) {
    const grip = markGrip(hand, view, placed, pixel, reach)
    if (grip) return grip
  }
  const panel = panels.findIndex((area) => holds(area, pixel))
  if (panel < 0) {
    const band = axisAt(view, pixel)
    return band && axisGrip(hand, view, panels[band.panel], band.axis, pixel)
  }
  const { point, add } = sketchGrips(hand, view, pixel, reach)
  const curve =
    view.figure.kind === 'lines' ? curveGrip(hand, view, panel, pixel, reach) : undefined
  const grip = point ?? curve ?? { ...panGrip(hand, view, panels[panel], pixel), click: add }
  return {
    ...grip,
    ...guideAt(hand, view, panel, pixel, reach),
    ...pickAt(hand, view, panel, pixel, reach),
  }
}
