import { type ReactElement, useEffect, useRef } from 'react'
import { MOST_CARDS } from '../../scene/card-schema.ts'
import { useScene } from '../../state/use-scene.ts'
import { type CardContext, shapeOfCard } from './card-state.ts'
import { ModelCard } from './model-card.tsx'
import { ModelPicker } from './model-picker.tsx'

export function ModelList(context: CardContext): ReactElement {
  const cards = useScene((scene) => scene.cards.map(shapeOfCard))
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
      <div className="list-head">
        <h2>Models</h2>
        <span>
          {cards.length} of {MOST_CARDS}
        </span>
        <ModelPicker isFull={isFull} />
      </div>
      {cards.map((card) => (
        <ModelCard key={card.slot} card={card} canDuplicate={!isFull} {...context} />
      ))}
    </div>
  )
}
