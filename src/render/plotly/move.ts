// Moves the marks that Plotly has drawn to new values. Within a fixed frame nothing else changes,
// and this takes under 1 ms a chart where Plotly.animate, which rebuilds its state, takes 6 to 8.
import type { PlotData } from 'plotly.js'
import { areEqual } from '../../figure/equal.ts'
import type { Plotly } from './library.ts'
import type { Drawing } from './look.ts'

type Values = (number | null)[]
type ToPixel = (value: number) => number | undefined

interface Plot extends HTMLElement {
  data: PlotData[]
  layout: Record<string, { range?: unknown; tickvals?: unknown }>
  _fullLayout: Record<string, { c2p: ToPixel }>
}

/** Far outside any plot, and still a number that SVG draws. */
const FARTHEST = 1e5

function pixelsOf(plot: Plot, trace: PlotData): ([number, number] | null)[] {
  const [xAxis, yAxis] = [trace.xaxis, trace.yaxis].map(
    (id) => plot._fullLayout[`${id[0]}axis${id.slice(1)}`],
  )
  const bounded = (pixel: number): number => Math.min(Math.max(pixel, -FARTHEST), FARTHEST)
  return (trace.y as Values).map((value, i) => {
    const at = trace.x[i] as number | string
    const x = xAxis.c2p(typeof at === 'string' ? Date.parse(at) : at)
    const y = value === null ? undefined : yAxis.c2p(value)
    return x === undefined || y === undefined ? null : [bounded(x), bounded(y)]
  })
}

/** False if the trace needs marks that were never drawn. */
function moveTrace(plot: Plot, trace: PlotData): boolean {
  if (trace.mode === 'text+markers') return false
  const pixels = pixelsOf(plot, trace)
  const points = pixels.filter((pixel) => pixel !== null)
  const marks = (selector: string): Element[] => [
    ...plot.querySelectorAll(`.trace${trace.uid} ${selector}`),
  ]

  if (trace.mode.endsWith('markers')) {
    const dots = marks('.point')
    if (dots.length < points.length) return false
    dots.forEach((dot, i) =>
      dot.setAttribute('transform', points[i] ? `translate(${points[i]})` : 'scale(0)'),
    )
    if (trace.mode === 'markers') return true
  }

  const steps = pixels.map((pixel, i) => (pixel ? `${pixels[i - 1] ? 'L' : 'M'}${pixel}` : ''))
  const paths = marks('.js-line')
  for (const kind of [paths, marks('.js-fill')]) {
    kind.forEach((path, i) => path.setAttribute('d', i === 0 ? steps.join('') : ''))
  }
  for (const label of points.length > 0 ? marks('text') : []) {
    const [x, y] = points[points.length - 1]
    label.setAttribute('x', String(x))
    label.setAttribute('y', String(y))
  }
  return paths.length > 0 || points.length < 2
}

/** False if the chart needs a full redraw instead. */
export function moveTraces(element: HTMLElement, traces: PlotData[], movesAll = false): boolean {
  const plot = element as Plot
  if (traces.length !== plot.data.length) return false
  return traces.every((trace, i) => {
    const drawn = plot.data[i]
    if (!movesAll && trace.x === drawn.x && trace.y === drawn.y) return true
    Object.assign(drawn, { x: trace.x, y: trace.y })
    return moveTrace(plot, trace)
  })
}

/** The same on new ranges, of which Plotly redraws only the axes. */
export function reframe(plotly: Plotly, element: HTMLElement, { data, layout }: Drawing): boolean {
  const axes = Object.entries(layout as Plot['layout']).filter(([name]) => /^[xy]axis/.test(name))
  const { layout: drawn } = element as Plot
  // Ticks of our own go with the range, and Plotly would redraw everything for them.
  if (axes.some(([name, { tickvals }]) => !areEqual([tickvals, drawn[name]?.tickvals])))
    return false
  void plotly.relayout(
    element,
    Object.fromEntries(axes.map(([name, { range }]) => [`${name}.range`, range])),
  )
  return moveTraces(element, data as PlotData[], true)
}
