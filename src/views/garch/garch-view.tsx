import { RotateCcw } from 'lucide-react'
import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import type { GarchSummary } from '../../quant/analytics/garch-paths.ts'
import { findModel, GARCH_MODELS } from '../../quant/models/index.ts'
import type { Params } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import { asPercent, brief } from '../../quant/models/readouts.ts'
import { changeSection } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { type Change, edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Segmented } from '../../ui/choice.tsx'
import { type Fact, Facts } from '../../ui/facts.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { MarketPanel } from '../../panels/market-panel.tsx'
import { ModelControls } from '../../panels/cards/model-controls.tsx'
import { formatNumber } from '../../text/numbers.ts'
import { Panel } from '../../ui/panel.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { NewSeedButton } from '../../panels/simulation-panel.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import {
  autocorrelationFigure,
  newsImpactFigure,
  priceFigure,
  returnsFigure,
  volFigure,
} from './garch-figures.ts'
import { FitTopic, HistoryTopic, type TopicProps } from './history-topic.tsx'
import { LimitCharts, LimitFacts } from './limit-topic.tsx'

const FIGURES = {
  paths: [returnsFigure, priceFigure, volFigure],
  clustering: [autocorrelationFigure, newsImpactFigure],
}

function summaryFacts(summary?: GarchSummary): Fact[] {
  const stated = (value: number | null | undefined, format: (value: number) => string): string =>
    value === undefined ? '…' : value === null ? 'none' : format(value)
  return [
    {
      term: 'Persistence',
      value: stated(summary?.persistence, (value) => formatNumber(value, 4)),
      meaning: 'the share of a shock left the next day',
    },
    {
      term: 'Half-life',
      value: stated(summary?.halfLife, (value) => `${brief(value)} days`),
      meaning: 'until half of a shock is gone',
    },
    {
      term: 'Long-run vol',
      value: stated(summary?.longRunVol, asPercent),
      meaning: 'where vol returns to',
    },
  ]
}

function GarchRail({ scene }: { scene: Scene }): ReactElement {
  const { garch } = scene
  const model = findModel(garch.model)
  const changeParams = (params: Params): Change =>
    changeSection('garch', { params: { ...garch.params, [model.id]: params } })
  return (
    <>
      {garch.topic === 'limit' ? (
        <Panel title="Shrink the step">
          <SettingRow control="garch.stepsPerDay" />
          <SettingRow control="garch.horizon" />
        </Panel>
      ) : (
        <MarketPanel market={scene.market}>
          <SettingRow control="garch.days" />
        </MarketPanel>
      )}
      <section className="card" aria-label={model.name}>
        <header>
          <Segmented
            label="Model"
            options={Object.fromEntries(GARCH_MODELS.map(({ id, name }) => [id, name]))}
            value={model.id}
            onChange={(id) => edit(changeSection('garch', { model: id }))}
          />
          <IconButton
            icon={RotateCcw}
            label={`Reset ${model.name}`}
            onClick={() => edit(changeParams(defaultParams(model.parameters)))}
          />
        </header>
        <ModelControls
          prefix={`garch.params.${model.id}`}
          key={model.id}
          model={model}
          params={garch.params[model.id]}
          expiry={scene.expiry}
          change={changeParams}
        />
      </section>
    </>
  )
}

const change = (patch: Partial<Scene['garch']>): void => edit(changeSection('garch', patch))

function SimulatedTopic({ topics }: TopicProps): ReactElement {
  const scene = useScene()
  const { topic, model, params, days, scaling } = scene.garch
  const input = { model, params: params[model], market: scene.market, days, seed: scene.seed }
  const { answer = { input }, isPending } = useAnswer(
    'garchStudy',
    topic === 'limit' ? undefined : input,
  )

  return (
    <Workspace
      rail={<GarchRail scene={scene} />}
      topics={topics}
      toolbar={
        <>
          {topic === 'limit' && (
            <Segmented
              label="Scaling"
              options={{ nelson: 'Nelson: two factors', corradi: 'Corradi: one factor' }}
              value={scaling}
              onChange={(value) => change({ scaling: value })}
            />
          )}
          <NewSeedButton />
        </>
      }
      lead={
        topic === 'limit' ? <LimitFacts /> : <Facts facts={summaryFacts(answer.output?.summary)} />
      }
      arrangement={topic === 'clustering' ? 'row' : 'main-first'}
    >
      {topic === 'limit' ? (
        <LimitCharts />
      ) : (
        FIGURES[topic as keyof typeof FIGURES].map((figureOf, index) => (
          <Chart key={index} figure={figureOf(answer)} isPending={isPending} />
        ))
      )}
    </Workspace>
  )
}

const NAMES = {
  history: 'History',
  fit: 'Fit to history',
  paths: 'Paths',
  clustering: 'Clustering and news',
  limit: 'Diffusion limit',
}

export function GarchView(): ReactElement {
  const { topic } = useScene().garch
  const Topic = topic === 'history' ? HistoryTopic : topic === 'fit' ? FitTopic : SimulatedTopic
  return (
    <Topic topics={{ names: NAMES, current: topic, onChange: (next) => change({ topic: next }) }} />
  )
}
