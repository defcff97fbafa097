import { type ReactElement, useState } from 'react'

interface DateFieldProps {
  label: string
  /** YYYY-MM-DD. */
  value: string | undefined
  className?: string
  onChange(date: string | undefined): void
}

export function DateField({
  label,
  value = '',
  className = '',
  onChange,
}: DateFieldProps): ReactElement {
  const [draft, setDraft] = useState<string>()
  return (
    <label className={`field ${className}`}>
      {label}
      <input
        type="date"
        max="9999-12-31"
        value={draft ?? value}
        onChange={({ target }) => {
          setDraft(target.value)
          // A year passes through 0002, 0020 and 0202 as it is typed.
          if (target.value >= '1000') onChange(target.value)
        }}
        onBlur={() => {
          if (draft === '') onChange(undefined)
          setDraft(undefined)
        }}
      />
    </label>
  )
}
