// Text that is written where it will stand.
import { type ReactElement, useEffect, useRef, useState } from 'react'
import type { Parameter } from '../../quant/models/model.ts'
import type { Domain } from '../../quant/validation.ts'
import { counted, DURATIONS } from '../../text/numbers.ts'
import { NumberField } from '../../ui/number-field.tsx'
import { Prose } from '../prose-view.tsx'

interface FieldProps {
  label: string
  placeholder: string
  text: string
  most: number
  onChange(text: string): void
}

/** A text that is too long stays in its field, with the reason why it is not kept. */
function useLimited({ label, text, most, onChange }: FieldProps) {
  const [long, setLong] = useState<{ typed: string; over: string }>()
  const typed = long?.over === text ? long.typed : undefined
  const input = {
    'aria-label': label,
    'aria-invalid': typed ? true : undefined,
    value: typed ?? text,
    onChange({ target: { value } }: { target: { value: string } }): void {
      setLong(value.length > most ? { typed: value, over: text } : undefined)
      if (value.length <= most) onChange(value)
    },
  }
  const problem = typed && (
    <p className="field-problem" role="alert">
      This can have {counted(most, 'character')}, and has {typed.length.toLocaleString('en')}.
      Shorten it to keep it.
    </p>
  )
  return { input, problem }
}

export function LineField(props: FieldProps & { className?: string }): ReactElement {
  const { input, problem } = useLimited(props)
  return (
    <>
      <input
        type="text"
        className={`line-field ${props.className ?? ''}`}
        autoComplete="off"
        placeholder={props.placeholder}
        {...input}
      />
      {problem}
    </>
  )
}

/** It shows the prose as a student sees it. A click brings up its source, above it. */
export function ProseField(props: FieldProps): ReactElement {
  const { text, placeholder } = props
  const { input, problem } = useLimited(props)
  const field = useRef<HTMLTextAreaElement>(null)
  const [isOpen, setOpen] = useState(false)
  // Closing moves what lies below, so it waits until the click that took the focus away has landed.
  useEffect(() => {
    if (!isOpen) return undefined
    const listening = new AbortController()
    const close = (): void =>
      void setTimeout(() => setOpen(document.activeElement === field.current))
    for (const type of ['click', 'keyup'])
      addEventListener(type, close, { signal: listening.signal })
    return () => listening.abort()
  }, [isOpen])
  const rows = input.value
    .split('\n')
    .reduce((count, line) => count + Math.ceil((line.length + 1) / 48), 0)
  return (
    <div className="prose-field" data-open={isOpen || undefined} onFocus={() => setOpen(true)}>
      <textarea
        ref={field}
        rows={Math.min(Math.max(rows, 2), 14)}
        placeholder={placeholder}
        {...input}
      />
      <p className="remarks">*emphasis* · **strong** · - a list · $\sigma^2$</p>
      {problem}
      {text.trim() ? <Prose text={text} /> : <p className="prompt">{placeholder}</p>}
    </div>
  )
}

const ANY: Parameter = {
  symbol: '',
  label: '',
  meaning: '',
  domain: {},
  slider: { min: 0, max: 1 },
  default: 0,
}

export function NumberSetting({
  label,
  value,
  domain = {},
  onChange,
}: {
  label: string
  value: number
  domain?: Domain
  onChange(value: number): void
}): ReactElement {
  return (
    <label className="field">
      {label}
      <NumberField
        parameter={{ ...ANY, label, domain }}
        value={value}
        units={{ '%': 1, ...DURATIONS }}
        onChange={onChange}
        isPlain
      />
    </label>
  )
}
