// A step's chart as a student sees it, before the answer and after.
import { areEqual } from '../../figure/equal.ts'
import {
  type Figure,
  isBlank,
  type LineFigure,
  type Range,
  type Series,
} from '../../figure/figure.ts'
import { frameFor, offScale } from '../../figure/frame.ts'
import { SKETCH_PEN } from '../../figure/palette.ts'
import { curveKey } from '../../figure/readings.ts'
import type { Ask } from '../../jobs/ask.ts'
import type { Scene } from '../../scene/schema.ts'
import type { Step } from '../lesson.ts'
import { asCurve, type Points, type Truth, truthOf } from './truth.ts'

export interface Showing {
  isRevealed: boolean
  sketch?: Points
}

/** Either side of the curves, as a share of their span. */
const SKETCH_ROOM = 0.2

const withoutHints = (figure: Figure): Figure =>
  isBlank(figure)
    ? figure
    : {
        ...figure,
        ...{ notes: [], caption: [] },
        ...(figure.kind === 'lines' && {
          series: figure.series.map((each) => ({ ...each, detail: undefined, doubts: undefined })),
        }),
      }

/** With room for the true curve, which is hidden if it is there already. */
function toSketchOn(figure: LineFigure, { curve }: Truth): LineFigure {
  const frame = frameFor({ ...figure, series: [...figure.series, curve] })
  const [low, high] = frame.y!
  const room = SKETCH_ROOM * (high - low)
  const floor = !figure.y.log && low >= 0 ? 0 : -Infinity
  const range = [Math.max(low - room, floor), high + room].map((end) =>
    offScale(figure.y, end),
  ) as Range
  const series = figure.series.filter(
    (each) => curveKey(each) !== curveKey(curve) || !areEqual([each.y, curve.y]),
  )
  return {
    ...figure,
    series,
    labels:
      series.length < figure.series.length
        ? figure.labels?.filter(({ reading }) => !reading)
        : figure.labels,
    x: {
      ...figure.x,
      range: figure.x.range ?? (frame.x!.map((end) => offScale(figure.x, end)) as Range),
    },
    y: { ...figure.y, range: figure.y.range ?? range },
  }
}

export function dressed(
  step: Step,
  index: number,
  { isRevealed, sketch }: Showing,
  drawn: Figure,
  ask: Ask,
  atRest: Scene,
): Figure {
  const figure = step.isDiscreet && !isRevealed ? withoutHints(drawn) : drawn
  const kind = index === step.about ? step.question?.kind : undefined
  if (figure.kind !== 'lines' || (kind !== 'match' && kind !== 'sketch')) return figure
  const under = (series: Series): LineFigure => ({ ...figure, series: [series, ...figure.series] })
  if (kind === 'sketch' && isRevealed)
    return sketch ? under({ name: 'Your sketch', pen: SKETCH_PEN, ...asCurve(sketch) }) : figure
  const truth = truthOf(step, ask, atRest)
  if (!truth) return figure
  if (kind === 'sketch') return toSketchOn(figure, truth)
  const { x, y, panel } = truth.curve
  return under({ name: 'Target', pen: 'ink', mark: 'dots', x, y, panel })
}
