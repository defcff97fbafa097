import Papa from 'papaparse'
import type { Figure } from '../figure/figure.ts'
import { legendText } from '../figure/legend.ts'
import { rowsOf } from '../figure/rows.ts'

/** The table comes first, so that it opens as it is. Title, caption and notes follow as comments. */
export function toCsv(figure: Figure): string {
  const table = rowsOf(figure)
  const details = figure.kind === 'lines' ? figure.series.filter((series) => series.detail) : []
  const comments = [
    [figure.title, figure.subtitle].filter(Boolean).join(' · '),
    ...details.map(legendText),
    ...(figure.labels ?? []).map(({ text }) => text),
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
