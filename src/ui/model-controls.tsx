import { Check, OctagonX, TriangleAlert } from 'lucide-react'
import type { ReactElement } from 'react'
import type { Model, Params } from '../quant/models/model.ts'
import { type Change, edit } from '../scene/store.ts'
import { Select } from './choice.tsx'
import { Equation } from './equation.tsx'
import { ParameterRow } from './parameter-row.tsx'

interface ModelControlsProps {
  model: Model
  params: Params
  expiry: number
  change(params: Params): Change
}

const ICONS = { holds: Check, caution: TriangleAlert, invalid: OctagonX }
const OWN_VALUES = 'Your own values'

/** Everything that a model declares about itself, as controls. */
export function ModelControls({ model, params, expiry, change }: ModelControlsProps): ReactElement {
  const { presets } = model
  const current = presets.find((preset) =>
    Object.entries(preset.params).every(([name, value]) => params[name] === value),
  )
  const names = [...(current ? [] : [OWN_VALUES]), ...presets.map((preset) => preset.name)]

  function choosePreset(name: string): void {
    const preset = presets.find((candidate) => candidate.name === name)
    if (preset) edit(change(preset.params))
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
      {Object.entries(model.parameters).map(([name, parameter]) => (
        <ParameterRow
          key={name}
          parameter={parameter}
          value={params[name]}
          change={(value) => change({ ...params, [name]: value })}
        />
      ))}
      {model.conditions?.(params, expiry).map(({ status, text }, index) => {
        const Icon = ICONS[status]
        return (
          <p key={index} className={`condition ${status}`}>
            <Icon aria-hidden="true" />
            {text}
          </p>
        )
      })}
      <p className="credit">
        {model.summary} {model.credit}.
      </p>
    </>
  )
}
