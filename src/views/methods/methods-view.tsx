import type { ReactElement } from 'react'
import { changeSection, chosenCard, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { CardSelect } from '../../ui/card-select.tsx'
import { Segmented, Select } from '../../ui/choice.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { TYPE_NAMES } from '../captions.ts'
import { NO_MODEL } from '../card-curves.ts'
import { CompareTopic } from './compare-topic.tsx'
import { ConvergenceTopic } from './convergence-topic.tsx'
import { FourierTopic } from './fourier-topic.tsx'
import { PdeTopic } from './pde-topic.tsx'
import { publishedLead, PublishedTopic } from './published-topic.tsx'
import type { TopicProps } from './subject.ts'
import { TreeTopic } from './tree-topic.tsx'

const TOPICS = {
  compare: CompareTopic,
  convergence: ConvergenceTopic,
  fourier: FourierTopic,
  tree: TreeTopic,
  pde: PdeTopic,
  published: PublishedTopic,
}

const NAMES = {
  compare: 'Compare',
  convergence: 'Convergence',
  fourier: 'Fourier',
  tree: 'Tree',
  pde: 'PDE',
  published: "Dell'Era",
}

const LEADS = {
  compare:
    'The model says what the price is. A method is one way to find it, with its own error and cost.',
  convergence:
    'On these axes the slope is the order: −½ for paths, −1 for a tree and −2 for the PDE. The Fourier methods fall faster than any line.',
  fourier:
    'The price is the shaded area plus the residues of the poles that the contour has crossed. Move the contour: the curve changes and the price does not.',
  tree: "The tree has one vol, the model's implied vol at this strike. Values roll back from expiry, and a ring marks where exercising beats waiting.",
  pde: 'One run of the PDE gives the value at every spot and variance. The higher the vol, the longer it pays to wait.',
}

const change = (patch: Partial<Scene['methods']>): void => edit(changeSection('methods', patch))

function Toolbar({ scene, card }: TopicProps): ReactElement {
  const { topic, type, exercise, across, table } = scene.methods
  return (
    <>
      {topic === 'published' && (
        <Select
          label="Tables"
          options={{
            heston: 'Geometric, Heston',
            sabr: 'Geometric, SABR',
            bivariate: 'Bivariate normal',
          }}
          value={table}
          onChange={(value) => change({ table: value })}
        />
      )}
      <CardSelect
        label="Model"
        cards={visibleCards(scene)}
        value={card}
        onChange={(slot) => change({ card: slot })}
      />
      <Segmented
        label="Option"
        options={TYPE_NAMES}
        value={type}
        onChange={(value) => change({ type: value })}
      />
      {['compare', 'convergence', 'pde'].includes(topic) && (
        <Segmented
          label="Exercise"
          options={{ european: 'European', american: 'American' }}
          value={exercise}
          onChange={(value) => change({ exercise: value })}
        />
      )}
      {topic === 'compare' && (
        <Select
          label="Across"
          options={{ strikes: 'Strikes', expiries: 'Expiries' }}
          value={across}
          onChange={(value) => change({ across: value })}
        />
      )}
    </>
  )
}

export function MethodsView(): ReactElement {
  const scene = useScene()
  const { topic, table } = scene.methods
  const card = chosenCard(scene, scene.methods.card)
  const Topic = TOPICS[topic]
  return (
    <Workspace
      topics={{ names: NAMES, current: topic, onChange: (value) => change({ topic: value }) }}
      toolbar={card && <Toolbar scene={scene} card={card} />}
      lead={<p>{topic === 'published' ? publishedLead(table) : LEADS[topic]}</p>}
      rail={
        <>
          <MarketPanel market={scene.market}>
            <SettingRow control="expiry" />
            <SettingRow control="methods.strike" />
            {topic === 'fourier' && <SettingRow control="methods.contour" />}
            {topic === 'tree' && <SettingRow control="methods.treeSteps" />}
          </MarketPanel>
          <ModelList expiry={scene.expiry} />
        </>
      }
    >
      {card ? <Topic scene={scene} card={card} /> : <p className="placeholder">{NO_MODEL}</p>}
    </Workspace>
  )
}
