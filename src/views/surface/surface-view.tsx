import type { ReactElement } from 'react'
import { changeSection, chosenCard, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { Segmented } from '../../ui/choice.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { NewSeedButton } from '../../panels/simulation-panel.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { ExampleControls } from '../examples.tsx'
import { AverageTopic } from './average-topic.tsx'
import { LeverageTopic } from './leverage-topic.tsx'
import { StabilityTopic } from './stability-topic.tsx'
import { TreeTopic } from './tree-topic.tsx'
import { SurfaceToolbar, SurfaceTopic } from './surface-topic.tsx'

const TOPICS = {
  implied: { name: 'Implied vol', Charts: SurfaceTopic, lead: '' },
  local: {
    name: 'Local vol',
    Charts: SurfaceTopic,
    lead: 'This is the vol that the spot must have at each level and date to give every option its price. It is about twice as steep as the implied vol, which averages it.',
  },
  tree: {
    name: 'Implied tree',
    Charts: TreeTopic,
    lead: 'Each new node is placed so that the tree prices one more option, and the gaps widen where the smile is high. A ringed node was overridden, as the formula would have given a negative probability.',
  },
  stability: {
    name: 'Stability',
    Charts: StabilityTopic,
    lead: "Dupire's formula differentiates twice, so errors too small to see in the quotes wreck it. A penalty on curvature mends it, and so does fitting the density itself, as near to a prior as the quotes allow.",
  },
  average: {
    name: 'As an average',
    Charts: AverageTopic,
    lead: 'Local variance is the mean variance of the paths that end at the strike. With jumps the two part, since local vol must stand in for the jumps too.',
  },
  leverage: {
    name: 'Leverage',
    Charts: LeverageTopic,
    lead: 'The leverage function adds whatever skew the random vol does not bring. Drag the mix: the function flattens, and the smile stays.',
  },
}

const NAMES = Object.fromEntries(Object.entries(TOPICS).map(([topic, { name }]) => [topic, name]))

const change = (patch: Partial<Scene['surface']>): void => edit(changeSection('surface', patch))

export function SurfaceView(): ReactElement {
  const scene = useScene()
  const { topic, from, first, longestExpiry } = scene.surface
  const { Charts, lead } = TOPICS[topic]
  const isSurface = Charts === SurfaceTopic
  const takesQuotes = topic !== 'implied' && topic !== 'average'
  const card = takesQuotes && from === 'quotes' ? undefined : chosenCard(scene, first)
  return (
    <Workspace
      topics={{
        names: NAMES,
        current: topic,
        onChange: (next) => change({ topic: next, ...(next === 'average' && { from: 'model' }) }),
      }}
      arrangement={topic === 'stability' ? 'main-first' : 'row'}
      lead={lead && <p>{lead}</p>}
      toolbar={
        <div className={isSurface ? 'controls whole-row' : 'controls'}>
          {takesQuotes && (
            <Segmented
              label="From"
              options={{ model: 'Model', quotes: 'Quotes' }}
              value={from}
              onChange={(next) => change({ from: next })}
            />
          )}
          {isSurface ? (
            <SurfaceToolbar scene={scene} />
          ) : (
            card && (
              <CardSelect
                label="Model"
                cards={visibleCards(scene)}
                value={card}
                onChange={(slot) => change({ first: slot })}
              />
            )
          )}
          {topic === 'stability' && <NewSeedButton />}
        </div>
      }
      rail={
        <>
          <MarketPanel market={scene.market}>
            {isSurface ? (
              <SettingRow control="surface.longestExpiry" />
            ) : (
              <SettingRow control="expiry" />
            )}
            {(topic === 'tree'
              ? ['treeSteps']
              : topic === 'stability'
                ? ['noise', 'penalty']
                : []
            ).map((name) => (
              <SettingRow key={name} control={`surface.${name}`} />
            ))}
          </MarketPanel>
          {topic === 'leverage' && <ExampleControls id="lsv" />}
          <ModelList
            expiry={isSurface ? longestExpiry : scene.expiry}
            simulatesAll={topic === 'average'}
          />
        </>
      }
    >
      <Charts />
    </Workspace>
  )
}
