import type { ReactElement } from 'react'
import type { Card } from '../scene/schema.ts'
import { Select } from './choice.tsx'

interface CardSelectProps {
  label: string
  cards: Card[]
  value: Card
  onChange(slot: number): void
}

// An object would sort keys that are whole numbers, and lose the order of the cards.
const keyOf = (card: Card): string => `slot ${card.slot}`

export function CardSelect({ label, cards, value, onChange }: CardSelectProps): ReactElement {
  return (
    <Select
      label={label}
      options={Object.fromEntries(cards.map((card) => [keyOf(card), card.name]))}
      value={keyOf(value)}
      onChange={(key) => onChange(Number(key.split(' ')[1]))}
    />
  )
}
