// One figure from those for several values of a slider.
import { commonLines, labelledNotes } from './common-text.ts'
import { areEqual } from './equal.ts'
import {
  type Axis,
  type Figure,
  type GridFigure,
  inPanel,
  isBlank,
  type LineFigure,
  type Range,
  type TableFigure,
  unionOf,
} from './figure.ts'
import { sweptLines } from './sweep-lines.ts'

export interface Sweep {
  /** The slider's id, its symbol such as "T", and its name in full. */
  id: string
  symbol: string
  name: string
  values: number[]
  /** The values in the slider's units, such as "3 months". */
  texts: string[]
}

/** More 3D scenes than this would use up a browser's WebGL contexts. */
const MOST_SURFACES = 9

function commonAxis(axes: Axis[]): Axis {
  const widest = (ranges: (Range | undefined)[]): Range | undefined =>
    ranges.every((range) => range !== undefined) ? unionOf(ranges) : undefined
  return {
    ...axes[0],
    range: widest(axes.map(({ range }) => range)),
    limits: widest(axes.map(({ limits }) => limits)),
  }
}

function sweptGrids(figures: GridFigure[], labels: string[]): GridFigure {
  const sheets = figures[0].sheets.flatMap((_, index) => {
    const each = figures.flatMap(({ sheets, clouds }, step) =>
      sheets[index]
        ? { sheet: sheets[index], clouds: inPanel(clouds, index), label: labels[step] }
        : [],
    )
    if (areEqual(each.map(({ sheet }) => sheet))) return each[0]
    return each.map(({ sheet, clouds, label }) => ({
      sheet: { ...sheet, name: `${sheet.name}, ${label}` },
      clouds,
    }))
  })
  const clouds = sheets.flatMap((each, panel) => each.clouds.map((cloud) => ({ ...cloud, panel })))
  return {
    ...figures[0],
    z: commonAxis(figures.map(({ z }) => z)),
    sheets: sheets.map(({ sheet }) => sheet),
    clouds: clouds.length > 0 ? clouds : undefined,
  }
}

function sweptTables(figures: TableFigure[], { symbol }: Sweep, texts: string[]): TableFigure {
  const [first] = figures
  const heads = figures.map(({ columns }) => columns)
  const rows = figures.flatMap(({ rows, columns }, step) =>
    rows.map((row) => ({
      ...row,
      cells: [row.cells[0], texts[step], ...row.cells.slice(1)],
      // A heading that names a value is true of these rows alone.
      remark: areEqual(heads)
        ? row.remark
        : [columns.slice(1).join(', '), row.remark].join(' ').trim(),
    })),
  )
  const [name, ...rest] = first.columns.map((head, i) =>
    areEqual(heads.map((each) => each[i])) ? head : '',
  )
  const footnotes = commonLines(figures.map((each) => each.footnotes))
  return { ...first, columns: [name, symbol, ...rest], rows, footnotes }
}

/** What is drawn, without the words around it. */
function marksOf(figure: Figure): unknown {
  if (figure.kind === 'table') return figure.rows
  return figure.kind === 'lines' ? figure.series.map(({ x, y }) => [x, y]) : figure.sheets
}

/** There is a figure for each of the sweep's values. A sweep that moves nothing only takes words away. */
function withSweep(all: Figure[], sweep: Sweep, by: 'colour' | 'panel'): Figure {
  const allLabels = sweep.texts.map((text) => `${sweep.symbol} = ${text}`)
  const { kind } = all.find((figure) => !isBlank(figure)) ?? all[0]
  const steps = [...all.keys()].filter((step) => all[step].kind === kind && !isBlank(all[step]))
  const notes = labelledNotes(
    all.map((figure) =>
      figure.kind === kind || isBlank(figure)
        ? figure.notes
        : ['the chart is of another kind, and is left out.'],
    ),
    allLabels,
  )
  if (steps.length === 0) return { ...all[0], notes }

  const [figures, labels] = [steps.map((step) => all[step]), steps.map((step) => allLabels[step])]
  const moves = !areEqual(all.map(marksOf))
  function merged(): Figure {
    const [first] = figures
    if (first.kind === 'lines') {
      const members = steps.map((step) => ({
        figure: all[step] as LineFigure,
        label: allLabels[step],
        swept: { [sweep.id]: sweep.values[step] },
        step,
      }))
      return sweptLines(members, sweep, moves ? by : undefined)
    }
    if (!moves) return first
    if (first.kind !== 'table') return sweptGrids(figures as GridFigure[], labels)
    return sweptTables(
      figures as TableFigure[],
      sweep,
      steps.map((step) => sweep.texts[step]),
    )
  }
  const figure: Figure = {
    ...merged(),
    subtitle: commonLines(figures.map(({ subtitle }) => (subtitle ? [subtitle] : [])))[0],
    caption: [
      ...commonLines(figures.map(({ caption }) => caption)),
      ...(moves ? [`Swept: ${sweep.name} = ${sweep.texts.join(', ')}`] : []),
    ],
    notes,
    x: commonAxis(figures.map(({ x }) => x)),
    y: commonAxis(figures.map(({ y }) => y)),
  }
  if (figure.kind !== 'surface' || figure.sheets.length <= MOST_SURFACES) return figure
  const reason = `Shown as contours, since at most ${MOST_SURFACES} surfaces can be drawn in 3D.`
  return { ...figure, kind: 'contour', notes: [reason, ...notes] }
}

/** `figureAt` takes a value for each sweep. Where only one moves the chart, it goes by colour. */
export function withSweeps(sweeps: Sweep[], figureAt: (values: number[]) => Figure): Figure {
  const [first, second] = sweeps
  if (!first) return figureAt([])
  const row = (...more: number[]): Figure[] =>
    first.values.map((value) => figureAt([value, ...more]))
  if (!second) return withSweep(row(), first, 'colour')
  const rows = second.values.map((value) => row(value))
  const isTaken = rows.some((figures) => !areEqual(figures.map(marksOf)))
  const coloured = rows.map((figures) => withSweep(figures, first, 'colour'))
  return withSweep(coloured, second, isTaken ? 'panel' : 'colour')
}
