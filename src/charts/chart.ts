// What a chart declares. The page, the package, sweeps, pins and lessons all read this.
import type { Figure, Range } from '../figure/figure.ts'
import type { Ask } from '../jobs/ask.ts'
import type { VolPoint } from '../quant/fitting/pull.ts'
import type { Card } from '../scene/card-schema.ts'
import { changeChart, NO_FRAME, stateOf, withSources } from '../scene/changes.ts'
import {
  cardControls,
  type Control,
  EXPIRY_CONTROL,
  MARKET_CONTROLS,
  sceneControls,
  withSetting,
} from '../scene/controls.ts'
import type { DataKind } from '../scene/data.ts'
import type { Change, Scene } from '../scene/schema.ts'
import type { CardChoice, Choice, Example, Setting, Value } from '../scene/settings.ts'
import { sketchOf } from '../scene/sketch.ts'

/** A part of the scene. The rail and the toolbar have controls for what the charts on show read. */
export type Input =
  | 'market'
  | 'expiry'
  | 'cards'
  /** The paths, steps and seed, whatever the cards' methods are. */
  | 'simulation'
  | 'seed'
  | 'position'
  | DataKind
  | Setting
  | Example

interface Conditional {
  test(scene: Scene): boolean
  inputs: Input[]
}

export type Reads = (Input | Conditional)[]

export const when = (test: Conditional['test'], ...inputs: Input[]): Conditional => ({
  test,
  inputs,
})

/** What the axes should cover. It is the same for every curve of a sweep and for every pin. */
export interface Viewport {
  /** The scene at rest, once for each value of a sweep. Grids follow these, so they hold in a drag. */
  scenes: Scene[]
  /** The user's frame. */
  x?: Range
  y?: Range
  isNarrow?: boolean
}

/** In the units of a figure's axes. */
export interface Place {
  x: number
  y: number
  /** The panel's, if the figure has keys. */
  key?: number
}

export interface Chart {
  /** Stored in scenes, so it is never changed. */
  id: string
  title: string
  summary: string
  reads: Reads
  /** Pure. It may throw an InputError, whose message then stands in the chart's place. */
  figure(scene: Scene, ask: Ask, viewport: Viewport): Figure
  /** Whether its tab shows it. */
  suits?(scene: Scene): boolean
  /** If it reads only some of the cards, and has no choice among them. */
  cards?(scene: Scene): Card[]
  /** Makes it suit the scene, for a user who asks for it by name. */
  prepare?: Change
  /** Which implied vol a place on it stands for. With this, the cards' curves can be pulled. */
  volAt?(scene: Scene, place: Place): VolPoint | undefined
  /** What a click on one of its points does. */
  pick?(scene: Scene, place: Place): Change | undefined
  /** What the drag of a movable guide does, from its value to another. */
  moveGuide?(scene: Scene, from: number): (to: number) => Change
  /** A sketch's points can be placed and dragged on it. */
  isSketchpad?: boolean
  /** Its tab shows it only while it has curves. */
  hidesIfEmpty?: boolean
}

/** A number that sums up the charts under it. */
export interface Fact {
  term: string
  value: string
  meaning: string
}

/** The expiry at which the cards state their conditions. */
export type Horizon = (scene: Scene) => number

export interface Tab {
  /** Stored in scenes. */
  id: string
  name: string
  charts: Chart[]
  /** What to look at. */
  lead?: string | ((scene: Scene) => string)
  facts?(scene: Scene, ask: Ask): Fact[]
  /** If not the scene's expiry. */
  horizon?: Horizon
  /** In TeX, a line each. */
  equation?(scene: Scene): string[]
  /** `main-first` gives the first chart a row of its own. */
  arrangement?: 'row' | 'column' | 'main-first' | 'square' | 'over-table'
  /** A button that changes the cards. */
  action?: 'fit-quotes' | 'keep-garch'
}

