// Curves that are named where they end, in place of a legend.
import { type Figure, isCurve, type Plot, type Series } from './figure.ts'
import { type Frame, onScale } from './frame.ts'
import type { Pen } from './palette.ts'

/** Panels leave no room beside them, so they keep their legend. */
export const namedAtEnds = (figure: Figure): Series[] =>
  figure.kind === 'lines' && figure.namesAtEnds && (figure.panels?.length ?? 1) <= 1
    ? figure.series.filter(
        (each) => isCurve(each) && !each.isUnlisted && each.y.some((value) => value !== null),
      )
    : []

const linesOf = ({ name, label = name, detail }: Series): string[] =>
  detail ? [label, detail] : [label]

/** The width that they need, in font sizes. */
export const roomForNames = (figure: Figure): number =>
  Math.max(
    0,
    ...namedAtEnds(figure).flatMap((each) =>
      linesOf(each).map((line, row) => 0.8 + (row ? 0.42 : 0.55) * line.length),
    ),
  )

export interface EndName {
  /** The second is set smaller. */
  lines: string[]
  pen: Pen
  /** The middle of the first line's left end, in shares of the plot from its lower left. */
  across: number
  up: number
}

/** `lineHeight` is a share of the plot's height too. */
export function endNamesOf(figure: Plot, frame: Frame, lineHeight: number): EndName[] {
  const share = (axis: 'x' | 'y', value: number): number => {
    const [low, high] = frame[axis]!
    const place = (onScale(figure[axis], value) - low) / (high - low)
    return figure[axis].reversed ? 1 - place : place
  }
  const names = namedAtEnds(figure).flatMap((series): EndName[] => {
    const seen = series.y
      .flatMap((y, i) => (y === null ? [] : { across: share('x', series.x[i]), up: share('y', y) }))
      .filter((point) => Object.values(point).every((each) => Math.abs(each - 0.5) < 0.501))
    const end = seen.reduce((best, next) => (next.across > best.across ? next : best), seen[0])
    return end ? [{ ...end, lines: linesOf(series), pen: series.pen }] : []
  })
  // Apart from the top down, and then back inside from the bottom up.
  const column = names.filter(({ across }) => across > 0.8).sort((a, b) => b.up - a.up)
  const depth = ({ lines }: EndName): number => lines.length * lineHeight
  column.forEach((name, i) => {
    if (i > 0) name.up = Math.min(name.up, column[i - 1].up - depth(column[i - 1]))
  })
  column.reduceRight(
    (floor, name) => (name.up = Math.max(name.up, floor + depth(name))),
    -lineHeight / 2,
  )
  return names
}
