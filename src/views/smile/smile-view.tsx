import type { ReactElement } from 'react'
import { Chart } from '../../charts/chart.tsx'
import type { SmileRequest } from '../../quant/analytics/curves.ts'
import { deltaGrid, priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import { changeSection, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../scene/store.ts'
import { useScene, useSettledScene } from '../../scene/use-scene.ts'
import { Segmented, Select } from '../../ui/choice.tsx'
import { ExpiryRow, MarketPanel } from '../../ui/market-panel.tsx'
import { ModelList } from '../../ui/model-list.tsx'
import { Workspace } from '../../ui/workspace.tsx'
import { useCardAnswers, useCardDeviation } from '../card-curves.ts'
import { AXIS_NAMES } from '../strike-axes.ts'
import { densityFigure, levelFigure, smileFigure } from './smile-figures.ts'
import { skewTermFigure, termExpiries, volTermFigure } from './term-figures.ts'

type Topic = Scene['smile']['topic']

const WIDTHS = {
  narrow: { deviations: 1.5, leastDelta: 0.1 },
  normal: { deviations: 3.2, leastDelta: 0.02 },
  wide: { deviations: 6, leastDelta: 0.002 },
}
/** Beyond this the lowest strike is a speck on any axis. */
const LONGEST_REACH = 8

function gridsFor(
  scene: Scene,
  deviation: number,
  topic: Topic,
): Pick<SmileRequest, 'volGrid' | 'densityGrid'> {
  const { width } = scene.smile
  const axis = topic === 'level' ? 'strike' : scene.smile.axis
  const { deviations, leastDelta } = WIDTHS[width]
  const reach = Math.min(deviations * deviation, LONGEST_REACH)
  const forward = forwardPrice(scene.market, scene.expiry)
  const densityGrid = priceGrid(axis === 'delta' ? 'strike' : axis, forward, reach, 90)
  return { densityGrid, volGrid: axis === 'delta' ? deltaGrid(leastDelta, 49) : densityGrid }
}

function SmileToolbar({ settings }: { settings: Scene['smile'] }): ReactElement {
  const change = (patch: Partial<Scene['smile']>): void => edit(changeSection('smile', patch))
  return (
    <>
      <Segmented
        label="Layout"
        options={{ overlaid: 'Overlaid', 'side-by-side': 'Side by side' }}
        value={settings.layout}
        onChange={(layout) => change({ layout })}
      />
      <Select
        label="X axis"
        options={AXIS_NAMES}
        value={settings.axis}
        onChange={(axis) => change({ axis })}
      />
      <Select
        label="Range"
        options={{ narrow: 'Narrow', normal: 'Normal', wide: 'Wide' }}
        value={settings.width}
        onChange={(width) => change({ width })}
      />
      <Select
        label="Density scale"
        options={{ linear: 'Linear', log: 'Log' }}
        value={settings.densityScale}
        onChange={(densityScale) => change({ densityScale })}
      />
    </>
  )
}

export function SmileView(): ReactElement {
  const scene = useScene()
  const settled = useSettledScene()
  const { market, expiry } = scene
  const cards = visibleCards(scene)

  const deviation = useCardDeviation(visibleCards(settled), settled)
  const hasLevelVol = cards.some((card) => findModel(card.model).levelVol)
  const topic = hasLevelVol ? scene.smile.topic : 'smile'
  const grids = deviation === undefined ? undefined : gridsFor(settled, deviation, topic)
  const smiles = useCardAnswers('smileCurves', cards, grids && { expiry, ...grids })
  const terms = useCardAnswers('termCurves', topic === 'smile' ? cards : [], {
    expiries: termExpiries(settled.expiry),
  })
  const topics = {
    names: { smile: 'Smile', level: 'σ(S)' },
    current: topic,
    onChange: (value: Topic) => edit(changeSection('smile', { topic: value })),
  }

  return (
    <Workspace
      arrangement="main-first"
      topics={hasLevelVol ? topics : undefined}
      toolbar={topic === 'smile' && <SmileToolbar settings={scene.smile} />}
      lead={
        topic === 'level' && (
          <p>
            In these models vol depends on where the spot is. The implied vol at a strike averages
            σ(S) on the way there, so it is about half as steep.
          </p>
        )
      }
      rail={
        <>
          <MarketPanel market={market}>
            <ExpiryRow expiry={expiry} />
          </MarketPanel>
          <ModelList expiry={expiry} />
        </>
      }
    >
      {topic === 'level' ? (
        <Chart figure={levelFigure(smiles.answers, scene)} isPending={smiles.isPending} />
      ) : (
        <>
          <Chart figure={smileFigure(smiles.answers, scene)} isPending={smiles.isPending} />
          <Chart figure={densityFigure(smiles.answers, scene)} isPending={smiles.isPending} />
          <Chart figure={volTermFigure(terms.answers, expiry)} isPending={terms.isPending} />
          <Chart figure={skewTermFigure(terms.answers, expiry)} isPending={terms.isPending} />
        </>
      )}
    </Workspace>
  )
}
