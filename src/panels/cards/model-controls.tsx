import { ChevronDown, ChevronUp } from 'lucide-react'
import { type ReactElement, type ReactNode, useState } from 'react'
import type { Horizon } from '../../charts/chart.ts'
import type { Formulas, Model, Params, Preset } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import type { Control } from '../../scene/controls.ts'
import type { Change, Scene } from '../../scene/schema.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { useScene, useSceneData } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { Equation } from '../../ui/equation.tsx'
import { ParameterRow } from '../sliders/parameter-row.tsx'
import { FormulaFields } from './formula-fields.tsx'

interface ModelControlsProps {
  model: Model
  controls: Control[]
  paramsOf(scene: Scene): Params | undefined
  horizon: Horizon
  change(params: Params, formulas?: Formulas): Change
  /** Buttons beside the presets, and after a slider. */
  actions?: ReactNode
  buttonsFor?(control: Control): ReactNode
  /** In words, what is unusual among the details. */
  changes?: string[]
  /** More controls, among the details. */
  children?: ReactNode
}

const OWN_VALUES = 'Your own values'

function PresetSelect({
  model: { presets, formulas },
  paramsOf,
  change,
}: ModelControlsProps): ReactElement {
  const isCurrent = (preset: Preset, params: Params = {}): boolean =>
    Object.entries(preset.params).every(([name, value]) => params[name] === value) &&
    JSON.stringify(preset.formulas) === JSON.stringify(formulas)
  const current = useScene(
    (scene) => presets.find((preset) => isCurrent(preset, paramsOf(scene)))?.name,
  )
  const names = [...(current ? [] : [OWN_VALUES]), ...presets.map(({ name }) => name)]
  function choosePreset(name: string): void {
    const preset = presets.find((candidate) => candidate.name === name)
    if (preset) edit(change(preset.params, preset.formulas))
  }
  return (
    <Select
      label="Preset"
      hidesLabel
      options={names.map((name): [string, string] => [name, name])}
      value={current ?? OWN_VALUES}
      onChange={choosePreset}
    />
  )
}

/** One that holds is a detail. */
function Conditions({
  model,
  paramsOf,
  horizon,
  hold,
}: ModelControlsProps & { hold: boolean }): ReactElement[] {
  const conditions = useSceneData((scene) => {
    const params = paramsOf(scene)
    const all = (params && model.conditions?.(params, horizon(scene))) ?? []
    return all.filter(({ status }) => hold === (status === 'holds'))
  })
  return conditions.map((condition, index) => <ConditionLine key={index} {...condition} />)
}

function Readout({ model, paramsOf }: ModelControlsProps): ReactElement {
  const text = useScene((scene) => paramsOf(scene) && model.readout!(paramsOf(scene)!))
  return <p className="credit">{text}</p>
}

/** Everything that a model declares about itself, as controls. */
export function ModelControls(props: ModelControlsProps): ReactElement {
  const { model, controls, paramsOf, change, changes = [] } = props
  const [isUnfolded, setUnfolded] = useState(false)

  /** Names that stay in the formulas keep their values. */
  function rewrite(next: Formulas): void {
    const fresh = defaultParams(model.withFormulas!(next).parameters)
    const kept = Object.entries(paramsOf(sceneStore.getState().scene)!).filter(([name]) =>
      Object.hasOwn(fresh, name),
    )
    edit(change({ ...fresh, ...Object.fromEntries(kept) }, next))
  }

  return (
    <>
      {model.formulas && <FormulaFields formulas={model.formulas} onChange={rewrite} />}
      <div>
        {controls.map((control) => (
          <ParameterRow key={control.id} control={control}>
            {props.buttonsFor?.(control)}
          </ParameterRow>
        ))}
      </div>
      <div className="preset-row">
        <PresetSelect {...props} />
        {props.actions}
        <Button
          icon={isUnfolded ? ChevronUp : ChevronDown}
          aria-expanded={isUnfolded}
          title="Equation, method and price of risk"
          onClick={() => setUnfolded(!isUnfolded)}
        >
          Details
        </Button>
      </div>
      <Conditions {...props} hold={false} />
      {model.readout && <Readout {...props} />}
      {!isUnfolded && changes.length > 0 && <p className="credit">{changes.join(' · ')}</p>}
      {isUnfolded && (
        <>
          <Equation lines={model.equation} />
          <Conditions {...props} hold />
          {props.children}
          <p className="credit">
            {model.summary} {model.credit}.
          </p>
        </>
      )}
    </>
  )
}
