import { type ReactElement, useEffect, useRef } from 'react'
import { isSimulated } from '../../scene/changes.ts'
import { MOST_CARDS } from '../../scene/schema.ts'
import { useScene } from '../../state/use-scene.ts'
import { ModelCard } from './model-card.tsx'
import { ModelPicker } from './model-picker.tsx'
import { SimulationPanel } from '../simulation-panel.tsx'

interface ModelListProps {
  /** The one at which the cards state their conditions. */
  expiry: number
  /** The view simulates every card, whatever its method. */
  simulatesAll?: boolean
}

export function ModelList({ expiry, simulatesAll }: ModelListProps): ReactElement {
  const { cards, simulation } = useScene()
  const isFull = cards.length >= MOST_CARDS
  const list = useRef<HTMLDivElement>(null)
  const known = useRef(cards)

  // A new card would otherwise appear out of sight, below the others.
  useEffect(() => {
    const added = cards.findIndex((card) => !known.current.some(({ slot }) => slot === card.slot))
    if (cards.length === known.current.length + 1) {
      list.current?.querySelectorAll('.model-card')[added]?.scrollIntoView({ block: 'nearest' })
    }
    known.current = cards
  }, [cards])

  return (
    <div className="model-list" ref={list} tabIndex={-1}>
      {(simulatesAll || cards.some((card) => !card.hidden && isSimulated(card))) && (
        <SimulationPanel {...simulation} />
      )}
      <div className="list-head">
        <h2>Models</h2>
        <span>
          {cards.length} of {MOST_CARDS}
        </span>
        <ModelPicker isFull={isFull} />
      </div>
      {cards.map((card) => (
        <ModelCard key={card.slot} card={card} expiry={expiry} canDuplicate={!isFull} />
      ))}
    </div>
  )
}
