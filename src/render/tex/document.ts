// A figure as pgfplots source. Lengths are in TeX points.
import { roomForNames } from '../../figure/end-names.ts'
import type { Figure } from '../../figure/figure.ts'
import { frameIn, hasOwnSpans } from '../../figure/frame.ts'
import { PALETTES } from '../../figure/palette.ts'
import type { Picture } from '../plotly/drawing.ts'
import { type Print, toPrint } from '../print.ts'
import { FONT_SCALES, type Settings } from '../settings.ts'
import { axisOptions } from './axes.ts'
import { endsOf, plotOf, type Scale } from './coordinates.ts'
import { colourBar, colourOptions, gridPlots, viewFrom } from './grids.ts'
import { fontOf, letteringOf } from './lettering.ts'
import { linePlots } from './lines.ts'
import { marksIn, noteNode } from './marks.ts'
import { colourDefinitions, colourName } from './pens.ts'
import { tabularOf } from './table.ts'
import { texOf } from './text.ts'

/** The slides fit the text area of a Beamer frame. The height is that of the plot alone. */
const SIZES = {
  wide: { width: 398, height: 125 },
  standard: { width: 307, height: 135 },
  column: { width: 243, height: 130 },
}
const FONT_SIZE = 8

interface Grid {
  names: string[]
  columns: number
  rows: number
  /** Of one panel. */
  width: number
  height: number
  /** From one panel to the next. */
  across: number
  down: number
  em: number
}

const pt = (length: number): string => `${Number(length.toFixed(1))}pt`

const emOf = ({ font }: Settings): number => FONT_SIZE * FONT_SCALES[font]

function gridOf({ figure }: Print, settings: Settings): Grid {
  const size = SIZES[settings.size]
  const em = emOf(settings)
  const given = figure.kind === 'lines' ? figure.panels : figure.sheets.map(({ name }) => name)
  const names = given && given.length > (figure.kind === 'lines' ? 0 : 1) ? given : ['']
  const isNarrow = settings.size === 'column'
  const isSurface = figure.kind === 'surface'
  const mostColumns = isNarrow && isSurface ? 1 : isNarrow || names.length === 4 ? 2 : 3
  const columns = Math.min(names.length, mostColumns)
  const rows = Math.ceil(names.length / columns)
  const [gapX, gapY] = isSurface
    ? [5 * em, 5.5 * em]
    : [1.6 * em, (hasOwnSpans(figure) ? 3.8 : 2.4) * em]
  const margins = (figure.kind === 'contour' ? 10.5 : 5.5 + Math.min(roomForNames(figure), 14)) * em
  const room = (size.width - margins - (columns - 1) * gapX) / columns
  const width = isSurface ? Math.min(room, 1.7 * size.height) : room
  const height = isSurface
    ? Math.min(1.2 * size.height, width)
    : Math.max(size.height / rows - (rows > 1 ? em : 0), 7 * em)
  return { names, columns, rows, width, height, across: width + gapX, down: height + gapY, em }
}

