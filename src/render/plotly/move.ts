// Moves the marks that Plotly has drawn to new values. Within a fixed frame nothing else changes,
// and this takes under 1 ms a chart where Plotly.animate, which rebuilds its state, takes 6 to 8.
import type { PlotData } from 'plotly.js'
import { areEqual } from '../../figure/equal.ts'
import { isPlaced, pathThrough, type Pixel } from '../marks/geometry.ts'
import type { Drawing, Look } from './look.ts'
import { axisSvg, type Side } from './quick-axes.ts'

type Values = (number | null)[]
type Trace = PlotData & { meta?: string }
type ToPixel = (value: number) => number | undefined

interface Plot extends HTMLElement {
  data: Trace[]
  layout: Record<string, { range?: unknown; type?: string }>
  _fullLayout: Record<string, { c2p: ToPixel; setScale(): void }>
}

const isVeil = ({ meta }: Trace): boolean => meta === 'doubt'

const groupOf = (plot: Plot, { uid }: Trace): Element | null => plot.querySelector(`.trace${uid}`)

function pixelsOf(plot: Plot, trace: Trace): Pixel[] {
  const [xAxis, yAxis] = [trace.xaxis, trace.yaxis].map(
    (id) => plot._fullLayout[`${id[0]}axis${id.slice(1)}`],
  )
  return (trace.y as Values).map((value, i) => {
    const at = trace.x[i] as number | string
    const x = xAxis.c2p(typeof at === 'string' ? Date.parse(at) : at)
    return [x ?? NaN, yAxis.c2p(value ?? NaN) ?? NaN]
  })
}

/** False if the trace needs marks that were never drawn. */
function moveTrace(plot: Plot, trace: Trace): boolean {
  if (trace.mode === 'text+markers') return false
  const pixels = pixelsOf(plot, trace)
  const points = pixels.filter(isPlaced)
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

function svgElement(name: string, attributes: Record<string, string>): Element {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name)
  for (const pair of Object.entries(attributes)) element.setAttribute(...pair)
  return element
}

/** Doubts come and go in a drag, and a new trace would take a redraw. So until one, the veils are ours. */
function addVeil(plot: Plot, curve: Trace, veil: Trace): void {
  const style = `fill:none;stroke:${veil.line.color};stroke-width:${veil.line.width};opacity:${veil.opacity}`
  const d = pathThrough(pixelsOf(plot, veil))
  groupOf(plot, curve)?.append(svgElement('path', { class: 'veil', d, style }))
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
  plot.querySelectorAll('.veil').forEach((veil) => veil.remove())
  for (const veil of plot.data.filter(isVeil)) moveTo(veil, { x: [], y: [] })
  traces.forEach(
    (each, i) => isVeil(each) && addVeil(plot, drawn[wanted.indexOf(traces[i - 1])], each),
  )
  return wanted.every((trace, i) => moveTo(drawn[i], trace))
}

/** The same on new ranges. An axis that has changed gives way to a quick one of ours. */
export function reframe(element: HTMLElement, { data, layout }: Drawing, look: Look): boolean {
  const plot = element as Plot
  const changed = Object.entries(layout as Plot['layout']).filter(
    ([name, { range }]) => /^[xy]axis/.test(name) && !areEqual([range, plot.layout[name]?.range]),
  )
  if (changed.some(([name, { type }]) => type === 'date' || !plot.layout[name])) return false
  for (const [name, { range }] of changed) {
    plot.layout[name].range = range
    Object.assign(plot._fullLayout[name], { range }).setScale()
  }
  if (!moveTraces(element, data as PlotData[], true)) return false
  for (const side of new Set(changed.map(([name]) => name[0] as Side))) {
    const axis =
      plot.querySelector(`.quick-${side}`) ??
      plot.querySelector('.bglayer')!.appendChild(svgElement('g', { class: `quick-${side}` }))
    axis.innerHTML = axisSvg(layout, side, look)
    plot.toggleAttribute(`data-quick-${side}`, true)
  }
  return true
}

/** Before Plotly draws again. */
export function removeAdditions(element: HTMLElement): void {
  element.querySelectorAll('.veil, .quick-x, .quick-y').forEach((each) => each.remove())
  delete element.dataset.quickX
  delete element.dataset.quickY
}
