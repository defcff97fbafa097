import type { ReactElement } from 'react'
import { colourOf, dashesOf, PALETTES, type Pen, type Shape, shapeOf } from '../figure/palette.ts'
import { useTheme } from './theme.ts'

const OUTLINES: Record<Shape, string> = {
  circle: 'M10 5a4 4 0 0 0 8 0a4 4 0 0 0 -8 0',
  square: 'M10 1h8v8h-8',
  diamond: 'M9 5l5 -5l5 5l-5 5',
  'triangle-up': 'M9 9l5 -8l5 8',
  'triangle-down': 'M9 1l5 8l5 -8',
  cross: 'M9.5 3.5h3v-3h3v3h3v3h-3v3h-3v-3h-3',
}

/** A short sample of a curve: its colour and its dash. */
export function Swatch({
  pen,
  mark = 'line',
  shape = shapeOf(pen),
}: {
  pen: Pen
  mark?: string
  shape?: Shape
}): ReactElement {
  const colour = colourOf(pen, PALETTES[useTheme()])
  const dashes = mark === 'line' ? dashesOf(pen, 2.5).join(' ') : undefined
  return (
    <svg className="swatch" viewBox="0 0 28 10" aria-hidden="true">
      {mark === 'points' || mark === 'dots' ? (
        <path d={OUTLINES[mark === 'points' ? shape : 'circle']} fill={colour} />
      ) : mark === 'rings' ? (
        <circle cx="14" cy="5" r="4.2" fill="none" stroke="currentColor" strokeWidth="1.2" />
      ) : (
        <path
          d="M0 5H28"
          stroke={colour}
          strokeWidth={
            mark === 'bars' || mark === 'histogram' ? 9 : mark === 'hairline' ? 1.2 : 2.5
          }
          strokeOpacity={mark === 'histogram' ? 0.35 : 1}
          strokeDasharray={dashes}
        />
      )}
    </svg>
  )
}
