import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { type Chart, controlsOf } from '../../charts/chart.ts'
import { changeSection } from '../../scene/changes.ts'
import { MARKET_CONTROLS, nameOf } from '../../scene/controls.ts'
import type { Scene } from '../../scene/schema.ts'
import { shownStore } from '../../state/shown.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { Checkbox, Select } from '../../ui/choice.tsx'

/** The chart of the open tab that was chosen for the stage. */
export const stagedChart = ({ stage }: Scene): Chart | undefined =>
  shownStore.getState().charts.find(({ id }) => stage.charts.includes(id))

const ALL = ''

/** Which chart and which sliders a presentation or an embedded page shows. */
export function StageChoices({ allowsAll }: { allowsAll?: boolean }): ReactElement {
  const { charts } = useStore(shownStore)
  const scene = useStore(sceneStore, (state) => state.scene)
  const { sliders } = scene.stage
  const controls = controlsOf(charts, scene).filter(
    (each) => !MARKET_CONTROLS.includes(each) || sliders.includes(each.id),
  )
  const options = charts.map(({ id, title }): [string, string] => [id, title])
  return (
    <>
      <Select
        label="Chart"
        options={allowsAll ? [[ALL, 'All of them'], ...options] : options}
        value={stagedChart(scene)?.id ?? (allowsAll ? ALL : charts[0].id)}
        onChange={(id) => edit(changeSection('stage', { charts: id === ALL ? [] : [id] }))}
      />
      <fieldset className="choices">
        <legend>Sliders to show</legend>
        {controls.map((control) => (
          <Checkbox
            key={control.id}
            label={nameOf(control)}
            isChecked={sliders.includes(control.id)}
            onChange={(isOn) => {
              const others = sliders.filter((id) => id !== control.id)
              edit(changeSection('stage', { sliders: isOn ? [...others, control.id] : others }))
            }}
          />
        ))}
      </fieldset>
    </>
  )
}
