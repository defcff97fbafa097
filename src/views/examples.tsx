// Models that a topic brings along, so that it has something to show whatever the cards are.
import type { ReactElement } from 'react'
import { findModel } from '../quant/models/index.ts'
import { changeSection } from '../scene/changes.ts'
import type { EXAMPLES } from '../scene/dynamics-settings.ts'
import type { Card, Scene } from '../scene/schema.ts'
import { useScene } from '../state/use-scene.ts'
import { ModelControls } from '../panels/cards/model-controls.tsx'
import { Panel } from '../ui/panel.tsx'

export type Example = (typeof EXAMPLES)[number]

/** Its pen is one that no card has. */
export function exampleCard(scene: Scene, id: Example, source?: Card['source']): Card {
  const free = [3, 4, 5, 0, 1, 2].find((slot) => !scene.cards.some((card) => card.slot === slot))
  return {
    slot: free ?? 9,
    model: id,
    name: findModel(id).name,
    params: scene.examples[id],
    hidden: false,
    source,
  }
}

export function ExampleControls({ id }: { id: Example }): ReactElement {
  const { examples, expiry } = useScene()
  const model = findModel(id)
  return (
    <Panel title={model.name}>
      <ModelControls
        prefix={`examples.${id}`}
        model={model}
        params={examples[id]}
        expiry={expiry}
        change={(params) => changeSection('examples', { [id]: params })}
      />
    </Panel>
  )
}
