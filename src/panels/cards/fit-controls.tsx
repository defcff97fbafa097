// The part of a card that fits it to another card, or to the view's quotes.
import { Crosshair, Lock, LockOpen, Magnet } from 'lucide-react'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { fitStore, matchCard } from '../../compute/fits.ts'
import { findModel } from '../../quant/models/index.ts'
import { asDuration } from '../../quant/models/readouts.ts'
import type { Card } from '../../scene/card-schema.ts'
import { canBeSource, cardIn, changeCard } from '../../scene/changes.ts'
import { type Control, keyOf } from '../../scene/controls.ts'
import { edit, sceneStore } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { ConditionLine } from '../../ui/condition.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { MenuButton } from '../../ui/menu-button.tsx'
import type { MenuEntry } from '../../ui/menu.tsx'
import { fitToQuotes } from '../fit-quotes.tsx'

function matchEntries({ slot }: Card): MenuEntry[] {
  const { scene } = sceneStore.getState()
  const card = cardIn(scene, slot)!
  // A model on a source matches another card by being built on it.
  const isBuilt = findModel(card.model).withSource !== undefined
  return scene.cards
    .filter((other) => other !== card && (!isBuilt || canBeSource(other)))
    .map((other) => ({
      label: other.name,
      group: `Match the smile at ${asDuration(scene.expiry)} of`,
      run: () =>
        isBuilt ? edit(changeCard(slot, { source: other.slot })) : void matchCard(card, other),
    }))
}

export function FitControls({ card, canFit }: { card: Card; canFit: boolean }): ReactElement {
  const note = useStore(fitStore, (notes) => notes[card.slot])
  const isCurrent = useScene((scene) => note?.holdsFor(scene))
  const isAlone = useScene(({ cards }) => cards.length < 2)
  return (
    <>
      <div className="controls">
        {canFit && (
          <Button
            icon={Crosshair}
            aria-label={`Fit ${card.name}`}
            onClick={() => fitToQuotes([card.slot])}
          >
            Fit
          </Button>
        )}
        <MenuButton
          label="Match"
          icon={Magnet}
          entries={() => matchEntries(card)}
          isDisabled={isAlone}
        />
      </div>
      <div role="status">
        {note && isCurrent && (
          <ConditionLine
            status={note.status}
            text={[note.summary, ...note.remarks].join(' ').trim()}
          />
        )}
      </div>
    </>
  )
}

/** Keeps a parameter out of fits and pulls. */
export function LockButton({ card, control }: { card: Card; control: Control }): ReactElement {
  const [name, { slot, locked = [] }] = [keyOf(control), card]
  const isLocked = locked.includes(name)
  return (
    <IconButton
      icon={isLocked ? Lock : LockOpen}
      label={`Lock ${control.parameter.symbol || name} in fits`}
      aria-pressed={isLocked}
      onClick={() =>
        edit(
          changeCard(slot, {
            locked: isLocked ? locked.filter((other) => other !== name) : [...locked, name],
          }),
        )
      }
    />
  )
}
