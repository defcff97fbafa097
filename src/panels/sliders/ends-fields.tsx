import type { ReactElement } from 'react'
import { InputError } from '../../quant/input-error.ts'
import { type Control, setEnds, symbolOf, withEnds } from '../../scene/controls.ts'
import { unitsOf } from '../../scene/sweeps.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { NumberField } from '../../ui/number-field.tsx'

export function EndsFields({ control }: { control: Control }): ReactElement {
  const { min, max } = useScene((scene) => withEnds(scene, control).slider)
  const isOwn = useScene(({ ends }) => Object.hasOwn(ends, control.id))
  function change(low: number, high: number): void {
    if (low >= high) throw new InputError('A slider runs from a lower value to a higher.')
    edit(setEnds(control, [low, high]))
  }
  const field = (word: string, label: string, value: number, onChange: (typed: number) => void) => (
    <label className="field">
      {word}
      <NumberField
        parameter={{ ...control.parameter, label, symbol: symbolOf(control) }}
        units={unitsOf(control.parameter)}
        value={value}
        onChange={onChange}
      />
    </label>
  )
  return (
    <div className="row-extra">
      {field('From', 'Lowest', min, (typed) => change(typed, max))}
      {field('to', 'Highest', max, (typed) => change(min, typed))}
      {isOwn && <Button onClick={() => edit(setEnds(control, undefined))}>Usual</Button>}
    </div>
  )
}
