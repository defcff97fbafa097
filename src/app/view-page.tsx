import { type ComponentType, type ReactElement, useMemo } from 'react'
import { chartsOf, openTab, type Tab } from '../charts/chart.ts'
import { SMILE_TABS } from '../charts/smile/tabs.ts'
import { stageOf } from '../charts/stage.ts'
import type { ChartView } from '../charts/views.ts'
import { ChosenSliders, useControls } from '../panels/sliders/chosen-sliders.tsx'
import { Workbench } from '../panels/workbench.tsx'
import type { View } from '../state/address.ts'
import { useScene } from '../state/use-scene.ts'
import { later } from '../ui/later.ts'

interface PageProps {
  view: ChartView
  tabs: Tab[]
}

/** What "Present" and an embedded page show. */
function Staged({ view, tabs }: PageProps): ReactElement {
  const all = useMemo(() => tabs.flatMap((tab) => tab.charts), [tabs])
  const stage = useScene((scene) => stageOf(chartsOf(openTab(view, tabs, scene), scene), scene))
  const sliders = useControls(stage.sliders, all)
  const charts = stage.charts.map((id) => all.find((chart) => chart.id === id)!)
  const rail = sliders.length > 0 && <ChosenSliders controls={sliders} />
  return <Workbench view={view} tabs={tabs} surround={{ rail, sliders, charts }} />
}

type Page = ComponentType<{ isStaged: boolean }>

const pageOf = (view: ChartView, tabs: Tab[]): Page =>
  function ViewPage({ isStaged }) {
    return isStaged ? <Staged view={view} tabs={tabs} /> : <Workbench view={view} tabs={tabs} />
  }

const loaded = (view: ChartView, load: () => Promise<Tab[]>): Page =>
  later(async () => pageOf(view, await load()))

/** Only the opening view is in the first script. */
export const PAGES: Record<View, Page> = {
  smile: pageOf('smile', SMILE_TABS),
  surface: loaded('surface', async () => (await import('../charts/surface/tabs.ts')).SURFACE_TABS),
  paths: loaded('paths', async () => (await import('../charts/paths/tabs.ts')).PATHS_TABS),
  garch: loaded('garch', async () => (await import('../charts/garch/tabs.ts')).GARCH_TABS),
  methods: loaded('methods', async () => (await import('../charts/methods/tabs.ts')).METHODS_TABS),
  market: loaded('market', async () => (await import('../charts/market/tabs.ts')).MARKET_TABS),
  dynamics: loaded(
    'dynamics',
    async () => (await import('../charts/dynamics/tabs.ts')).DYNAMICS_TABS,
  ),
  functions: loaded(
    'functions',
    async () => (await import('../charts/functions/tabs.ts')).FUNCTIONS_TABS,
  ),
  lessons: later(async () => (await import('../lessons/lessons-view.tsx')).LessonsView),
}
