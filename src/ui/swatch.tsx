import type { ReactElement } from 'react'
import { colourOf, dashesOf, PALETTES, type Pen } from './palette.ts'
import { useTheme } from './theme.ts'

/** A short sample of a curve: its colour and its dash. */
export function Swatch({ pen, mark = 'line' }: { pen: Pen; mark?: string }): ReactElement {
  const colour = colourOf(pen, PALETTES[useTheme()])
  const dashes = mark === 'line' ? dashesOf(pen, 2.5).join(' ') : undefined
  return (
    <svg className="swatch" viewBox="0 0 28 10" aria-hidden="true">
      {mark === 'points' || mark === 'dots' ? (
        <circle cx="14" cy="5" r="4" fill={colour} />
      ) : (
        <path
          d="M0 5H28"
          stroke={colour}
          strokeWidth={mark === 'bars' || mark === 'histogram' ? 9 : 2.5}
          strokeOpacity={mark === 'histogram' ? 0.35 : 1}
          strokeDasharray={dashes}
        />
      )}
    </svg>
  )
}
