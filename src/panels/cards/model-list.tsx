import { type ReactElement, useEffect, useRef } from 'react'
import { cardsOn, type Chart } from '../../charts/chart.ts'
import { penOf } from '../../figure/palette.ts'
import { MOST_CARDS } from '../../scene/card-schema.ts'
import { useScene } from '../../state/use-scene.ts'
import { Swatch } from '../../ui/swatch.tsx'
import { type CardContext, revealCard, shapeOfCard } from './card-state.ts'
import { ModelCard } from './model-card.tsx'
import { ModelPicker } from './model-picker.tsx'

/** More than this do not fit, so they get an index. */
const IN_SIGHT = 3

export function ModelList({ charts, ...context }: CardContext & { charts: Chart[] }): ReactElement {
  const cards = useScene((scene) => cardsOn(charts, scene).map(shapeOfCard))
  const slots = useScene((scene) => scene.cards.map(({ slot }) => slot))
  const isFull = slots.length >= MOST_CARDS
  const known = useRef(slots)

  // A new card would otherwise appear out of sight, below the others.
  useEffect(() => {
    if (slots.length === known.current.length + 1)
      revealCard(slots.find((slot) => !known.current.includes(slot)))
    known.current = slots
  }, [slots])

  return (
    <div className="model-list" tabIndex={-1}>
      <div className="list-head">
        <h2>Models</h2>
        <span>
          {cards.length < slots.length
            ? `${cards.length} of ${slots.length} in these charts`
            : isFull && `${MOST_CARDS} at most`}
        </span>
        <ModelPicker isFull={isFull} />
        {cards.length > IN_SIGHT && (
          <nav aria-label="Cards">
            {cards.map((card) => (
              <button
                key={card.slot}
                type="button"
                aria-label={`Go to ${card.name}`}
                onClick={() => revealCard(card.slot)}
              >
                <Swatch pen={penOf(card)} /> {card.name}
              </button>
            ))}
          </nav>
        )}
      </div>
      {cards.map((card) => (
        <ModelCard key={card.slot} card={card} canDuplicate={!isFull} {...context} />
      ))}
    </div>
  )
}
