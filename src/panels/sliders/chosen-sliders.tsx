import type { CSSProperties, ReactElement } from 'react'
import { findControl } from '../../scene/controls.ts'
import { useScene } from '../../state/use-scene.ts'
import { colourOf, PALETTES } from '../../figure/palette.ts'
import { ParameterRow } from './parameter-row.tsx'
import { Swatch } from '../../ui/swatch.tsx'
import { useTheme } from '../../ui/theme.ts'

/** Some sliders, under the names of the cards that they belong to. */
export function ChosenSliders({ ids }: { ids: string[] }): ReactElement[] {
  const scene = useScene()
  const palette = PALETTES[useTheme()]
  const controls = [...new Set(ids)].flatMap((id) => findControl(scene, id) ?? [])
  return [...new Set(controls.map(({ card }) => card))].map((card) => (
    <section
      key={card?.slot ?? 'others'}
      className="card"
      aria-label={card?.name ?? 'Sliders'}
      style={card && ({ '--accent': colourOf(card.slot, palette) } as CSSProperties)}
    >
      {card && (
        <h2>
          <Swatch pen={card.slot} /> {card.name}
        </h2>
      )}
      {controls
        .filter((control) => control.card === card)
        .map(({ id, parameter, value }) => (
          <ParameterRow key={id} control={id} parameter={parameter} value={value} />
        ))}
    </section>
  ))
}
