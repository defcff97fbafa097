// A figure for Plotly in any language, with the title and legend that the page draws by itself.
import { type Figure, footerOf, type Plot, type TableFigure, textOf } from '../../figure/figure.ts'
import { frameFor, onScale } from '../../figure/frame.ts'
import { PALETTES } from '../../figure/palette.ts'
import { toDrawing } from './drawing.ts'
import { baseLayout, type Drawing, type Look, panelTitle, plain, suffixOf } from './look.ts'

export interface PlotlyFigure {
  data: Record<string, unknown>[]
  layout: Record<string, unknown>
}

const LOOK = { width: 960, height: 600, fontSize: 14, palette: PALETTES.light }
const LINE_HEIGHT = 16

function tableDrawing({ columns, rows }: TableFigure, inset: Look['inset']): Drawing {
  const values = columns.map((_, column) => rows.map(({ cells }) => plain(textOf(cells[column]))))
  const trace = { type: 'table', header: { values: columns.map(plain) }, cells: { values } }
  return {
    data: [trace] as Drawing['data'],
    layout: baseLayout({ ...LOOK, inset }, { l: 20, r: 20 }),
  }
}

function annotationsOf(figure: Figure): object[] {
  const at = (x: number, y: number) => [onScale(figure.x, x), onScale(figure.y, y)]
  return (figure.labels ?? []).flatMap(
    ({ text, x, y, isShare, panel = 0, tip, reading }): object[] => {
      const box = {
        text: plain(text),
        bgcolor: '#ffffff',
        bordercolor: text ? LOOK.palette.reference : undefined,
      }
      if (isShare) return [{ ...panelTitle('', x, y), ...box, yanchor: 'middle' }]
      if (figure.kind === 'surface') return []
      const [xref, yref] = ['x', 'y'].map((axis) => axis + suffixOf(panel))
      const [[ax, ay], [toX, toY]] = [at(x, y), at(...(tip ?? [x, y]))]
      const arrow = tip
        ? { ax, ay, axref: xref, ayref: yref, arrowhead: 2 }
        : { showarrow: !!reading }
      return [{ ...box, x: toX, y: toY, xref, yref, ...arrow }]
    },
  )
}

export function standalone(figure: Figure): PlotlyFigure {
  const footer = footerOf(figure)
  const inset = { top: 70, bottom: LINE_HEIGHT * (footer.length + 0.5) }
  const { data, layout } =
    figure.kind === 'table'
      ? tableDrawing(figure, inset)
      : toDrawing(
          { figure: { ...figure, namesAtEnds: false } as Plot, frame: frameFor(figure) },
          { ...LOOK, inset },
        )
  const caption = {
    ...panelTitle('', 0, 0),
    ...{ text: footer.map(plain).join('<br>'), font: { size: 11 }, align: 'left' },
    ...{ xanchor: 'left', yanchor: 'top', yshift: inset.bottom - layout.margin!.b! },
  }
  const whole = {
    ...layout,
    title: { text: plain(figure.title), subtitle: { text: plain(figure.subtitle ?? '') }, x: 0.02 },
    showlegend: figure.kind === 'lines',
    annotations: [...(layout.annotations ?? []), ...annotationsOf(figure), caption],
  }
  // As JSON, since that is how it will travel.
  return JSON.parse(JSON.stringify({ data, layout: whole }))
}
