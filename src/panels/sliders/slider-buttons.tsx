import { Layers, Pause, Play } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { type Control, symbolOf } from '../../scene/controls.ts'
import { parseSweep, setSweep, sweepText, toggleSweep, unitsOf } from '../../scene/sweeps.ts'
import { playStore, togglePlay } from '../../state/play.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Select } from '../../ui/choice.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { TextField } from '../../ui/text-field.tsx'

const usePlaceAmongSweeps = ({ id }: Control): number =>
  useScene(({ sweeps }) => sweeps.findIndex(({ control }) => control === id))

export function SliderButtons({ control }: { control: Control }): ReactElement {
  const isPlaying = useStore(playStore, (state) => state.control?.id === control.id)
  const name = symbolOf(control)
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
        aria-pressed={usePlaceAmongSweeps(control) >= 0}
        onClick={() => edit(toggleSweep(control))}
      />
    </>
  )
}

export function SweepField({ control }: { control: Control }): ReactElement | null {
  const [place, sweeps] = [usePlaceAmongSweeps(control), useScene((scene) => scene.sweeps)]
  if (place < 0) return null
  const { id, parameter } = control
  return (
    <div className="row-extra">
      <label className="field">
        Values
        <TextField
          className="text-input"
          aria-label={`Values of the sweep of ${symbolOf(control)}`}
          text={sweepText(sweeps[place].values, parameter)}
          onFocus={({ target }) => target.select()}
          onCommit={(typed) => edit(setSweep(id, parseSweep(typed, parameter)))}
        />
      </label>
      {sweeps.length > 1 && (
        <Select
          label="by"
          options={[
            [0, 'colour'],
            [1, 'panel'],
          ]}
          value={place}
          onChange={() => edit((scene) => ({ ...scene, sweeps: scene.sweeps.toReversed() }))}
        />
      )}
      <p className="remarks">
        A list, or a range such as {unitsOf(parameter) ? '1m to 2y' : '0 to 1'} in 5.
      </p>
    </div>
  )
}
