import type { ReactElement } from 'react'
import { modelOf } from '../../quant/models/index.ts'
import type { Card } from '../../scene/card-schema.ts'
import { changeCard, sourceIn, sourcesFor } from '../../scene/changes.ts'
import { dataName } from '../../scene/data.ts'
import { edit } from '../../state/store.ts'
import { useScene, useSceneData } from '../../state/use-scene.ts'
import { Select } from '../../ui/choice.tsx'
import { ConditionLine } from '../../ui/condition.tsx'

const NONE = -1

export function SourceSelect({ card }: { card: Card }): ReactElement {
  const { slot, source } = card
  const { onCurve } = modelOf(card)
  const isMissing = useSceneData((scene) => sourceIn(scene, card) === undefined)
  const options = useScene((scene): [number | 'quotes', string][] => [
    ...sourcesFor(scene, card).map(({ slot, name }): [number, string] => [slot, name]),
    ['quotes', `Quotes: ${dataName(scene, 'quotes')}`],
  ])
  return (
    <>
      <Select
        label={onCurve ? 'Forward variance' : 'Source'}
        options={isMissing || onCurve ? [[NONE, onCurve ? 'Flat' : 'None'], ...options] : options}
        value={isMissing && !onCurve ? NONE : (source ?? NONE)}
        onChange={(next) => edit(changeCard(slot, { source: next === NONE ? undefined : next }))}
      />
      {isMissing && !onCurve && (
        <ConditionLine status="invalid" text="Its source is gone. Choose the smile to build on." />
      )}
    </>
  )
}
