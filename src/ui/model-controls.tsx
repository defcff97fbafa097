import type { ReactElement, ReactNode } from 'react'
import type { Formulas, Model, Parameter, Params } from '../quant/models/model.ts'
import { defaultParams } from '../quant/models/parameters.ts'
import { type Change, edit } from '../scene/store.ts'
import { Select } from './choice.tsx'
import { ConditionLine } from './condition.tsx'
import { Equation } from './equation.tsx'
import { FormulaFields } from './formula-fields.tsx'
import { ParameterRow } from './parameter-row.tsx'

interface RowsProps {
  parameters: Record<string, Parameter>
  values: Params
  change(values: Params): Change
}

export function ParameterRows({ parameters, values, change }: RowsProps): ReactElement[] {
  return Object.entries(parameters).map(([name, parameter]) => (
    <ParameterRow
      key={name}
      parameter={parameter}
      value={values[name]}
      change={(value) => change({ ...values, [name]: value })}
    />
  ))
}

interface ModelControlsProps {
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
      <Select
        label="Preset"
        options={Object.fromEntries(names.map((name) => [name, name]))}
        value={current?.name ?? OWN_VALUES}
        onChange={choosePreset}
      />
      {formulas && <FormulaFields formulas={formulas} onChange={rewrite} />}
      <ParameterRows
        parameters={model.parameters}
        values={params}
        change={(values) => change(values, formulas)}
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
