import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { Chart } from '../../panels/chart/chart.tsx'
import { useAnswer, useAnswers } from '../../compute/use-answers.ts'
import type { FittedHistory } from '../../quant/fitting/history.ts'
import { findModel, GARCH_MODELS } from '../../quant/models/index.ts'
import { asPercent } from '../../quant/models/readouts.ts'
import { goTo } from '../../state/address.ts'
import { addCard, changeSection } from '../../scene/changes.ts'
import { notify } from '../../state/notices.ts'
import { MOST_CARDS, type Scene } from '../../scene/schema.ts'
import { edit } from '../../state/store.ts'
import { useScene } from '../../state/use-scene.ts'
import { Button } from '../../ui/button.tsx'
import { Segmented } from '../../ui/choice.tsx'
import { DateField } from '../../ui/date-field.tsx'
import { Equation } from '../../ui/equation.tsx'
import { formatNumber } from '../../text/numbers.ts'
import { Panel } from '../../ui/panel.tsx'
import { SettingRow } from '../../panels/sliders/parameter-row.tsx'
import { Table, TablePanel } from '../../ui/table.tsx'
import type { Topics } from '../../ui/tabs.tsx'
import { Workspace } from '../../panels/workspace.tsx'
import { DataPanel } from '../../panels/data/data-panel.tsx'
import {
  closeFigure,
  fittedFigure,
  pastReturnsFigure,
  quantileFigure,
  rollingFigure,
} from './history-figures.ts'
import { type NamedHistory, useHistory } from './use-history.ts'

export interface TopicProps {
  topics: Topics<Scene['garch']['topic']>
}

const change = (patch: Partial<Scene['garch']>): void => edit(changeSection('garch', patch))

function DateRange({ history }: NamedHistory): ReactElement {
  const { from, to } = useScene().garch
  return (
    <div className="controls">
      <DateField
        label="From"
        className="stacked"
        value={from ?? history?.dates[0]}
        onChange={(date) => change({ from: date })}
      />
      <DateField
        label="To"
        className="stacked"
        value={to ?? history?.dates.at(-1)}
        onChange={(date) => change({ to: date })}
      />
    </div>
  )
}

export function HistoryTopic({ topics }: TopicProps): ReactElement {
  const { from, to, window } = useScene().garch
  const named = useHistory()
  const { history } = named
  const { answer, isPending } = useAnswer('historicVol', history && { history, from, to, window })
  const studied = { ...named, ...(history && answer) }
  const figures = [
    rollingFigure(studied, answer?.input.window ?? window),
    closeFigure(studied),
    pastReturnsFigure(studied),
  ]
  return (
    <Workspace
      topics={topics}
      arrangement="main-first"
      lead={
        <p>
          Volatility is not constant. It jumps when prices fall, and calm and stormy spells each
          last for months.
        </p>
      }
      rail={
        <DataPanel kind="prices">
          <DateRange {...named} />
          <SettingRow control="garch.window" />
        </DataPanel>
      }
    >
      {figures.map((figure) => (
        <Chart key={figure.title} figure={figure} isPending={isPending && !named.problem} />
      ))}
    </Workspace>
  )
}

function makeCard(scene: Scene, { daily, periodsPerYear }: FittedHistory): void {
  if (typeof daily === 'string') return notify(daily)
  if (scene.cards.length >= MOST_CARDS)
    return notify(`A scene holds ${MOST_CARDS} cards. Remove one to make room for the fit.`)
  const model = findModel(scene.garch.model)
  const params = Object.fromEntries(
    Object.entries(daily).map(([name, value]) => [name, Number(value.toPrecision(5))]),
  )
  const name = `${model.name} from history${periodsPerYear === 252 ? '' : ', restated daily'}`
  edit((before) =>
    changeSection('smile', { topic: 'smile' })(addCard(model, { name, params })(before)),
  )
  goTo('smile')
}

function Estimates({ fitted }: { fitted?: FittedHistory }): ReactElement {
  const scene = useScene()
  const model = findModel(scene.garch.model)
  const rows = Object.entries(fitted?.fit.params ?? {}).map(([name, value]) => {
    const { symbol = 'μ', label = 'Mean return' } = model.parameters[name] ?? {}
    const error = fitted!.fit.standardErrors[name]
    return {
      cells: [
        `${symbol} ${label}`,
        formatNumber(value, 4),
        error === null ? 'none' : formatNumber(error, 2),
      ],
    }
  })
  return (
    <Panel title="Maximum likelihood">
      <Segmented
        label="Model"
        options={Object.fromEntries(GARCH_MODELS.map(({ id, name }) => [id, name]))}
        value={model.id}
        onChange={(id) => change({ model: id })}
      />
      <Equation lines={[String.raw`r = \mu + \sqrt h\,z`, model.equation[1]]} />
      <Table columns={['Parameter', 'Estimate', 'Standard error']} rows={rows} />
      <Button isPrimary icon={Plus} disabled={!fitted} onClick={() => makeCard(scene, fitted!)}>
        Add as a model card
      </Button>
      <p className="meaning">
        Shows the smile that history implies, from the last day's vol and with no price of risk.
      </p>
    </Panel>
  )
}

export function FitTopic({ topics }: TopicProps): ReactElement {
  const { from, to, model } = useScene().garch
  const named = useHistory()
  const { history } = named
  const fits = useAnswers(
    'fittedHistory',
    GARCH_MODELS.map(({ id }) => ({
      channel: id,
      input: history && { history, from, to, model: id },
    })),
  )
  const isPending = fits.isPending && !named.problem
  const studied = {
    ...named,
    ...(history && fits.answers[GARCH_MODELS.findIndex(({ id }) => id === model)]),
  }
  const rows = GARCH_MODELS.flatMap(({ name }, i) => {
    const output = history && fits.answers[i]?.output
    return output ? { name, ...output } : []
  })
    .sort((a, b) => a.fit.aic - b.fit.aic)
    .map(({ name, fit, persistence, longRunVol }) => ({
      cells: [
        name,
        ...[fit.logLikelihood, fit.aic].map((value) => value.toFixed(1).replace('-', '−')),
        persistence.toFixed(4),
        longRunVol === null ? 'none' : asPercent(longRunVol),
      ],
      remark: fit.converged ? undefined : 'The fit did not converge.',
    }))
  return (
    <Workspace
      topics={topics}
      arrangement="main-first"
      rail={
        <>
          <DataPanel kind="prices">
            <DateRange {...named} />
          </DataPanel>
          <Estimates fitted={isPending ? undefined : studied.output} />
        </>
      }
    >
      <Chart figure={fittedFigure(studied, model)} isPending={isPending} />
      <Chart figure={quantileFigure(studied, model)} isPending={isPending} />
      <TablePanel
        title="Which model fits"
        subtitle="best first"
        columns={['Model', 'Log-likelihood', 'AIC', 'Persistence', 'Long-run vol']}
        rows={rows}
        isPending={isPending}
        footnotes={[
          "Akaike's criterion, AIC, charges for each parameter: the lower, the better.",
          'Residuals that leave the line in the QQ plot have fatter tails than the model allows.',
        ]}
      />
    </Workspace>
  )
}
