import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import type { SmileRequest } from '../../jobs/curves.ts'
import { deltaGrid, priceGrid } from '../../quant/analytics/strike-axis.ts'
import { forwardPrice } from '../../quant/market.ts'
import { findModel } from '../../quant/models/index.ts'
import { changeSection, visibleCards } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene, useSettledScene } from '../../state/use-scene.ts'
import { Segmented, Select } from '../../ui/choice.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelList } from '../../panels/cards/model-list.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { TYPE_NAMES } from '../captions.ts'
import { useCardAnswers, useCardDeviation } from '../card-curves.ts'
import { AXIS_NAMES } from '../strike-axes.ts'
import { greekFigure, priceFigure } from './price-figures.ts'
import { densityFigure, levelFigure, smileFigure } from './smile-figures.ts'
import { skewTermFigure, termExpiries, volTermFigure } from './term-figures.ts'

type Topic = Scene['smile']['topic']
type Grids = Pick<SmileRequest, 'volGrid' | 'densityGrid'>

const WIDTHS = {
  narrow: { deviations: 1.5, leastDelta: 0.1 },
  normal: { deviations: 3.2, leastDelta: 0.02 },
  wide: { deviations: 6, leastDelta: 0.002 },
}
/** Beyond this the lowest strike is a speck on any axis. */
const LONGEST_REACH = 8

function gridsFor(scene: Scene, deviation: number, topic: Topic): Grids {
  const { width } = scene.smile
  const axis = topic === 'level' ? 'strike' : scene.smile.axis
  const { deviations, leastDelta } = WIDTHS[width]
  const reach = Math.min(deviations * deviation, LONGEST_REACH)
  const forward = forwardPrice(scene.market, scene.expiry)
  const densityGrid = priceGrid(
    axis === 'delta' ? 'strike' : axis,
    forward,
    reach,
    topic === 'greeks' ? 48 : 90,
  )
  return { densityGrid, volGrid: axis === 'delta' ? deltaGrid(leastDelta, 49) : densityGrid }
}

function SmileToolbar({
  settings,
  topic,
}: {
  settings: Scene['smile']
  topic: Topic
}): ReactElement {
  const change = (patch: Partial<Scene['smile']>): void => edit(changeSection('smile', patch))
  const { delta, ...priceAxes } = AXIS_NAMES
  return (
    <>
      {topic === 'smile' && (
        <Segmented
          label="Layout"
          options={{ overlaid: 'Overlaid', 'side-by-side': 'Side by side' }}
          value={settings.layout}
          onChange={(layout) => change({ layout })}
        />
      )}
      {topic === 'greeks' && (
        <Segmented
          label="Option"
          options={TYPE_NAMES}
          value={settings.type}
          onChange={(type) => change({ type })}
        />
      )}
      {topic === 'prices' && (
        <Select
          label="Black–Scholes at"
          options={{ own: 'At-the-money vol', fixed: 'One vol for all' }}
          value={settings.benchmark}
          onChange={(benchmark) => change({ benchmark })}
        />
      )}
      <Select
        label="X axis"
        options={topic === 'smile' ? { ...priceAxes, delta } : priceAxes}
        value={topic === 'smile' || settings.axis !== 'delta' ? settings.axis : 'strike'}
        onChange={(axis) => change({ axis })}
      />
      <Select
        label="Range"
        options={{ narrow: 'Narrow', normal: 'Normal', wide: 'Wide' }}
        value={settings.width}
        onChange={(width) => change({ width })}
      />
      {topic === 'smile' && (
        <Select
          label="Density scale"
          options={{ linear: 'Linear', log: 'Log' }}
          value={settings.densityScale}
          onChange={(densityScale) => change({ densityScale })}
        />
      )}
    </>
  )
}

interface ChartsProps {
  scene: Scene
  /** Undefined while the scale is being found. */
  grids?: Grids
}

