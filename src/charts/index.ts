// Every chart at once, for lessons and the package. The page loads a view's tabs when it is opened.
import { refuse, requireNumber } from '../quant/validation.ts'
import type { Scene } from '../scene/schema.ts'
import { requireSetting } from '../scene/settings.ts'
import { type Chart, findControls, inputsOf, settingsIn, type Tab } from './chart.ts'
import { DYNAMICS_TABS } from './dynamics/tabs.ts'
import { FUNCTIONS_TABS } from './functions/tabs.ts'
import { GARCH_TABS } from './garch/tabs.ts'
import { MARKET_TABS } from './market/tabs.ts'
import { METHODS_TABS } from './methods/tabs.ts'
import { PATHS_TABS } from './paths/tabs.ts'
import { SMILE_TABS } from './smile/tabs.ts'
import { SURFACE_TABS } from './surface/tabs.ts'
import type { ChartView } from './views.ts'

export const TABS: Record<ChartView, Tab[]> = {
  smile: SMILE_TABS,
  surface: SURFACE_TABS,
  paths: PATHS_TABS,
  garch: GARCH_TABS,
  methods: METHODS_TABS,
  market: MARKET_TABS,
  dynamics: DYNAMICS_TABS,
  functions: FUNCTIONS_TABS,
}

export const CHARTS: Chart[] = [
  ...new Set(Object.values(TABS).flatMap((tabs) => tabs.flatMap((tab) => tab.charts))),
]

export function findChart(id: string): Chart {
  const chart = CHARTS.find((each) => each.id === id)
  return chart ?? refuse('chart', `one of: ${CHARTS.map((each) => each.id).join(', ')}`, id)
}

/** It throws an InputError for a setting or a sweep that no chart takes. */
export function requireFitting(scene: Scene): void {
  for (const setting of settingsIn(CHARTS.flatMap((chart) => inputsOf(chart))))
    requireSetting(scene, setting)
  for (const { control: id, values } of scene.sweeps) {
    const [control] = findControls([id], scene, CHARTS)
    if (!control) refuse('A swept control', 'the id of a slider, such as expiry or card.0.rho', id)
    for (const value of values)
      requireNumber(`A swept value of ${id}`, value, control.parameter.domain)
  }
}
