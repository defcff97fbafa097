import Papa from 'papaparse'
import { type Figure, footerOf, SEPARATOR } from '../figure/figure.ts'
import { legendText } from '../figure/legend.ts'
import { rowsOf } from '../figure/rows.ts'

/** A spreadsheet starts a cell after any of these separators, and would run one that begins so. */
const defused = (text: string): string => text.replace(/([,;\t]["\s]*)([=+\-@])/g, "$1'$2")

/**
 * The table comes first, so that it opens as it is. Title, caption and notes follow as comments,
 * which are never quoted, or readers would take them for data.
 */
export function toCsv(figure: Figure): string {
  const details = figure.kind === 'lines' ? figure.series.filter((series) => series.detail) : []
  const comments = [
    [figure.title, figure.subtitle].filter(Boolean).join(SEPARATOR),
    ...new Set(details.map(legendText)),
    ...(figure.labels ?? []).map(({ text }) => text),
    ...footerOf(figure),
  ].map((line) => `# ${defused(line.replace(/[\r\n\u2028\u2029]+/g, ' '))}`)
  const rows = rowsOf(figure).map((row) =>
    row.map((cell) => (typeof cell === 'string' ? defused(cell) : cell)),
  )
  // Outside quotes, a # in a name would begin a comment.
  const quotes = (cell: unknown): boolean => typeof cell === 'string' && cell.includes('#')
  return [Papa.unparse(rows, { escapeFormulae: true, quotes }), ...comments, ''].join('\r\n')
}
