// What a user adds to a figure: a frame, a title, notes and pinned curves.
import type { ChartState } from '../scene/schema.ts'
import { formatNumber } from '../text/numbers.ts'
import {
  type Axis,
  curveId,
  type Figure,
  isBlank,
  type Label,
  type LineFigure,
  type Range,
  type Series,
} from './figure.ts'
import { readingLabel } from './readings.ts'

/** What was set for one scale makes no sense on the other. */
function onOwnScale(axis: Axis, log = axis.log): Axis {
  if (axis.isDate || Boolean(log) === Boolean(axis.log)) return axis
  const range = log && axis.range && axis.range[0] <= 0 ? undefined : axis.range
  return { ...axis, log, range, ticks: undefined, leastSpan: undefined }
}

export function withFrame(figure: Figure, state: ChartState): Figure {
  if (figure.kind === 'table' || isBlank(figure)) return figure
  const notes = [...figure.notes]
  function framed(axis: Axis, range?: Range): Axis {
    if (!range) return axis
    if (!axis.log || range[0] > 0) return { ...axis, range, isFramed: true }
    notes.push(`A log axis cannot reach ${formatNumber(range[0])}, so its range is not used.`)
    return axis
  }
  const [x, y] = [
    framed(onOwnScale(figure.x, state.logX), state.x),
    framed(onOwnScale(figure.y, state.logY), state.y),
  ]
  if (figure.kind !== 'lines')
    return { ...figure, x, y, z: framed(figure.z, state.z), camera: state.camera, notes }
  const isCut = (axis: 'x' | 'y'): boolean =>
    figure.series.some((series) => series[axis].some((value) => value !== null && value < 0))
  if ((state.logX && isCut('x')) || (state.logY && isCut('y')))
    notes.push('A log axis leaves out the values below zero.')
  return { ...figure, x, y, notes }
}

/** A note or a reading shows only while the axes measure what they did when it was placed. */
export function withWords(figure: Figure, state: ChartState, measure: string): Figure {
  const notes = state.notes.flatMap(({ on, ...note }, index): Label[] =>
    (note.text || note.tip) && (on ?? measure) === measure
      ? [{ ...note, index, isShare: on === undefined }]
      : [],
  )
  const titled = { ...figure, title: state.title || figure.title, labels: notes }
  if (titled.kind !== 'lines') return titled
  const readings = state.readings.flatMap((reading, index) =>
    reading.on === measure ? readingLabel(titled, reading, index) : [],
  )
  return { ...titled, labels: [...readings, ...notes], namesAtEnds: state.namesAtEnds }
}

/** A curve to compare with, and what is said of it. */
export interface Pinned extends Pick<LineFigure, 'caption' | 'notes'> {
  /** Each with the name of the panel that it was in. */
  series: (Omit<Series, 'pen'> & { home?: string })[]
}

/** Pins take the colours that cards come to last, with dashes that no card has. */
const pinPen = (index: number): number => 12 + ((5 + 5 * index) % 6)

/** The panels of its own name, else those where its curve is, else all. */
function panelsFor(
  { panels, series }: LineFigure,
  pin: Pinned['series'][number],
): (number | undefined)[] {
  const { home } = pin
  if (home !== undefined) {
    const isHome = (name: string): boolean => name === home || name.startsWith(`${home}, `)
    return [...(panels ?? []).keys()].filter((panel) => isHome(panels![panel]))
  }
  const alike = series.filter((each) => curveId(each) === pin.id).map(({ panel }) => panel)
  return alike.length > 0 ? [...new Set(alike)] : [undefined]
}

export function withPins(figure: LineFigure, pins: Pinned[]): LineFigure {
  const [series, notes] = [[...figure.series], [...figure.notes]]
  pins.forEach((pin, index) => {
    const placed = pin.series.flatMap((each) =>
      panelsFor(figure, each).map((panel) => ({ ...each, pen: pinPen(index), panel, pin: index })),
    )
    if (pin.series.length > 0 && placed.length === 0)
      notes.push(`${pin.series[0].name} is hidden, as it was pinned in another panel.`)
    series.push(...placed)
    notes.push(...pin.notes)
  })
  return {
    ...figure,
    series,
    notes,
    caption: [...figure.caption, ...pins.flatMap((pin) => pin.caption)],
  }
}
