import type { ReactElement } from 'react'
import { REBALANCINGS } from '../../quant/dynamics/world.ts'
import { changeSection } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { Select } from '../../ui/choice.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { NewSeedButton } from '../../panels/simulation-panel.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { ExampleControls } from '../examples.tsx'
import { candidates } from './subject.ts'
import { TOPICS } from './topics.ts'

const NAMES = Object.fromEntries(Object.entries(TOPICS).map(([topic, { name }]) => [topic, name]))

const change = (patch: Partial<Scene['dynamics']>): void => edit(changeSection('dynamics', patch))

export function DynamicsView(): ReactElement {
  const scene = useScene()
  const { topic, rebalancings } = scene.dynamics
  const { Charts, lead, suits, sliders, example, arrangement, simulates } = TOPICS[topic]
  const cards = candidates(scene, suits ?? (() => true))
  const card = cards.find(({ slot }) => slot === scene.dynamics.card) ?? cards[0]
  return (
    <Workspace
      topics={{ names: NAMES, current: topic, onChange: (next) => change({ topic: next }) }}
      arrangement={arrangement}
      lead={<p>{lead}</p>}
      rail={
        <>
          <MarketPanel market={scene.market}>
            {suits && (
              <CardSelect
                label="Model"
                cards={cards}
                value={card}
                onChange={(slot) => change({ card: slot })}
              />
            )}
            {sliders.includes('expiry') && <SettingRow control="expiry" />}
            {sliders
              .filter((name) => name !== 'expiry')
              .map((name) => (
                <SettingRow key={name} control={`dynamics.${name}`} />
              ))}
            {topic === 'hedging' && (
              <Select
                label="Times hedged"
                options={Object.fromEntries(REBALANCINGS.map((count) => [count, String(count)]))}
                value={String(rebalancings)}
                onChange={(count) => change({ rebalancings: Number(count) })}
              />
            )}
            {topic === 'recalibration' && <NewSeedButton />}
          </MarketPanel>
          {example && <ExampleControls id={example} />}
          <ModelList expiry={scene.expiry} simulatesAll={simulates} />
        </>
      }
    >
      <Charts scene={scene} card={card} />
    </Workspace>
  )
}
