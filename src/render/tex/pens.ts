import { colourOf, dashesOf, type Palette, type Shape, shapeOf } from '../../figure/palette.ts'
import type { Series } from '../../figure/figure.ts'

/** Colours are named by their value, and the picture defines those that it uses. */
export const colourName = (hex: string): string => `smile${hex.slice(1, 7).toUpperCase()}`

export const colourDefinitions = (source: string): string[] =>
  [...new Set(source.match(/(?<=smile)[0-9A-F]{6}/g))].map(
    (hex) => `\\definecolor{smile${hex}}{HTML}{${hex}}`,
  )

const MARKS: Record<Shape, string> = {
  circle: 'mark=*, mark size=1.6pt',
  square: 'mark=square*, mark size=1.5pt',
  diamond: 'mark=diamond*, mark size=2.2pt',
  'triangle-up': 'mark=triangle*, mark size=2.2pt',
  'triangle-down': 'mark=triangle*, mark size=2.2pt, mark options={rotate=180}',
  cross: 'mark=+, mark size=2.2pt, line width=1pt',
}

export function styleOf(
  { pen, mark = 'line', shape }: Pick<Series, 'pen' | 'mark' | 'shape'>,
  palette: Palette,
): string {
  const colour = colourName(colourOf(pen, palette))
  switch (mark) {
    case 'points':
      return `${colour}, only marks, ${MARKS[shape ?? shapeOf(pen)]}`
    case 'dots':
      return `${colour}, only marks, mark=*, mark size=0.9pt`
    case 'rings':
      return `${colourName(palette.text)}, only marks, mark=o, mark size=3pt`
    case 'hairline':
      return `${colour}, line width=0.4pt, line join=round`
    case 'bars':
      return `${colour}, line width=2.5pt`
    case 'histogram':
      return `draw=${colour}, line width=0.3pt, fill=${colour}, fill opacity=0.2`
    case 'none':
      return `draw=none, fill=${colour}, fill opacity=0.2`
    case 'line': {
      const width = pen === 'reference' ? 0.7 : 1.2
      const dashes = dashesOf(pen, width).map((length, i) => `${i % 2 ? 'off' : 'on'} ${length}pt`)
      const pattern = dashes.length > 0 ? `, dash pattern=${dashes.join(' ')}` : ''
      return `${colour}, line width=${width}pt, line join=round${pattern}`
    }
  }
}
