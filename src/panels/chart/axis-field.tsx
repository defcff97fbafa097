import type { ReactElement } from 'react'
import { asDate, type Axis } from '../../figure/figure.ts'
import { InputError } from '../../quant/input-error.ts'
import { DURATIONS, formatNumber, parseNumber } from '../../text/numbers.ts'
import { TextField } from '../../ui/text-field.tsx'

interface AxisFieldProps {
  /** Left out for a plain number. */
  axis?: Axis
  word: string
  label: string
  value: number
  onChange(value: number): void
}

function read(typed: string, axis?: Axis): number {
  if (!axis?.isDate)
    return parseNumber(
      typed,
      axis?.title.includes('years') ? DURATIONS : { '%': axis?.title.includes('%') ? 1 : 100 },
    )
  const time = /^\d{4}-\d\d-\d\d$/.test(typed.trim()) ? Date.parse(typed.trim()) : NaN
  if (Number.isNaN(time)) throw new InputError('Type a date as YYYY-MM-DD.')
  return time
}

/** A value in an axis's own units. */
export function AxisField({ axis, word, label, value, onChange }: AxisFieldProps): ReactElement {
  return (
    <label className="field axis-field">
      {word}
      <TextField
        aria-label={label}
        text={axis?.isDate ? asDate(value) : formatNumber(value).replace('−', '-')}
        onFocus={({ target }) => target.select()}
        onCommit={(typed) => onChange(read(typed, axis))}
      />
    </label>
  )
}
