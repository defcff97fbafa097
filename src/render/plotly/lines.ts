import type { PlotData } from 'plotly.js'
import { roomForNames } from '../../figure/end-names.ts'
import {
  asDate,
  type Axis,
  doubtfulPart,
  type Guide,
  inPanel,
  isCurve,
  isMarker,
  type LineFigure,
  type Range,
  type Series,
  type Shade,
} from '../../figure/figure.ts'
import { type Frame, offScale, onScale } from '../../figure/frame.ts'
import { colourOf, dashesOf, shapeOf } from '../../figure/palette.ts'
import { type Drawing, type Look, panelLayout, plain, suffixOf } from './look.ts'

type Trace = Partial<PlotData> & { meta?: string }

/** Line widths and dot sizes, in font sizes. */
const WEIGHTS = {
  line: 0.2,
  hairline: 0.09,
  bars: 0.4,
  histogram: 0.06,
  none: 0,
  points: 0.55,
  dots: 0.32,
  rings: 0.85,
}

const translucent = (colour: string): string => `${colour}30`

/** Bars and bins are outlines, which keeps them in the small core of Plotly. */
function pointsOf({ mark, x, y }: Series): Pick<Series, 'x' | 'y'> {
  if (mark === 'bars')
    return { x: x.flatMap((at) => [at, at, at]), y: y.flatMap((value) => [value, 0, null]) }
  if (mark !== 'histogram') return { x, y }
  const half = (x[1] - x[0]) / 2
  return {
    x: x.flatMap((at) => [at - half, at - half, at + half, at + half]),
    y: y.flatMap((value) => [0, value ?? 0, value ?? 0, 0]),
  }
}

function seriesTrace(figure: LineFigure, series: Series, panel: number, look: Look): Trace {
  const { mark = 'line', pen } = series
  const isContext = (series.panel ?? panel) !== panel
  const isThin = isContext || (mark === 'line' && pen === 'reference')
  const width = look.fontSize * (isThin ? 0.12 : WEIGHTS[mark])
  const dashes = mark === 'line' ? dashesOf(pen, width) : []
  const colour = colourOf(pen, look.palette)
  return {
    type: 'scatter',
    mode: series.labels ? 'text+markers' : isMarker(series) ? 'markers' : 'lines',
    ...(series.labels && {
      text: series.labels.map((lines) => lines.map(plain).join('<br>')),
      textposition: 'top center',
      textfont: { size: 0.88 * look.fontSize },
      cliponaxis: false,
    }),
    ...pointsOf(series),
    name: plain(series.name),
    opacity: isContext ? 0.35 : 1,
    showlegend: !isContext && !series.isUnlisted,
    line: {
      color: colour,
      width,
      dash: (dashes.map((length) => `${length}px`).join(',') || 'solid') as 'solid',
      simplify: false,
    },
    marker: {
      size: width,
      ...(mark === 'rings'
        ? { color: look.palette.text, symbol: 'circle-open', line: { width: 1.5 } }
        : { color: colour, symbol: mark === 'points' ? (series.shape ?? shapeOf(pen)) : 'circle' }),
    },
    ...(mark === 'histogram'
      ? { fill: 'toself', fillcolor: translucent(colour), hoverinfo: 'skip' }
      : { hovertemplate: `%{y:.4~g}${figure.y.suffix ?? ''}` }),
  }
}

/** A line of the ground's colour over a doubtful stretch makes it faint. */
const veilTrace = (series: Series, { fontSize, palette }: Look): Trace => ({
  type: 'scatter',
  mode: 'lines',
  x: series.x,
  y: doubtfulPart(series),
  opacity: 0.62,
  line: { color: palette.ground, width: 0.26 * fontSize, simplify: false },
  hoverinfo: 'skip',
  meta: 'doubt',
})

/** A closed outline for each stretch that has no gap. */
function bandTrace({ x, band, pen }: Series, look: Look): Trace {
  const { low, high } = band!
  const outline: [number, number | null][] = []
  for (let start = 0, end = 0; start < x.length; start = ++end) {
    while (end < x.length && low[end] !== null && high[end] !== null) end++
    for (let i = start; i < end; i++) outline.push([x[i], high[i]])
    for (let i = end - 1; i >= start; i--) outline.push([x[i], low[i]])
    if (end > start) outline.push([x[start], null])
  }
  return {
    type: 'scatter',
    mode: 'lines',
    x: outline.map(([at]) => at),
    y: outline.map(([, value]) => value),
    fill: 'toself',
    fillcolor: translucent(colourOf(pen, look.palette)),
    line: { width: 0, simplify: false },
    hoverinfo: 'skip',
    meta: 'band',
  }
}

