// What a user adds to a figure: a frame, a title, notes and pinned curves.
import type { ChartState } from '../scene/schema.ts'
import { formatNumber } from '../text/numbers.ts'
import {
  type Axis,
  curveId,
  type Figure,
  isBlank,
  type LineFigure,
  type Range,
  type Series,
} from './figure.ts'

export function withFrame(figure: Figure, { x, y, z }: ChartState): Figure {
  if (figure.kind === 'table' || isBlank(figure)) return figure
  const notes = [...figure.notes]
  function framed(axis: Axis, range?: Range): Axis {
    if (!range) return axis
    if (!axis.log || range[0] > 0) return { ...axis, range }
    notes.push(`A log axis cannot reach ${formatNumber(range[0])}, so its range is not used.`)
    return axis
  }
  const axes = { x: framed(figure.x, x), y: framed(figure.y, y), notes }
  return figure.kind === 'lines'
    ? { ...figure, ...axes }
    : { ...figure, ...axes, z: framed(figure.z, z) }
}

export const withWords = (figure: Figure, { title, notes }: ChartState): Figure => ({
  ...figure,
  title: title || figure.title,
  labels: notes.filter(({ text }) => text),
})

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
