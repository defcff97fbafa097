// The controls for what the charts on show read.
import { RotateCcw } from 'lucide-react'
import { type ReactElement, Suspense } from 'react'
import { cardsOn, type Chart, type Horizon, type Input, type Tab } from '../charts/chart.ts'
import type { Params } from '../quant/models/model.ts'
import { defaultParams } from '../quant/models/parameters.ts'
import { isSimulated } from '../scene/changes.ts'
import { EXPIRY_CONTROL, keyOf, setControl, withSetting } from '../scene/controls.ts'
import { QUOTE_RANGES } from '../scene/quote-choice.ts'
import type { Change } from '../scene/schema.ts'
import type { Day, Example } from '../scene/settings.ts'
import { edit } from '../state/store.ts'
import { useScene, useSceneData } from '../state/use-scene.ts'
import { DateField } from '../ui/date-field.tsx'
import { Equation } from '../ui/equation.tsx'
import { IconButton } from '../ui/icon-button.tsx'
import { later } from '../ui/later.ts'
import { Panel } from '../ui/panel.tsx'
import { ModelControls } from './cards/model-controls.tsx'
import { ModelList } from './cards/model-list.tsx'
import { DataPanel } from './data/data-panel.tsx'
import { QuoteRanges } from './data/quote-ranges.tsx'
import { MarketPanel } from './market-panel.tsx'
import { NewSeedButton, SimulationPanel } from './simulation-panel.tsx'
import { ParameterRow } from './sliders/parameter-row.tsx'

const PositionPanel = later(async () => (await import('./position-panel.tsx')).PositionPanel)

function ExamplePanel({
  example: { model, sliders, of },
  horizon,
}: {
  example: Example
  horizon: Horizon
}): ReactElement {
  const change =
    (params: Params): Change =>
    (scene) =>
      sliders.reduce((next, slider) => setControl(slider, params[keyOf(slider)])(next), scene)
  return (
    <section className="card" aria-label={model.name}>
      <header>
        <h2>{model.name}</h2>
        <IconButton
          icon={RotateCcw}
          label={`Reset ${model.name}`}
          onClick={() => edit(change(defaultParams(model.parameters)))}
        />
      </header>
      <ModelControls
        model={model}
        controls={sliders}
        paramsOf={of}
        horizon={horizon}
        change={change}
      />
    </section>
  )
}

function DayField({ day: { id, label, of, usual } }: { day: Day }): ReactElement {
  return (
    <DateField
      label={label}
      className="stacked"
      value={useSceneData((scene) => of(scene) ?? usual(scene))}
      onChange={(date) => edit((scene) => withSetting(scene, id, date))}
    />
  )
}

/** Where the expiry is swept, a condition should hold at the longest. */
const usualHorizon: Horizon = ({ expiry, sweeps }) =>
  Math.max(...(sweeps.find(({ control }) => control === 'expiry')?.values ?? [expiry]))

export function Rail({
  tab,
  charts,
  inputs,
}: {
  tab: Tab
  charts: Chart[]
  inputs: Input[]
}): ReactElement {
  const { horizon = usualHorizon } = tab
  const declared = inputs.filter((input) => typeof input !== 'string')
  const days = declared.filter((input) => input.kind === 'day')
  const sliders = [
    ...(inputs.includes('expiry') ? [EXPIRY_CONTROL] : []),
    ...declared
      .filter((input) => input.kind === 'slider')
      .filter((each) => !QUOTE_RANGES.includes(each)),
  ]
  const equation = useScene((scene) => tab.equation?.(scene))
  const hasSimulation = useScene(
    (scene) =>
      inputs.includes('simulation') ||
      cardsOn(charts, scene).some((card) => !card.hidden && isSimulated(card)),
  )
  const hasSeed = inputs.includes('seed') && !hasSimulation
  const own = (equation || sliders.length > 0 || hasSeed) && (
    <>
      {equation && <Equation lines={equation} />}
      {sliders.map((control) => (
        <ParameterRow key={control.id} control={control} />
      ))}
      {hasSeed && (
        <div>
          <NewSeedButton />
        </div>
      )}
    </>
  )
  return (
    <>
      {(['quotes', 'prices'] as const)
        .filter((kind) => inputs.includes(kind))
        .map((kind) => (
          <DataPanel key={kind} kind={kind}>
            {inputs.includes(QUOTE_RANGES[0]) && <QuoteRanges />}
            {days.length > 0 && (
              <div className="controls">
                {days.map((day) => (
                  <DayField key={day.id} day={day} />
                ))}
              </div>
            )}
          </DataPanel>
        ))}
      {inputs.includes('market') ? (
        <MarketPanel>{own}</MarketPanel>
      ) : (
        own && <Panel title={tab.name}>{own}</Panel>
      )}
      <Suspense>{inputs.includes('position') && <PositionPanel />}</Suspense>
      {declared
        .filter((input) => input.kind === 'example')
        .map((example) => (
          <ExamplePanel key={example.id} example={example} horizon={horizon} />
        ))}
      {hasSimulation && <SimulationPanel />}
      {inputs.includes('cards') && (
        <ModelList
          charts={charts}
          horizon={horizon}
          canFit={tab.action === 'fit-quotes'}
          simulatesAll={inputs.includes('simulation')}
        />
      )}
    </>
  )
}
