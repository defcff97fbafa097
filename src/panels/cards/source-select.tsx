import type { ReactElement } from 'react'
import type { Card } from '../../scene/card-schema.ts'
import { canBeSource, changeCard, sourceIn } from '../../scene/changes.ts'
import { dataName } from '../../scene/data.ts'
import { edit } from '../../state/store.ts'
import { useScene, useSceneData } from '../../state/use-scene.ts'
import { Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'

const NONE = -1

export function SourceSelect({ card: { slot, source } }: { card: Card }): ReactElement {
  const isMissing = useSceneData((scene) => sourceIn(scene, source) === undefined)
  const options = useScene((scene): [number | 'quotes', string][] => [
    ...scene.cards.filter(canBeSource).map(({ slot, name }): [number, string] => [slot, name]),
    ['quotes', `Quotes: ${dataName(scene, 'quotes')}`],
  ])
  return (
    <>
      <Select
        label="Source"
        options={isMissing ? [[NONE, 'None'], ...options] : options}
        value={isMissing ? NONE : source!}
        onChange={(next) => edit(changeCard(slot, { source: next }))}
      />
      {isMissing && (
        <ConditionLine status="invalid" text="Its source is gone. Choose the smile to build on." />
      )}
    </>
  )
}
