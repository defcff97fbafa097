import { type ReactElement, useId } from 'react'

interface ChoiceProps<Value extends string> {
  label: string
  /** What each value is called, in the order shown. */
  options: Partial<Record<Value, string>>
  value: Value
  onChange(value: Value): void
}

const entriesOf = <Value extends string>(options: Partial<Record<Value, string>>) =>
  Object.entries(options) as [Value, string][]

/** A few options, all in sight. */
export function Segmented<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const name = useId()
  return (
    <div className="segmented" role="radiogroup" aria-label={props.label}>
      {entriesOf(props.options).map(([value, text]) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {text}
        </label>
      ))}
    </div>
  )
}

export function Select<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const id = useId()
  return (
    <div className="select">
      <label htmlFor={id}>{props.label}</label>
      <select
        id={id}
        value={props.value}
        onChange={(event) => props.onChange(event.target.value as Value)}
      >
        {entriesOf(props.options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  )
}

interface CheckboxProps {
  label: string
  isChecked: boolean
  onChange(isChecked: boolean): void
}

export function Checkbox({ label, isChecked, onChange }: CheckboxProps): ReactElement {
  return (
    <label className="checkbox">
      <input
        type="checkbox"
        checked={isChecked}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  )
}
