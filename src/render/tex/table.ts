import { type TableFigure, textOf } from '../../figure/figure.ts'
import { texOf } from './text.ts'

export function tabularOf({ columns, rows }: TableFigure): string[] {
  const line = (texts: string[]): string =>
    `  ${texts.map((text) => `{${texOf(text)}}`).join(' & ')} \\\\`
  return [
    `\\node[inner sep=0pt] {\\begin{tabular}{@{}l${'r'.repeat(columns.length - 1)}@{}}`,
    `${line(columns)} \\hline`,
    ...rows.map(({ cells }) => line(cells.map(textOf))),
    '\\end{tabular}};',
  ]
}
