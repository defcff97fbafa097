// A point on a curve, as a user leaves it.
import type { CurveReading } from '../scene/schema.ts'
import { formatNumber } from '../text/numbers.ts'
import { asDate, type Axis, curveId, type Label, type LineFigure, type Series } from './figure.ts'
import { onScale } from './frame.ts'

/** Along the straight piece that is drawn there. Undefined in a gap, and past the ends. */
export function heightAt(figure: LineFigure, { x, y }: Series, at: number): number | undefined {
  const exact = x.indexOf(at)
  if (exact >= 0) return y[exact] ?? undefined
  const i = x.findIndex((value, n) => n > 0 && (value - at) * (x[n - 1] - at) < 0)
  const [from, to] = [y[i - 1], y[i]]
  if (i < 0 || from === null || to === null) return undefined
  const [here, left, right] = [at, x[i - 1], x[i]].map((value) => onScale(figure.x, value))
  const share = (here - left) / (right - left)
  return figure.y.log && from * to > 0 ? from * (to / from) ** share : from + share * (to - from)
}

/** Tells a curve from all others of its figure. */
export const curveKey = (series: Series): string =>
  [
    curveId(series),
    series.pin === undefined ? [] : `pin ${series.pin}`,
    Object.values(series.swept ?? {}),
  ]
    .flat()
    .join(' ')

/** Three digits are all that holds between a curve's points. */
const textOn = (axis: Axis, value: number, digits: number): string =>
  axis.isDate ? asDate(value) : formatNumber(value, digits) + (axis.suffix ?? '')

export const pointText = (figure: LineFigure, x: number, y: number): string =>
  `${textOn(figure.y, y, 3)} at ${textOn(figure.x, x, 6)}`

export const curveOf = (figure: LineFigure, { curve, panel }: CurveReading): Series | undefined =>
  figure.series.find((each) => curveKey(each) === curve && (each.panel ?? panel) === panel)

export function readingLabel(figure: LineFigure, reading: CurveReading, index: number): Label[] {
  const [series, { x, panel }] = [curveOf(figure, reading), reading]
  const y = series && heightAt(figure, series, x)
  if (y === undefined) return []
  return [{ text: pointText(figure, x, y), x, y, panel, index, reading: { pen: series!.pen } }]
}
