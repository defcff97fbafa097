import { Layers, Pause, Play } from 'lucide-react'
import { memo, type ReactElement } from 'react'
import { useStore } from 'zustand'
import type { Parameter } from '../../quant/models/model.ts'
import { toggleSweep } from '../../scene/controls.ts'
import { SWEEP_COUNTS } from '../../scene/marks-schema.ts'
import { playStore, togglePlay } from '../../state/play.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { Select } from '../../ui/choice.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { NumberField } from '../../ui/number-field.tsx'
import type { Units } from '../../text/numbers.ts'

const useSweepOf = (control: string): Scene['sweep'] =>
  useStore(sceneStore, ({ scene: { sweep } }) => (sweep?.control === control ? sweep : undefined))

export const SliderButtons = memo(function SliderButtons({
  control,
  name,
}: Record<'control' | 'name', string>): ReactElement {
  const isPlaying = useStore(playStore, (state) => state.control === control)
  const isSwept = useSweepOf(control) !== undefined
  return (
    <>
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={`Play ${name}`}
        aria-pressed={isPlaying}
        onClick={() => togglePlay(control)}
      />
      <IconButton
        icon={Layers}
        label={`Sweep ${name}`}
        title={`Sweep ${name}: draw a family of curves`}
        aria-pressed={isSwept}
        onClick={() => edit(toggleSweep(control))}
      />
    </>
  )
})

export function SweepRange({
  control,
  parameter,
  units,
}: {
  control: string
  parameter: Parameter
  units?: Units
}): ReactElement | null {
  const sweep = useSweepOf(control)
  if (!sweep) return null
  const change = (patch: Partial<Scene['sweep']>): void =>
    edit((scene) => ({ ...scene, sweep: { ...sweep, ...patch } }))
  return (
    <div className="sweep-range">
      {(['from', 'to'] as const).map((end) => (
        <div className="field" key={end}>
          {end}
          <NumberField
            parameter={{ ...parameter, label: `Sweep ${end}` }}
            value={sweep[end]}
            units={units}
            onChange={(value) => change({ [end]: value })}
          />
        </div>
      ))}
      <Select
        label="Curves"
        options={Object.fromEntries(SWEEP_COUNTS.map((count) => [count, String(count)]))}
        value={String(sweep.count)}
        onChange={(count) => change({ count: Number(count) })}
      />
    </div>
  )
}