/** With no scene, all that it may ever read. */
export const inputsOf = ({ reads }: Chart, scene?: Scene): Input[] =>
  reads.flatMap((each) => {
    if (typeof each === 'string' || !('test' in each)) return each
    return !scene || each.test(scene) ? each.inputs : []
  })

export const settingsIn = (inputs: Input[]): Setting[] =>
  inputs.flatMap((input): Setting[] => {
    if (typeof input === 'string') return []
    return input.kind === 'example' ? input.sliders : [input]
  })

export const cardChoicesOf = (chart: Chart, scene: Scene): CardChoice[] =>
  settingsIn(inputsOf(chart, scene)).filter((setting) => 'isOfCards' in setting) as CardChoice[]

/** The cards that can change these charts: all, or the chosen ones and their sources. */
export function cardsOn(charts: Chart[], scene: Scene): Card[] {
  const own = charts.flatMap((chart) => {
    if (!inputsOf(chart, scene).includes('cards')) return []
    const chosen = cardChoicesOf(chart, scene).flatMap((each) => each.of(scene) ?? [])
    return chart.cards?.(scene) ?? (chosen.length > 0 ? chosen : scene.cards)
  })
  return withSources(scene, own)
}

/** The sliders that move these charts. */
export function controlsOf(charts: Chart[], scene: Scene): Control[] {
  const inputs = [...new Set(charts.flatMap((chart) => inputsOf(chart, scene)))]
  return [
    ...(inputs.includes('expiry') ? [EXPIRY_CONTROL] : []),
    ...settingsIn(inputs).filter((setting) => setting.kind === 'slider'),
    ...(inputs.includes('cards') ? scene.cards.flatMap(cardControls) : []),
    ...(inputs.includes('market') ? MARKET_CONTROLS : []),
  ]
}

/** The sliders of these ids, among the scene's own and all that the charts declare. */
export function findControls(ids: string[], scene: Scene, charts: Chart[]): Control[] {
  const settings = settingsIn(charts.flatMap((chart) => inputsOf(chart)))
  const all = [...sceneControls(scene), ...settings.filter((setting) => setting.kind === 'slider')]
  return [...new Set(ids)].flatMap((id) => all.find((control) => control.id === id) ?? [])
}

export const chartsOf = (tab: Tab, scene: Scene): Chart[] =>
  tab.charts.filter((chart) => chart.suits?.(scene) ?? true)

export const offeredTabs = (tabs: Tab[], scene: Scene): Tab[] =>
  tabs.filter((tab) => chartsOf(tab, scene).length > 0)

export const openTab = (view: string, tabs: Tab[], scene: Scene): Tab =>
  offeredTabs(tabs, scene).find(({ id }) => id === scene.tabs[view]) ?? tabs[0]

/** What the axes measure, which notes and readings are tied to. */
export function measureOf(chart: Chart, scene: Scene): string {
  const choices = settingsIn(inputsOf(chart, scene)).filter((setting) => setting.kind === 'choice')
  const telling = choices.filter(({ role = 'style', isRetired }) => role !== 'style' && !isRetired)
  const { baseline } = stateOf(scene, chart.id)
  return [
    ...telling.map((each) => each.chosen(scene)),
    ...(chart.isSketchpad && sketchOf(scene) ? ['sketch'] : []),
    ...(baseline === undefined ? [] : [`less ${baseline}`]),
  ].join()
}

/** A frame is void once its axes measure something else. */
export const choose =
  ({ id, role, default: usual }: Choice, value: Value, charts: Chart[]): Change =>
  (scene) => {
    const reframed = charts.filter(
      (chart) =>
        role && role !== 'style' && settingsIn(inputsOf(chart)).some((each) => each.id === id),
    )
    return reframed.reduce(
      (next, chart) => changeChart(chart.id, NO_FRAME)(next),
      withSetting(scene, id, value === usual ? undefined : value),
    )
  }
