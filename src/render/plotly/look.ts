// What every kind of Plotly chart shares: type, axes, and panels side by side.
import type { Annotations, Data, Layout, LayoutAxis } from 'plotly.js'
import { asDate, type Axis, type Plot, type Range } from '../../figure/figure.ts'
import { type Frame, frameIn, hasOwnSpans } from '../../figure/frame.ts'
import type { Palette } from '../../figure/palette.ts'
import { shortLogTicks } from '../log-ticks.ts'

/** Sizes are in pixels. */
export interface Look {
  width: number
  height: number
  fontSize: number
  palette: Palette
  /** Room that an export keeps free for its title, legend and caption. */
  inset?: { top: number; bottom: number }
}

export interface Drawing {
  data: Data[]
  layout: Partial<Layout>
}

/** Every system has one of these, and the first three share their widths. */
export const FONT_FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif"

/** Plotly reads labels as markup, and %{…} in them as a template. */
export const plain = (text: string): string =>
  text.replace(/[&<>]|%(?=\{)/g, (character) => `&#${character.charCodeAt(0)};`)

export function baseLayout(look: Look, margin: Layout['margin']): Partial<Layout> {
  const { width, height, fontSize, palette, inset } = look
  return {
    width,
    height,
    margin: {
      ...margin,
      t: (margin.t ?? 0) + (inset?.top ?? 0),
      b: (margin.b ?? 0) + (inset?.bottom ?? 0),
    },
    font: { family: FONT_FAMILY, size: fontSize, color: palette.text },
    paper_bgcolor: palette.ground,
    plot_bgcolor: palette.ground,
    showlegend: false,
    hoverlabel: {
      bgcolor: palette.ground,
      bordercolor: palette.reference,
      font: { color: palette.text, size: fontSize },
      namelength: -1,
    },
  }
}

/** Between an axis and its numbers. Plotly takes whole pixels only. */
export const tickGap = (fontSize: number): number => Math.round(0.3 * fontSize)

/** A letter's mean width, in font sizes. */
const LETTER_WIDTH = 0.47

/** `room` is the length that the title may take. */
export function axisLayout(
  axis: Axis,
  range: Range,
  look: Look,
  room = Infinity,
): Partial<LayoutAxis> {
  const decades = range[1] - range[0]
  const ticks = axis.ticks ?? (axis.log ? shortLogTicks(range) : undefined)
  const fitting = room / (LETTER_WIDTH * axis.title.length * look.fontSize)
  return {
    title: {
      text: plain(axis.title),
      standoff: 0.6 * look.fontSize,
      font: { size: Math.min(Math.max(fitting, 0.72), 1.08) * look.fontSize },
    },
    type: axis.log ? 'log' : axis.isDate ? 'date' : 'linear',
    range: axis.reversed
      ? [range[1], range[0]]
      : range.map((end) => (axis.isDate ? asDate(end) : end)),
    gridcolor: look.palette.grid,
    zerolinecolor: look.palette.reference,
    tickfont: { color: look.palette.muted },
    exponentformat: 'power',
    ...(axis.log && !ticks && { dtick: Math.ceil(decades / 7) }),
    ...(ticks && {
      tickmode: 'array',
      tickvals: ticks.map((tick) => tick.value),
      ticktext: ticks.map((tick) => plain(tick.label)),
    }),
  }
}

/** What Plotly appends to `x`, `y` and `scene` for a panel. */
export const suffixOf = (panel: number): string => (panel === 0 ? '' : String(panel + 1))

export const panelTitle = (name: string, x: number, y: number): Partial<Annotations> => ({
  text: `<b>${plain(name)}</b>`,
  xref: 'paper',
  yref: 'paper',
  x,
  y,
  xanchor: 'center',
  yanchor: 'bottom',
  showarrow: false,
})

/** To about this many font sizes of bold type. An export measures its text and wraps it instead. */
function shortened(text: string, room: number): string {
  const letters = Math.max(Math.floor(room / (1.2 * LETTER_WIDTH)), 8)
  const bare = text.length > letters ? text.replace(/ \(.*?\)/, '') : text
  // The end has the swept value.
  return bare.length > letters ? `…${bare.slice(1 - letters)}` : bare
}

/** A panel reads best at about this width over its height. */
const PANEL_SHAPE = 1.1

/** As many as give the largest panels. */
export function columnsFor(count: number, { width, height, fontSize: em, inset }: Look): number {
  const room = height - 4 * em - (inset ? inset.top + inset.bottom : 0)
  const sizeWith = (columns: number): number =>
    Math.min(
      ((width - 4 * em) / columns - 2 * em) / PANEL_SHAPE,
      room / Math.ceil(count / columns) - 2 * em,
    )
  const choices = Array.from({ length: Math.max(count, 1) }, (_, i) => i + 1)
  return choices.reduce((best, next) => (sizeWith(next) > sizeWith(best) ? next : best))
}

/** Flat panels in a grid, all on the frame's ranges. One panel with no name if there are none. */
export function panelLayout(
  figure: Plot,
  names: string[],
  frame: Frame,
  look: Look,
  rightMargin = 1,
): Partial<Layout> {
  const em = look.fontSize
  const count = Math.max(names.length, 1)
  const columns = (figure.kind === 'lines' && figure.columns) || columnsFor(count, look)
  const rows = Math.ceil(count / columns)
  const margin = {
    // The marks and the gestures count on these, so they are whole pixels, as Plotly would make them.
    l: Math.round(4.9 * em),
    r: Math.round(rightMargin * em),
    t: Math.round((names.length ? 1.8 : 0.6) * em),
    b: Math.round(3.6 * em),
    autoexpand: false,
  }
  const layout = baseLayout(look, margin)
  const plotHeight = look.height - layout.margin!.t! - layout.margin!.b!
  const gapX = Math.min((2.2 * em) / (look.width - margin.l - margin.r), 0.1)
  const gapY = Math.min(((hasOwnSpans(figure) ? 3.5 : 2.2) * em) / Math.max(plotHeight, 1), 0.2)
  const [cellX, cellY] = [(1 + gapX) / columns, (1 + gapY) / rows]
  const within = (value: number): number => Math.min(Math.max(value, 0), 1)

  // Rows of panels are too low for a title each, so they share one.
  const sharedTitle = {
    ...panelTitle('', 0, 0.5),
    text: plain(figure.y.title),
    textangle: '-90',
    xshift: -3.6 * em,
    yanchor: 'middle' as const,
  }
  layout.annotations = rows > 1 ? [sharedTitle] : []
  for (let panel = 0; panel < count; panel++) {
    const [column, row] = [panel % columns, Math.floor(panel / columns)]
    const across = [column * cellX, (column + 1) * cellX - gapX].map(within)
    const up = [1 - (row + 1) * cellY + gapY, 1 - row * cellY].map(within)
    const side = (axis: 'x' | 'y', domain: number[], isOuter: boolean) => ({
      ...axisLayout(
        figure[axis],
        frameIn(figure, frame, panel)[axis]!,
        look,
        axis === 'y' ? plotHeight + em : Infinity,
      ),
      ...((!isOuter || (axis === 'y' && rows > 1)) && { title: { text: '' } }),
      showticklabels: isOuter || (axis === 'x' && hasOwnSpans(figure)),
      // Plotly's own least number of ticks is too many for a small panel.
      ...(count > 1 && {
        nticks: Math.round(
          axis === 'x'
            ? (cellX * look.width) / (3.6 * em) + 1
            : (cellY * plotHeight) / (2.6 * em) + 1,
        ),
      }),
      showspikes: axis === 'x',
      domain,
      anchor: (axis === 'x' ? 'y' : 'x') + suffixOf(panel),
      fixedrange: true,
      automargin: false,
      zeroline: axis === 'y',
      tickangle: 0,
      ticklabelstandoff: tickGap(em),
      hoverformat: figure[axis].isDate ? '%-d %b %Y' : '.4~g',
      spikecolor: look.palette.reference,
      spikethickness: -1,
      spikedash: 'solid',
    })
    Object.assign(layout, {
      [`xaxis${suffixOf(panel)}`]: side('x', across, panel + columns >= count),
      [`yaxis${suffixOf(panel)}`]: side('y', up, column === 0),
    })
    if (names.length > 0) {
      const heading = look.inset
        ? names[panel]
        : shortened(names[panel], (cellX * look.width) / em - 2)
      layout.annotations.push(panelTitle(heading, (across[0] + across[1]) / 2, up[1]))
    }
  }
  return layout
}
