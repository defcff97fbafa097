import { Lock, LockOpen } from 'lucide-react'
import { type ReactElement, type ReactNode, use } from 'react'
import type { Formulas, Model, Parameter, Params } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import { type Change, edit } from '../../state/store.ts'
import { Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Equation } from '../../ui/equation.tsx'
import { FitToQuotes } from './fit-controls.tsx'
import { FormulaFields } from './formula-fields.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { ParameterRow } from '../sliders/parameter-row.tsx'

interface RowsProps {
  parameters: Record<string, Parameter>
  values: Params
  /** The sliders' ids, less the parameter's name. */
  prefix: string
  /** The parameters that a fit leaves alone. */
  locks?: { names: string[]; onChange(names: string[]): void }
}

const toggled = (names: string[], name: string): string[] =>
  names.includes(name) ? names.filter((other) => other !== name) : [...names, name]

export function ParameterRows({ parameters, values, prefix, locks }: RowsProps): ReactElement[] {
  const canFit = use(FitToQuotes) !== undefined
  return Object.entries(parameters).map(([name, parameter]) => (
    <ParameterRow
      key={name}
      parameter={parameter}
      value={values[name]}
      control={`${prefix}.${name}`}
    >
      {locks && (canFit || locks.names.includes(name)) && (
        <IconButton
          icon={locks.names.includes(name) ? Lock : LockOpen}
          label={`Lock ${parameter.symbol || name} in fits`}
          aria-pressed={locks.names.includes(name)}
          onClick={() => locks.onChange(toggled(locks.names, name))}
        />
      )}
    </ParameterRow>
  ))
}

interface ModelControlsProps extends Pick<RowsProps, 'locks' | 'prefix'> {
  /** Buttons beside the presets. */
  actions?: ReactNode
  model: Model
  params: Params
  expiry: number
  change(params: Params, formulas?: Formulas): Change
  /** More controls, under the model's own. */
  children?: ReactNode
}

const OWN_VALUES = 'Your own values'

/** Everything that a model declares about itself, as controls. */
export function ModelControls(props: ModelControlsProps): ReactElement {
  const { model, params, expiry, change } = props
  const { presets, formulas } = model
  const current = presets.find(
    (preset) =>
      JSON.stringify(preset.formulas) === JSON.stringify(formulas) &&
      Object.entries(preset.params).every(([name, value]) => params[name] === value),
  )
  const names = [...(current ? [] : [OWN_VALUES]), ...presets.map((preset) => preset.name)]

  function choosePreset(name: string): void {
    const preset = presets.find((candidate) => candidate.name === name)
    if (preset) edit(change(preset.params, preset.formulas))
  }

  /** Names that stay in the formulas keep their values. */
  function rewrite(next: Formulas): void {
    const fresh = defaultParams(model.withFormulas!(next).parameters)
    const kept = Object.entries(params).filter(([name]) => Object.hasOwn(fresh, name))
    edit(change({ ...fresh, ...Object.fromEntries(kept) }, next))
  }

  return (
    <>
      <Equation lines={model.equation} />
      <div className="preset-row">
        <Select
          label="Preset"
          options={Object.fromEntries(names.map((name) => [name, name]))}
          value={current?.name ?? OWN_VALUES}
          onChange={choosePreset}
        />
        {props.actions}
      </div>
      {formulas && <FormulaFields formulas={formulas} onChange={rewrite} />}
      <ParameterRows
        parameters={model.parameters}
        values={params}
        locks={props.locks}
        prefix={props.prefix}
      />
      {model.conditions?.(params, expiry).map((condition, index) => (
        <ConditionLine key={index} {...condition} />
      ))}
      {props.children}
      <p className="credit">
        {model.summary} {model.credit}.
      </p>
    </>
  )
}
