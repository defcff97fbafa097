import type { ReactElement } from 'react'
import { canBeSource, changeCard, sourceIn } from '../../scene/changes.ts'
import { SAMPLE_NAMES } from '../../state/dataset-store.ts'
import type { Card } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useSettledScene } from '../../state/use-scene.ts'
import { Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'

export function SourceSelect({ card }: { card: Card }): ReactElement {
  const scene = useSettledScene()
  const isMissing = sourceIn(scene, card.source) === undefined
  const cards = scene.cards.filter(canBeSource).map(({ slot, name }) => [`slot ${slot}`, name])
  return (
    <>
      <Select<string>
        label="Source"
        options={{
          ...(isMissing && { none: 'None' }),
          ...Object.fromEntries(cards),
          quotes: `Quotes: ${scene.data.quotes?.name ?? SAMPLE_NAMES.quotes}`,
        }}
        value={isMissing ? 'none' : card.source === 'quotes' ? 'quotes' : `slot ${card.source}`}
        onChange={(key) =>
          edit(changeCard(card.slot, { source: key === 'quotes' ? key : Number(key.slice(5)) }))
        }
      />
      {isMissing && (
        <ConditionLine status="invalid" text="Its source is gone. Choose the smile to build on." />
      )}
    </>
  )
}
