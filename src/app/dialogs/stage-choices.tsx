import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { controlsOf } from '../../charts/chart.ts'
import { stageOf } from '../../charts/stage.ts'
import { changeSection } from '../../scene/changes.ts'
import { MARKET_CONTROLS, nameOf } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import { shownStore } from '../../state/shown.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { Checkbox, Select } from '../../ui/choice.tsx'
import { closeDialog } from '../../ui/dialog-store.ts'
import { Dialog } from '../../ui/dialog.tsx'

const ALL = ''

/** Which chart and which sliders a presentation or an embedded page shows. */
export function StageChoices({ allowsAll }: { allowsAll?: boolean }): ReactElement {
  const { charts } = useStore(shownStore)
  const scene = useStore(sceneStore, (state) => state.scene)
  const stage = stageOf(charts, scene)
  const { sliders } = stage
  const change = (patch: Partial<Scene['stage']>): void =>
    edit(changeSection('stage', { ...stage, ...patch }))
  const controls = controlsOf(charts, scene).filter(
    (each) => !MARKET_CONTROLS.includes(each) || sliders.includes(each.id),
  )
  const options = charts.map(({ id, title }): [string, string] => [id, title])
  return (
    <>
      <div className="controls">
        <Select
          label="Chart"
          options={allowsAll ? [...options, [ALL, 'All of them']] : options}
          value={allowsAll && stage.charts.length > 1 ? ALL : stage.charts[0]}
          onChange={(id) => change({ charts: id === ALL ? charts.map((each) => each.id) : [id] })}
        />
        <Button disabled={sliders.length === 0} onClick={() => change({ sliders: [] })}>
          No sliders
        </Button>
      </div>
      <fieldset className="choices">
        <legend>Sliders to show</legend>
        {controls.map((control) => (
          <Checkbox
            key={control.id}
            label={nameOf(control)}
            isChecked={sliders.includes(control.id)}
            onChange={(isOn) => {
              const others = sliders.filter((id) => id !== control.id)
              change({ sliders: isOn ? [...others, control.id] : others })
            }}
          />
        ))}
      </fieldset>
    </>
  )
}

export function StageDialog(): ReactElement {
  const done = (
    <Button isPrimary onClick={closeDialog}>
      Done
    </Button>
  )
  return (
    <Dialog title="What to show" actions={done}>
      <StageChoices allowsAll />
    </Dialog>
  )
}
