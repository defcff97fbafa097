// The part of a card that fits it to another card, or to the view's quotes.
import { Crosshair, Magnet } from 'lucide-react'
import { createContext, type ReactElement, use } from 'react'
import { useStore } from 'zustand'
import { useShallow } from 'zustand/shallow'
import { fitStore, matchCard } from '../../compute/fits.ts'
import { findModel } from '../../quant/models/index.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import { canBeSource, changeCard } from '../../scene/changes.ts'
import type { Card } from '../../scene/schema.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { Button } from '../../ui/button.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { MenuButton } from '../../ui/menu-button.tsx'

/** Provided by a view that has quotes. */
export const FitToQuotes = createContext<((cards: Card[]) => void) | undefined>(undefined)

export function FitControls({ card }: { card: Card }): ReactElement {
  const fit = use(FitToQuotes)
  const note = useStore(fitStore, (notes) => notes[card.slot])
  const expiry = useStore(sceneStore, ({ settled }) => settled.expiry)
  const others = useStore(
    sceneStore,
    useShallow(({ settled }) => settled.cards.filter(({ slot }) => slot !== card.slot)),
  )
  // A model on a source matches another card by being built on it.
  const isBuilt = findModel(card.model).withSource !== undefined
  const entries = others
    .filter((other) => !isBuilt || canBeSource(other))
    .map((other) => ({
      label: other.name,
      group: `Match the smile at ${asDuration(expiry)} of`,
      run: () =>
        isBuilt ? edit(changeCard(card.slot, { source: other.slot })) : void matchCard(card, other),
    }))
  return (
    <>
      <div className="controls">
        {fit && (
          <Button icon={Crosshair} aria-label={`Fit ${card.name}`} onClick={() => fit([card])}>
            Fit
          </Button>
        )}
        <MenuButton
          label="Match"
          icon={Magnet}
          entries={entries}
          isDisabled={entries.length === 0}
        />
      </div>
      <div role="status">
        {note?.params === card.params && (
          <ConditionLine
            status={note.status}
            text={[note.summary, ...note.remarks].join(' ').trim()}
          />
        )}
      </div>
    </>
  )
}