function SmileCharts({ scene, grids }: ChartsProps): ReactElement {
  const { expiry } = scene
  const cards = visibleCards(scene)
  const smiles = useCardAnswers('smileCurves', cards, grids && { expiry, ...grids })
  const terms = useCardAnswers('termCurves', cards, {
    expiries: termExpiries(useSettledScene().expiry),
  })
  return (
    <>
      <Chart figure={smileFigure(smiles.answers, scene)} isPending={smiles.isPending} />
      <Chart figure={densityFigure(smiles.answers, scene)} isPending={smiles.isPending} />
      <Chart figure={volTermFigure(terms.answers, expiry)} isPending={terms.isPending} />
      <Chart figure={skewTermFigure(terms.answers, expiry)} isPending={terms.isPending} />
    </>
  )
}

function PriceCharts({ scene, grids }: ChartsProps): ReactElement[] {
  const { benchmark, benchmarkVol } = scene.smile
  const { answers, isPending } = useCardAnswers(
    'priceCurves',
    visibleCards(scene),
    grids && {
      expiry: scene.expiry,
      grid: grids.densityGrid,
      ...(benchmark === 'fixed' && { benchmarkVol }),
    },
  )
  return (['excess', 'call', 'put'] as const).map((curve) => (
    <Chart key={curve} figure={priceFigure(answers, scene, curve)} isPending={isPending} />
  ))
}

function GreekCharts({ scene, grids }: ChartsProps): ReactElement[] {
  const { answers, isPending } = useCardAnswers(
    'greekCurves',
    visibleCards(scene),
    grids && { expiry: scene.expiry, type: scene.smile.type, grid: grids.densityGrid },
  )
  return (['delta', 'gamma', 'vega', 'theta'] as const).map((greek) => (
    <Chart key={greek} figure={greekFigure(answers, scene, greek)} isPending={isPending} />
  ))
}

function LevelChart({ scene, grids }: ChartsProps): ReactElement {
  const shared = grids && { expiry: scene.expiry, ...grids }
  const { answers, isPending } = useCardAnswers('smileCurves', visibleCards(scene), shared)
  return <Chart figure={levelFigure(answers, scene)} isPending={isPending} />
}

const CHARTS = { smile: SmileCharts, prices: PriceCharts, greeks: GreekCharts, level: LevelChart }

const LEADS: Partial<Record<Topic, string>> = {
  greeks:
    "Thick curves are each model's own. Thin ones are Black–Scholes's at the same implied vol: the same price, but another hedge.",
  level:
    'In these models vol depends on where the spot is. The implied vol at a strike averages σ(S) on the way there, so it is about half as steep.',
}

export function SmileView(): ReactElement {
  const scene = useScene()
  const settled = useSettledScene()
  const { market, expiry, smile } = scene
  const deviation = useCardDeviation(visibleCards(settled), settled)
  const hasLevelVol = visibleCards(scene).some((card) => findModel(card.model).levelVol)
  const topic = smile.topic === 'level' && !hasLevelVol ? 'smile' : smile.topic
  const Charts = CHARTS[topic]

  return (
    <Workspace
      arrangement={topic === 'greeks' ? 'square' : 'main-first'}
      topics={{
        names: {
          smile: 'Smile',
          prices: 'Prices',
          greeks: 'Greeks',
          ...(hasLevelVol && { level: 'σ(S)' }),
        },
        current: topic,
        onChange: (value) => edit(changeSection('smile', { topic: value })),
      }}
      toolbar={topic !== 'level' && <SmileToolbar settings={smile} topic={topic} />}
      lead={LEADS[topic] && <p>{LEADS[topic]}</p>}
      rail={
        <>
          <MarketPanel market={market}>
            <SettingRow control="expiry" />
            {topic === 'prices' && smile.benchmark === 'fixed' && (
              <SettingRow control="smile.benchmarkVol" />
            )}
          </MarketPanel>
          <ModelList expiry={expiry} />
        </>
      }
    >
      <Charts
        scene={scene}
        grids={deviation === undefined ? undefined : gridsFor(settled, deviation, topic)}
      />
    </Workspace>
  )
}
