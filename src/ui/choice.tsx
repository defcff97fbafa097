import { type ReactElement, useId } from 'react'

type Key = string | number

interface ChoiceProps<Value extends Key> {
  label: string
  /** What each value is called, in the order shown. An object would sort whole numbers. */
  options: Partial<Record<Value, string>> | [Value, string][]
  value: Value
  onChange(value: Value): void
}

const entriesOf = <Value extends Key>(options: ChoiceProps<Value>['options']) =>
  Array.isArray(options) ? options : (Object.entries(options) as [Value, string][])

/** A few options, all in sight. */
export function Segmented<Value extends Key>(props: ChoiceProps<Value>): ReactElement {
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

export function Select<Value extends Key>(
  props: ChoiceProps<Value> & { hidesLabel?: boolean },
): ReactElement {
  const id = useId()
  return (
    <div className="select">
      <label htmlFor={id} className={props.hidesLabel ? 'unseen' : undefined}>
        {props.label}
      </label>
      <select
        id={id}
        value={props.value}
        onChange={({ target }) => props.onChange(entriesOf(props.options)[target.selectedIndex][0])}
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
