import type { Annotations, Data, Shape } from 'plotly.js'
import { colourOf, dashesOf } from '../../ui/palette.ts'
import type { LineFigure, Series } from '../figure.ts'
import { type Frame, onScale } from '../frame.ts'
import { type Drawing, type Look, panelLayout, plain, suffixOf } from './look.ts'

/** Bars are strokes from zero, which keeps them in the small core of Plotly. */
function pointsOf({ mark, x, y }: Series): Pick<Series, 'x' | 'y'> {
  if (mark !== 'bars') return { x, y }
  return { x: x.flatMap((at) => [at, at, at]), y: y.flatMap((value) => [value, 0, null]) }
}

export function seriesTrace(figure: LineFigure, series: Series, panel: number, look: Look): Data {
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
    xaxis: `x${suffixOf(panel)}`,
    yaxis: `y${suffixOf(panel)}`,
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

function guideMarks(figure: LineFigure, frame: Frame, panel: number, look: Look) {
  const [x, y] = [`x${suffixOf(panel)}`, `y${suffixOf(panel)}`]
  const shapes: object[] = []
  const labels: object[] = []
  for (const { axis, value, label } of figure.guides ?? []) {
    const position = onScale(figure[axis], value)
    const [low, high] = frame[axis]!
    if (!(position >= low && position <= high)) continue
    const isUpright = axis === 'x'
    const refs = isUpright ? { xref: x, yref: `${y} domain` } : { xref: `${x} domain`, yref: y }
    const ends = isUpright
      ? { x0: value, x1: value, y0: 0, y1: 1 }
      : { x0: 0, x1: 1, y0: value, y1: value }
    const line = { color: look.palette.reference, width: 1 }
    shapes.push({ type: 'line', layer: 'below', line, ...refs, ...ends })
    const isNearEnd = position > low + 0.8 * (high - low)
    labels.push({
      text: plain(label),
      showarrow: false,
      font: { color: look.palette.muted, size: 0.9 * look.fontSize },
      ...refs,
      ...(isUpright
        ? { x: position, y: 1, xanchor: isNearEnd ? 'right' : 'left', yanchor: 'top' }
        : { x: 1, y: position, xanchor: 'right', yanchor: 'bottom' }),
    })
  }
  return { shapes: shapes as Partial<Shape>[], labels: labels as Partial<Annotations>[] }
}

export function lineTraces(figure: LineFigure, look: Look): Data[] {
  return (figure.panels?.length ? figure.panels : ['']).flatMap((_, panel) =>
    figure.series
      .filter((series) => figure.showsContext || (series.panel ?? panel) === panel)
      .map((series) => seriesTrace(figure, series, panel, look)),
  )
}

export function drawLines(figure: LineFigure, frame: Frame, look: Look): Drawing {
  const names = figure.panels ?? []
  const layout = panelLayout(figure, names, frame, look)
  const guides = (names.length ? names : ['']).map((_, panel) =>
    guideMarks(figure, frame, panel, look),
  )
  return {
    data: lineTraces(figure, look),
    layout: {
      ...layout,
      hovermode: 'x unified',
      dragmode: false,
      shapes: guides.flatMap((guide) => guide.shapes),
      annotations: [...layout.annotations!, ...guides.flatMap((guide) => guide.labels)],
    },
  }
}
