import { type ReactElement, useState } from 'react'
import { changeSection } from '../../scene/changes.ts'
import { nameOf } from '../../scene/controls.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Checkbox, Select } from '../../ui/choice.tsx'
import { slidersInView } from '../../ui/sliders-in-view.ts'

export const chartsInView = (): string[] =>
  [...document.querySelectorAll<HTMLElement>('figure[data-title]')].map(
    (figure) => figure.dataset.title!,
  )

/** Which chart and which sliders a presentation or an embedded page shows. */
export function StageChoices({
  chart,
  allowsAll,
}: {
  chart?: string
  allowsAll?: boolean
}): ReactElement {
  const { sliders } = useScene().stage
  const [controls] = useState(slidersInView)
  const [titles] = useState(chartsInView)
  return (
    <>
      <Select<string>
        label="Chart"
        options={{
          ...(allowsAll && { '': 'All of them' }),
          ...Object.fromEntries(titles.map((title) => [title, title])),
        }}
        value={chart ?? ''}
        onChange={(title) => edit(changeSection('stage', { chart: title || undefined }))}
      />
      <fieldset className="choices">
        <legend>Sliders to show</legend>
        {controls.map((control) => (
          <Checkbox
            key={control.id}
            label={nameOf(control)}
            isChecked={sliders.includes(control.id)}
            onChange={(isOn) =>
              edit(
                changeSection('stage', {
                  sliders: [
                    ...sliders.filter((id) => id !== control.id),
                    ...(isOn ? [control.id] : []),
                  ],
                }),
              )
            }
          />
        ))}
      </fieldset>
    </>
  )
}
