import { Dices, RotateCcw } from 'lucide-react'
import type { ReactElement } from 'react'
import { Chart } from '../../charts/chart.tsx'
import { useAnswer } from '../../compute/use-answers.ts'
import type { GarchSummary } from '../../quant/analytics/garch-paths.ts'
import { findModel, GARCH_MODELS } from '../../quant/models/index.ts'
import type { Params } from '../../quant/models/model.ts'
import { defaultParams } from '../../quant/models/parameters.ts'
import { asPercent, brief } from '../../quant/models/readouts.ts'
import { changeSection, nextSeed } from '../../scene/changes.ts'
import type { Scene } from '../../scene/schema.ts'
import { GARCH_DAYS } from '../../scene/settings.ts'
import { type Change, edit } from '../../scene/store.ts'
import { useScene } from '../../scene/use-scene.ts'
import { Segmented } from '../../ui/choice.tsx'
import { IconButton } from '../../ui/icon-button.tsx'
import { MarketPanel } from '../../ui/market-panel.tsx'
import { ModelControls } from '../../ui/model-controls.tsx'
import { formatNumber } from '../../ui/number-text.ts'
import { ParameterRow } from '../../ui/parameter-row.tsx'
import { Workspace } from '../../ui/workspace.tsx'
import {
  autocorrelationFigure,
  newsImpactFigure,
  priceFigure,
  returnsFigure,
  volFigure,
} from './garch-figures.ts'

const FIGURES = {
  paths: [returnsFigure, priceFigure, volFigure],
  clustering: [autocorrelationFigure, newsImpactFigure],
}

function Summary({ summary }: { summary?: GarchSummary }): ReactElement {
  const stated = (value: number | null | undefined, format: (value: number) => string): string =>
    value === undefined ? '…' : value === null ? 'none' : format(value)
  const facts = [
    [
      'Persistence',
      stated(summary?.persistence, (value) => formatNumber(value, 4)),
      'the share of a shock left the next day',
    ],
    [
      'Half-life',
      stated(summary?.halfLife, (value) => `${brief(value)} days`),
      'until half of a shock is gone',
    ],
    ['Long-run vol', stated(summary?.longRunVol, asPercent), 'where vol returns to'],
  ]
  return (
    <dl className="facts">
      {facts.map(([term, value, meaning]) => (
        <div key={term}>
          <dt>{term}</dt>
          <dd>
            <b>{value}</b> <span>{meaning}</span>
          </dd>
        </div>
      ))}
    </dl>
  )
}

function GarchRail({ scene }: { scene: Scene }): ReactElement {
  const { garch } = scene
  const model = findModel(garch.model)
  const changeParams = (params: Params): Change =>
    changeSection('garch', { params: { ...garch.params, [model.id]: params } })
  return (
    <>
      <MarketPanel market={scene.market}>
        <ParameterRow
          parameter={GARCH_DAYS}
          value={garch.days}
          change={(days) => changeSection('garch', { days })}
        />
      </MarketPanel>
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

export function GarchView(): ReactElement {
  const scene = useScene()
  const { topic, model, params, days } = scene.garch
  const input = { model, params: params[model], market: scene.market, days, seed: scene.seed }
  const { answer = { input }, isPending } = useAnswer('garchStudy', input)

  return (
    <Workspace
      rail={<GarchRail scene={scene} />}
      topics={{
        names: { paths: 'Paths', clustering: 'Clustering and news' },
        current: topic,
        onChange: (value) => edit(changeSection('garch', { topic: value })),
      }}
      toolbar={
        <button type="button" className="button" onClick={() => edit(nextSeed)}>
          <Dices aria-hidden="true" />
          New seed
        </button>
      }
      lead={<Summary summary={answer.output?.summary} />}
      arrangement={topic === 'paths' ? 'main-first' : 'row'}
    >
      {FIGURES[topic].map((figureOf, index) => (
        <Chart key={index} figure={figureOf(answer)} isPending={isPending} />
      ))}
    </Workspace>
  )
}