function barsTrace({ x, y, band, pen }: Series, look: Look): Trace {
  return {
    type: 'scatter',
    mode: 'lines',
    x: x.flatMap((at) => [at, at, at]),
    y: y.flatMap((value, i) => [band!.low[i] ?? value, band!.high[i] ?? value, null]),
    line: { color: colourOf(pen, look.palette), width: 0.09 * look.fontSize, simplify: false },
    hoverinfo: 'skip',
    meta: 'band',
  }
}

const endsOf = (axis: Axis, range: Range): number[] => range.map((end) => offScale(axis, end))

function shadeTrace(
  { name, pen, stretches }: Shade,
  figure: LineFigure,
  frame: Frame,
  look: Look,
): Trace {
  const x = stretches.flatMap(([from, to]) => [from, to, to])
  const [low, high] = endsOf(figure.y, frame.y!).map((end) =>
    stretches.flatMap(() => [end, end, null]),
  )
  return bandTrace({ name, pen, x, y: [], band: { name, low, high } }, look)
}

/** A guide is a trace too, so that it moves with the curves. Its label sits at its last point. */
function guideTrace(guide: Guide, figure: LineFigure, frame: Frame, look: Look): Trace {
  const { axis, value, label, isMovable } = guide
  const other = axis === 'x' ? 'y' : 'x'
  const [low, high] = frame[axis]!
  const isNearEnd = onScale(figure[axis], value) > low + 0.8 * (high - low)
  const beside = isNearEnd ? 'bottom left' : 'bottom right'
  return {
    type: 'scatter',
    mode: isMovable ? 'text+lines+markers' : 'text+lines',
    name: plain(label),
    [axis]: [value, value],
    [other]: endsOf(figure[other], frame[other]!),
    text: ['', plain(` ${label} `)],
    textposition: axis === 'x' ? beside : 'top left',
    textfont: { color: look.palette.muted, size: 0.9 * look.fontSize },
    line: { color: look.palette.reference, width: 1 },
    ...(isMovable && {
      marker: {
        symbol: 'triangle-up',
        size: [1.1 * look.fontSize, 0],
        color: look.palette.text,
        opacity: 1,
      },
      cliponaxis: false,
    }),
    hoverinfo: 'skip',
    meta: 'guide',
  }
}

export function lineTraces(figure: LineFigure, frame: Frame, look: Look): PlotData[] {
  const traces = (figure.panels?.length ? figure.panels : ['']).flatMap((_, panel) =>
    [
      ...inPanel(figure.shades, panel).map((shade) => shadeTrace(shade, figure, frame, look)),
      ...figure.series
        .filter((series) => figure.showsContext || (series.panel ?? panel) === panel)
        .flatMap((series) => [
          ...(series.band && (series.panel ?? panel) === panel
            ? [(isMarker(series) ? barsTrace : bandTrace)(series, look)]
            : []),
          ...(series.mark === 'none' ? [] : [seriesTrace(figure, series, panel, look)]),
          ...(series.doubts && isCurve(series) ? [veilTrace(series, look)] : []),
        ]),
      ...inPanel(figure.guides, panel).map((guide) => guideTrace(guide, figure, frame, look)),
    ].map((trace) => ({
      showlegend: false,
      ...trace,
      xaxis: `x${suffixOf(panel)}`,
      yaxis: `y${suffixOf(panel)}`,
    })),
  )
  return traces.map((trace, index) => {
    const x = figure.x.isDate ? (trace.x as number[]).map(asDate) : trace.x
    return { ...trace, x, uid: `n${index}` } as PlotData
  })
}

export const drawLines = (figure: LineFigure, frame: Frame, look: Look): Drawing => ({
  data: lineTraces(figure, frame, look),
  layout: {
    ...panelLayout(
      figure,
      figure.panels ?? [],
      frame,
      look,
      1 + Math.min(roomForNames(figure), (0.4 * look.width) / look.fontSize),
    ),
    hovermode: figure.series.some(({ mark, labels, shape }) => mark === 'dots' || labels || shape)
      ? 'closest'
      : 'x unified',
    dragmode: false,
  },
})
