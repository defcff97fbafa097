import type { ReactElement } from 'react'
import { InputError } from '../quant/input-error.ts'
import type { Parameter } from '../quant/models/model.ts'
import { describeDomain, isInDomain } from '../quant/validation.ts'
import { formatPercent, formatWithUnit, parseNumber, type Units } from '../text/numbers.ts'
import { TextField } from './text-field.tsx'

interface NumberFieldProps {
  parameter: Parameter
  value: number
  onChange(value: number): void
  id?: string
  units?: Units
  showsPercent?: boolean
  /** It reads units, and shows none. */
  isPlain?: boolean
}

/** Takes the parameter's whole domain, which is wider than its slider. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { parameter, value, showsPercent } = props

  function commit(typed: string): void {
    const number = parseNumber(typed, props.units)
    if (isInDomain(number, parameter.domain)) return props.onChange(number)
    const hint = showsPercent && !typed.includes('%') ? ` For a percentage, type ${typed}%.` : ''
    throw new InputError(`${parameter.label} must be ${describeDomain(parameter.domain)}.${hint}`)
  }

  return (
    <TextField
      id={props.id}
      className="number-field"
      aria-label={`${parameter.label} ${parameter.symbol} value`}
      text={(showsPercent
        ? formatPercent(value)
        : formatWithUnit(value, props.isPlain ? {} : props.units)
      ).replace('−', '-')}
      onCommit={commit}
      onFocus={(event) => event.target.select()}
    />
  )
}
