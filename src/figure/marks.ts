// The user's title, notes and pinned curves on a chart.
import { viewStore } from '../state/address.ts'
import { LONGEST_TEXT, type Marks, MOST_MARKS } from '../scene/marks-schema.ts'
import { notify } from '../state/notices.ts'
import { edit, sceneStore } from '../state/store.ts'
import type { Figure, LineFigure, Series } from './figure.ts'

export const NO_MARKS: Marks = { notes: [], pins: [] }

/** `title` is the chart's own, whatever the user calls it. */
export const chartKey = (title: string): string => `${viewStore.getState().shown}: ${title}`

export const marksOf = (key: string): Marks => sceneStore.getState().scene.charts[key] ?? NO_MARKS

export function changeMarks(key: string, patch: Partial<Marks>): void {
  edit((scene) => ({ ...scene, charts: { ...scene.charts, [key]: { ...marksOf(key), ...patch } } }))
}

export function pinCurve(key: string, figure: LineFigure, { name, x, y, panel }: Series): void {
  const { pins } = marksOf(key)
  if (pins.length >= MOST_MARKS)
    return notify(
      `A chart holds ${MOST_MARKS} pinned curves. Remove one under "Title, notes and pins".`,
    )
  const own = figure.caption.filter(
    (line) => line.startsWith(`${name}:`) || line.startsWith(`${name} (`),
  )
  const pin = {
    name: `${name.slice(0, LONGEST_TEXT - 20)}, pinned${pins.length > 0 ? ` ${pins.length + 1}` : ''}`,
    caption: [...new Set([figure.caption[0], ...(own.length > 0 ? own : figure.caption)])].join(
      ' · ',
    ),
    axes: [figure.x.title, figure.y.title] as [string, string],
    panel: figure.showsContext || figure.sweep ? undefined : figure.panels?.[panel ?? -1],
    x: figure.x.isDate ? x : x.map((value) => Number(value.toPrecision(8))),
    y: y.map((value) => value && Number(value.toPrecision(6))),
  }
  changeMarks(key, { pins: [...pins, pin] })
}

/** Pins take the colours that cards come to last, with dashes that no card has. */
const pinPen = (index: number): number => 12 + ((5 + 5 * index) % 6)

export function withMarks(figure: Figure, marks: Marks | undefined): Figure {
  if (!marks) return figure
  const marked = {
    ...figure,
    title: marks.title || figure.title,
    labels: marks.notes.filter(({ text }) => text),
  }
  if (marked.kind !== 'lines') return marked
  const [series, caption, notes] = [[...marked.series], [...marked.caption], [...marked.notes]]
  marks.pins.forEach(({ name, axes, x, y, ...pin }, index) => {
    const panel = pin.panel === undefined ? undefined : marked.panels?.indexOf(pin.panel)
    if (axes[0] !== figure.x.title || axes[1] !== figure.y.title || panel === -1) {
      return void notes.push(`${name} is hidden, as it was pinned on other axes.`)
    }
    series.push({ name, pen: pinPen(index), x, y, panel, isPinned: true })
    caption.push(`${name}: ${pin.caption}`)
  })
  return { ...marked, series, caption, notes }
}
