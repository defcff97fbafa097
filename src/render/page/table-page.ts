// A table as SVG, between the title and the caption that a chart would have.
import { type TableFigure, textOf } from '../../figure/figure.ts'
import { PALETTES } from '../../figure/palette.ts'
import type { Size } from '../settings.ts'
import { letteringOf } from './lettering.ts'
import { planPage } from './page-plan.ts'
import { escapeMarkup, widthOf } from './text.ts'

const ROW_HEIGHT = 1.6
/** Between columns, in font sizes. */
const GAP = 1.5

export function drawTablePage(
  figure: TableFigure,
  size: Size,
  family: string,
): { svg: string; width: number; height: number } {
  const plan = planPage([figure], size, family)
  const { width, height, edge, inset } = plan
  const palette = PALETTES.light
  const grid = [figure.columns, ...figure.rows.map(({ cells }) => cells.map(textOf))]
  // In font sizes.
  const widths = figure.columns.map(
    (_, column) =>
      GAP + Math.max(...grid.map((row) => widthOf(row[column], { family, size: 1, isBold: true }))),
  )
  const total = widths.reduce((sum, each) => sum + each, 0)
  const em = Math.min(
    1.2 * plan.font.size,
    (width - 2 * edge) / total,
    (height - inset.top - inset.bottom) / (ROW_HEIGHT * grid.length + 1),
  )
  const rightOf = (column: number): number =>
    edge +
    ((width - 2 * edge) * widths.slice(0, column + 1).reduce((sum, each) => sum + each)) / total
  const rows = grid.map((texts, row) => {
    const bottom = inset.top + (row + 1) * ROW_HEIGHT * em
    const style = `font-family: ${family}; font-size: ${em}px; fill: ${palette.text}${row === 0 ? '; font-weight: bold' : ''}`
    const cells = texts.map((text, column) => {
      const place = column === 0 ? `x="${edge}"` : `x="${rightOf(column)}" text-anchor="end"`
      return `<text ${place} y="${bottom - 0.45 * em}" style="${style}">${escapeMarkup(text)}</text>`
    })
    const rule = `<path d="M${edge} ${bottom}H${width - edge}" stroke="${row === 0 ? palette.reference : palette.grid}"/>`
    return cells.join('') + rule
  })
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<rect width="${width}" height="${height}" fill="${palette.ground}"/>`,
    ...rows,
    letteringOf({ figure, palette }, plan),
    '</svg>',
  ].join('\n')
  return { svg, width, height }
}
