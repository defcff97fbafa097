import type { PlotData } from 'plotly.js'
import { colourOf, dashesOf } from '../../ui/palette.ts'
import type { Guide, LineFigure, Series } from '../figure.ts'
import { type Frame, onScale } from '../frame.ts'
import { type Drawing, type Look, panelLayout, plain, suffixOf } from './look.ts'

type Trace = Partial<PlotData> & { meta?: string }

/** Bars are strokes from zero, which keeps them in the small core of Plotly. */
function pointsOf({ mark, x, y }: Series): Pick<Series, 'x' | 'y'> {
  if (mark !== 'bars') return { x, y }
  return { x: x.flatMap((at) => [at, at, at]), y: y.flatMap((value) => [value, 0, null]) }
}

export function seriesTrace(figure: LineFigure, series: Series, panel: number, look: Look): Trace {
  const { mark = 'line', pen } = series
  const isContext = (series.panel ?? panel) !== panel
  const weight = { line: pen === 'reference' ? 0.13 : 0.2, hairline: 0.09, points: 0, bars: 0.4 }
  const width = look.fontSize * (isContext ? 0.11 : weight[mark])
  const dashes = mark === 'line' ? dashesOf(pen, width) : []
  const colour = colourOf(pen, look.palette)
  return {
    type: 'scatter',
    mode: mark === 'points' ? 'markers' : 'lines',
    ...pointsOf(series),
    name: plain(series.name),
    opacity: isContext ? 0.35 : 1,
    line: {
      color: colour,
      width,
      dash: (dashes.map((length) => `${length}px`).join(',') || 'solid') as 'solid',
      simplify: false,
    },
    marker: { color: colour, size: 0.55 * look.fontSize },
    hovertemplate: `%{y:.4~g}${figure.y.suffix ?? ''}`,
  }
}

/** A guide is a trace too, so that it moves with the curves. Its label sits at its last point. */
function guideTrace(guide: Guide, figure: LineFigure, frame: Frame, look: Look): Trace {
  const { axis, value, label } = guide
  const other = axis === 'x' ? 'y' : 'x'
  const [low, high] = frame[axis]!
  const isNearEnd = onScale(figure[axis], value) > low + 0.8 * (high - low)
  const beside = isNearEnd ? 'bottom left' : 'bottom right'
  return {
    type: 'scatter',
    mode: 'text+lines',
    name: plain(label),
    [axis]: [value, value],
    [other]: frame[other]!.map((end) => (figure[other].log ? 10 ** end : end)),
    text: ['', plain(` ${label} `)],
    textposition: axis === 'x' ? beside : 'top left',
    textfont: { color: look.palette.muted, size: 0.9 * look.fontSize },
    line: { color: look.palette.reference, width: 1 },
    hoverinfo: 'skip',
    meta: 'guide',
  }
}

export function lineTraces(figure: LineFigure, frame: Frame, look: Look): PlotData[] {
  const traces = (figure.panels?.length ? figure.panels : ['']).flatMap((_, panel) =>
    [
      ...figure.series
        .filter((series) => figure.showsContext || (series.panel ?? panel) === panel)
        .map((series) => seriesTrace(figure, series, panel, look)),
      ...(figure.guides ?? []).map((guide) => guideTrace(guide, figure, frame, look)),
    ].map((trace) => ({ ...trace, xaxis: `x${suffixOf(panel)}`, yaxis: `y${suffixOf(panel)}` })),
  )
  return traces.map((trace, index) => ({ ...trace, uid: `n${index}` }) as PlotData)
}

export const drawLines = (figure: LineFigure, frame: Frame, look: Look): Drawing => ({
  data: lineTraces(figure, frame, look),
  layout: {
    ...panelLayout(figure, figure.panels ?? [], frame, look),
    hovermode: 'x unified',
    dragmode: false,
  },
})