function axisOf(print: Print, grid: Grid, panel: number): string[] {
  const { figure, frame, palette } = print
  const { names, columns, rows, width, height, em } = grid
  const [column, row] = [panel % columns, Math.floor(panel / columns)]
  const isSurface = figure.kind === 'surface'
  const scales: Scale[] = [
    { axis: figure.x, range: frameIn(figure, frame, panel).x! },
    { axis: figure.y, range: frame.y! },
    ...(figure.kind === 'lines' ? [] : [{ axis: figure.z, range: frame.z! }]),
  ]
  const wrapped = (length: number): string => `align=flush center, text width=${pt(length)}`
  const label = (name: string, { axis }: Scale, length: number): string =>
    `${name}label={${texOf(axis.title)}}, ${name}label style={${wrapped(length)}}`
  const isBottom = panel + columns >= names.length
  const sharesLabel = rows > 1 && !isSurface

  const options = [
    `at={(${pt(column * grid.across)},${pt(-row * grid.down)})}`,
    `scale only axis, width=${pt(width)}, height=${pt(height)}`,
    `grid=major, grid style={${colourName(palette.grid)}}, axis line style={${colourName(palette.reference)}}`,
    `tick style={draw=none}, scaled ticks=false, max space between ticks=${Math.round((isSurface ? 3.5 : 5) * em)}, try min ticks=4`,
    'unbounded coords=jump, clip mode=individual',
    ...axisOptions('x', scales[0], Math.max(Math.floor(width / (4.5 * em)), 2)),
    ...axisOptions('y', scales[1], 5),
    isBottom || isSurface
      ? label('x', scales[0], width + em)
      : hasOwnSpans(figure)
        ? 'xlabel={}'
        : 'xticklabels={}',
  ]
  if (column > 0 && !isSurface) options.push('yticklabels={}')
  else if (!sharesLabel) options.push(label('y', scales[1], height + 2 * em))
  if (names[panel]) {
    options.push(
      `title={${texOf(names[panel])}}`,
      `title style={${wrapped(width + em)}, yshift=-0.7em, font=${fontOf(em)}\\bfseries\\boldmath}`,
    )
  }
  if (figure.kind !== 'lines') options.push(...colourOptions(figure, scales[2], palette))
  if (figure.kind === 'contour' && panel === columns - 1) options.push(colourBar(scales[2]))
  if (figure.kind === 'surface') {
    options.push(viewFrom(figure.camera), ...axisOptions('z', scales[2], 5))
    options.push(label('z', scales[2], height), 'xlabel style={sloped}, ylabel style={sloped}')
  }
  const plots =
    figure.kind === 'lines'
      ? linePlots(figure, panel, scales, palette)
      : gridPlots(figure, panel, scales, palette)
  // An axis with no plot ignores its range.
  const corner = scales.slice(0, isSurface ? 3 : 2)
  const anchor = plotOf('draw=none', corner, [corner.map((scale) => endsOf(scale)[0])])
  return [
    '\\begin{axis}[',
    ...options.map((option) => `  ${option},`),
    ']',
    ...(plots.some((line) => line.startsWith('\\addplot')) ? [] : anchor),
    ...plots,
    ...marksIn(print, panel, scales, pt(0.6 * width), (1.2 * em) / height),
    '\\end{axis}',
  ]
}

/** What belongs to all the panels: the title of the y axis if they stand in rows, and the user's text. */
function sharedText({ figure, palette }: Print, grid: Grid): string[] {
  const { columns, rows, width, height, across, down } = grid
  const bottom = -(rows - 1) * down
  const [fullWidth, fullHeight] = [(columns - 1) * across + width, height - bottom]
  const labels = (figure.labels ?? [])
    .filter(({ isShare }) => isShare)
    .map((label) => {
      const place = `${pt(label.x * fullWidth)},${pt(bottom + label.y * fullHeight)}`
      return noteNode(label, place, palette, pt(0.6 * fullWidth))
    })
  if (rows === 1 || figure.kind === 'surface') return labels
  const middle = `current bounding box.west |- 0pt,${pt(bottom + fullHeight / 2)}`
  return [`\\node[rotate=90, above] at (${middle}) {${texOf(figure.y.title)}};`, ...labels]
}

function bodyOf({ figure, ...view }: Picture<Figure>, settings: Settings): string[] {
  const [{ width }, em] = [SIZES[settings.size], emOf(settings)]
  if (figure.kind === 'table')
    return [...tabularOf(figure), ...letteringOf({ figure, palette: PALETTES.light }, width, em)]
  const print = toPrint({ ...view, figure }, settings)
  const grid = gridOf(print, settings)
  return [
    ...grid.names.flatMap((_, panel) => axisOf(print, grid, panel)),
    ...sharedText(print, grid),
    ...letteringOf(print, width, em),
  ]
}

export function toTex(picture: Picture<Figure>, settings: Settings): string {
  const body = bodyOf(picture, settings).join('\n')
  return String.raw`% Made by Smile Lab. Compile it with pdflatex, or copy the tikzpicture into a document
% that has the two pgfplots lines of this preamble.
\RequirePackage{fix-cm}
\documentclass{article}
\usepackage{pgfplots}
\pgfplotsset{compat=1.16}
\newsavebox{\chart}
\begin{document}
\begin{lrbox}{\chart}

\begin{tikzpicture}[font=${fontOf(emOf(settings))}]
${colourDefinitions(body).join('\n')}
${body}
\end{tikzpicture}

\end{lrbox}
% A page of the picture's own size. The standalone class is not in a basic installation.
\pdfpagewidth=\dimexpr\wd\chart+4pt\relax
\pdfpageheight=\dimexpr\ht\chart+\dp\chart+4pt\relax
\hoffset=\dimexpr2pt-1in\relax
\voffset=\hoffset
\shipout\box\chart
\end{document}
`
}
