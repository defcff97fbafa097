import Papa from 'papaparse'
import type { Figure, GridFigure, LineFigure, Series } from '../figure.ts'
import { legendText } from '../legend-text.ts'

type Row = (string | number | null)[]

function columnsOf({ name, mark, x, y, band }: Series): Pick<Series, 'name' | 'x' | 'y'>[] {
  const edges = band
    ? (['low', 'high'] as const).map((end) => ({
        name: `${name} (${band.name}, ${end})`,
        x,
        y: band[end],
      }))
    : []
  return [...(mark === 'none' ? [] : [{ name, x, y }]), ...edges]
}

/** A column for each series if they share their x values, else a row for each point. */
function lineRows({ series: drawn, x, y }: LineFigure): Row[] {
  const series = drawn.flatMap(columnsOf)
  const shared = series[0]?.x ?? []
  const sharesX = series.every(
    (each) => each.x.length === shared.length && each.x.every((value, i) => value === shared[i]),
  )
  if (!sharesX) {
    const points = series.flatMap((each) => each.x.map((at, i) => [each.name, at, each.y[i]]))
    return [['Series', x.title, y.title], ...points]
  }
  return [
    [x.title, ...series.map(({ name }) => `${name}: ${y.title}`)],
    ...shared.map((at, i) => [at, ...series.map((each) => each.y[i])]),
  ]
}

function gridRows({ sheets, x, y, z }: GridFigure): Row[] {
  const [first] = sheets
  const points = first?.y.flatMap((atY, row) =>
    first.x.map((atX, column) => [atX, atY, ...sheets.map((sheet) => sheet.z[row][column])]),
  )
  return [[x.title, y.title, ...sheets.map(({ name }) => `${name}: ${z.title}`)], ...(points ?? [])]
}

/** The table comes first, so that it opens as it is. Title, caption and notes follow as comments. */
export function toCsv(figure: Figure): string {
  const table = figure.kind === 'lines' ? lineRows(figure) : gridRows(figure)
  const details = figure.kind === 'lines' ? figure.series.filter((series) => series.detail) : []
  const comments = [
    [figure.title, figure.subtitle].filter(Boolean).join(' · '),
    ...details.map(legendText),
    ...figure.caption,
    ...figure.notes,
  ].map((line) => [`# ${line}`])
  // A spreadsheet set to another separator may start a cell after a semicolon or a tab.
  const defused = [...table, ...comments].map((row) =>
    row.map((cell) =>
      typeof cell === 'string' ? cell.replace(/([;\t]["\s]*)([=+\-@])/g, "$1'$2") : cell,
    ),
  )
  return `${Papa.unparse(defused, { escapeFormulae: true })}\r\n`
}
