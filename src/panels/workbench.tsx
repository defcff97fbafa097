// A view: its tabs, its charts, and controls for whatever those read.
import { type ReactElement, type ReactNode, useCallback, useLayoutEffect } from 'react'
import { useStore } from 'zustand'
import {
  type Chart,
  chartsOf,
  inputsOf,
  offeredTabs,
  openTab,
  settingsIn,
  type Tab,
} from '../charts/chart.ts'
import { factsOf } from '../charts/draw.ts'
import type { ChartView } from '../charts/views.ts'
import { useDriven } from '../compute/use-driven.ts'
import { changeSection } from '../scene/changes.ts'
import type { Control } from '../scene/controls.ts'
import { shownStore } from '../state/shown.ts'
import { edit, sceneStore } from '../state/store.ts'
import { useDeclared, useScene } from '../state/use-scene.ts'
import { Facts } from '../ui/facts.tsx'
import { useIsOpening } from '../ui/first-chart.ts'
import { ChartPanel } from './chart/chart-panel.tsx'
import { Rail } from './rail.tsx'
import { Toolbar } from './toolbar.tsx'
import { Workspace } from './workspace.tsx'

/** Shows a view's charts in a presentation or an embedded page. */
export interface Surround {
  /** In place of the view's own. */
  rail: ReactNode
  /** The sliders in it. */
  sliders: Control[]
  charts: Chart[]
}

interface WorkbenchProps {
  view: ChartView
  tabs: Tab[]
  surround?: Surround
}

const NO_SLIDERS: Control[] = []

function Lead({ tab }: { tab: Tab }): ReactElement {
  return <p>{useScene((scene) => (typeof tab.lead === 'function' ? tab.lead(scene) : tab.lead))}</p>
}

function TabFacts({ tab }: { tab: Tab }): ReactElement {
  const driven = useDriven(useCallback((scene, ask) => factsOf(tab, scene, ask), [tab]))
  return <Facts facts={useStore(driven, ({ result }) => result) ?? []} />
}

export function Workbench({ view, tabs, surround }: WorkbenchProps): ReactElement {
  const offered = useDeclared((scene) => offeredTabs(tabs, scene))
  const tab = useStore(sceneStore, ({ scene }) => openTab(view, tabs, scene))
  const own = useDeclared((scene) => chartsOf(tab, scene))
  const staged = useDeclared((scene) => own.filter(({ id }) => id === scene.enlarged))
  const charts = surround?.charts ?? (staged.length > 0 ? staged : own)
  const inputs = useDeclared((scene) => [
    ...new Set(charts.flatMap((chart) => inputsOf(chart, scene))),
  ])
  const isOpening = useIsOpening()
  useLayoutEffect(() => shownStore.setState({ charts: own }), [own])

  const hasToolbar = tab.action || settingsIn(inputs).some(({ kind }) => kind === 'choice')
  const toolbar = hasToolbar && <Toolbar tab={tab} tabs={tabs} inputs={inputs} />
  const figures = charts.map((chart, index) =>
    isOpening && index > 0 ? (
      <div key={chart.id} className="chart" aria-busy />
    ) : (
      <ChartPanel
        key={chart.id}
        chart={chart}
        sliders={surround?.sliders ?? NO_SLIDERS}
        canEnlarge={own.length > 1 && !surround}
      />
    ),
  )
  const arrangement = charts.length === own.length ? tab.arrangement : 'row'
  if (surround) {
    return (
      <Workspace isStaged rail={surround.rail} arrangement={arrangement}>
        {figures}
      </Workspace>
    )
  }
  return (
    <Workspace
      rail={isOpening ? <div aria-busy /> : <Rail tab={tab} charts={charts} inputs={inputs} />}
      topics={{
        names: Object.fromEntries(offered.map(({ id, name }) => [id, name])),
        current: tab.id,
        onChange: (id) =>
          edit((scene) => changeSection('tabs', { [view]: id })({ ...scene, enlarged: undefined })),
      }}
      toolbar={toolbar}
      lead={tab.facts ? <TabFacts key={tab.id} tab={tab} /> : tab.lead && <Lead tab={tab} />}
      arrangement={arrangement}
    >
      {figures}
    </Workspace>
  )
}
