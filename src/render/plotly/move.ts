// Moves the marks that Plotly has drawn to new values. Within a fixed frame nothing else changes,
// and this takes under 1 ms a chart where Plotly.animate, which rebuilds its state, takes 6 to 8.
import type { PlotData } from 'plotly.js'
import { areEqual } from '../../figure/equal.ts'
import { short } from '../marks/rich-text.ts'
import type { Plotly } from './library.ts'
import type { Drawing } from './look.ts'

type Values = (number | null)[]
type Pixels = ([number, number] | null)[]
type Trace = PlotData & { meta?: string }
type ToPixel = (value: number) => number | undefined

interface Plot extends HTMLElement {
  data: Trace[]
  layout: Record<string, { range?: unknown; tickvals?: unknown }>
  _fullLayout: Record<string, { c2p: ToPixel }>
}

/** Far outside any plot, and still a number that SVG draws. */
const FARTHEST = 1e5

const isVeil = ({ meta }: Trace): boolean => meta === 'doubt'

const groupOf = (plot: Plot, { uid }: Trace): Element | null => plot.querySelector(`.trace${uid}`)

function pixelsOf(plot: Plot, trace: Trace): Pixels {
  const [xAxis, yAxis] = [trace.xaxis, trace.yaxis].map(
    (id) => plot._fullLayout[`${id[0]}axis${id.slice(1)}`],
  )
  const bounded = (pixel: number): number => short(Math.min(Math.max(pixel, -FARTHEST), FARTHEST))
  return (trace.y as Values).map((value, i) => {
    const at = trace.x[i] as number | string
    const x = xAxis.c2p(typeof at === 'string' ? Date.parse(at) : at)
    const y = value === null ? undefined : yAxis.c2p(value)
    return x === undefined || y === undefined ? null : [bounded(x), bounded(y)]
  })
}

const pathThrough = (pixels: Pixels): string =>
  pixels
    .map((pixel, i) => (pixel ? `${pixels[i - 1] ? 'L' : 'M'}${pixel[0]},${pixel[1]}` : ''))
    .join('')

/** False if the trace needs marks that were never drawn. */
function moveTrace(plot: Plot, trace: Trace): boolean {
  if (trace.mode === 'text+markers') return false
  const pixels = pixelsOf(plot, trace)
  const points = pixels.filter((pixel) => pixel !== null)
  const group = groupOf(plot, trace)
  const marks = (selector: string): Element[] => [...(group?.querySelectorAll(selector) ?? [])]

  if (trace.mode.endsWith('markers')) {
    const dots = marks('.point')
    if (dots.length < points.length) return false
    dots.forEach((dot, i) =>
      dot.setAttribute('transform', points[i] ? `translate(${points[i]})` : 'scale(0)'),
    )
    if (trace.mode === 'markers') return true
  }

  const [paths, steps] = [marks('.js-line'), pathThrough(pixels)]
  for (const kind of [paths, marks('.js-fill')]) {
    kind.forEach((path, i) => path.setAttribute('d', i === 0 ? steps : ''))
  }
  for (const label of points.length > 0 ? marks('text') : []) {
    const [x, y] = points[points.length - 1]
    label.setAttribute('x', String(x))
    label.setAttribute('y', String(y))
  }
  return paths.length > 0 || points.length < 2
}

export const removeVeils = (element: HTMLElement): void =>
  element.querySelectorAll('.veil').forEach((veil) => veil.remove())

/** Doubts come and go in a drag, and a new trace would take a redraw. So until one, the veils are ours. */
function addVeil(plot: Plot, curve: Trace, veil: Trace): void {
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path')
  const style = `fill:none;stroke:${veil.line.color};stroke-width:${veil.line.width};opacity:${veil.opacity}`
  Object.entries({ class: 'veil', d: pathThrough(pixelsOf(plot, veil)), style }).forEach((pair) =>
    path.setAttribute(...pair),
  )
  groupOf(plot, curve)?.append(path)
}

/** False if the chart needs a full redraw instead. */
export function moveTraces(element: HTMLElement, traces: Trace[], movesAll = false): boolean {
  const plot = element as Plot
  const [wanted, drawn] = [traces, plot.data].map((all) => all.filter((each) => !isVeil(each)))
  const isAlike = ({ mode, meta }: Trace, i: number): boolean =>
    mode === drawn[i].mode && meta === drawn[i].meta
  if (wanted.length !== drawn.length || !wanted.every(isAlike)) return false

  const moveTo = (trace: Trace, { x, y }: Pick<Trace, 'x' | 'y'>): boolean =>
    (!movesAll && areEqual([x, trace.x]) && areEqual([y, trace.y])) ||
    moveTrace(plot, Object.assign(trace, { x, y }))
  removeVeils(plot)
  for (const veil of plot.data.filter(isVeil)) moveTo(veil, { x: [], y: [] })
  traces.forEach(
    (each, i) => isVeil(each) && addVeil(plot, drawn[wanted.indexOf(traces[i - 1])], each),
  )
  return wanted.every((trace, i) => moveTo(drawn[i], trace))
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
