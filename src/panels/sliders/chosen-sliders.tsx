import type { CSSProperties, ReactElement } from 'react'
import { type Chart, findControls } from '../../charts/chart.ts'
import { colourOf, PALETTES, penOf } from '../../figure/palette.ts'
import type { Control } from '../../scene/controls.ts'
import { useScene } from '../../state/use-scene.ts'
import { Swatch } from '../../ui/swatch.tsx'
import { useTheme } from '../../ui/theme.ts'
import { ParameterRow } from './parameter-row.tsx'

/** The sliders of these ids that there are. They keep their identity while their values move. */
export const useControls = (ids: string[], charts: Chart[]): Control[] =>
  useScene((scene) =>
    findControls(ids, scene, charts).map(({ id, parameter, card }) => ({
      id,
      parameter,
      card: card && { slot: card.slot, name: card.name, colour: card.colour },
    })),
  )

/** Some sliders, under the names of the cards that they belong to. */
export function ChosenSliders({ controls }: { controls: Control[] }): ReactElement[] {
  const palette = PALETTES[useTheme()]
  const cards = new Map(controls.map(({ card }) => [card?.slot, card]))
  return [...cards.values()].map((card) => (
    <section
      key={card?.slot ?? 'others'}
      className="card chosen"
      data-card={card?.slot}
      aria-label={card?.name ?? 'Sliders'}
      style={card && ({ '--accent': colourOf(penOf(card), palette) } as CSSProperties)}
    >
      {card && (
        <h2>
          <Swatch pen={penOf(card)} /> {card.name}
        </h2>
      )}
      {controls
        .filter((control) => control.card?.slot === card?.slot)
        .map((control) => (
          <ParameterRow key={control.id} control={control} />
        ))}
    </section>
  ))
}
